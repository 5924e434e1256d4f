package dev.firn.internal.bimap;

import static dev.firn.internal.Checks.checkNotNull;

import dev.firn.ImmutableBiMap;
import dev.firn.internal.Slots;
import dev.firn.internal.common.CommonMapBuilder;
import dev.firn.internal.common.Membership;
import dev.firn.internal.structure.VersionEditor;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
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
    allOrNone(() -> putUnshared(map, editor.current()));
  }

  /**
   * Only the outcome must have distinct values, so two keys can trade theirs. From the first value
   * that is still taken, the rest wait, and go in together.
   */
  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    checkNotNull(function, "function");
    Map<K, V> waiting = new LinkedHashMap<>();
    allOrNone(
        () -> {
          super.replaceAll(
              (key, old) -> {
                V value = function.apply(key, old);
                if (Objects.equals(value, old) || (waiting.isEmpty() && !containsValue(value))) {
                  return value;
                }
                waiting.put(key, value);
                return old;
              });
          replaceValues(
              () -> {
                ImmutableBiMap<K, V> rest = editor.current();
                for (K key : waiting.keySet()) {
                  rest = rest.removing(key);
                }
                editor.restart(rest.puttingAll(waiting));
              });
        });
  }

  /**
   * Putting the old values back would move their keys, so a failure goes back to the old version.
   */
  private void allOrNone(Runnable edit) {
    ImmutableBiMap<K, V> before = editor.current();
    try {
      edit.run();
    } catch (Throwable e) {
      replaceValues(() -> editor.restart(before));
      throw e;
    }
  }

  @Override
  protected @Nullable Object keyOf(@Nullable Object value) {
    return Membership.find(editor.current().inverse(), value, Slots.ABSENT);
  }

  @Override
  public ImmutableBiMap.Builder<K, V> appendAll(Map<? extends K, ? extends V> map) {
    putAll(map);
    return this;
  }

  @Override
  public ImmutableBiMap.Builder<K, V> appendAllUnique(Map<? extends K, ? extends V> map) {
    putAllUnique(map);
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
