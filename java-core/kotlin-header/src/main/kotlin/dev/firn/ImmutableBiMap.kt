package dev.firn

import com.google.errorprone.annotations.CanIgnoreReturnValue
import java.util.function.BiPredicate
import java.util.function.Function
import java.util.stream.Collector

public sealed interface ImmutableBiMap<K, V> : ReadOnlyMap<K, V> {
    override val keys: ImmutableSet<K>
    override val values: ImmutableSet<V>
    override val entries: ImmutableSet<Map.Entry<K, V>>

    public fun inverse(): ImmutableBiMap<V, K>
    public fun putting(key: K, value: V): ImmutableBiMap<K, V>
    public fun forcePutting(key: K, value: V): ImmutableBiMap<K, V>
    public fun puttingAll(map: Map<out K, V>): ImmutableBiMap<K, V>
    public fun removing(key: K?): ImmutableBiMap<K, V>
    public fun removing(key: K?, value: V?): ImmutableBiMap<K, V>
    public fun updating(key: K, update: Function<in V?, out V>): ImmutableBiMap<K, V>
    public fun removingAll(keys: Iterable<K?>): ImmutableBiMap<K, V>
    public fun removingIf(predicate: BiPredicate<in K, in V>): ImmutableBiMap<K, V>
    public fun retainingAll(keys: Iterable<K?>): ImmutableBiMap<K, V>
    public fun diff(newer: ImmutableBiMap<K, out V>): ImmutableMap.Diff<K, V>
    public fun toBuilder(): Builder<K, V>

    public sealed interface Builder<K, V> : MutableMap<K, V> {
        @CanIgnoreReturnValue
        public fun append(key: K, value: V): Builder<K, V>

        @CanIgnoreReturnValue
        public fun appendUnique(key: K, value: V): Builder<K, V>

        @CanIgnoreReturnValue
        public fun appendAll(map: Map<out K, V>): Builder<K, V>

        @CanIgnoreReturnValue
        public fun appendAllUnique(map: Map<out K, V>): Builder<K, V>

        public fun build(): ImmutableBiMap<K, V>
    }

    public companion object {
        public fun <K, V> of(): ImmutableBiMap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V): ImmutableBiMap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V, k2: K, v2: V): ImmutableBiMap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V): ImmutableBiMap<K, V> = inJava()
        public fun <K, V> of(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V): ImmutableBiMap<K, V> = inJava()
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
        ): ImmutableBiMap<K, V> = inJava()
        public fun <K, V> copyOf(map: Map<out K, V>): ImmutableBiMap<K, V> = inJava()
        public fun <K, V> copyOf(entries: Iterable<Map.Entry<K, V>>): ImmutableBiMap<K, V> = inJava()
        public fun <K, V> builder(): Builder<K, V> = inJava()
        public fun <T, K, V> collector(
            keyOf: Function<in T, out K>,
            valueOf: Function<in T, out V>,
        ): Collector<T, *, ImmutableBiMap<K, V>> = inJava()
    }
}
