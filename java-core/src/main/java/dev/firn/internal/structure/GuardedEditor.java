package dev.firn.internal.structure;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Editor} that a user's code can reach. That code may read or build in the middle of a
 * write; if it tries to write, it is refused. Iterators fail fast.
 */
public final class GuardedEditor<K extends @Nullable Object, V extends @Nullable Object> {
  private final Editor<K, V> editor;

  /** Counts the writes that added or removed a key. */
  private int resizes;

  /** Counts the writes of any kind. */
  private int writes;

  /** Whether a write is under way, and so may be running a key's own code. */
  private boolean writing;

  public GuardedEditor(Editor<K, V> editor) {
    this.editor = editor;
  }

  public int size() {
    return editor.size();
  }

  public boolean hashesKeys() {
    return editor.hashesKeys();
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

  /** Makes the puts that {@code puts} asks for. If anything throws, it takes them all back. */
  public void putAllOrNone(Consumer<BiConsumer<K, V>> puts) {
    List<@Nullable Object> keysAndOldValues = new ArrayList<>();
    boolean wasEmpty = size() == 0;
    int resizesBefore = resizes;
    try {
      puts.accept(
          wasEmpty
              ? this::put
              : (key, value) -> {
                Object old = put(key, value);
                keysAndOldValues.add(key);
                keysAndOldValues.add(old);
              });
    } catch (Throwable failure) {
      try {
        if (!wasEmpty) {
          undo(keysAndOldValues);
        } else if (size() > 0) {
          clear();
          resizes = resizesBefore;
        }
      } catch (RuntimeException again) {
        if (again != failure) {
          failure.addSuppressed(again);
        }
      }
      throw failure;
    }
  }

  /** Afterwards no iterator can tell that those keys were added. */
  private void undo(List<@Nullable Object> keysAndOldValues) {
    for (int at = keysAndOldValues.size() - 2; at >= 0; at -= 2) {
      K key = Slots.cast(keysAndOldValues.get(at));
      Object old = keysAndOldValues.get(at + 1);
      if (old == Slots.ABSENT) {
        boolean removed = remove(key) != Slots.ABSENT;
        resizes -= removed ? 2 : 0;
      } else if (find(key) != Slots.ABSENT) {
        put(key, Slots.cast(old));
      }
    }
  }

  /** Replaces each value in turn, or none if anything throws. */
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    int expected = resizes;
    Cursor<K, V> cursor = editor.cursor();
    putAllOrNone(
        put -> {
          for (FixedEntry<K, V> entry = cursor.next(); entry != null; entry = cursor.next()) {
            V value = function.apply(entry.getKey(), entry.getValue());
            checkNotResized(expected);
            put.accept(entry.getKey(), value);
          }
        });
  }

  /** Runs an edit that goes straight to the editor, and that adds and removes no key. */
  public void replaceValues(Runnable edit) {
    beginWrite();
    try {
      edit.run();
    } finally {
      endWrite();
    }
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
    Cursor<K, V> cursor = editor.cursor();
    return new Iterator<T>() {
      private int expected = resizes;
      private int remaining = size();

      private @Nullable FixedEntry<K, V> last;

      @Override
      public boolean hasNext() {
        return remaining > 0;
      }

      @Override
      public T next() {
        checkNotResized(expected);
        FixedEntry<K, V> entry = cursor.next();
        if (entry == null) {
          throw new NoSuchElementException();
        }
        last = entry;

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
          cursor.lastWasRemoved();
        }
        last = null;
        expected = resizes;
      }
    };
  }
}
