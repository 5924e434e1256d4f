package dev.firn.internal.common;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.internal.Checks;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.Editor;
import dev.firn.internal.structure.GuardedEditor;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A complete mutable map over an {@link Editor}. */
public abstract sealed class CommonMapBuilder<
        K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V>
    permits dev.firn.internal.bimap.BiMapBuilder,
        dev.firn.internal.longmap.LongMapBuilder,
        dev.firn.internal.hashed.MapBuilder,
        dev.firn.internal.sorted.SortedMapBuilder {
  private final GuardedEditor<K, V> editor;
  private @Nullable Collection<V> values;

  protected CommonMapBuilder(Editor<K, V> editor) {
    this.editor = new GuardedEditor<>(editor);
  }

  @Override
  public final int size() {
    return editor.size();
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return editor.find(key) != Slots.ABSENT;
  }

  @Override
  public final @Nullable V get(@Nullable Object key) {
    return Slots.orNull(editor.find(key));
  }

  @Override
  public final @Nullable V put(K key, V value) {
    return Slots.orNull(editor.put(key, value));
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    editor.putAllOrNone(checkNotNull(map, "map")::forEach);
  }

  /**
   * Like {@link #putAll}, but skips what {@code map} shares with {@code contents}, which this
   * builder holds now.
   */
  protected final void putUnshared(Map<? extends K, ? extends V> map, Map<K, V> contents) {
    checkNotNull(map, "map");
    editor.putAllOrNone(put -> Sharing.<K, V>forEachUnshared(map, contents, put));
  }

  /** Like {@link #putAll}, but refuses a key that is present. */
  protected final void putAllUnique(Map<? extends K, ? extends V> map) {
    checkNotNull(map, "map");
    editor.putAllOrNone(
        put ->
            map.forEach(
                (key, value) -> {
                  Checks.absent(this, key);
                  put.accept(key, value);
                }));
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    editor.replaceAll(checkNotNull(function, "function"));
  }

  /** Runs an edit that the family makes by itself, and that adds and removes no key. */
  protected final void replaceValues(Runnable edit) {
    editor.replaceValues(edit);
  }

  /** Returns the first key that has {@code value}, or {@link Slots#ABSENT}. */
  protected @Nullable Object keyOf(@Nullable Object value) {
    for (Map.Entry<K, V> entry : entrySet()) {
      if (Objects.equals(value, entry.getValue())) {
        return entry.getKey();
      }
    }
    return Slots.ABSENT;
  }

  @Override
  public final boolean containsValue(@Nullable Object value) {
    return keyOf(value) != Slots.ABSENT;
  }

  @Override
  public final @Nullable V remove(@Nullable Object key) {
    return Slots.orNull(editor.remove(key));
  }

  @Override
  public final void clear() {
    editor.clear();
  }

  @Override
  public final Set<K> keySet() {
    return new EditorKeys<>(editor);
  }

  @Override
  public final Collection<V> values() {
    if (values == null) {
      values = new Values();
    }
    return values;
  }

  @Override
  public final Set<Map.Entry<K, V>> entrySet() {
    return new Entries();
  }

  /** {@link Membership} knows that its {@code contains} goes by {@code equals}. */
  final class Values extends AbstractCollection<V> {
    @Override
    public int size() {
      return editor.size();
    }

    @Override
    public Iterator<V> iterator() {
      return editor.<V>iterator(FixedEntry::getValue);
    }

    @Override
    public Spliterator<V> spliterator() {
      return Spliterators.spliterator(this, Spliterator.ORDERED);
    }

    @Override
    public boolean contains(@Nullable Object value) {
      return containsValue(value);
    }

    @Override
    public boolean remove(@Nullable Object value) {
      Object key = keyOf(value);
      return key != Slots.ABSENT && editor.remove(key) != Slots.ABSENT;
    }

    @Override
    public void clear() {
      editor.clear();
    }
  }

  private final class Entries extends AbstractSet<Map.Entry<K, V>> {
    @Override
    public int size() {
      return editor.size();
    }

    @Override
    public Iterator<Map.Entry<K, V>> iterator() {
      return editor.iterator(LiveEntry::new);
    }

    @Override
    public Spliterator<Map.Entry<K, V>> spliterator() {
      return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.DISTINCT);
    }

    @Override
    public boolean contains(@Nullable Object entry) {
      return Membership.containsEntry(CommonMapBuilder.this, entry);
    }

    @Override
    public boolean remove(@Nullable Object candidate) {
      return candidate instanceof Map.Entry<?, ?> entry
          && contains(entry)
          && editor.remove(entry.getKey()) != Slots.ABSENT;
    }

    @Override
    public void clear() {
      editor.clear();
    }
  }

  /**
   * Reads and writes by key, never through a node. Once its key is gone, it keeps its value to
   * itself.
   */
  private final class LiveEntry implements Map.Entry<K, V> {
    private final K key;
    private V value;
    private boolean present = true;
    private int readAt = editor.writes();

    LiveEntry(FixedEntry<K, V> entry) {
      key = entry.getKey();
      value = entry.getValue();
    }

    @Override
    public K getKey() {
      return key;
    }

    @Override
    public V getValue() {
      if (readAt != editor.writes()) {
        Object current = editor.find(key);
        present = current != Slots.ABSENT;
        value = present ? cast(current) : value;
        readAt = editor.writes();
      }
      return value;
    }

    @Override
    public V setValue(V replacement) {
      V old = getValue();
      if (present) {
        editor.put(key, replacement);
      }
      value = replacement;
      readAt = editor.writes();
      return old;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return FixedEntry.<K, V>copyOf(this).equals(other);
    }

    @Override
    public int hashCode() {
      return FixedEntry.<K, V>copyOf(this).hashCode();
    }

    @Override
    public String toString() {
      return FixedEntry.<K, V>copyOf(this).toString();
    }
  }
}
