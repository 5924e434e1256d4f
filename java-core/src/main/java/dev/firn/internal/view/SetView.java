package dev.firn.internal.view;

import static dev.firn.internal.Checks.checkConstructed;

import dev.firn.ImmutableSet;
import dev.firn.ReadOnlySet;
import dev.firn.internal.Checks;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.common.Equality;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A view of a set. */
public abstract sealed class SetView<E extends @Nullable Object> extends BaseView<E>
    implements ReadOnlySet<E> {
  SetView() {}

  @Override
  public final boolean equals(@Nullable Object other) {
    if (!(other instanceof Set<?> that)) {
      return false;
    }
    if (readsSameAs(that)) {
      return true;
    }
    WrappedArgument wrapped = new WrappedArgument(that, this::screen);
    Object source = source();
    try {
      boolean equal = source.equals(wrapped.asSet());
      if (equal || wrapped.wasRead()) {
        return equal;
      }
    } catch (ClassCastException | NullPointerException e) {
      return Equality.setEquals(this, that); // It can tell a rejected query from a fault.
    }
    return Equality.setEquals(this, that); // The source has no equals of its own.
  }

  @Override
  public final int hashCode() {
    return Equality.setHash(snapshot());
  }

  static final class Plain<E extends @Nullable Object> extends SetView<E> {
    private final transient Set<? extends E> source;

    Plain(Set<? extends E> source) {
      this.source = source;
    }

    @Override
    Set<? extends E> source() {
      return checkConstructed(source);
    }
  }

  /**
   * The entries of a map. The source's own can write, and some maps reuse one, so each is copied.
   */
  static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends SetView<Map.Entry<K, V>> {

    private final transient Set<Map.Entry<K, V>> source;

    Entries(Map<K, V> map) {

      this.source = map.entrySet();
    }

    @Override
    Set<Map.Entry<K, V>> source() {
      return checkConstructed(source);
    }

    @Override
    Map.Entry<K, V> expose(Map.Entry<K, V> entry) {
      return FixedEntry.<K, V>copyOf(entry);
    }

    /** The source may pass a live entry to a query's {@code equals}, so it gets none but ours. */
    @Override
    Object screen(@Nullable Object element) {
      return element instanceof Map.Entry<?, ?> entry
          ? FixedEntry.<@Nullable Object, @Nullable Object>copyOf(entry)
          : new Object();
    }

    @Override
    public boolean contains(@Nullable Object candidate) {
      Set<?> entries = source();
      if (!(candidate instanceof Map.Entry<?, ?> entry)) {
        return false;
      }
      try {
        return entries.contains(screen(entry));
      } catch (RuntimeException e) {
        Checks.rethrowUnlessRejected(e, entry.getValue() == null ? null : entry.getKey());
        return false;
      }
    }

    @Override
    @SuppressWarnings("NullAway") // The JDK does not say that this array may hold null.
    public @Nullable Object[] toArray() {
      List<Map.Entry<K, V>> entries = new ArrayList<>();
      forEach(entries::add);
      return entries.toArray();
    }
  }

  /** A set that is made at first use. */
  static final class Lazy<E extends @Nullable Object> extends SetView<E> {
    private final transient LazyValue<ImmutableSet<E>> set;

    Lazy(Supplier<? extends Iterable<? extends E>> supplier) {
      set = new <Iterable<? extends E>>LazyValue<ImmutableSet<E>>(supplier, ImmutableSet::copyOf);
    }

    @Override
    Set<E> source() {
      return checkConstructed(set).get();
    }
  }
}
