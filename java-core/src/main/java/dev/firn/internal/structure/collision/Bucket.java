package dev.firn.internal.structure.collision;

import dev.firn.internal.ArrayIterator;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Entries whose keys no hash tells apart. They are searched in turn, by {@code equals} alone, until
 * there are enough of one class to be sorted, as {@link ComparableKeys}.
 */
public final class Bucket {
  public static final Bucket EMPTY = new Bucket(Slots.NONE, Slots.NONE);

  /** A {@link ComparableKeys} for each class that has many keys here. */
  private final Object[] trees;

  /** The other entries, which are searched in turn. */
  private final Object[] unsorted;

  private Bucket(Object[] trees, Object[] unsorted) {
    this.trees = trees;
    this.unsorted = unsorted;
  }

  public @Nullable FixedEntry<?, ?> find(@Nullable Object key) {
    for (Object tree : trees) {
      FixedEntry<?, ?> entry = ((ComparableKeys) tree).find(key);
      if (entry != null) {
        return entry;
      }
    }
    return ComparableKeys.scan(new ArrayIterator<FixedEntry<?, ?>>(unsorted, 0, 1), key);
  }

  /** Returns one of the entries, or null if there is none. */
  public @Nullable FixedEntry<?, ?> any() {
    if (trees.length > 0) {
      return ((ComparableKeys) trees[0]).tree().entryAt(0).getValue();
    }
    return unsorted.length > 0 ? (FixedEntry<?, ?>) unsorted[0] : null;
  }

  /** Adds an entry whose key is absent. */
  public Bucket with(FixedEntry<?, ?> entry) {
    Object key = entry.getKey();
    int index = treeOf(key);
    ComparableKeys larger = index < 0 ? null : ((ComparableKeys) trees[index]).with(entry);
    if (larger != null) {
      return new Bucket(Slots.replaced(trees, index, larger), unsorted);
    }
    Bucket more = new Bucket(trees, Slots.appended(unsorted, entry));
    return index < 0 && key instanceof Comparable ? more.gathered(key.getClass()) : more;
  }

  /** Sorts the keys of {@code type}, if they have just become too many to search in turn. */
  private Bucket gathered(Class<?> type) {
    int count = 0;
    for (Object slot : unsorted) {
      count += ComparableKeys.isOf(type, ((FixedEntry<?, ?>) slot).getKey()) ? 1 : 0;
    }
    if (count != ComparableKeys.MAX_UNSORTED + 1 || !KeyClasses.isSortable(type)) {
      return this;
    }
    ComparableKeys tree = ComparableKeys.empty(type);
    List<Object> rest = new ArrayList<>();
    for (Object slot : unsorted) {
      ComparableKeys larger = tree.with((FixedEntry<?, ?>) slot);
      if (larger == null) {
        rest.add(slot);
      } else {
        tree = larger;
      }
    }
    return tree.size() == 0 ? this : new Bucket(Slots.appended(trees, tree), rest.toArray());
  }

  /** Replaces or (given null) removes a present entry. */
  public Bucket replace(FixedEntry<?, ?> old, @Nullable FixedEntry<?, ?> fresh) {
    for (int i = 0; i < unsorted.length; i++) {
      if (unsorted[i] == old) {
        return new Bucket(
            trees, fresh == null ? Slots.removed(unsorted, i) : Slots.replaced(unsorted, i, fresh));
      }
    }
    int index = treeOf(old.getKey());
    ComparableKeys tree = ((ComparableKeys) trees[index]).replace(old, fresh);
    return new Bucket(
        tree.size() == 0 ? Slots.removed(trees, index) : Slots.replaced(trees, index, tree),
        unsorted);
  }

  /** Returns the index of the tree of the key's class, or -1. */
  private int treeOf(@Nullable Object key) {
    int index = trees.length - 1;
    while (index >= 0 && !ComparableKeys.isOf(((ComparableKeys) trees[index]).type(), key)) {
      index--;
    }
    return index;
  }
}
