package dev.firn.serialization

import dev.firn.ImmutableBiMap
import dev.firn.ImmutableList
import dev.firn.ImmutableListMultimap
import dev.firn.ImmutableLongMap
import dev.firn.ImmutableMultimap
import dev.firn.ImmutableSetMultimap
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.builtins.ListSerializer
import kotlinx.serialization.builtins.MapSerializer
import kotlinx.serialization.builtins.SetSerializer
import kotlinx.serialization.builtins.serializer

/** Serializes [ImmutableBiMap] as a `Map`. */
public class ImmutableBiMapSerializer<K, V>(key: KSerializer<K>, value: KSerializer<V>) :
    FirnSerializer<Map<K, V>, ImmutableBiMap<K, V>>("ImmutableBiMap", MapSerializer(key, value)) {
    override fun freeze(read: Map<K, V>): ImmutableBiMap<K, V> = try {
        ImmutableBiMap.copyOf(read)
    } catch (e: IllegalArgumentException) {
        throw SerializationException(e.message, e)
    }

    override fun plain(value: ImmutableBiMap<K, V>): Map<K, V> = value
}

/** Serializes [ImmutableLongMap] as a `Map`. */
public class ImmutableLongMapSerializer<V>(value: KSerializer<V>) :
    FirnSerializer<Map<Long, V>, ImmutableLongMap<V>>("ImmutableLongMap", MapSerializer(Long.serializer(), value)) {
    override fun freeze(read: Map<Long, V>): ImmutableLongMap<V> = ImmutableLongMap.copyOf(read)

    override fun plain(value: ImmutableLongMap<V>): Map<Long, V> = value
}

/** Serializes [ImmutableMultimap] as a `Map` of lists, and reads it as an [ImmutableListMultimap]. */
public class ImmutableMultimapSerializer<K, V>(key: KSerializer<K>, value: KSerializer<V>) :
    FirnSerializer<Map<K, List<V>>, ImmutableMultimap<K, V>>(
        "ImmutableMultimap",
        MapSerializer(key, ListSerializer(value)),
    ) {
    override fun freeze(read: Map<K, List<V>>): ImmutableMultimap<K, V> = ImmutableListMultimap.copyOf(read)

    override fun plain(value: ImmutableMultimap<K, V>): Map<K, List<V>> = value.asMap().mapValues {
        ImmutableList.copyOf(it.value)
    }
}

/** Serializes [ImmutableListMultimap] as a `Map` of lists. */
public class ImmutableListMultimapSerializer<K, V>(key: KSerializer<K>, value: KSerializer<V>) :
    FirnSerializer<Map<K, List<V>>, ImmutableListMultimap<K, V>>(
        "ImmutableListMultimap",
        MapSerializer(key, ListSerializer(value)),
    ) {
    override fun freeze(read: Map<K, List<V>>): ImmutableListMultimap<K, V> = ImmutableListMultimap.copyOf(read)

    override fun plain(value: ImmutableListMultimap<K, V>): Map<K, List<V>> = value.asMap()
}

/** Serializes [ImmutableSetMultimap] as a `Map` of sets. */
public class ImmutableSetMultimapSerializer<K, V>(key: KSerializer<K>, value: KSerializer<V>) :
    FirnSerializer<Map<K, Set<V>>, ImmutableSetMultimap<K, V>>(
        "ImmutableSetMultimap",
        MapSerializer(key, SetSerializer(value)),
    ) {
    override fun freeze(read: Map<K, Set<V>>): ImmutableSetMultimap<K, V> = ImmutableSetMultimap.copyOf(read)

    override fun plain(value: ImmutableSetMultimap<K, V>): Map<K, Set<V>> = value.asMap()
}
