package dev.firn.kotlin

import dev.firn.ImmutableSortedMap
import dev.firn.ImmutableSortedSet
import dev.firn.ReadOnlyCollection
import dev.firn.ReadOnlyList
import dev.firn.ReadOnlyMap
import dev.firn.ReadOnlySet
import java.util.NavigableMap
import java.util.NavigableSet

/** Returns a live view that no cast can write through, or this collection if it is Firn's already. O(1). */
public fun <E> Collection<E>.asReadOnly(): ReadOnlyCollection<E> = ReadOnlyCollection.viewOf(this)

/** Returns a live view that no cast can write through, or this list if it is Firn's already. O(1). */
public fun <E> List<E>.asReadOnly(): ReadOnlyList<E> = ReadOnlyList.viewOf(this)

/** Returns a live view that no cast can write through, or this set if it is Firn's already. O(1). */
public fun <E> Set<E>.asReadOnly(): ReadOnlySet<E> = ReadOnlySet.viewOf(this)

/** Returns a live view that no cast can write through, or this map if it is Firn's already. O(1). */
public fun <K, V> Map<K, V>.asReadOnly(): ReadOnlyMap<K, V> = ReadOnlyMap.viewOf(this)

/** Returns a list of what [supplier] gives, which runs once, at the first read, and again only if it throws. */
public fun <E> lazyReadOnlyList(supplier: () -> Iterable<E>): ReadOnlyList<E> = ReadOnlyList.lazy(supplier)

/** Returns a set of what [supplier] gives, made as in [lazyReadOnlyList]. */
public fun <E> lazyReadOnlySet(supplier: () -> Iterable<E>): ReadOnlySet<E> = ReadOnlySet.lazy(supplier)

/** Returns a map of what [supplier] gives, made as in [lazyReadOnlyList]. */
public fun <K, V> lazyReadOnlyMap(supplier: () -> Map<out K, V>): ReadOnlyMap<K, V> = ReadOnlyMap.lazy(supplier)

/**
 * Returns this same set, typed for a Java API that takes a `SortedSet`: `TreeSet(set.asNavigableSet())` keeps the
 * comparator. Its mutators compile, and throw.
 */
@Suppress("UNCHECKED_CAST") // It is one to Java.
public fun <E> ImmutableSortedSet<E>.asNavigableSet(): NavigableSet<E> = this as NavigableSet<E>

/** Returns this same map, typed for a Java API that takes a `SortedMap`, as [asNavigableSet] does for a set. */
@Suppress("UNCHECKED_CAST") // It is one to Java.
public fun <K, V> ImmutableSortedMap<K, V>.asNavigableMap(): NavigableMap<K, V> = this as NavigableMap<K, V>
