package dev.firn.internal.view;

import static dev.firn.internal.Checks.checkConstructed;

import dev.firn.ImmutableList;
import dev.firn.ReadOnlyList;
import dev.firn.internal.Checks;
import dev.firn.internal.common.Equality;
import dev.firn.internal.common.Membership;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A view of a list. */
public abstract sealed class ListView<E extends @Nullable Object> extends BaseView<E>
    implements ReadOnlyList<E> {
  ListView() {}

  static <E extends @Nullable Object> ReadOnlyList<E> window(
      List<? extends E> source, List<? extends E> whole, int offset) {
    return whole instanceof RandomAccess
        ? new IndexedWindow<E>(source, whole, offset)
        : new Window<E>(source, whole, offset);
  }

  @Override
  abstract List<? extends E> source();

  @Override
  public final E get(int index) {
    List<? extends E> source = source();
    try {
      return source.get(index);
    } catch (IndexOutOfBoundsException e) {
      Checks.index(index, source.size()); // Says the index and the size, as not every list does.
      throw e;
    }
  }

  @Override
  public final int indexOf(@Nullable Object element) {
    return search(element, true);
  }

  @Override
  public final int lastIndexOf(@Nullable Object element) {
    return search(element, false);
  }

  private int search(@Nullable Object element, boolean first) {
    List<? extends E> source = source();
    try {
      return first ? source.indexOf(element) : source.lastIndexOf(element);
    } catch (RuntimeException e) {
      Checks.rethrowUnlessRejected(e, element);
      return -1;
    }
  }

  @Override
  public final ListIterator<E> listIterator() {
    return listIterator(0);
  }

  @Override
  public final ListIterator<E> listIterator(int index) {
    List<? extends E> source = source();
    try {
      return new GuardedListIterator<E>(source.listIterator(index));
    } catch (IndexOutOfBoundsException e) {
      Checks.position(index, source.size());
      throw e;
    }
  }

  @Override
  public ReadOnlyList<E> reversed() {
    return this instanceof RandomAccess ? new IndexedReversed<>(this) : new Reversed<>(this);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof List<?> that
        && (readsSameAs(that) || (size() == that.size() && Equality.listEquals(snapshot(), that)));
  }

  @Override
  public final int hashCode() {
    return Equality.listHash(1, toArray());
  }

  /**
   * A list, or a part of one. Each part is cut from the whole, so that parts of parts do not nest.
   */
  private static sealed class Window<E extends @Nullable Object> extends ListView<E> {
    private final transient List<? extends E> source;
    private final transient List<? extends E> whole;
    private final transient int offset;

    Window(List<? extends E> source, List<? extends E> whole, int offset) {
      this.source = source;
      this.whole = whole;
      this.offset = offset;
    }

    @Override
    final List<? extends E> source() {
      return checkConstructed(source);
    }

    @Override
    public final ReadOnlyList<E> subList(int fromIndex, int toIndex) {
      Objects.checkFromToIndex(fromIndex, toIndex, size());
      return ListView.<E>window(
          whole.subList(offset + fromIndex, offset + toIndex), whole, offset + fromIndex);
    }
  }

  private static final class IndexedWindow<E extends @Nullable Object> extends Window<E>
      implements RandomAccess {
    IndexedWindow(List<? extends E> source, List<? extends E> whole, int offset) {
      super(source, whole, offset);
    }
  }

  /** Another view, backwards. */
  private static sealed class Reversed<E extends @Nullable Object> extends ListView<E> {
    private final transient ReadOnlyList<E> forward;
    private final transient List<E> source;

    Reversed(ReadOnlyList<E> forward) {
      this.forward = forward;
      this.source = new ReversedSource<>(forward);
    }

    @Override
    final List<E> source() {
      return checkConstructed(source);
    }

    @Override
    public final ReadOnlyList<E> subList(int fromIndex, int toIndex) {
      int size = size();
      Objects.checkFromToIndex(fromIndex, toIndex, size);
      return forward.subList(size - toIndex, size - fromIndex).reversed();
    }

    @Override
    public final ReadOnlyList<E> reversed() {
      return forward;
    }

    @Override
    protected final boolean findsByEquals() {
      return Membership.isSequence(forward);
    }
  }

  private static final class IndexedReversed<E extends @Nullable Object> extends Reversed<E>
      implements RandomAccess {
    IndexedReversed(ReadOnlyList<E> forward) {
      super(forward);
    }
  }

  /** A list that is made at first use. */
  static final class Lazy<E extends @Nullable Object> extends ListView<E> implements RandomAccess {
    private final transient LazyValue<ImmutableList<E>> list;

    Lazy(Supplier<? extends Iterable<? extends E>> supplier) {
      list =
          new <Iterable<? extends E>>LazyValue<ImmutableList<E>>(supplier, ImmutableList::copyOf);
    }

    @Override
    ImmutableList<E> source() {
      return checkConstructed(list).get();
    }

    @Override
    public ReadOnlyList<E> subList(int fromIndex, int toIndex) {
      return source().subList(fromIndex, toIndex);
    }
  }
}
