package dev.firn.adapters;

import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One merge into a Firn value. A merge descends through the values of maps, so those thaw too. */
public final class Thaw {
  private final IdentityHashMap<Object, Object> originals = new IdentityHashMap<>();

  /** Starts with nothing thawed. */
  public Thaw() {}

  /** Replaces the Firn values of a mutable map, at any depth, with mutable copies. */
  public void open(Object mutable) {
    if (mutable instanceof Map) {
      valuesOf(mutable).replaceAll((key, value) -> thawed(value));
    }
  }

  /** Freezes again what {@link #open} thawed. */
  public void close(Object mutable) {
    if (mutable instanceof Map) {
      valuesOf(mutable).replaceAll((key, value) -> frozen(value));
    }
  }

  @SuppressWarnings("unchecked") // Each value is put back as the kind that it was.
  private static Map<?, @Nullable Object> valuesOf(Object map) {
    return (Map<?, @Nullable Object>) map;
  }

  private @Nullable Object thawed(@Nullable Object value) {
    Kind kind = value == null ? null : Kind.of(value.getClass());
    if (value == null || kind == null) {
      return value;
    }
    Object copy = kind.thaw(value);
    originals.put(copy, value);
    open(copy);
    return copy;
  }

  private @Nullable Object frozen(@Nullable Object value) {
    Object original = originals.get(value);
    Kind kind = original == null ? null : Kind.of(original.getClass());
    if (value == null || kind == null) {
      return value;
    }
    close(value);
    return kind.freeze(value, null);
  }
}
