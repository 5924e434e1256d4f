package dev.firn

import com.google.errorprone.annotations.CanIgnoreReturnValue
import java.util.function.BiPredicate
import java.util.function.Function
import java.util.stream.Collector

public sealed interface ImmutableSetMultimap<K, out V> : ImmutableMultimap<K, V> {
    override fun get(key: K?): ImmutableSet<V>
    override fun asMap(): ImmutableMap<K, ImmutableSet<V>>
    override fun inverse(): ImmutableSetMultimap<@UnsafeVariance V, K>
    public fun putting(key: K, value: @UnsafeVariance V): ImmutableSetMultimap<K, V>
    public fun puttingAll(key: K, values: Iterable<@UnsafeVariance V>): ImmutableSetMultimap<K, V>
    public fun removing(key: K?, value: @UnsafeVariance V?): ImmutableSetMultimap<K, V>
    public fun removingKey(key: K?): ImmutableSetMultimap<K, V>
    public fun removingIf(predicate: BiPredicate<in K, in V>): ImmutableSetMultimap<K, V>
    public fun toBuilder(): Builder<K, @UnsafeVariance V>

    public sealed interface Builder<K, V> {
        @CanIgnoreReturnValue
        public fun append(key: K, value: V): Builder<K, V>

        @CanIgnoreReturnValue
        public fun appendAll(key: K, values: Iterable<V>): Builder<K, V>

        @CanIgnoreReturnValue
        public fun appendAll(multimap: ImmutableSetMultimap<out K, V>): Builder<K, V>

        @CanIgnoreReturnValue
        public fun remove(key: K?, value: V?): Boolean

        @CanIgnoreReturnValue
        public fun removeKey(key: K?): Boolean
        public fun build(): ImmutableSetMultimap<K, V>
    }

    public companion object {
        public fun <K, V> of(): ImmutableSetMultimap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V): ImmutableSetMultimap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V, k2: K, v2: V): ImmutableSetMultimap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V): ImmutableSetMultimap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V): ImmutableSetMultimap<K, V> =
            inJava()
        public fun <K, V> of(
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
        ): ImmutableSetMultimap<K, V> = inJava()
        public fun <K, V> copyOf(map: Map<out K, Iterable<V>>): ImmutableSetMultimap<K, V> = inJava()
        public fun <K, V> copyOf(entries: Iterable<Map.Entry<K, V>>): ImmutableSetMultimap<K, V> = inJava()
        public fun <K, V> builder(): Builder<K, V> = inJava()
        public fun <T, K, V> collector(
            keyOf: Function<in T, out K>,
            valueOf: Function<in T, out V>,
        ): Collector<T, *, ImmutableSetMultimap<K, V>> = inJava()
    }
}
