/** Multimaps: each is an immutable map of collections, and a count of the pairs. */
@NullMarked
package dev.firn.internal.multimap;

import org.jspecify.annotations.NullMarked;
