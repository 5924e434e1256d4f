package dev.firn.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Argument checks whose messages name the cause. */
public final class Checks {
  /** The longest array that every JVM can allocate. */
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private Checks() {}

  /** Returns {@code argument}, or throws a {@link NullPointerException} that names it. */
  @CanIgnoreReturnValue
  public static <T> T checkNotNull(@Nullable T argument, String name) {
    if (argument == null) {
      throw new NullPointerException(name + " must not be null");
    }
    return argument;
  }

  /**
   * Returns a field that every constructor fills. A framework can make an instance without one, and
   * that must not pass for a value.
   */
  @CanIgnoreReturnValue
  public static <T> T checkConstructed(@Nullable T field) {
    if (field == null) {
      throw new IllegalStateException(
          "This Firn collection was made without its constructor, and so is blank: the serializer or code shrinker that made it needs to be set up for Firn");
    }
    return field;
  }

  /** Unlike {@link java.util.Objects#checkIndex}, the JIT merges this with an array's own check. */
  @CanIgnoreReturnValue
  public static int index(int index, int size) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException("Index " + index + " out of bounds for length " + size);
    }
    return index;
  }

  /** Checks a place between elements, which unlike an index may equal the size. */
  public static void position(int index, int size) {
    if (index < 0 || index > size) {
      throw new IndexOutOfBoundsException(
          "Index " + index + " out of bounds: must be from 0 to the size, " + size);
    }
  }

  @CanIgnoreReturnValue
  public static int atLeast(int least, int value, String name) {
    if (value < least) {
      throw new IllegalArgumentException(name + " must be at least " + least + ", but is " + value);
    }
    return value;
  }

  public static int arrayLength(int length, String name) {
    if (length < 0 || length > MAX_ARRAY) {
      throw new IllegalArgumentException(
          name + " must be from 0 to " + MAX_ARRAY + ", but is " + length);
    }
    return length;
  }

  public static int expectedSize(int expectedSize) {
    return arrayLength(expectedSize, "expectedSize");
  }

  public static IllegalArgumentException repeatedKey(@Nullable Object key) {
    return new IllegalArgumentException(
        "Duplicate key " + key + ": use a builder if the last value should win");
  }

  public static void absent(Map<?, ?> builder, @Nullable Object key) {
    if (builder.containsKey(key)) {
      throw new IllegalArgumentException(
          "Duplicate key " + key + ": use append if the last value should win");
    }
  }

  /** Returns {@code size + more}, unless no collection can be that large. */
  @CanIgnoreReturnValue
  public static int sizeAfterAdding(int size, int more) {
    int sum = size + more;
    if (sum < 0) {
      throw new IllegalArgumentException(
          "Size " + ((long) size + more) + " exceeds the maximum, " + Integer.MAX_VALUE);
    }
    return sum;
  }

  /**
   * Returns how much room to make for a size that a caller's collection claims, perhaps falsely.
   */
  public static int capacityFor(int claimedSize) {
    return Math.max(0, Math.min(claimedSize, 1 << 20));
  }

  /**
   * Rethrows what a look-up threw, unless it only means that {@code query} is null or of a foreign
   * type.
   */
  public static void rethrowUnlessRejected(RuntimeException thrown, @Nullable Object query) {
    if (!(thrown instanceof ClassCastException
        || (query == null && thrown instanceof NullPointerException))) {
      throw thrown;
    }
  }
}
