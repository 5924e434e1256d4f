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
import kotlinx.serialization.modules.SerializersModule

/**
 * Finds the serializer of each Firn type where no property names one: at the root, for a `KType`, and behind
 * `@Contextual`. It reads the sorted types in natural order.
 */
public val FirnSerializersModule: SerializersModule = SerializersModule {
    contextual(ImmutableCollection::class) { (element) -> ImmutableCollectionSerializer(element) }
    contextual(ImmutableList::class) { (element) -> ImmutableListSerializer(element) }
    contextual(ImmutableSet::class) { (element) -> ImmutableSetSerializer(element) }
    contextual(ImmutableSortedSet::class) { (element) -> ImmutableSortedSetSerializer(element) }
    contextual(ReadOnlyCollection::class) { (element) -> ReadOnlyCollectionSerializer(element) }
    contextual(ReadOnlyList::class) { (element) -> ReadOnlyListSerializer(element) }
    contextual(ReadOnlySet::class) { (element) -> ReadOnlySetSerializer(element) }
    contextual(ImmutableMap::class) { (key, value) -> ImmutableMapSerializer(key, value) }
    contextual(ImmutableSortedMap::class) { (key, value) -> ImmutableSortedMapSerializer(key, value) }
    contextual(ReadOnlyMap::class) { (key, value) -> ReadOnlyMapSerializer(key, value) }
    contextual(ImmutableBiMap::class) { (key, value) -> ImmutableBiMapSerializer(key, value) }
    contextual(ImmutableLongMap::class) { (value) -> ImmutableLongMapSerializer(value) }
    contextual(ImmutableMultimap::class) { (key, value) -> ImmutableMultimapSerializer(key, value) }
    contextual(ImmutableListMultimap::class) { (key, value) -> ImmutableListMultimapSerializer(key, value) }
    contextual(ImmutableSetMultimap::class) { (key, value) -> ImmutableSetMultimapSerializer(key, value) }
    contextual(ImmutableIntArray::class, ImmutableIntArraySerializer)
    contextual(ImmutableLongArray::class, ImmutableLongArraySerializer)
    contextual(ImmutableDoubleArray::class, ImmutableDoubleArraySerializer)
}
