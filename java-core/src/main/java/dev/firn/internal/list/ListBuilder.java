package dev.firn.internal.list;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.firn.ImmutableList;
import dev.firn.internal.Checks;
import dev.firn.internal.Slots;
import dev.firn.internal.common.Membership;
import dev.firn.internal.structure.vector.CopiedNodes;
import dev.firn.internal.structure.vector.Vector;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A head, which is an immutable list, followed by a growing array. A new builder has no head, and
 * so builds a flat list; one that continues from a list shares that list's tree.
 */
public final class ListBuilder<E extends @Nullable Object> extends AbstractList<E>
    implements ImmutableList.Builder<E> {
  /** Room for a few additions. */
  private static final int SPARE = 4;

  private BaseList<E> head;
  private int headSize;

  /**
   * While this is not null, {@link #head} has nodes that this builder overwrites, and must not
   * escape.
   */
  private @Nullable CopiedNodes copied;

  private @Nullable Object[] buffer;
  private int buffered;

  ListBuilder(int expectedSize) {
    head = FlatList.empty();
    buffer = expectedSize == 0 ? Slots.NONE : new Object[expectedSize];
  }

  ListBuilder(BaseList<E> start) {
    head = start;
    headSize = start.size();
    buffer = Slots.NONE;
  }

  @Override
  public int size() {
    return headSize + buffered;
  }

  @Override
  public E get(int index) {
    Checks.index(index, size());
    return index < headSize ? head.get(index) : cast(buffer[index - headSize]);
  }

  @Override
  public E set(int index, E element) {
    E old = get(index);
    if (index >= headSize) {
      buffer[index - headSize] = element;
    } else if (headSize <= Vector.LEAF && !Slots.same(element, old)) {
      // A short head joins the buffer, where this edit and later ones are made in place.
      @Nullable Object[] all =
          Arrays.copyOf(head.readable(), Math.max(size(), size() + SPARE), Object[].class);
      Slots.move(buffer, 0, all, headSize, buffered);
      buffer = all;
      buffered += headSize;
      buffer[index] = element;
      setHead(FlatList.<E>empty());
    } else if (head instanceof ReversedList) {
      setHead(head.replacingAt(index, element));
    } else if (!Slots.same(element, old)) {
      CopiedNodes held = copied == null ? new CopiedNodes() : copied;
      copied = null; // If the edit dies half way, the record is wrong, and must be lost with it.
      Vector<E> before = head.vector();
      Vector<E> after = before.set(index, element, held);
      if (after != before) {
        head = new TreeList<>(after);
      }
      copied = held;
    }
    return old;
  }

  @Override
  public boolean add(E element) {
    if (buffered == buffer.length) {
      reserve(1);
    }
    buffer[buffered++] = element;
    modCount++;
    return true;
  }

  @Override
  public void add(int index, E element) {
    Checks.position(index, size());
    flushBeforeShifting(index);
    if (index < headSize) {
      Checks.sizeAfterAdding(size(), 1);
      if (buffer.length > 0) {
        flush();
      }
      setHead(head.addingAt(index, element));
    } else {
      openGap(index - headSize, 1);
      buffer[index - headSize] = element;
    }
    modCount++;
  }

  @Override
  public boolean addAll(Collection<? extends E> elements) {
    return addAll(size(), elements);
  }

  @Override
  public boolean addAll(int index, Collection<? extends E> elements) {
    return insertAll(index, BaseList.copyOf(elements));
  }

  @CanIgnoreReturnValue
  private boolean insertAll(int index, BaseList<E> more) {
    Checks.position(index, size());
    if (more.isEmpty()) {
      return false;
    }
    Checks.sizeAfterAdding(size(), more.size());
    // A new builder copies, to stay flat, unless that would take an absurd array.
    if (index < headSize || more.size() > (headSize > 0 ? BaseList.SHORT : 1 << 24)) {
      flush();
      setHead(head.addingAllAt(index, more));
    } else {
      int at = index - headSize;
      openGap(at, more.size());
      more.copyInto(buffer, at);
    }
    modCount++;
    return true;
  }

  @Override
  public E remove(int index) {
    E old = get(index);
    flushBeforeShifting(index);
    if (index < headSize) {
      setHead(head.removingAt(index));
    } else {
      closeGap(index - headSize, index - headSize + 1);
    }
    modCount++;
    return old;
  }

  @Override
  protected void removeRange(int from, int to) {
    if (to < size()) {
      flushBeforeShifting(from);
    }
    closeGap(Math.max(from - headSize, 0), Math.max(to - headSize, 0));
    if (from < Math.min(to, headSize)) {
      setHead(head.subList(0, from).addingAll(head.subList(Math.min(to, headSize), headSize)));
    }
    modCount++;
  }

  /** Tests every element before it removes any, so a predicate that throws changes nothing. */
  @Override
  public boolean removeIf(Predicate<? super E> predicate) {
    checkNotNull(predicate, "predicate");
    int expected = modCount;
    BitSet toRemove = new BitSet();
    for (int i = 0; i < size(); i++) {
      toRemove.set(i, predicate.test(get(i)));
      if (modCount != expected) {
        throw new ConcurrentModificationException(
            "The predicate changed the builder that called it");
      }
    }
    if (toRemove.isEmpty()) {
      return false;
    }
    int kept = toRemove.nextSetBit(0);
    for (int i = toRemove.nextClearBit(kept); i < size(); i = toRemove.nextClearBit(i + 1)) {
      set(kept++, get(i));
    }
    removeRange(kept, size());
    return true;
  }

  @Override
  public boolean removeAll(Collection<?> elements) {
    return removeIf(Membership.testFor(elements, size()));
  }

  @Override
  public boolean retainAll(Collection<?> elements) {
    return removeIf(Membership.testFor(elements, size()).negate());
  }

  @Override
  public List<E> subList(int fromIndex, int toIndex) {
    Objects.checkFromToIndex(fromIndex, toIndex, size());
    return super.subList(fromIndex, toIndex);
  }

  @Override
  public ImmutableList.Builder<E> append(E element) {
    add(element);
    return this;
  }

  @Override
  public ImmutableList.Builder<E> appendAll(Iterable<? extends E> elements) {
    BaseList<E> more = BaseList.copyOf(elements);
    insertAll(size(), more);
    return this;
  }

  @Override
  public ImmutableList<E> build() {
    flush();
    return head;
  }

  /**
   * An edit at the front would move the whole buffer. A long one becomes the head, where that is
   * O(1).
   */
  private void flushBeforeShifting(int index) {
    if (index == 0 && headSize == 0 && buffered > BaseList.SHORT) {
      flush();
    }
  }

  /** Moves the buffer into the head, and gives up the right to overwrite any of it. */
  private void flush() {
    setHead(headSize == 0 ? bufferAsList() : headAndBuffer());
    buffer = Slots.NONE;
    buffered = 0;
  }

  /** The result may take over the buffer. */
  private BaseList<E> bufferAsList() {
    return FlatList.adopt(
        buffered == buffer.length ? buffer : Arrays.copyOf(buffer, buffered, Object[].class));
  }

  private ImmutableList<E> headAndBuffer() {
    if (buffered == 0) {
      // A new wrapper: its final field is what publishes the overwritten nodes to other threads.
      return copied == null ? head : new TreeList<>(head.vector());
    }
    return head instanceof ReversedList || size() <= Vector.LEAF
        ? head.inserting(headSize, bufferAsList())
        : new TreeList<>(head.vector().appendAll(buffer, buffered));
  }

  private void setHead(ImmutableList<E> list) {
    copied = null;
    head = (BaseList<E>) list;
    headSize = list.size();
  }

  /**
   * Grows the buffer, though never past the largest size, so that {@link #add} need not check that.
   */
  private void reserve(int more) {
    Checks.sizeAfterAdding(size(), more);
    buffer = Slots.enlarged(buffer, buffered, more, Integer.MAX_VALUE - headSize);
  }

  private void openGap(int at, int length) {
    if (length > buffer.length - buffered) {
      reserve(length);
    }
    if (at < buffered) {
      System.arraycopy(buffer, at, buffer, at + length, buffered - at);
    }
    buffered += length;
  }

  private void closeGap(int from, int to) {
    Slots.move(buffer, to, buffer, from, buffered - to);
    Arrays.fill(buffer, buffered - (to - from), buffered, null);
    buffered -= to - from;
  }
}
