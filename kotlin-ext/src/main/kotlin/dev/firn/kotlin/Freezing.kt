package dev.firn.kotlin

import dev.firn.Freeze
import dev.firn.ImmutableList
import dev.firn.ReadOnlyMap
import dev.firn.ReadOnlySet

/** Returns this value with every collection, map and array in it made immutable. See [Freeze.deep]. */
public fun Any?.deepFreeze(): Any? = Freeze.deep(this)

/** Returns this list, immutable at every level. See [Freeze.deep]. */
public fun List<*>.deepFreeze(): ImmutableList<Any?> = Freeze.deep(this)

/** Returns this set, immutable at every level, and sorted if this one is. See [Freeze.deep]. */
public fun Set<*>.deepFreeze(): ReadOnlySet<Any?> = Freeze.deep(this)

/** Returns this map, immutable at every level, and sorted if this one is. See [Freeze.deep]. */
public fun Map<*, *>.deepFreeze(): ReadOnlyMap<Any?, Any?> = Freeze.deep(this)
