/** Reads and writes Firn's types with Jackson 2. Register {@link dev.firn.jackson2.FirnModule}. */
@NullMarked
package dev.firn.jackson2;

import org.jspecify.annotations.NullMarked;
