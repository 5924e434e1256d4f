package dev.firn.internal.serial;

import static dev.firn.internal.Checks.checkNotNull;

import java.io.IOException;
import java.io.InvalidObjectException;
import org.jspecify.annotations.Nullable;

/**
 * The value that a proxy forwards to. It is set once, so whatever has been read of it stays true.
 */
public final class Pending {
  private volatile @Nullable Object value;

  public Pending() {}

  public static Pending of(Object value) {
    Pending pending = new Pending();
    pending.set(value);
    return pending;
  }

  public synchronized void set(Object whole) {
    if (value != null) {
      throw new IllegalStateException("This proxy has its value already");
    }
    value = checkNotNull(whole, "value");
  }

  /**
   * Fails as a stream does if there is no value yet, since the call comes from an element that is
   * being read.
   */
  public static Object valueOf(@Nullable Pending pending) {
    Object value = pending == null ? null : pending.value;
    if (value == null) {
      throw Pending.<RuntimeException>unchecked(
          new InvalidObjectException(
              "This collection was used before it had been deserialized: an element must not read it from hashCode, equals or readObject"));
    }
    return value;
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Only the compiler is misled.
  private static <X extends Exception> X unchecked(IOException fault) throws X {
    throw (X) fault;
  }
}
