package dev.firn.internal.hashed;

import dev.firn.ImmutableSet;
import dev.firn.internal.Slots;
import dev.firn.internal.common.CommonSetBuilder;
import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.flat.TableEditor;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds insertion-ordered sets. */
public final class SetBuilder<E extends @Nullable Object> extends CommonSetBuilder<E>
    implements ImmutableSet.Builder<E> {
  /**
   * Builds from the editor, given the last value built, which it returns if nothing has changed.
   */
  private final UnaryOperator<BaseSet<E>> building;

  private BaseSet<E> built;

  SetBuilder(int expectedSize) {
    this(new TableEditor<>(expectedSize, false), TableSet.empty());
  }

  SetBuilder(BaseSet<E> start) {
    this(
        new TableEditor<E, @Nullable Object>(Slots.<Table<E, @Nullable Object>>cast(start.table())),
        start);
  }

  SetBuilder(MapPartEditor<E> editor) {
    super(editor);
    this.building = last -> editor.build();
    this.built = editor.build();
  }

  private SetBuilder(TableEditor<E, @Nullable Object> editor, BaseSet<E> start) {
    super(editor);
    this.building = last -> last.with(editor.build());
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
    built = building.apply(built);
    return built;
  }
}
