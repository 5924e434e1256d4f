/** jcstress tests. Any outcome that a test does not list is a failure. */
@NullMarked
package dev.firn.stress;

import org.jspecify.annotations.NullMarked;
