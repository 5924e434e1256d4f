/** Firn's types for Kryo 4 and 5. */
@NullMarked
package dev.firn.kryo;

import org.jspecify.annotations.NullMarked;
