package dev.firn.internal.common;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.internal.Slots;
import java.io.ObjectStreamException;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What every read-only map does alike. */
public abstract sealed class CommonMap<K extends @Nullable Object, V extends @Nullable Object>
    implements Map<K, V>
    permits dev.firn.internal.bimap.BaseBiMap,
        dev.firn.internal.hashed.CommonImmutableMap,
        dev.firn.internal.view.MapView {

  protected CommonMap() {}

  /** Returns the value of {@code key}, or {@code absent}. */
  protected abstract @Nullable Object find(@Nullable Object key, @Nullable Object absent);

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public final @Nullable V get(@Nullable Object key) {
    return cast(find(key, null));
  }

  @Override
  public final V getOrDefault(@Nullable Object key, @Nullable V defaultValue) {
    return cast(find(key, defaultValue));
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return find(key, Slots.ABSENT) != Slots.ABSENT;
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return values().contains(value);
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    checkNotNull(action, "action");
    entrySet().forEach(entry -> action.accept(entry.getKey(), entry.getValue()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Map<?, ?> that && size() == that.size() && isWithin(that));
  }

  /** Whether {@code other}, which is of the same size, holds every entry. */
  protected boolean isWithin(Map<?, ?> other) {
    return allUnshared(other, entry -> Membership.containsEntry(other, entry));
  }

  /**
   * Tests the entries until one fails, but may skip any that {@code other} holds too, with the same
   * value. Between versions that share history, it visits little more than what changed.
   */
  protected boolean allUnshared(Map<?, ?> other, Predicate<Map.Entry<K, V>> test) {
    for (Map.Entry<K, V> entry : entrySet()) {
      if (!test.test(entry)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return Equality.setHash(entrySet());
  }

  @Override
  public final String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (Object each : entrySet().toArray()) {
      Map.Entry<?, ?> entry = cast(each);
      text.add(spelled(entry.getKey()) + "=" + spelled(entry.getValue()));
    }
    return text.toString();
  }

  private String spelled(@Nullable Object part) {
    return isSelf(part) ? "(this Map)" : String.valueOf(part);
  }

  /** Whether printing {@code part} would print this map again. */
  protected boolean isSelf(@Nullable Object part) {
    return part == this;
  }

  /** A serializable value is written as its proxy, and its own fields are all transient. */
  protected Object readResolve() throws ObjectStreamException {
    throw Refusal.notAProxy(this);
  }
}
