package dev.firn.internal.sorted;

import dev.firn.ImmutableSortedSet;
import dev.firn.internal.common.CommonSetBuilder;
import dev.firn.internal.structure.btree.TreeEditor;
import org.jspecify.annotations.Nullable;

/** Builds sorted sets. */
public final class SortedSetBuilder<E extends @Nullable Object> extends CommonSetBuilder<E>
    implements ImmutableSortedSet.Builder<E> {
  private final TreeEditor<E, @Nullable Object> editor;

  /** The last value built, which is returned again while nothing has changed. */
  private BaseSortedSet<E> built;

  SortedSetBuilder(BaseSortedSet<E> start, int expectedSize) {
    this(new TreeEditor<E, @Nullable Object>(start.tree(), expectedSize, false), start);
  }

  private SortedSetBuilder(TreeEditor<E, @Nullable Object> editor, BaseSortedSet<E> start) {
    super(editor);
    this.editor = editor;
    this.built = start;
  }

  @Override
  public ImmutableSortedSet.Builder<E> append(E element) {
    add(element);
    return this;
  }

  @Override
  public ImmutableSortedSet.Builder<E> appendAll(Iterable<? extends E> elements) {
    addEach(elements);
    return this;
  }

  @Override
  public ImmutableSortedSet<E> build() {
    built = built.with(editor.build());
    return built;
  }
}
