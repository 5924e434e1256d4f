package dev.firn.internal.view;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableList;
import dev.firn.ImmutableSet;
import dev.firn.SerialList;
import dev.firn.SerialSet;
import dev.firn.internal.ReadOnlyIterator;
import dev.firn.internal.common.CommonCollection;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.common.Membership;
import dev.firn.internal.serial.Pending;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a collection that its owner may change. Neither the source nor anything that it makes, bar
 * the elements, is ever handed out or passed to a caller's code.
 *
 * <p>What is one call of the source stays one call, since a synchronized or concurrent source is
 * consistent only within a call.
 */
public abstract sealed class BaseView<E extends @Nullable Object> extends CommonCollection<E>
    implements Serializable permits CollectionView, ListView, SetView {
  BaseView() {}

  abstract Collection<? extends E> source();

  /** Returns what the caller may have of an element of the source. */
  E expose(E element) {
    return element;
  }

  /**
   * Returns what may pass between the source and a caller's collection in place of {@code element}.
   */
  @Nullable Object screen(@Nullable Object element) {
    return element;
  }

  /** Returns the elements as they are at one moment. */
  final List<?> snapshot() {
    return Arrays.asList(toArray());
  }

  /** Whether {@code other} is this view, its source, or another view of that source. */
  @SuppressWarnings("ReferenceEquality")
  final boolean readsSameAs(@Nullable Object other) {
    return isSelf(other) || (other instanceof BaseView<?> view && view.source() == source());
  }

  @Override
  public final boolean containsAll(Collection<?> elements) {
    WrappedArgument wrapped = new WrappedArgument(checkNotNull(elements, "elements"), this::screen);
    Collection<?> source = source();
    try {
      return source.containsAll(wrapped);
    } catch (ClassCastException | NullPointerException e) {
      return super.containsAll(elements); // One by one, a rejected query can be told from a fault.
    }
  }

  @Override
  public final int size() {
    return source().size();
  }

  @Override
  public final boolean isEmpty() {
    return source().isEmpty();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return Membership.contains(source(), element);
  }

  @Override
  public Iterator<E> iterator() {
    Iterator<? extends E> elements = source().iterator();
    return new ReadOnlyIterator<E>() {
      @Override
      public boolean hasNext() {
        return elements.hasNext();
      }

      @Override
      public E next() {
        return expose(elements.next());
      }
    };
  }

  @Override
  public final void forEach(Consumer<? super E> action) {
    checkNotNull(action, "action");
    source().forEach(element -> action.accept(expose(element)));
  }

  @Override
  public Spliterator<E> spliterator() {
    return new Guarded(source().spliterator());
  }

  @Override
  @SuppressWarnings("NullAway") // The JDK does not say that this array may hold null.
  public @Nullable Object[] toArray() {
    return Inputs.toArray(source());
  }

  @Override
  protected final boolean isSelf(@Nullable Object element) {
    return element == this || element == source();
  }

  /** The source's spliterator could be cast to something writable; this one cannot. */
  private final class Guarded implements Spliterator<E> {
    private final Spliterator<? extends E> source;

    Guarded(Spliterator<? extends E> source) {
      this.source = source;
    }

    @Override
    public boolean tryAdvance(Consumer<? super E> action) {
      checkNotNull(action, "action");
      return source.tryAdvance(element -> action.accept(expose(element)));
    }

    @Override
    public void forEachRemaining(Consumer<? super E> action) {
      checkNotNull(action, "action");
      source.forEachRemaining(element -> action.accept(expose(element)));
    }

    @Override
    public @Nullable Spliterator<E> trySplit() {
      Spliterator<? extends E> prefix = source.trySplit();
      return prefix == null ? null : new Guarded(prefix);
    }

    @Override
    public long estimateSize() {
      return source.estimateSize();
    }

    @Override
    public int characteristics() {
      return source.characteristics();
    }

    @Override
    public @Nullable Comparator<? super E> getComparator() {
      return cast(source.getComparator()); // Sound for the elements that this spliterator gives.
    }
  }

  @Override
  protected boolean findsByEquals() {
    return Membership.isSequence(source());
  }

  /**
   * A view is written as it is at this moment. It gives the proxy itself, since Apache Fory loses a
   * reference to an object that is replaced twice.
   */
  final Object writeReplace() {
    return this instanceof Set
        ? new SerialSet<E>(Pending.of(ImmutableSet.<E>copyOf(this)))
        : new SerialList<E>(Pending.of(ImmutableList.<E>copyOf(this)));
  }
}
