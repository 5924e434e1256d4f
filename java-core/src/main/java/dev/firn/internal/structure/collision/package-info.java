/** What tells keys apart when their hash codes do not. */
@NullMarked
package dev.firn.internal.structure.collision;

import org.jspecify.annotations.NullMarked;
