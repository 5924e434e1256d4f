/** Immutable lists: their base class, forms, builder and factory. */
@NullMarked
package dev.firn.internal.list;

import org.jspecify.annotations.NullMarked;
