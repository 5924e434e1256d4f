package dev.firn;

import static dev.firn.internal.Checks.constructed;
import static dev.firn.internal.Checks.named;
import static dev.firn.internal.Slots.cast;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A view of a collection that is neither list nor set. It equals only itself. */
final class CollectionView<E extends @Nullable Object> extends BaseView<E>
    implements ReadOnlyCollection<E> {
  private final transient Collection<? extends E> source;

  private CollectionView(Collection<? extends E> source) {
    this.source = source;
  }

  static <E extends @Nullable Object> ReadOnlyCollection<E> of(Collection<? extends E> source) {
    // Widening is sound: nothing is ever written through a Firn value.
    return named(source, "source") instanceof ReadOnlyCollection
        ? cast(source)
        : new CollectionView<E>(source);
  }

  @Override
  Collection<? extends E> source() {
    return constructed(source);
  }
}
