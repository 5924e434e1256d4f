package dev.firn.internal.structure.btree;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.firn.internal.Checks;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.Cursor;
import dev.firn.internal.structure.Editor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Edits a sorted tree. While the tree is empty and the keys come in rising order, they gather in an
 * array that is packed in O(n). Any other edit copies one path of the tree.
 */
public final class TreeEditor<K extends @Nullable Object, V extends @Nullable Object>
    implements Editor<K, V> {
  /** Whether a put replaces the value of a present key. */
  private final boolean withValues;

  /** The entries, unless they are being gathered. */
  private SortedTree<K, V> tree;

  /** Holds the entries, laid out as in a leaf, while {@link #gathered} is not zero. */
  private @Nullable Object[] rising;

  /** How many entries are in {@link #rising}. */
  private int gathered;

  /**
   * Without {@code withValues}, a put leaves a present key's value alone, even if the tree is a
   * map's.
   */
  public TreeEditor(SortedTree<K, V> start, int expectedSize, boolean withValues) {
    this.withValues = withValues;
    tree = start;
    rising =
        expectedSize == 0
            ? Slots.NONE
            : new Object[Checks.capacityFor(expectedSize) << start.layout.wide];
  }

  @Override
  public int size() {
    return tree.size() + gathered;
  }

  @Override
  public @Nullable Object find(@Nullable Object key) {
    try {
      if (gathered > 0 && isNext(key)) {
        return Slots.ABSENT;
      }
    } catch (RuntimeException e) {
      Checks.rethrowUnlessRejected(e, key);
    }
    return build().find(key, Slots.ABSENT);
  }

  @Override
  public Cursor<K, V> cursor() {
    return Cursor.<K, V>byPosition(this::entryFrom);
  }

  private @Nullable FixedEntry<K, V> entryFrom(int position) {
    return position < size() ? build().entryAt(position) : null;
  }

  /** Whether {@code key} could be gathered. The comparator may call back and end the gathering. */
  private boolean isNext(@Nullable Object key) {
    if (gathered == 0) {
      tree.checkAccepted(key);
      return true;
    }
    return tree.compareInDirection(key, rising[(gathered - 1) << tree.layout.wide]) > 0
        && gathered > 0;
  }

  @Override
  @CanIgnoreReturnValue
  public @Nullable Object put(K key, V value) {
    if (tree.size() == 0 && isNext(key)) {
      int at = gathered << tree.layout.wide;
      if (at == rising.length) {
        rising = Arrays.copyOf(rising, Math.max(16, Checks.sizeAfterAdding(at, at)));
      }
      rising[at + tree.layout.wide] = value;
      rising[at] = key; // Last, because without values the two slots are one.
      gathered++;
      return Slots.ABSENT;
    }
    long found = build().search(key);
    Object old = found < 0 ? Slots.ABSENT : tree.entryOn(found).getValue();
    if (found < 0 || withValues) {
      tree = tree.putOn(found, key, value);
    }
    return old;
  }

  @Override
  @CanIgnoreReturnValue
  public @Nullable Object remove(@Nullable Object key) {
    long path = build().locate(key);
    if (path < 0) {
      return Slots.ABSENT;
    }
    Object old = tree.entryOn(path).getValue();
    tree = tree.removeOn(path);
    return old;
  }

  @Override
  public boolean hashesKeys() {
    return false;
  }

  @Override
  public void clear() {
    tree = build().slice(0, 0);
  }

  /** Returns the entries as a tree that no later edit reaches. */
  public SortedTree<K, V> build() {
    if (gathered > 0) {
      tree = tree.withRising(rising, gathered);
      rising = Slots.NONE;
      gathered = 0;
    }
    return tree;
  }
}
