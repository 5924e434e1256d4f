package dev.firn.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Copying edits of storage arrays. Each result is a new {@code Object[]}; no argument changes. */
public final class Slots {
  public static final Object[] NONE = {};

  /** Stands for "no such key" where {@code null} is an ordinary value. Never stored. */
  public static final Object ABSENT = new Object();

  private static final int FEW = 4;
  private static final int QUADRUPLE_BELOW = 1024;

  private Slots() {}

  /** Gives a stored value its type back. Sound because a slot holds only what was stored as a T. */
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  public static <T extends @Nullable Object> T cast(@Nullable Object stored) {
    return (T) stored;
  }

  /** Returns what was found, or null for {@link #ABSENT}. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // What was found is an element.
  public static <E extends @Nullable Object> @Nullable E orNull(@Nullable Object found) {
    return cast(found == ABSENT ? null : found);
  }

  /**
   * Whether storing {@code fresh} over {@code old} changes nothing. Boxes have no identity to lose.
   */
  @SuppressWarnings("ReferenceEquality")
  public static boolean same(@Nullable Object fresh, @Nullable Object old) {
    return fresh == old || (fresh != null && isBox(fresh) && fresh.equals(old));
  }

  private static boolean isBox(Object value) {
    return value instanceof Integer
        || value instanceof Long
        || value instanceof Double
        || value instanceof Float
        || value instanceof Character
        || value instanceof Short
        || value instanceof Byte
        || value instanceof Boolean;
  }

  public static <T extends @Nullable Object> T[] appended(T[] slots, T value) {
    T[] result = cast(Arrays.copyOf(slots, slots.length + 1, Object[].class));
    result[slots.length] = value;
    return result;
  }

  public static <T extends @Nullable Object> T[] inserted(T[] slots, int index, T value) {
    @Nullable Object[] result;
    if (index == 0) {
      // A call between these two lines, even to cast, costs the copy a call to the write barrier.
      result = new Object[slots.length + 1];
      System.arraycopy(slots, 0, result, 1, slots.length);
    } else {
      result = Slots.<T>resized(slots, index, index, 1);
    }
    result[index] = value;
    return cast(result);
  }

  public static <T extends @Nullable Object> T[] replaced(T[] slots, int index, T value) {
    T[] result = cast(Arrays.copyOf(slots, slots.length, Object[].class));
    result[index] = value;
    return result;
  }

  public static <T extends @Nullable Object> T[] removed(T[] slots, int index) {
    return index == 0
        ? cast(Arrays.copyOfRange(slots, 1, slots.length, Object[].class))
        : resized(slots, index, index + 1, 0);
  }

  /**
   * Returns a copy with {@code gap} slots in place of the range {@code [from, to)}. The caller must
   * fill them all: they may still hold old values.
   */
  public static <T extends @Nullable Object> T[] resized(T[] slots, int from, int to, int gap) {
    T[] result = cast(Arrays.copyOf(slots, slots.length - (to - from) + gap, Object[].class));
    if (to < slots.length) {
      move(slots, to, result, from + gap, slots.length - to);
    }
    return result;
  }

  public static <T extends @Nullable Object> T[] joined(T[] left, T[] right) {
    T[] result = Arrays.copyOf(left, left.length + right.length);
    System.arraycopy(right, 0, result, left.length, right.length);
    return result;
  }

  /**
   * Like {@link System#arraycopy}, whose call to the garbage collector costs more than a few
   * stores. Within one array, it moves only towards the front.
   */
  public static void move(
      @Nullable Object[] source, int from, @Nullable Object[] target, int at, int length) {
    if (length > FEW) {
      System.arraycopy(source, from, target, at, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      target[at + i] = source[from + i];
    }
  }

  /**
   * Returns a copy with room for {@code more} after the first {@code used}, and to spare, but no
   * longer than {@code limit}. The strides are long, since spare room never outlives the filling.
   */
  public static @Nullable Object[] enlarged(
      @Nullable Object[] slots, int used, int more, int limit) {
    long stride = used < QUADRUPLE_BELOW ? Math.max(8, 4L * used) : used + (long) (used >> 1);
    int length = (int) Math.min(Math.max(used + (long) more, stride), limit);
    return used == 0 ? new Object[length] : Arrays.copyOf(slots, length, Object[].class);
  }

  /** Cuts {@code slots} into pieces of {@code width}, of which only the last may be shorter. */
  public static Object[] chunked(@Nullable Object[] slots, int length, int width) {
    Object[] chunks = new Object[(length - 1) / width + 1];
    for (int i = 0; i < chunks.length; i++) {
      int from = i * width;
      chunks[i] = Arrays.copyOfRange(slots, from, from + Math.min(width, length - from));
    }
    return chunks;
  }
}
