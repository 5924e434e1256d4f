package dev.firn.internal.list;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableList;
import dev.firn.SerialList;
import dev.firn.internal.Checks;
import dev.firn.internal.Slots;
import dev.firn.internal.common.CommonCollection;
import dev.firn.internal.common.Equality;
import dev.firn.internal.common.IndexSpliterator;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.common.Membership;
import dev.firn.internal.serial.Pending;
import dev.firn.internal.structure.Keys;
import dev.firn.internal.structure.vector.Vector;
import java.util.ListIterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An immutable list, which reads in its own way and is updated through a {@link Vector}. */
public abstract sealed class BaseList<E extends @Nullable Object> extends CommonCollection<E>
    implements ImmutableList<E> permits FlatList, TreeList, ReversedList, BoxingList, ProxyList {

  /** Protected for deserialization, which calls it on behalf of a proxy. */
  protected BaseList() {}

  /** Up to this many elements, copying them is quicker than sharing them. */
  static final int SHORT = 4 * Vector.LEAF;

  /** Returns these elements as a vector. It may cost O(n), but only once. */
  abstract Vector<E> vector();

  /**
   * Returns the next elements, at least one, in an array that must not change or escape. Whole-list
   * work loops over these. The {@code start} is zero, or where the last run ended.
   */
  abstract @Nullable Object[] runAt(int start);

  /** Returns all the elements, in an array that must not change or escape. */
  final @Nullable Object[] readable() {
    if (this instanceof FlatList) {
      return runAt(0);
    }
    return toArray();
  }

  /** Writes the elements into {@code target}, from {@code at} on. */
  final void copyInto(@Nullable Object[] target, int at) {
    for (int done = 0, size = size(); done < size; ) {
      @Nullable Object[] run = runAt(done);
      Slots.move(run, 0, target, at + done, run.length);
      done += run.length;
    }
  }

  static <E extends @Nullable Object> BaseList<E> copyOf(Iterable<? extends E> elements) {
    // Widening is sound: nothing is ever written to the list.
    return elements instanceof BaseList ? cast(elements) : FlatList.adopt(Inputs.toArray(elements));
  }

  /**
   * Faster than {@code new} around a call: an object that is filled as soon as it is made needs no
   * write barrier.
   */
  static <E extends @Nullable Object> BaseList<E> of(Vector<E> vector) {
    return vector.size() == 0 ? FlatList.<E>empty() : new TreeList<>(vector);
  }

  /** Returns {@code vector} followed by {@code more}. */
  static <E extends @Nullable Object> Vector<E> concat(Vector<E> vector, BaseList<E> more) {
    Checks.sizeAfterAdding(vector.size(), more.size());
    return more.size() <= SHORT
        ? vector.appendAll(more.readable(), more.size())
        : vector.concat(more.vector());
  }

  @Override
  public ImmutableList<E> adding(E element) {
    return of(vector().append(element));
  }

  @Override
  public final ImmutableList<E> addingFirst(E element) {
    return addingAt(0, element);
  }

  @Override
  public final ImmutableList<E> addingAll(Iterable<? extends E> elements) {
    return addingAllAt(size(), elements);
  }

  @Override
  public ImmutableList<E> addingAt(int index, E element) {
    Checks.position(index, size());
    return of(vector().insert(index, element));
  }

  @Override
  public final ImmutableList<E> addingAllAt(int index, Iterable<? extends E> elements) {
    Checks.position(index, size());
    BaseList<E> more = copyOf(elements);
    if (more.isEmpty() || isEmpty()) {
      return more.isEmpty() ? this : more;
    }
    Checks.sizeAfterAdding(size(), more.size());
    return inserting(index, more);
  }

  /** Takes a position that has been checked. Neither list is empty. */
  ImmutableList<E> inserting(int index, BaseList<E> more) {
    if (ReversedList.prevails(this, more)) {
      return ReversedList.turned(this)
          .addingAllAt(size() - index, ReversedList.turned(more))
          .reversed();
    }
    Vector<E> vector = vector();
    return new TreeList<>(
        index == size()
            ? concat(vector, more)
            : concat(vector.slice(0, index), more).concat(vector.slice(index, size())));
  }

  @Override
  public final ImmutableList<E> replacingAt(int index, E element) {
    return Slots.same(element, get(index)) ? this : replacing(index, element);
  }

  /** Takes an index that has been checked, and an element that differs from the one there. */
  ImmutableList<E> replacing(int index, E element) {
    return of(vector().set(index, element, null));
  }

  @Override
  public final ImmutableList<E> removing(@Nullable Object element) {
    int index = indexOf(element);
    return index < 0 ? this : removingAt(index);
  }

  @Override
  public ImmutableList<E> removingAt(int index) {
    Checks.index(index, size());
    return of(vector().remove(index));
  }

  @Override
  public final ImmutableList<E> removingAll(Iterable<?> elements) {
    return filterNot(Membership.testFor(elements, size()));
  }

  @Override
  public final ImmutableList<E> retainingAll(Iterable<?> elements) {
    return filter(Membership.testFor(elements, size()));
  }

  @Override
  public final ImmutableList<E> removingIf(Predicate<? super E> predicate) {
    return filterNot(predicate);
  }

  @Override
  public final ImmutableList<E> subList(int fromIndex, int toIndex) {
    Objects.checkFromToIndex(fromIndex, toIndex, size());
    return toIndex - fromIndex == size() ? this : part(fromIndex, toIndex);
  }

  /** Returns a range that has been checked, and is not the whole list. */
  ImmutableList<E> part(int from, int to) {
    return of(vector().slice(from, to));
  }

  @Override
  public ImmutableList<E> reversed() {
    return size() < 2 ? this : new ReversedList<>(this);
  }

  @Override
  public final Builder<E> toBuilder() {
    return new ListBuilder<>(this);
  }

  @Override
  public final void forEach(Consumer<? super E> action) {
    checkNotNull(action, "action");
    for (int done = 0, size = size(); done < size; ) {
      @Nullable Object[] run = runAt(done);
      for (Object element : run) {
        action.accept(cast(element));
      }
      done += run.length;
    }
  }

  @Override
  public final boolean contains(@Nullable Object element) {
    return indexOf(element) >= 0;
  }

  @Override
  public final int indexOf(@Nullable Object element) {
    for (int done = 0, size = size(); done < size; ) {
      @Nullable Object[] run = runAt(done);
      for (int i = 0; i < run.length; i++) {
        if (Keys.equal(element, run[i])) {
          return done + i;
        }
      }
      done += run.length;
    }
    return -1;
  }

  @Override
  public final int lastIndexOf(@Nullable Object element) {
    int fromEnd = reversed().indexOf(element);
    return fromEnd < 0 ? -1 : size() - 1 - fromEnd;
  }

  @Override
  public final ListIterator<E> listIterator() {
    return listIterator(0);
  }

  @Override
  public final ListIterator<E> listIterator(int index) {
    Checks.position(index, size());
    return new IndexedListIterator<>(this, index);
  }

  @Override
  public Spliterator<E> spliterator() {
    return new IndexSpliterator<E>(
        new IndexSpliterator.Source<E>(this::get, this::subList, 0, null), 0, size());
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return (other instanceof TreeList<?> that && this instanceof TreeList<E>)
        ? vector().sameElements(that.vector())
        : Equality.listEquals(this, other);
  }

  @Override
  public final int hashCode() {
    int hash = 1;
    for (int done = 0, size = size(); done < size; ) {
      @Nullable Object[] run = runAt(done);
      hash = Equality.listHash(hash, run);
      done += run.length;
    }
    return hash;
  }

  @Override
  protected final boolean findsByEquals() {
    return true;
  }

  final Object writeReplace() {
    // A proxy writes its elements twice, and new boxes would not be references to the first.
    return new SerialList<>(
        Pending.of(this instanceof BoxingList ? FlatList.adopt(toArray()) : this));
  }
}
