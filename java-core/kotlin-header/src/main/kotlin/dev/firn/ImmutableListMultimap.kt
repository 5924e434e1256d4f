package dev.firn

import com.google.errorprone.annotations.CanIgnoreReturnValue
import java.util.function.BiPredicate
import java.util.function.Function
import java.util.stream.Collector

public sealed interface ImmutableListMultimap<K, out V> : ImmutableMultimap<K, V> {
    override fun get(key: K?): ImmutableList<V>
    override fun asMap(): ImmutableMap<K, ImmutableList<V>>
    override fun inverse(): ImmutableListMultimap<@UnsafeVariance V, K>
    public fun putting(key: K, value: @UnsafeVariance V): ImmutableListMultimap<K, V>
    public fun puttingAll(key: K, values: Iterable<@UnsafeVariance V>): ImmutableListMultimap<K, V>
    public fun removing(key: K?, value: @UnsafeVariance V?): ImmutableListMultimap<K, V>
    public fun removingKey(key: K?): ImmutableListMultimap<K, V>
    public fun removingIf(predicate: BiPredicate<in K, in V>): ImmutableListMultimap<K, V>
    public fun toBuilder(): Builder<K, @UnsafeVariance V>

    public sealed interface Builder<K, V> {
        @CanIgnoreReturnValue
        public fun append(key: K, value: V): Builder<K, V>

        @CanIgnoreReturnValue
        public fun appendAll(key: K, values: Iterable<V>): Builder<K, V>

        @CanIgnoreReturnValue
        public fun appendAll(multimap: ImmutableListMultimap<out K, V>): Builder<K, V>

        @CanIgnoreReturnValue
        public fun remove(key: K?, value: V?): Boolean

        @CanIgnoreReturnValue
        public fun removeKey(key: K?): Boolean
        public fun build(): ImmutableListMultimap<K, V>
    }

    public companion object {
        public fun <K, V> of(): ImmutableListMultimap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V): ImmutableListMultimap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V, k2: K, v2: V): ImmutableListMultimap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V): ImmutableListMultimap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V): ImmutableListMultimap<K, V> =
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
        ): ImmutableListMultimap<K, V> = inJava()
        public fun <K, V> copyOf(map: Map<out K, Iterable<V>>): ImmutableListMultimap<K, V> = inJava()
        public fun <K, V> copyOf(entries: Iterable<Map.Entry<K, V>>): ImmutableListMultimap<K, V> = inJava()
        public fun <K, V> builder(): Builder<K, V> = inJava()
        public fun <T, K, V> collector(
            keyOf: Function<in T, out K>,
            valueOf: Function<in T, out V>,
        ): Collector<T, *, ImmutableListMultimap<K, V>> = inJava()
    }
}
