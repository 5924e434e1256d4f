package dev.firn.serialization

import dev.firn.ImmutableSortedMap
import dev.firn.ImmutableSortedSet
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.builtins.MapSerializer
import kotlinx.serialization.builtins.SetSerializer

/** Serializes [ImmutableSortedSet] as a `Set`. For any but the natural order, extend it and override [comparator]. */
public open class ImmutableSortedSetSerializer<E>(element: KSerializer<E>) :
    FirnSerializer<Set<E>, ImmutableSortedSet<E>>("ImmutableSortedSet", SetSerializer(element)) {
    /** The order to read in; null for the natural one. A value whose comparator does not equal it is not written. */
    protected open val comparator: Comparator<in E>? = null

    final override fun freeze(read: Set<E>): ImmutableSortedSet<E> = sorting {
        ImmutableSortedSet.copyOf(comparator, read)
    }

    final override fun plain(value: ImmutableSortedSet<E>): Set<E> = value.also {
        checkOrder(it.comparator(), comparator)
    }
}

/** Serializes [ImmutableSortedMap] as a `Map`. For any but the natural order, extend it and override [comparator]. */
public open class ImmutableSortedMapSerializer<K, V>(key: KSerializer<K>, value: KSerializer<V>) :
    FirnSerializer<Map<K, V>, ImmutableSortedMap<K, V>>("ImmutableSortedMap", MapSerializer(key, value)) {
    /** The order to read in; null for the natural one. A value whose comparator does not equal it is not written. */
    protected open val comparator: Comparator<in K>? = null

    final override fun freeze(read: Map<K, V>): ImmutableSortedMap<K, V> = sorting {
        ImmutableSortedMap.copyOf(comparator, read)
    }

    final override fun plain(value: ImmutableSortedMap<K, V>): Map<K, V> = value.also {
        checkOrder(it.comparator(), comparator)
    }
}

private fun checkOrder(own: Comparator<*>?, declared: Comparator<*>?) {
    val natural = java.util.Comparator.naturalOrder<String>()
    fun Comparator<*>?.orNatural(): Comparator<*> = this.takeUnless { it == naturalOrder<String>() } ?: natural
    if (own.orNatural() != declared.orNatural()) {
        throw SerializationException(
            "This collection would be read back in another order: extend its serializer, and override comparator",
        )
    }
}

private inline fun <T> sorting(sort: () -> T): T = try {
    sort()
} catch (e: RuntimeException) {
    throw SerializationException("A key could not be compared: $e", e)
}
