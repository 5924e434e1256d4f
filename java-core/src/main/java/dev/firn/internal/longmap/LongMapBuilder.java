package dev.firn.internal.longmap;

import static dev.firn.internal.Checks.checkNotNull;

import dev.firn.ImmutableLongMap;
import dev.firn.internal.common.CommonMapBuilder;
import dev.firn.internal.structure.VersionEditor;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds maps with keys of type {@code long}. */
public final class LongMapBuilder<V extends @Nullable Object> extends CommonMapBuilder<Long, V>
    implements ImmutableLongMap.Builder<V> {
  private final VersionEditor<Long, V, ImmutableLongMap<V>> editor;

  LongMapBuilder(ImmutableLongMap<V> start) {
    this(
        new VersionEditor<Long, V, ImmutableLongMap<V>>(
            start,
            LongMapFactory.empty(),
            (map, entry) -> map.putting(checkNotNull(entry.getKey(), "key"), entry.getValue()),
            (map, key) -> map.removing(key)));
  }

  private LongMapBuilder(VersionEditor<Long, V, ImmutableLongMap<V>> editor) {
    super(editor);
    this.editor = editor;
  }

  @Override
  public ImmutableLongMap.Builder<V> append(long key, V value) {
    put(key, value);
    return this;
  }

  @Override
  public void putAll(Map<? extends Long, ? extends V> map) {
    putUnshared(map, editor.current());
  }

  @Override
  public ImmutableLongMap.Builder<V> appendAll(Map<Long, ? extends V> map) {
    putAll(map);
    return this;
  }

  @Override
  public ImmutableLongMap.Builder<V> appendAllUnique(Map<Long, ? extends V> map) {
    putAllUnique(map);
    return this;
  }

  @Override
  public ImmutableLongMap<V> build() {
    return editor.current();
  }
}
