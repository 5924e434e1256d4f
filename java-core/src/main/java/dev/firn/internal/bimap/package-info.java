/** The bimap: two immutable maps, one for each direction. */
@NullMarked
package dev.firn.internal.bimap;

import org.jspecify.annotations.NullMarked;
