package dev.firn.internal.common;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.internal.Slots;
import dev.firn.internal.structure.Editor;
import dev.firn.internal.structure.GuardedEditor;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A complete mutable set over an {@link Editor}. */
public abstract sealed class CommonSetBuilder<E extends @Nullable Object>
    extends EditorKeys<E, @Nullable Object>
    permits dev.firn.internal.hashed.SetBuilder, dev.firn.internal.sorted.SortedSetBuilder {
  protected CommonSetBuilder(Editor<E, @Nullable Object> editor) {
    super(new GuardedEditor<E, @Nullable Object>(editor));
  }

  @Override
  public final boolean add(E element) {
    return editor.put(element, cast(null)) == Slots.ABSENT;
  }

  @Override
  public final boolean addAll(Collection<? extends E> elements) {
    int before = size();
    addEach(elements);
    return size() != before;
  }

  protected final void addEach(Iterable<? extends E> elements) {
    checkNotNull(elements, "elements").forEach(this::add);
  }
}
