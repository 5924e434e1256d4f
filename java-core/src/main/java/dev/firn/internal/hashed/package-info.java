/**
 * Insertion-ordered sets and maps: their base classes, forms, builders and factories; and the
 * values and entries of any immutable map.
 */
@NullMarked
package dev.firn.internal.hashed;

import org.jspecify.annotations.NullMarked;
