/** The trie on the bits of a {@code long}. */
@NullMarked
package dev.firn.internal.structure.radix;

import org.jspecify.annotations.NullMarked;
