/** The table that is made in bulk: one array in insertion order, and an index. */
@NullMarked
package dev.firn.internal.structure.flat;

import org.jspecify.annotations.NullMarked;
