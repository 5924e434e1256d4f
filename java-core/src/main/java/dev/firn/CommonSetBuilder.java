package dev.firn;

import static dev.firn.internal.Checks.named;

import dev.firn.internal.Editor;
import dev.firn.internal.GuardedEditor;
import dev.firn.internal.Slots;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A complete mutable set over an {@link Editor}. */
abstract sealed class CommonSetBuilder<E extends @Nullable Object>
    extends EditorKeys<E, @Nullable Object> permits SetBuilder, SortedSetBuilder {
  protected CommonSetBuilder(Editor<E, @Nullable Object> editor) {
    super(new GuardedEditor<E, @Nullable Object>(editor));
  }

  @Override
  public final boolean add(E element) {
    return editor.put(element, null) == Slots.ABSENT;
  }

  @Override
  public final boolean addAll(Collection<? extends E> elements) {
    int before = size();
    addEach(elements);
    return size() != before;
  }

  protected final void addEach(Iterable<? extends E> elements) {
    named(elements, "elements").forEach(this::add);
  }
}
