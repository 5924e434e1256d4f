package dev.firn.internal;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import kotlin.jvm.internal.markers.KMappedMarker;
import org.jspecify.annotations.Nullable;

/** An entry that never changes. It is all that a read-only map ever hands out. */
public final class FixedEntry<K extends @Nullable Object, V extends @Nullable Object>
    implements Map.Entry<K, V>, KMappedMarker, Serializable {
  // The class name, and the names of the two fields that are written, are part of the stored
  // format.
  private static final long serialVersionUID = 1;

  // Kotest, comparing by fields, would skip these if they were private, and fail if they were
  // generic.
  final @Nullable Object key;
  final @Nullable Object value;
  private final transient int position;

  public FixedEntry(K key, V value) {
    this(key, value, 0);
  }

  public FixedEntry(K key, V value, int position) {
    this.key = key;
    this.value = value;
    this.position = position;
  }

  public static <K extends @Nullable Object, V extends @Nullable Object> Map.Entry<K, V> copyOf(
      Map.Entry<? extends K, ? extends V> entry) {
    return new FixedEntry<>(entry.getKey(), entry.getValue());
  }

  @Override
  public K getKey() {
    return Slots.<K>cast(key);
  }

  @Override
  public V getValue() {
    return Slots.<V>cast(value);
  }

  /**
   * Where the entry stands in its structure. Positions rise in iteration order, perhaps with gaps.
   */
  public int position() {
    return position;
  }

  @Override
  public V setValue(V value) {
    throw new UnsupportedOperationException(
        "This entry cannot be changed: use putting(key, value) on an immutable map, or toBuilder()");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map.Entry<?, ?> entry
        && Objects.equals(getKey(), entry.getKey())
        && Objects.equals(getValue(), entry.getValue());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(getKey()) ^ Objects.hashCode(getValue());
  }

  @Override
  public String toString() {
    return getKey() + "=" + getValue();
  }
}
