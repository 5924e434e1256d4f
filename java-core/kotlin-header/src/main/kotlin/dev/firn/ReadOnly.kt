package dev.firn

import java.util.function.Supplier

public sealed interface ReadOnlyCollection<out E> : Collection<E> {
    public companion object {
        public fun <E> viewOf(source: Collection<E>): ReadOnlyCollection<E> = inJava()
    }
}

public sealed interface ReadOnlyList<out E> :
    ReadOnlyCollection<E>,
    List<E> {
    override fun subList(fromIndex: Int, toIndex: Int): ReadOnlyList<E>

    public fun at(index: Int): E

    public fun slice(from: Int, to: Int): ImmutableList<E>

    public companion object {
        public fun <E> viewOf(source: List<E>): ReadOnlyList<E> = inJava()

        public fun <E> lazy(supplier: Supplier<out Iterable<E>>): ReadOnlyList<E> = inJava()
    }
}

public sealed interface ReadOnlySet<out E> :
    ReadOnlyCollection<E>,
    Set<E> {
    public companion object {
        public fun <E> viewOf(source: Set<E>): ReadOnlySet<E> = inJava()

        public fun <E> lazy(supplier: Supplier<out Iterable<E>>): ReadOnlySet<E> = inJava()
    }
}

public sealed interface ReadOnlyMap<K, out V> : Map<K, V> {
    override val keys: ReadOnlySet<K>
    override val values: ReadOnlyCollection<V>
    override val entries: ReadOnlySet<Map.Entry<K, V>>

    public companion object {
        public fun <K, V> viewOf(source: Map<out K, V>): ReadOnlyMap<K, V> = inJava()

        public fun <K, V> lazy(supplier: Supplier<out Map<out K, V>>): ReadOnlyMap<K, V> = inJava()
    }
}

public sealed interface ImmutableCollection<out E> : ReadOnlyCollection<E>
