/** Sorted sets and maps: their base classes, forms, builders and factories. */
@NullMarked
package dev.firn.internal.sorted;

import org.jspecify.annotations.NullMarked;
