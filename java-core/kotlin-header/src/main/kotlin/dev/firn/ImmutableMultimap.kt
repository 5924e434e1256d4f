package dev.firn

import java.util.function.BiConsumer

public sealed interface ImmutableMultimap<K, out V> {
    public val size: Int

    public fun isEmpty(): Boolean
    public fun isNotEmpty(): Boolean
    public operator fun get(key: K?): ImmutableCollection<V>
    public fun containsKey(key: K?): Boolean
    public fun containsValue(value: @UnsafeVariance V?): Boolean
    public fun containsEntry(key: K?, value: @UnsafeVariance V?): Boolean
    public fun asMap(): ImmutableMap<K, ImmutableCollection<V>>
    public fun keySet(): ImmutableSet<K>
    public fun values(): ImmutableList<V>
    public fun entries(): ImmutableList<Map.Entry<K, V>>
    public fun forEach(action: BiConsumer<in K, in V>)
    public fun inverse(): ImmutableMultimap<@UnsafeVariance V, K>
}
