/** Reads and writes Firn's types with Jackson 3. Register {@link dev.firn.jackson3.FirnModule}. */
@NullMarked
package dev.firn.jackson3;

import org.jspecify.annotations.NullMarked;
