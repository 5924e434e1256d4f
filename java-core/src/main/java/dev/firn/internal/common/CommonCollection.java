package dev.firn.internal.common;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import com.google.errorprone.annotations.DoNotCall;
import java.io.ObjectStreamException;
import java.util.Arrays;
import java.util.Collection;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What every read-only collection does alike. It stands in for {@link
 * java.util.AbstractCollection}, whose mutators succeed when they have nothing to do.
 */
public abstract sealed class CommonCollection<E extends @Nullable Object> implements Collection<E>
    permits dev.firn.internal.list.BaseList,
        dev.firn.internal.hashed.BaseSet,
        dev.firn.internal.hashed.ValueCollection,
        dev.firn.internal.sorted.BaseSortedSet,
        dev.firn.internal.view.BaseView {

  protected CommonCollection() {}

  /**
   * Whether {@code contains} is known to go by {@code equals}, and in a set by {@code hashCode}.
   */
  protected boolean findsByEquals() {
    return false;
  }

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public boolean containsAll(Collection<?> elements) {
    for (Object element : checkNotNull(elements, "elements")) {
      if (!contains(element)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void forEach(Consumer<? super E> action) {
    iterator().forEachRemaining(checkNotNull(action, "action"));
  }

  /** Returns an {@code Object[]} that nobody else holds. This version is for a fixed size. */
  @Override
  @SuppressWarnings("NullAway") // The JDK does not say that this array may hold null.
  public @Nullable Object[] toArray() {
    @Nullable Object[] result = new Object[size()];
    int index = 0;
    for (E element : this) {
      result[index++] = element;
    }
    return result;
  }

  @Override
  public final <T extends @Nullable Object> T[] toArray(T[] array) {
    checkNotNull(array, "array");
    @Nullable Object[] elements = toArray();
    T[] result = array.length < elements.length ? Arrays.copyOf(array, elements.length) : array;
    System.arraycopy(elements, 0, result, 0, elements.length);
    if (result.length > elements.length) {
      result[elements.length] = cast(null);
    }
    return result;
  }

  @Override
  public final <T extends @Nullable Object> T[] toArray(IntFunction<T[]> generator) {
    return toArray(checkNotNull(generator, "generator").apply(0));
  }

  @Override
  public final String toString() {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (Object element : toArray()) {
      text.add(isSelf(element) ? "(this Collection)" : String.valueOf(element));
    }
    return text.toString();
  }

  /** Whether printing {@code element} would print this collection again. */
  protected boolean isSelf(@Nullable Object element) {
    return element == this;
  }

  @Deprecated
  @DoNotCall
  @Override
  public final boolean add(E element) {
    throw Refusal.of(this, "adding(element)");
  }

  @Deprecated
  @DoNotCall
  @Override
  public final boolean addAll(Collection<? extends E> elements) {
    throw Refusal.of(this, "addingAll(elements)");
  }

  @Deprecated
  @DoNotCall
  @Override
  public final boolean remove(@Nullable Object element) {
    throw Refusal.of(this, "removing(element)");
  }

  @Deprecated
  @DoNotCall
  @Override
  public final boolean removeAll(Collection<?> elements) {
    throw Refusal.of(this, "removingAll(elements)");
  }

  @Deprecated
  @DoNotCall
  @Override
  public final boolean removeIf(Predicate<? super E> predicate) {
    throw Refusal.of(this, "removingIf(predicate)");
  }

  @Deprecated
  @DoNotCall
  @Override
  public final boolean retainAll(Collection<?> elements) {
    throw Refusal.of(this, "retainingAll(elements)");
  }

  @Deprecated
  @DoNotCall
  @Override
  public final void clear() {
    throw Refusal.of(this, "of()");
  }

  /** A serializable value is written as its proxy, and its own fields are all transient. */
  protected Object readResolve() throws ObjectStreamException {
    throw Refusal.notAProxy(this);
  }
}
