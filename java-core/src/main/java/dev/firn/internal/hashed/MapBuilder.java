package dev.firn.internal.hashed;

import dev.firn.ImmutableMap;
import dev.firn.internal.common.CommonMapBuilder;
import dev.firn.internal.structure.flat.TableEditor;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds insertion-ordered maps. */
public final class MapBuilder<K extends @Nullable Object, V extends @Nullable Object>
    extends CommonMapBuilder<K, V> implements ImmutableMap.Builder<K, V> {
  private final TableEditor<K, V> editor;

  /** The last value built, which is returned again while nothing has changed. */
  private BaseMap<K, V> built;

  MapBuilder(int expectedSize) {
    this(new TableEditor<>(expectedSize, true), TableMap.empty());
  }

  MapBuilder(BaseMap<K, V> start) {
    this(new TableEditor<>(start.table()), start);
  }

  private MapBuilder(TableEditor<K, V> editor, BaseMap<K, V> start) {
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
  public ImmutableMap.Builder<K, V> appendAllUnique(Map<? extends K, ? extends V> map) {
    putAllUnique(map);
    return this;
  }

  @Override
  public ImmutableMap<K, V> build() {
    built = built.with(editor.build());
    return built;
  }
}
