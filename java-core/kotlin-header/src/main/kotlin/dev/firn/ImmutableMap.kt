package dev.firn

import com.google.errorprone.annotations.CanIgnoreReturnValue
import java.util.function.BiPredicate
import java.util.function.BinaryOperator
import java.util.function.Function
import java.util.stream.Collector
import java.util.stream.Stream

public sealed interface ImmutableMap<K, out V> : ReadOnlyMap<K, V> {
    override val keys: ImmutableSet<K>
    override val values: ImmutableCollection<V>
    override val entries: ImmutableSet<Map.Entry<K, V>>

    public fun putting(key: K, value: @UnsafeVariance V): ImmutableMap<K, V>
    public fun puttingAll(map: Map<out K, @UnsafeVariance V>): ImmutableMap<K, V>
    public fun updating(key: K, update: Function<in V?, out @UnsafeVariance V>): ImmutableMap<K, V>
    public fun removing(key: K?): ImmutableMap<K, V>
    public fun removingAll(keys: Iterable<K?>): ImmutableMap<K, V>
    public fun removingIf(predicate: BiPredicate<in K, in V>): ImmutableMap<K, V>
    public fun retainingAll(keys: Iterable<K?>): ImmutableMap<K, V>
    public fun merging(
        other: Map<out K, @UnsafeVariance V>,
        both: BinaryOperator<@UnsafeVariance V>,
    ): ImmutableMap<K, V>
    public fun toBuilder(): Builder<K, @UnsafeVariance V>

    public fun diff(newer: ImmutableMap<K, @UnsafeVariance V>): Diff<K, V>

    public sealed interface Diff<K, out V> {
        public fun added(): ImmutableMap<K, V>

        public fun removed(): ImmutableMap<K, V>

        public fun changed(): ImmutableMap<K, ValueChange<V>>

        public fun isEmpty(): Boolean
    }

    public sealed interface Builder<K, V> : MutableMap<K, V> {
        @CanIgnoreReturnValue
        public fun append(key: K, value: V): Builder<K, V>

        @CanIgnoreReturnValue
        public fun appendUnique(key: K, value: V): Builder<K, V>

        @CanIgnoreReturnValue
        public fun appendAll(map: Map<out K, V>): Builder<K, V>

        @CanIgnoreReturnValue
        public fun appendAllUnique(map: Map<out K, V>): Builder<K, V>

        public fun build(): ImmutableMap<K, V>
    }

    public companion object {
        public fun <K, V> of(): ImmutableMap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V): ImmutableMap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V, k2: K, v2: V): ImmutableMap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V): ImmutableMap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V): ImmutableMap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V): ImmutableMap<K, V> =
            inJava()
        public fun <K, V> ofEntries(vararg entries: Map.Entry<K, V>): ImmutableMap<K, V> = inJava()
        public fun <K, V> copyOf(map: Map<out K, V>): ImmutableMap<K, V> = inJava()
        public fun <K, V> copyOf(entries: Iterable<Map.Entry<K, V>>): ImmutableMap<K, V> = inJava()
        public fun <K, V> copyOf(entries: Iterator<Map.Entry<K, V>>): ImmutableMap<K, V> = inJava()
        public fun <K, V> copyOf(entries: Stream<out Map.Entry<K, V>>): ImmutableMap<K, V> = inJava()
        public fun <K, V> builder(): Builder<K, V> = inJava()
        public fun <K, V> builder(expectedSize: Int): Builder<K, V> = inJava()
        public fun <T, K, V> collector(
            keyOf: Function<in T, out K>,
            valueOf: Function<in T, out V>,
        ): Collector<T, *, ImmutableMap<K, V>> = inJava()
        public fun <T, K, V> collector(
            keyOf: Function<in T, out K>,
            valueOf: Function<in T, out V>,
            merge: BinaryOperator<V>,
        ): Collector<T, *, ImmutableMap<K, V>> = inJava()
    }
}
