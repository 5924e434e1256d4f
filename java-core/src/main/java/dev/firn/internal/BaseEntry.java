package dev.firn.internal;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@link Map.Entry} contract for {@code equals}, {@code hashCode} and {@code toString}. */
public abstract class BaseEntry<K extends @Nullable Object, V extends @Nullable Object>
    implements Map.Entry<K, V> {
  protected BaseEntry() {}

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Map.Entry<?, ?> entry
        && Objects.equals(getKey(), entry.getKey())
        && Objects.equals(getValue(), entry.getValue());
  }

  @Override
  public final int hashCode() {
    return Objects.hashCode(getKey()) ^ Objects.hashCode(getValue());
  }

  @Override
  public final String toString() {
    return getKey() + "=" + getValue();
  }
}
