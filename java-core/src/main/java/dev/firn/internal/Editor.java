package dev.firn.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The mutable state of a set or map builder, whatever structure holds it.
 *
 * <p>A write runs the user's {@code hashCode}, {@code equals} or comparator first, and changes the
 * structure only afterwards. So a write that throws changes nothing, and that code may read or
 * build. If it tries to write, it is refused.
 */
public abstract class Editor<K extends @Nullable Object, V extends @Nullable Object> {
  /** Counts the writes that added or removed a key. */
  private int resizes;

  private int writes;
  private boolean writing;

  protected Editor() {}

  public abstract int size();

  /** Returns the value of {@code key}, or {@link Slots#ABSENT}. */
  public abstract @Nullable Object find(@Nullable Object key);

  /** Returns the first entry at or after {@code position}, or null. */
  public abstract @Nullable FixedEntry<K, V> entryFrom(int position);

  protected abstract @Nullable Object doPut(K key, V value);

  protected abstract @Nullable Object doRemove(@Nullable Object key);

  protected abstract void doClear();

  /** Returns the value that {@code key} had, or {@link Slots#ABSENT}. */
  @CanIgnoreReturnValue
  public final @Nullable Object put(K key, V value) {
    beginWrite();
    try {
      Object old = doPut(key, value);
      resizes += old == Slots.ABSENT ? 1 : 0;
      return old;
    } finally {
      endWrite();
    }
  }

  /** Returns the value that {@code key} had, or {@link Slots#ABSENT}. */
  @CanIgnoreReturnValue
  public final @Nullable Object remove(@Nullable Object key) {
    beginWrite();
    try {
      Object old = doRemove(key);
      resizes += old == Slots.ABSENT ? 0 : 1;
      return old;
    } finally {
      endWrite();
    }
  }

  public final void clear() {
    beginWrite();
    doClear();
    resizes++;
    endWrite();
  }

  private void beginWrite() {
    if (writing) {
      throw new ConcurrentModificationException(
          "A key's hashCode, equals or comparator tried to change the builder that called it");
    }
    writing = true;
  }

  private void endWrite() {
    writing = false;
    writes++;
  }

  /** Counts the writes of any kind, so that a reader can tell whether what it read is current. */
  public final int writes() {
    return writes;
  }

  private void checkNotResized(int expected) {
    if (resizes != expected) {
      throw new ConcurrentModificationException(
          "A key was added to or removed from the builder while it was being read");
    }
  }

  /** Returns a fail-fast iterator that can remove, over what {@code part} makes of each entry. */
  public final <T extends @Nullable Object> Iterator<T> iterator(
      Function<FixedEntry<K, V>, T> part) {
    return new Iterator<T>() {
      private int expected = resizes;
      private int remaining = size();
      private int position;
      private @Nullable FixedEntry<K, V> last;

      @Override
      public boolean hasNext() {
        return remaining > 0;
      }

      @Override
      public T next() {
        checkNotResized(expected);
        FixedEntry<K, V> entry = entryFrom(position);
        if (entry == null) {
          throw new NoSuchElementException();
        }
        last = entry;
        position = entry.position() + 1;
        remaining--;
        return part.apply(entry);
      }

      @Override
      public void remove() {
        if (last == null) {
          throw new IllegalStateException("remove() must follow next(), once");
        }
        checkNotResized(expected);
        if (Editor.this.remove(last.getKey()) != Slots.ABSENT) {
          position--; // The next entry may have moved down into this place.
        }
        last = null;
        expected = resizes;
      }
    };
  }
}
