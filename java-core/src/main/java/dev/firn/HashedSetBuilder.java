package dev.firn;

import dev.firn.internal.Slots;
import dev.firn.internal.hash.Table;
import dev.firn.internal.hash.TableEditor;
import org.jspecify.annotations.Nullable;

/** Builds insertion-ordered sets. */
final class HashedSetBuilder<E extends @Nullable Object> extends SetBuilder<E>
    implements ImmutableSet.Builder<E> {
  private final TableEditor<E, @Nullable Object> editor;

  /** The last value built, which is returned again while nothing has changed. */
  private PersistentSet<E> built;

  HashedSetBuilder(int expectedSize) {
    this(new TableEditor<>(expectedSize, false), HashedSet.empty());
  }

  HashedSetBuilder(PersistentSet<E> start) {
    this(
        new TableEditor<E, @Nullable Object>(Slots.<Table<E, @Nullable Object>>cast(start.table())),
        start);
  }

  private HashedSetBuilder(TableEditor<E, @Nullable Object> editor, PersistentSet<E> start) {
    super(editor);
    this.editor = editor;
    this.built = start;
  }

  @Override
  public ImmutableSet.Builder<E> append(E element) {
    add(element);
    return this;
  }

  @Override
  public ImmutableSet.Builder<E> appendAll(Iterable<? extends E> elements) {
    addEach(elements);
    return this;
  }

  @Override
  public ImmutableSet<E> build() {
    built = built.with(editor.build());
    return built;
  }
}
