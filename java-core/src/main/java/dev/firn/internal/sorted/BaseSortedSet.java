package dev.firn.internal.sorted;

import static dev.firn.internal.Checks.checkNotNull;

import dev.firn.ImmutableSortedSet;
import dev.firn.SerialSortedSet;
import dev.firn.internal.Checks;
import dev.firn.internal.Slots;
import dev.firn.internal.common.CommonCollection;
import dev.firn.internal.common.Diffs;
import dev.firn.internal.common.Equality;
import dev.firn.internal.common.IndexSpliterator;
import dev.firn.internal.serial.Pending;
import dev.firn.internal.structure.btree.Ranges;
import dev.firn.internal.structure.btree.SortedTree;
import dev.firn.internal.structure.btree.TreeAlgebra;
import dev.firn.internal.structure.btree.TreeComparison;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A sorted set, read and updated through a {@link SortedTree}. */
public abstract sealed class BaseSortedSet<E extends @Nullable Object> extends CommonCollection<E>
    implements ImmutableSortedSet<E> permits TreeSortedSet, ProxySortedSet {

  /** Protected for deserialization, which calls it on behalf of a proxy. */
  protected BaseSortedSet() {}

  abstract SortedTree<E, @Nullable Object> tree();

  /** Returns {@code tree} as a set, which is this one if the tree is its own. */
  final BaseSortedSet<E> with(SortedTree<E, @Nullable Object> tree) {
    return tree == tree() ? this : new TreeSortedSet<>(tree);
  }

  private @Nullable E keyOf(Map.@Nullable Entry<E, ?> entry) {
    return entry == null ? null : entry.getKey();
  }

  @Override
  public final int size() {
    return tree().size();
  }

  @Override
  public final boolean contains(@Nullable Object element) {
    return tree().find(element, Slots.ABSENT) != Slots.ABSENT;
  }

  @Override
  public final boolean containsAll(Collection<?> elements) {
    SortedTree<E, ?> peer = SortedAlgebra.peerOf(tree(), elements);
    return peer != null ? TreeComparison.includes(tree(), peer) : super.containsAll(elements);
  }

  @Override
  public final Iterator<E> iterator() {
    return tree().keys();
  }

  @Override
  public final Spliterator<E> spliterator() {
    return new IndexSpliterator<E>(
        new IndexSpliterator.Source<E>(
            this::elementAt,
            (from, to) -> with(tree().slice(from, to)),
            Spliterator.DISTINCT | Spliterator.SORTED,
            comparator()),
        0,
        size());
  }

  @Override
  public final ImmutableSortedSet<E> adding(E element) {
    long found = tree().search(element);
    return found >= 0 ? this : with(tree().putOn(found, element, null));
  }

  @Override
  public final ImmutableSortedSet<E> addingAll(Iterable<? extends E> elements) {
    SortedTree<E, ?> peer = SortedAlgebra.peerOf(tree(), elements);
    if (peer != null) {
      return with(SortedAlgebra.withPeer(tree(), peer, false));
    }
    return with(
        TreeAlgebra.union(
            tree(), SortedSetFactory.<E>copyOf(comparator(), elements).tree(), false));
  }

  @Override
  public final ImmutableSortedSet<E> removing(@Nullable Object element) {
    return with(tree().remove(element));
  }

  @Override
  public final ImmutableSortedSet<E> removingAll(Iterable<?> elements) {
    return with(SortedAlgebra.without(tree(), checkNotNull(elements, "elements")));
  }

  @Override
  public final ImmutableSortedSet<E> removingIf(Predicate<? super E> predicate) {
    return with(TreeAlgebra.withoutMatches(tree(), checkNotNull(predicate, "predicate")));
  }

  @Override
  public final ImmutableSortedSet<E> retainingAll(Iterable<?> elements) {
    return with(SortedAlgebra.within(tree(), checkNotNull(elements, "elements")));
  }

  @Override
  public final Builder<E> toBuilder() {
    return new SortedSetBuilder<>(this, 0);
  }

  @Override
  public final Diff<E> diff(ImmutableSortedSet<E> newer) {
    BaseSortedSet<E> that = (BaseSortedSet<E>) checkNotNull(newer, "newer");
    return Diffs.<E>ofSortedSets(
        this, that, difference -> TreeComparison.diff(tree(), that.tree(), difference));
  }

  @Override
  public final E elementAt(int index) {
    return tree().entryAt(Checks.index(index, size())).getKey();
  }

  @Override
  public final int indexOf(@Nullable Object element) {
    return tree().indexOf(element);
  }

  @Override
  public final @Nullable Comparator<? super E> comparator() {
    return tree().comparator();
  }

  @Override
  public final @Nullable E lower(E element) {
    return keyOf(Ranges.<E, @Nullable Object>before(tree(), element, false));
  }

  @Override
  public final @Nullable E floor(E element) {
    return keyOf(Ranges.<E, @Nullable Object>before(tree(), element, true));
  }

  @Override
  public final @Nullable E ceiling(E element) {
    return keyOf(Ranges.<E, @Nullable Object>before(tree().reversed(), element, true));
  }

  @Override
  public final @Nullable E higher(E element) {
    return keyOf(Ranges.<E, @Nullable Object>before(tree().reversed(), element, false));
  }

  @Override
  public final ImmutableSortedSet<E> descendingSet() {
    return with(tree().reversed());
  }

  @Override
  public final ImmutableSortedSet<E> headSet(E toElement, boolean inclusive) {
    return with(Ranges.head(tree(), toElement, inclusive));
  }

  @Override
  public final ImmutableSortedSet<E> tailSet(E fromElement, boolean inclusive) {
    return with(Ranges.tail(tree(), fromElement, inclusive));
  }

  @Override
  public final ImmutableSortedSet<E> subSet(
      E fromElement, boolean fromInclusive, E toElement, boolean toInclusive) {
    return with(Ranges.between(tree(), fromElement, fromInclusive, toElement, toInclusive));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    if (other instanceof BaseSortedSet<?> that && TreeComparison.isPossible(tree(), that.tree())) {
      return TreeComparison.sameEntries(tree(), that.tree(), false);
    }
    return Equality.setEquals(this, other);
  }

  @Override
  public final int hashCode() {
    return Equality.setHash(this);
  }

  final Object writeReplace() {
    return new SerialSortedSet<>(Pending.of(this));
  }
}
