package dev.firn.internal.structure;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Editor} that a user's code can reach. That code may read or build in the middle of a
 * write; if it tries to write, it is refused. Iterators fail fast.
 */
public final class GuardedEditor<K extends @Nullable Object, V extends @Nullable Object> {
  private final Editor<K, V> editor;

  /** Counts the writes that added, removed or moved a key. */
  private int resizes;

  private int writes;
  private boolean writing;

  public GuardedEditor(Editor<K, V> editor) {
    this.editor = editor;
  }

  public int size() {
    return editor.size();
  }

  /** Returns the value of {@code key}, or {@link Slots#ABSENT}. */
  public @Nullable Object find(@Nullable Object key) {
    return editor.find(key);
  }

  /** Returns the value that {@code key} had, or {@link Slots#ABSENT}. */
  @CanIgnoreReturnValue
  public @Nullable Object put(K key, V value) {
    beginWrite();
    try {
      Object old = editor.put(key, value);
      resizes += old == Slots.ABSENT ? 1 : 0;
      return old;
    } finally {
      endWrite();
    }
  }

  /** Returns the value that {@code key} had, or {@link Slots#ABSENT}. */
  @CanIgnoreReturnValue
  public @Nullable Object remove(@Nullable Object key) {
    beginWrite();
    try {
      Object old = editor.remove(key);
      resizes += old == Slots.ABSENT ? 0 : 1;
      return old;
    } finally {
      endWrite();
    }
  }

  public void clear() {
    beginWrite();
    editor.clear();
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
  public int writes() {
    return writes;
  }

  private void checkNotResized(int expected) {
    if (resizes != expected) {
      throw new ConcurrentModificationException(
          "A key was added to or removed from the builder while it was being read");
    }
  }

  /** Returns a fail-fast iterator that can remove, over what {@code part} makes of each entry. */
  public <T extends @Nullable Object> Iterator<T> iterator(Function<FixedEntry<K, V>, T> part) {
    resizes += editor.renumber() ? 1 : 0;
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
        FixedEntry<K, V> entry = editor.entryFrom(position);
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
        if (GuardedEditor.this.remove(last.getKey()) != Slots.ABSENT) {
          position--; // The next entry may have moved down into this place.
        }
        last = null;
        expected = resizes;
      }
    };
  }
}
