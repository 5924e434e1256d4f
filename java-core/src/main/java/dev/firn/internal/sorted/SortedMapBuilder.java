package dev.firn.internal.sorted;

import dev.firn.ImmutableSortedMap;
import dev.firn.internal.common.CommonMapBuilder;
import dev.firn.internal.structure.btree.TreeEditor;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds sorted maps. */
public final class SortedMapBuilder<K extends @Nullable Object, V extends @Nullable Object>
    extends CommonMapBuilder<K, V> implements ImmutableSortedMap.Builder<K, V> {
  private final TreeEditor<K, V> editor;

  /** The last value built, which is returned again while nothing has changed. */
  private BaseSortedMap<K, V> built;

  SortedMapBuilder(BaseSortedMap<K, V> start, int expectedSize) {
    this(new TreeEditor<K, V>(start.tree(), expectedSize, true), start);
  }

  private SortedMapBuilder(TreeEditor<K, V> editor, BaseSortedMap<K, V> start) {
    super(editor);
    this.editor = editor;
    this.built = start;
  }

  @Override
  public ImmutableSortedMap.Builder<K, V> append(K key, V value) {
    put(key, value);
    return this;
  }

  @Override
  public ImmutableSortedMap.Builder<K, V> appendAll(Map<? extends K, ? extends V> map) {
    putAll(map);
    return this;
  }

  @Override
  public ImmutableSortedMap.Builder<K, V> appendAllUnique(Map<? extends K, ? extends V> map) {
    putAllUnique(map);
    return this;
  }

  @Override
  public ImmutableSortedMap<K, V> build() {
    built = built.with(editor.build());
    return built;
  }
}
