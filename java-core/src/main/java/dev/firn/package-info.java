/**
 * Read-only views and immutable collections. {@link dev.firn.ReadOnlyCollection} states what all of
 * them promise, and {@link dev.firn.ImmutableCollection} what the immutable ones add.
 */
@NullMarked
package dev.firn;

import org.jspecify.annotations.NullMarked;
