/** OpenRewrite recipes that move a code base to Firn. */
@NullMarked
package dev.firn.migrate;

import org.jspecify.annotations.NullMarked;
