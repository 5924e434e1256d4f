package dev.firn.internal.sorted;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.SerialSortedMap;
import dev.firn.internal.Checks;
import dev.firn.internal.common.Diffs;
import dev.firn.internal.hashed.CommonImmutableMap;
import dev.firn.internal.serial.Pending;
import dev.firn.internal.structure.btree.Ranges;
import dev.firn.internal.structure.btree.SortedTree;
import dev.firn.internal.structure.btree.TreeAlgebra;
import dev.firn.internal.structure.btree.TreeComparison;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A sorted map, read and updated through a {@link SortedTree}. */
public abstract sealed class BaseSortedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends CommonImmutableMap<K, V> implements ImmutableSortedMap<K, V>
    permits TreeSortedMap, ProxySortedMap {

  /** Protected for deserialization, which calls it on behalf of a proxy. */
  protected BaseSortedMap() {}

  abstract SortedTree<K, V> tree();

  /** Returns {@code tree} as a map, which is this one if the tree is its own. */
  final BaseSortedMap<K, V> with(SortedTree<K, V> tree) {
    return tree == tree() ? this : new TreeSortedMap<>(tree);
  }

  @Override
  public final int size() {
    return tree().size();
  }

  @Override
  protected final @Nullable Object find(@Nullable Object key, @Nullable Object absent) {
    return tree().find(key, absent);
  }

  @Override
  public final ImmutableSortedSet<K> keySet() {
    return new TreeSortedSet<K>(cast(tree()));
  }

  @Override
  protected final Iterator<V> valueIterator() {
    return tree().values();
  }

  @Override
  protected final Iterator<Map.Entry<K, V>> entryIterator() {
    return tree().entries();
  }

  @Override
  protected final boolean isWithin(Map<?, ?> other) {
    if (other instanceof BaseSortedMap<?, ?> that
        && TreeComparison.isPossible(tree(), that.tree())) {
      return TreeComparison.sameEntries(tree(), that.tree(), true);
    }
    return super.isWithin(other);
  }

  @Override
  protected final boolean allUnshared(Map<?, ?> other, Predicate<Map.Entry<K, V>> test) {
    SortedTree<K, ?> peer = SortedAlgebra.peerOf(tree(), other);
    return peer != null
        ? TreeComparison.allUnshared(tree(), peer, test)
        : super.allUnshared(other, test);
  }

  @Override
  public final ImmutableSortedMap<K, V> putting(K key, V value) {
    return with(tree().put(key, value));
  }

  @Override
  public final ImmutableSortedMap<K, V> puttingAll(Map<? extends K, ? extends V> map) {
    SortedTree<K, ?> peer = SortedAlgebra.peerOf(tree(), map);
    if (peer != null) {
      return with(SortedAlgebra.withPeer(tree(), peer, true));
    }
    return with(
        TreeAlgebra.union(tree(), SortedMapFactory.<K, V>copyOf(comparator(), map).tree(), true));
  }

  @Override
  public final ImmutableSortedMap<K, V> updating(
      K key, Function<? super @Nullable V, ? extends V> update) {
    return putting(key, checkNotNull(update, "update").apply(cast(get(key))));
  }

  @Override
  protected final Map.@Nullable Entry<K, V> entryOf(@Nullable Object key) {
    int index = tree().indexOf(key);
    return index < 0 ? null : tree().entryAt(index);
  }

  @Override
  protected final BaseSortedMap<K, V> without(@Nullable Object key) {
    return with(tree().remove(key));
  }

  @Override
  public final ImmutableSortedMap<K, V> removing(@Nullable Object key) {
    return without(key);
  }

  @Override
  public final ImmutableSortedMap<K, V> removingAll(Iterable<?> keys) {
    return with(SortedAlgebra.without(tree(), checkNotNull(keys, "keys")));
  }

  @Override
  public final ImmutableSortedMap<K, V> retainingAll(Iterable<?> keys) {
    return with(SortedAlgebra.within(tree(), checkNotNull(keys, "keys")));
  }

  @Override
  public final Builder<K, V> toBuilder() {
    return new SortedMapBuilder<>(this, 0);
  }

  @Override
  public final Diff<K, V> diff(ImmutableSortedMap<K, ? extends V> newer) {
    BaseSortedMap<K, V> that = cast(checkNotNull(newer, "newer"));
    return Diffs.<K, V>ofSortedMaps(
        this, that, difference -> TreeComparison.diff(tree(), that.tree(), difference));
  }

  @Override
  public final Map.Entry<K, V> entryAt(int index) {
    return tree().entryAt(Checks.index(index, size()));
  }

  @Override
  public final @Nullable Comparator<? super K> comparator() {
    return tree().comparator();
  }

  @Override
  public final Map.@Nullable Entry<K, V> lowerEntry(K key) {
    return Ranges.before(tree(), key, false);
  }

  @Override
  public final Map.@Nullable Entry<K, V> floorEntry(K key) {
    return Ranges.before(tree(), key, true);
  }

  @Override
  public final Map.@Nullable Entry<K, V> ceilingEntry(K key) {
    return Ranges.before(tree().reversed(), key, true);
  }

  @Override
  public final Map.@Nullable Entry<K, V> higherEntry(K key) {
    return Ranges.before(tree().reversed(), key, false);
  }

  @Override
  public final ImmutableSortedMap<K, V> descendingMap() {
    return with(tree().reversed());
  }

  @Override
  public final ImmutableSortedMap<K, V> headMap(K toKey, boolean inclusive) {
    return with(Ranges.head(tree(), toKey, inclusive));
  }

  @Override
  public final ImmutableSortedMap<K, V> tailMap(K fromKey, boolean inclusive) {
    return with(Ranges.tail(tree(), fromKey, inclusive));
  }

  @Override
  public final ImmutableSortedMap<K, V> subMap(
      K fromKey, boolean fromInclusive, K toKey, boolean toInclusive) {
    return with(Ranges.between(tree(), fromKey, fromInclusive, toKey, toInclusive));
  }

  final Object writeReplace() {
    return new SerialSortedMap<>(Pending.of(this));
  }
}
