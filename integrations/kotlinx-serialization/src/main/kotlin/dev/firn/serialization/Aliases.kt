package dev.firn.serialization

import dev.firn.ImmutableBiMap
import dev.firn.ImmutableCollection
import dev.firn.ImmutableDoubleArray
import dev.firn.ImmutableIntArray
import dev.firn.ImmutableList
import dev.firn.ImmutableListMultimap
import dev.firn.ImmutableLongArray
import dev.firn.ImmutableLongMap
import dev.firn.ImmutableMap
import dev.firn.ImmutableMultimap
import dev.firn.ImmutableSet
import dev.firn.ImmutableSetMultimap
import dev.firn.ImmutableSortedMap
import dev.firn.ImmutableSortedSet
import dev.firn.ReadOnlyCollection
import dev.firn.ReadOnlyList
import dev.firn.ReadOnlyMap
import dev.firn.ReadOnlySet
import kotlinx.serialization.Serializable

// With one of these as its type, a property of a @Serializable class needs no annotation.

/** [ImmutableCollection], with its serializer. */
public typealias SerializableImmutableCollection<E> =
    @Serializable(ImmutableCollectionSerializer::class)
    ImmutableCollection<E>

/** [ImmutableList], with its serializer. */
public typealias SerializableImmutableList<E> =
    @Serializable(ImmutableListSerializer::class)
    ImmutableList<E>

/** [ImmutableSet], with its serializer. */
public typealias SerializableImmutableSet<E> =
    @Serializable(ImmutableSetSerializer::class)
    ImmutableSet<E>

/** [ImmutableMap], with its serializer. */
public typealias SerializableImmutableMap<K, V> =
    @Serializable(ImmutableMapSerializer::class)
    ImmutableMap<K, V>

/** [ReadOnlyCollection], with its serializer. */
public typealias SerializableReadOnlyCollection<E> =
    @Serializable(ReadOnlyCollectionSerializer::class)
    ReadOnlyCollection<E>

/** [ReadOnlyList], with its serializer. */
public typealias SerializableReadOnlyList<E> =
    @Serializable(ReadOnlyListSerializer::class)
    ReadOnlyList<E>

/** [ReadOnlySet], with its serializer. */
public typealias SerializableReadOnlySet<E> =
    @Serializable(ReadOnlySetSerializer::class)
    ReadOnlySet<E>

/** [ReadOnlyMap], with its serializer. */
public typealias SerializableReadOnlyMap<K, V> =
    @Serializable(ReadOnlyMapSerializer::class)
    ReadOnlyMap<K, V>

/** [ImmutableSortedSet], with its serializer. */
public typealias SerializableImmutableSortedSet<E> =
    @Serializable(ImmutableSortedSetSerializer::class)
    ImmutableSortedSet<E>

/** [ImmutableSortedMap], with its serializer. */
public typealias SerializableImmutableSortedMap<K, V> =
    @Serializable(ImmutableSortedMapSerializer::class)
    ImmutableSortedMap<K, V>

/** [ImmutableBiMap], with its serializer. */
public typealias SerializableImmutableBiMap<K, V> =
    @Serializable(ImmutableBiMapSerializer::class)
    ImmutableBiMap<K, V>

/** [ImmutableLongMap], with its serializer. */
public typealias SerializableImmutableLongMap<V> =
    @Serializable(ImmutableLongMapSerializer::class)
    ImmutableLongMap<V>

/** [ImmutableMultimap], with its serializer. */
public typealias SerializableImmutableMultimap<K, V> =
    @Serializable(ImmutableMultimapSerializer::class)
    ImmutableMultimap<K, V>

/** [ImmutableListMultimap], with its serializer. */
public typealias SerializableImmutableListMultimap<K, V> =
    @Serializable(ImmutableListMultimapSerializer::class)
    ImmutableListMultimap<K, V>

/** [ImmutableSetMultimap], with its serializer. */
public typealias SerializableImmutableSetMultimap<K, V> =
    @Serializable(ImmutableSetMultimapSerializer::class)
    ImmutableSetMultimap<K, V>

/** [ImmutableIntArray], with its serializer. */
public typealias SerializableImmutableIntArray =
    @Serializable(ImmutableIntArraySerializer::class)
    ImmutableIntArray

/** [ImmutableLongArray], with its serializer. */
public typealias SerializableImmutableLongArray =
    @Serializable(ImmutableLongArraySerializer::class)
    ImmutableLongArray

/** [ImmutableDoubleArray], with its serializer. */
public typealias SerializableImmutableDoubleArray =
    @Serializable(ImmutableDoubleArraySerializer::class)
    ImmutableDoubleArray
