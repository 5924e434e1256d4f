// `- pair` was released as a multimap's only minus. These give way to it, so that `multimap::minus`, and an argument
// with no type of its own, still mean that one. The annotation that says so is the stdlib's, and internal to it.
@file:Suppress("INVISIBLE_MEMBER", "INVISIBLE_REFERENCE", "ERROR_SUPPRESSION")

package dev.firn.kotlin

import dev.firn.ImmutableListMultimap
import dev.firn.ImmutableSetMultimap
import kotlin.internal.LowPriorityInOverloadResolution

/** Returns this multimap without any pair that [pairs] holds, however often it occurs, as `-` does on a list. */
@LowPriorityInOverloadResolution
public operator fun <K, V> ImmutableListMultimap<K, V>.minus(
    pairs: Iterable<Pair<K?, V>>,
): ImmutableListMultimap<K, V> {
    val doomed = pairs.toImmutableSetMultimap()
    // Each removal searches its key's list. Where those searches add up to more, one pass is quicker.
    val searches = doomed.asMap().entries.sumOf { (key, values) ->
        get(key).let { group ->
            group.count { it in values }.toLong() *
                group.size
        }
    }
    if (searches > size) return removingIf(doomed::containsEntry)
    return mutate { doomed.forEach { key, value -> while (remove(key, value)) continue } }
}

/** Returns this multimap without [pairs]. */
@LowPriorityInOverloadResolution
public operator fun <K, V> ImmutableSetMultimap<K, V>.minus(pairs: Iterable<Pair<K?, V>>): ImmutableSetMultimap<K, V> =
    mutate { for ((key, value) in pairs) remove(key, value) }
