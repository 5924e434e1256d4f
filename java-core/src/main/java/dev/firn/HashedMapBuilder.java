package dev.firn;

import dev.firn.internal.hash.TableEditor;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds insertion-ordered maps. */
final class HashedMapBuilder<K extends @Nullable Object, V extends @Nullable Object>
    extends MapBuilder<K, V> implements ImmutableMap.Builder<K, V> {
  private final TableEditor<K, V> editor;

  /** The last value built, which is returned again while nothing has changed. */
  private PersistentMap<K, V> built;

  HashedMapBuilder(int expectedSize) {
    this(new TableEditor<>(expectedSize, true), HashedMap.empty());
  }

  HashedMapBuilder(PersistentMap<K, V> start) {
    this(new TableEditor<>(start.table()), start);
  }

  private HashedMapBuilder(TableEditor<K, V> editor, PersistentMap<K, V> start) {
    super(editor);
    this.editor = editor;
    this.built = start;
  }

  @Override
  public ImmutableMap.Builder<K, V> append(K key, V value) {
    put(key, value);
    return this;
  }

  @Override
  public ImmutableMap.Builder<K, V> appendAll(Map<? extends K, ? extends V> map) {
    putAll(map);
    return this;
  }

  @Override
  public ImmutableMap<K, V> build() {
    built = built.with(editor.build());
    return built;
  }
}
