package dev.firn

import com.google.errorprone.annotations.CanIgnoreReturnValue
import java.util.function.BiPredicate
import java.util.function.BinaryOperator
import java.util.function.Function
import java.util.stream.Collector
import java.util.stream.Stream

public sealed interface ImmutableSortedMap<K, out V> : ReadOnlyMap<K, V> {
    override val keys: ImmutableSortedSet<K>

    override val values: ImmutableCollection<V>

    override val entries: ImmutableSet<Map.Entry<K, V>>

    public fun putting(key: K, value: @UnsafeVariance V): ImmutableSortedMap<K, V>

    public fun puttingAll(map: Map<out K, @UnsafeVariance V>): ImmutableSortedMap<K, V>

    public fun updating(key: K, update: Function<in V?, out @UnsafeVariance V>): ImmutableSortedMap<K, V>

    public fun removing(key: K?): ImmutableSortedMap<K, V>

    public fun removingAll(keys: Iterable<K?>): ImmutableSortedMap<K, V>

    public fun removingIf(predicate: BiPredicate<in K, in V>): ImmutableSortedMap<K, V>
    public fun retainingAll(keys: Iterable<K?>): ImmutableSortedMap<K, V>
    public fun merging(
        other: Map<out K, @UnsafeVariance V>,
        both: BinaryOperator<@UnsafeVariance V>,
    ): ImmutableSortedMap<K, V>
    public fun toBuilder(): Builder<K, @UnsafeVariance V>

    public fun diff(newer: ImmutableSortedMap<K, @UnsafeVariance V>): Diff<K, V>

    public fun entryAt(index: Int): Map.Entry<K, V>

    public fun indexOfKey(key: K?): Int

    public fun comparator(): Comparator<in K>?

    public fun navigableKeySet(): ImmutableSortedSet<K>

    public fun descendingKeySet(): ImmutableSortedSet<K>

    public fun descendingMap(): ImmutableSortedMap<K, V>

    public fun firstKey(): K

    public fun lastKey(): K

    public fun firstEntry(): Map.Entry<K, V>?

    public fun lastEntry(): Map.Entry<K, V>?

    public fun lowerEntry(key: K): Map.Entry<K, V>?

    public fun lowerKey(key: K): K?

    public fun floorEntry(key: K): Map.Entry<K, V>?

    public fun floorKey(key: K): K?

    public fun ceilingEntry(key: K): Map.Entry<K, V>?

    public fun ceilingKey(key: K): K?

    public fun higherEntry(key: K): Map.Entry<K, V>?

    public fun higherKey(key: K): K?

    public fun headMap(toKey: K): ImmutableSortedMap<K, V>

    public fun headMap(toKey: K, inclusive: Boolean): ImmutableSortedMap<K, V>

    public fun tailMap(fromKey: K): ImmutableSortedMap<K, V>

    public fun tailMap(fromKey: K, inclusive: Boolean): ImmutableSortedMap<K, V>

    public fun subMap(fromKey: K, toKey: K): ImmutableSortedMap<K, V>

    public fun subMap(fromKey: K, fromInclusive: Boolean, toKey: K, toInclusive: Boolean): ImmutableSortedMap<K, V>

    public sealed interface Diff<K, out V> {
        public fun added(): ImmutableSortedMap<K, V>

        public fun removed(): ImmutableSortedMap<K, V>

        public fun changed(): ImmutableSortedMap<K, ValueChange<V>>

        public fun isEmpty(): Boolean
    }

    public sealed interface Builder<K, V> : MutableMap<K, V> {
        @CanIgnoreReturnValue public fun append(key: K, value: V): Builder<K, V>

        @CanIgnoreReturnValue public fun appendUnique(key: K, value: V): Builder<K, V>

        @CanIgnoreReturnValue public fun appendAll(map: Map<out K, V>): Builder<K, V>

        @CanIgnoreReturnValue
        public fun appendAllUnique(map: Map<out K, V>): Builder<K, V>

        public fun build(): ImmutableSortedMap<K, V>
    }

    public companion object {
        public fun <K : Comparable<K>, V> of(): ImmutableSortedMap<K, V> = inJava()

        public fun <K, V> of(comparator: Comparator<in K>?): ImmutableSortedMap<K, V> = inJava()

        public fun <K : Comparable<K>, V> of(k1: K, v1: V): ImmutableSortedMap<K, V> = inJava()

        public fun <K, V> of(comparator: Comparator<in K>?, k1: K, v1: V): ImmutableSortedMap<K, V> = inJava()

        public fun <K : Comparable<K>, V> of(k1: K, v1: V, k2: K, v2: V): ImmutableSortedMap<K, V> = inJava()

        public fun <K, V> of(comparator: Comparator<in K>?, k1: K, v1: V, k2: K, v2: V): ImmutableSortedMap<K, V> =
            inJava()

        public fun <K : Comparable<K>, V> of(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V): ImmutableSortedMap<K, V> =
            inJava()

        public fun <K, V> of(
            comparator: Comparator<in K>?,
            k1: K,
            v1: V,
            k2: K,
            v2: V,
            k3: K,
            v3: V,
        ): ImmutableSortedMap<K, V> = inJava()

        public fun <K : Comparable<K>, V> of(
            k1: K,
            v1: V,
            k2: K,
            v2: V,
            k3: K,
            v3: V,
            k4: K,
            v4: V,
        ): ImmutableSortedMap<K, V> = inJava()

        public fun <K, V> of(
            comparator: Comparator<in K>?,
            k1: K,
            v1: V,
            k2: K,
            v2: V,
            k3: K,
            v3: V,
            k4: K,
            v4: V,
        ): ImmutableSortedMap<K, V> = inJava()

        public fun <K : Comparable<K>, V> of(
            k1: K,
            v1: V,
            k2: K,
            v2: V,
            k3: K,
            v3: V,
            k4: K,
            v4: V,
            k5: K,
            v5: V,
        ): ImmutableSortedMap<K, V> = inJava()

        public fun <K, V> of(
            comparator: Comparator<in K>?,
            k1: K,
            v1: V,
            k2: K,
            v2: V,
            k3: K,
            v3: V,
            k4: K,
            v4: V,
            k5: K,
            v5: V,
        ): ImmutableSortedMap<K, V> = inJava()

        public fun <K : Comparable<K>, V> ofEntries(vararg entries: Map.Entry<K, V>): ImmutableSortedMap<K, V> =
            inJava()

        public fun <K, V> ofEntries(
            comparator: Comparator<in K>?,
            vararg entries: Map.Entry<K, V>,
        ): ImmutableSortedMap<K, V> = inJava()

        public fun <K, V> copyOf(map: Map<out K, V>): ImmutableSortedMap<K, V> = inJava()

        public fun <K, V> copyOf(comparator: Comparator<in K>?, map: Map<out K, V>): ImmutableSortedMap<K, V> = inJava()

        public fun <K : Comparable<K>, V> copyOf(entries: Iterable<Map.Entry<K, V>>): ImmutableSortedMap<K, V> =
            inJava()

        public fun <K, V> copyOf(
            comparator: Comparator<in K>?,
            entries: Iterable<Map.Entry<K, V>>,
        ): ImmutableSortedMap<K, V> = inJava()

        public fun <K : Comparable<K>, V> copyOf(entries: Iterator<Map.Entry<K, V>>): ImmutableSortedMap<K, V> =
            inJava()

        public fun <K, V> copyOf(
            comparator: Comparator<in K>?,
            entries: Iterator<Map.Entry<K, V>>,
        ): ImmutableSortedMap<K, V> = inJava()

        public fun <K : Comparable<K>, V> copyOf(entries: Stream<out Map.Entry<K, V>>): ImmutableSortedMap<K, V> =
            inJava()

        public fun <K, V> copyOf(
            comparator: Comparator<in K>?,
            entries: Stream<out Map.Entry<K, V>>,
        ): ImmutableSortedMap<K, V> = inJava()

        public fun <K : Comparable<K>, V> builder(): Builder<K, V> = inJava()

        public fun <K, V> builder(comparator: Comparator<in K>?): Builder<K, V> = inJava()

        public fun <K : Comparable<K>, V> builder(expectedSize: Int): Builder<K, V> = inJava()

        public fun <K, V> builder(comparator: Comparator<in K>?, expectedSize: Int): Builder<K, V> = inJava()

        public fun <T, K : Comparable<K>, V> collector(
            keyOf: Function<in T, out K>,
            valueOf: Function<in T, out V>,
        ): Collector<T, *, ImmutableSortedMap<K, V>> = inJava()

        public fun <T, K, V> collector(
            comparator: Comparator<in K>?,
            keyOf: Function<in T, out K>,
            valueOf: Function<in T, out V>,
        ): Collector<T, *, ImmutableSortedMap<K, V>> = inJava()

        public fun <T, K : Comparable<K>, V> collector(
            keyOf: Function<in T, out K>,
            valueOf: Function<in T, out V>,
            merge: BinaryOperator<V>,
        ): Collector<T, *, ImmutableSortedMap<K, V>> = inJava()

        public fun <T, K, V> collector(
            comparator: Comparator<in K>?,
            keyOf: Function<in T, out K>,
            valueOf: Function<in T, out V>,
            merge: BinaryOperator<V>,
        ): Collector<T, *, ImmutableSortedMap<K, V>> = inJava()
    }
}
