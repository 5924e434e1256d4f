package dev.firn.serialization

import dev.firn.ImmutableCollection
import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import dev.firn.ReadOnlyCollection
import dev.firn.ReadOnlyList
import dev.firn.ReadOnlyMap
import dev.firn.ReadOnlySet
import kotlinx.serialization.KSerializer
import kotlinx.serialization.builtins.ListSerializer
import kotlinx.serialization.builtins.MapSerializer
import kotlinx.serialization.builtins.SetSerializer

/** Serializes [ImmutableCollection] as a `List`. */
public class ImmutableCollectionSerializer<E>(element: KSerializer<E>) :
    FirnSerializer<List<E>, ImmutableCollection<E>>("ImmutableCollection", ListSerializer(element)) {
    override fun freeze(read: List<E>): ImmutableCollection<E> = ImmutableList.copyOf(read)

    override fun plain(value: ImmutableCollection<E>): List<E> = ImmutableList.copyOf(value)
}

/** Serializes [ImmutableList] as a `List`. */
public class ImmutableListSerializer<E>(element: KSerializer<E>) :
    FirnSerializer<List<E>, ImmutableList<E>>("ImmutableList", ListSerializer(element)) {
    override fun freeze(read: List<E>): ImmutableList<E> = ImmutableList.copyOf(read)

    override fun plain(value: ImmutableList<E>): List<E> = value
}

/** Serializes [ImmutableSet] as a `Set`. */
public class ImmutableSetSerializer<E>(element: KSerializer<E>) :
    FirnSerializer<Set<E>, ImmutableSet<E>>("ImmutableSet", SetSerializer(element)) {
    override fun freeze(read: Set<E>): ImmutableSet<E> = ImmutableSet.copyOf(read)

    override fun plain(value: ImmutableSet<E>): Set<E> = value
}

/** Serializes [ImmutableMap] as a `Map`. */
public class ImmutableMapSerializer<K, V>(key: KSerializer<K>, value: KSerializer<V>) :
    FirnSerializer<Map<K, V>, ImmutableMap<K, V>>("ImmutableMap", MapSerializer(key, value)) {
    override fun freeze(read: Map<K, V>): ImmutableMap<K, V> = ImmutableMap.copyOf(read)

    override fun plain(value: ImmutableMap<K, V>): Map<K, V> = value
}

/** Serializes [ReadOnlyCollection] as a `List`. */
public class ReadOnlyCollectionSerializer<E>(element: KSerializer<E>) :
    FirnSerializer<List<E>, ReadOnlyCollection<E>>("ReadOnlyCollection", ListSerializer(element)) {
    override fun freeze(read: List<E>): ReadOnlyCollection<E> = ImmutableList.copyOf(read)

    override fun plain(value: ReadOnlyCollection<E>): List<E> = ImmutableList.copyOf(value)
}

/** Serializes [ReadOnlyList] as a `List`. */
public class ReadOnlyListSerializer<E>(element: KSerializer<E>) :
    FirnSerializer<List<E>, ReadOnlyList<E>>("ReadOnlyList", ListSerializer(element)) {
    override fun freeze(read: List<E>): ReadOnlyList<E> = ImmutableList.copyOf(read)

    override fun plain(value: ReadOnlyList<E>): List<E> = ImmutableList.copyOf(value)
}

/** Serializes [ReadOnlySet] as a `Set`. */
public class ReadOnlySetSerializer<E>(element: KSerializer<E>) :
    FirnSerializer<Set<E>, ReadOnlySet<E>>("ReadOnlySet", SetSerializer(element)) {
    override fun freeze(read: Set<E>): ReadOnlySet<E> = ImmutableSet.copyOf(read)

    override fun plain(value: ReadOnlySet<E>): Set<E> = ImmutableSet.copyOf(value)
}

/** Serializes [ReadOnlyMap] as a `Map`. */
public class ReadOnlyMapSerializer<K, V>(key: KSerializer<K>, value: KSerializer<V>) :
    FirnSerializer<Map<K, V>, ReadOnlyMap<K, V>>("ReadOnlyMap", MapSerializer(key, value)) {
    override fun freeze(read: Map<K, V>): ReadOnlyMap<K, V> = ImmutableMap.copyOf(read)

    override fun plain(value: ReadOnlyMap<K, V>): Map<K, V> = ImmutableMap.copyOf(value)
}
