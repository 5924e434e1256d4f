package dev.firn.internal.common;

import static dev.firn.internal.Checks.checkNotNull;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.Editor;
import dev.firn.internal.structure.GuardedEditor;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The keys of an {@link Editor}, as a mutable set that can remove but not add. */
class EditorKeys<E extends @Nullable Object, V extends @Nullable Object> extends AbstractSet<E> {
  final GuardedEditor<E, V> editor;

  EditorKeys(GuardedEditor<E, V> editor) {
    this.editor = editor;
  }

  @Override
  public final int size() {
    return editor.size();
  }

  @Override
  public final boolean contains(@Nullable Object element) {
    return editor.find(element) != Slots.ABSENT;
  }

  @Override
  public final Iterator<E> iterator() {
    return editor.<E>iterator(FixedEntry::getKey);
  }

  @Override
  public final Spliterator<E> spliterator() {
    return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.DISTINCT);
  }

  @Override
  public final boolean remove(@Nullable Object element) {
    return editor.remove(element) != Slots.ABSENT;
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    return size() > checkNotNull(elements, "elements").size()
        ? super.removeAll(elements)
        : removeIf(testFor(elements));
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    return removeIf(testFor(checkNotNull(elements, "elements")).negate());
  }

  /** A list is hashed first, unless these keys may have no {@code hashCode} worth the name. */
  private Predicate<@Nullable Object> testFor(Collection<?> elements) {
    return editor.hashesKeys() ? Membership.testFor(elements, size()) : elements::contains;
  }

  @Override
  public final void clear() {
    editor.clear();
  }
}
