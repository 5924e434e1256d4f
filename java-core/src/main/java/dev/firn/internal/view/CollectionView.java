package dev.firn.internal.view;

import static dev.firn.internal.Checks.checkConstructed;

import dev.firn.ReadOnlyCollection;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A view of a collection that is neither list nor set. It equals only itself. */
public final class CollectionView<E extends @Nullable Object> extends BaseView<E>
    implements ReadOnlyCollection<E> {
  /** Not private: a tool that compares objects by their fields, as Kotest does, would skip it. */
  final transient Collection<? extends E> source;

  CollectionView(Collection<? extends E> source) {
    this.source = source;
  }

  @Override
  Collection<? extends E> source() {
    return checkConstructed(source);
  }
}
