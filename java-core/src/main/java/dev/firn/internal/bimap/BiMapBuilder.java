package dev.firn.internal.bimap;

import dev.firn.ImmutableBiMap;
import dev.firn.internal.common.CommonMapBuilder;
import dev.firn.internal.structure.VersionEditor;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds bimaps. */
public final class BiMapBuilder<K extends @Nullable Object, V extends @Nullable Object>
    extends CommonMapBuilder<K, V> implements ImmutableBiMap.Builder<K, V> {
  private final VersionEditor<K, V, ImmutableBiMap<K, V>> editor;

  /** Whether nothing has been built or started from, so that the value should be flat. */
  private boolean fresh;

  BiMapBuilder(ImmutableBiMap<K, V> start) {
    this(
        new VersionEditor<K, V, ImmutableBiMap<K, V>>(
            start,
            BiMapFactory.empty(),
            (map, entry) -> map.putting(entry.getKey(), entry.getValue()),
            (map, key) -> map.removing(key)));
  }

  private BiMapBuilder(VersionEditor<K, V, ImmutableBiMap<K, V>> editor) {
    super(editor);
    this.editor = editor;
    this.fresh = isEmpty();
  }

  @Override
  public ImmutableBiMap.Builder<K, V> append(K key, V value) {
    put(key, value);
    return this;
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    ImmutableBiMap<K, V> before = editor.current();
    try {
      super.putAll(map);
    } catch (IllegalArgumentException e) {
      editor.restart(before);
      throw e;
    }
  }

  @Override
  public ImmutableBiMap.Builder<K, V> appendAll(Map<? extends K, ? extends V> map) {
    putAll(map);
    return this;
  }

  @Override
  public ImmutableBiMap<K, V> build() {
    if (fresh && !isEmpty()) {
      editor.restart(BiMapFactory.<K, V>flatCopyOf(editor.current()));
      fresh = false;
    }
    return editor.current();
  }
}
