package dev.firn.internal.view;

import dev.firn.internal.common.Membership;
import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A caller's collection, as a view's source may see it. The source can then answer in one call,
 * under its own lock, though neither of the two ever meets the other.
 */
@SuppressWarnings("NullAway") // The JDK does not say that its skeletons may hold null.
final class WrappedArgument extends AbstractCollection<@Nullable Object> {
  private final Collection<?> theirs;

  /** Applied to each element that crosses, either way. */
  private final UnaryOperator<@Nullable Object> screen;

  private boolean read;

  WrappedArgument(Collection<?> theirs, UnaryOperator<@Nullable Object> screen) {
    this.theirs = theirs;
    this.screen = screen;
  }

  boolean wasRead() {
    return read;
  }

  @Override
  public int size() {
    read = true;
    return theirs.size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    read = true;
    return Membership.contains(theirs, screen.apply(element));
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    read = true;
    Iterator<?> elements = theirs.iterator();
    return new Iterator<@Nullable Object>() {
      @Override
      public boolean hasNext() {
        return elements.hasNext();
      }

      @Override
      public @Nullable Object next() {
        return screen.apply(elements.next());
      }
    };
  }

  Set<@Nullable Object> asSet() {
    return new AbstractSet<@Nullable Object>() {
      @Override
      public int size() {
        return WrappedArgument.this.size();
      }

      @Override
      public boolean contains(@Nullable Object element) {
        return WrappedArgument.this.contains(element);
      }

      @Override
      public Iterator<@Nullable Object> iterator() {
        return WrappedArgument.this.iterator();
      }
    };
  }
}
