/** The table that shares structure: a trie by hash, and a trie by position. */
@NullMarked
package dev.firn.internal.structure.trie;

import org.jspecify.annotations.NullMarked;
