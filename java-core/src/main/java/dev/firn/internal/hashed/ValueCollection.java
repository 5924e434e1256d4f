package dev.firn.internal.hashed;

import static dev.firn.internal.Checks.checkConstructed;

import dev.firn.ImmutableCollection;
import dev.firn.ImmutableList;
import dev.firn.SerialList;
import dev.firn.internal.common.CommonCollection;
import dev.firn.internal.serial.Pending;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/** The values of an immutable map. */
public final class ValueCollection<V extends @Nullable Object> extends CommonCollection<V>
    implements ImmutableCollection<V>, Serializable {
  /** Not private: a tool that compares objects by their fields, as Kotest does, would skip it. */
  final transient CommonImmutableMap<?, V> map;

  ValueCollection(CommonImmutableMap<?, V> map) {
    this.map = map;
  }

  @Override
  public int size() {
    return checkConstructed(map).size();
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return any(candidate -> Objects.equals(value, candidate));
  }

  @Override
  public Iterator<V> iterator() {
    return checkConstructed(map).valueIterator();
  }

  @Override
  public Spliterator<V> spliterator() {
    return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  /** As in the JDK, {@code map.values()} equals {@code map.values()}, and nothing else. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueCollection<?> that && map == that.map;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(map);
  }

  @Override
  protected boolean findsByEquals() {
    return true;
  }

  Object writeReplace() {
    return new SerialList<V>(Pending.of(ImmutableList.<V>copyOf(this)));
  }
}
