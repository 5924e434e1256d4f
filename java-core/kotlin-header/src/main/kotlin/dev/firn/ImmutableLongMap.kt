package dev.firn

import com.google.errorprone.annotations.CanIgnoreReturnValue
import java.util.function.BiPredicate
import java.util.function.BinaryOperator
import java.util.function.Function
import java.util.function.ToLongFunction
import java.util.stream.Collector

public sealed interface ImmutableLongMap<out V> : ReadOnlyMap<Long, V> {
    override val keys: ImmutableSet<Long>
    override val values: ImmutableCollection<V>
    override val entries: ImmutableSet<Map.Entry<Long, V>>

    public fun putting(key: Long, value: @UnsafeVariance V): ImmutableLongMap<V>
    public fun puttingAll(map: Map<Long, @UnsafeVariance V>): ImmutableLongMap<V>
    public fun removing(key: Long): ImmutableLongMap<V>
    public fun removing(key: Long, value: @UnsafeVariance V?): ImmutableLongMap<V>
    public fun updating(key: Long, update: Function<in V?, out @UnsafeVariance V>): ImmutableLongMap<V>
    public fun removingAll(keys: Iterable<Long?>): ImmutableLongMap<V>
    public fun removingIf(predicate: BiPredicate<in Long, in V>): ImmutableLongMap<V>
    public fun retainingAll(keys: Iterable<Long?>): ImmutableLongMap<V>
    public fun merging(
        other: Map<Long, @UnsafeVariance V>,
        both: BinaryOperator<@UnsafeVariance V>,
    ): ImmutableLongMap<V>
    public fun diff(newer: ImmutableLongMap<@UnsafeVariance V>): ImmutableMap.Diff<Long, V>
    public fun firstEntry(): Map.Entry<Long, V>?
    public fun lastEntry(): Map.Entry<Long, V>?
    public fun floorEntry(key: Long): Map.Entry<Long, V>?
    public fun ceilingEntry(key: Long): Map.Entry<Long, V>?
    public fun toBuilder(): Builder<@UnsafeVariance V>

    public sealed interface Builder<V> : MutableMap<Long, V> {
        @CanIgnoreReturnValue
        public fun append(key: Long, value: V): Builder<V>

        @CanIgnoreReturnValue
        public fun appendUnique(key: Long, value: V): Builder<V>

        @CanIgnoreReturnValue
        public fun appendAll(map: Map<Long, V>): Builder<V>

        @CanIgnoreReturnValue
        public fun appendAllUnique(map: Map<Long, V>): Builder<V>

        public fun build(): ImmutableLongMap<V>
    }

    public companion object {
        public fun <V> of(): ImmutableLongMap<V> = inJava()
        public fun <V> of(k1: Long, v1: V): ImmutableLongMap<V> = inJava()
        public fun <V> of(k1: Long, v1: V, k2: Long, v2: V): ImmutableLongMap<V> = inJava()
        public fun <V> of(k1: Long, v1: V, k2: Long, v2: V, k3: Long, v3: V): ImmutableLongMap<V> = inJava()
        public fun <V> of(k1: Long, v1: V, k2: Long, v2: V, k3: Long, v3: V, k4: Long, v4: V): ImmutableLongMap<V> =
            inJava()
        public fun <V> of(
            k1: Long,
            v1: V,
            k2: Long,
            v2: V,
            k3: Long,
            v3: V,
            k4: Long,
            v4: V,
            k5: Long,
            v5: V,
        ): ImmutableLongMap<V> = inJava()
        public fun <V> copyOf(map: Map<Long, V>): ImmutableLongMap<V> = inJava()
        public fun <V> builder(): Builder<V> = inJava()
        public fun <T, V> collector(
            keyOf: ToLongFunction<in T>,
            valueOf: Function<in T, out V>,
        ): Collector<T, *, ImmutableLongMap<V>> = inJava()
    }
}
