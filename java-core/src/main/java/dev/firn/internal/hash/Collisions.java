package dev.firn.internal.hash;

import static java.util.Objects.requireNonNull;

import dev.firn.internal.ArrayIterator;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.sorted.SortedTree;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Two or more entries whose keys share a whole hash code. It never changes.
 *
 * <p>Comparable keys go in one B-tree per class, so they cost O(log n). The others are searched in
 * turn, and so is a key that ties with an unequal one, as {@code 1.0} does with {@code 1.00}.
 */
final class Collisions {
  private record Group(Class<?> type, SortedTree<Object, FixedEntry<?, ?>> tree) {}

  final int hash;
  private final Object[] groups;
  private final Object[] unsorted;

  private Collisions(int hash, Object[] groups, Object[] unsorted) {
    this.hash = hash;
    this.groups = groups;
    this.unsorted = unsorted;
  }

  /** Returns {@code slot}, which may be a lone entry, as a set of collisions. */
  static Collisions of(int hash, Object slot) {
    return slot instanceof Collisions collisions
        ? collisions
        : new Collisions(hash, Slots.NONE, Slots.NONE).with((FixedEntry<?, ?>) slot);
  }

  @Nullable FixedEntry<?, ?> find(@Nullable Object key) {
    for (Object slot : groups) {
      FixedEntry<?, ?> entry = findIn((Group) slot, key);
      if (entry != null) {
        return entry;
      }
    }
    return scan(new ArrayIterator<FixedEntry<?, ?>>(unsorted, 0, 1), key);
  }

  private static @Nullable FixedEntry<?, ?> findIn(Group group, @Nullable Object key) {
    if (key != null && key.getClass() == group.type) {
      int rank = group.tree.search(key);
      FixedEntry<?, ?> tie = rank < 0 ? null : group.tree.entryAt(rank).getValue();
      return tie != null && Objects.equals(key, tie.getKey()) ? tie : null;
    }
    return KeyClasses.mayEqualOtherClasses(key) ? scan(group.tree.values(), key) : null;
  }

  private static @Nullable FixedEntry<?, ?> scan(
      Iterator<FixedEntry<?, ?>> entries, @Nullable Object key) {
    while (entries.hasNext()) {
      FixedEntry<?, ?> entry = entries.next();
      if (Objects.equals(key, entry.getKey())) {
        return entry;
      }
    }
    return null;
  }

  /** Adds an entry whose key is absent. */
  Collisions with(FixedEntry<?, ?> entry) {
    Object key = entry.getKey();
    if (key != null && KeyClasses.isSortable(key)) {
      int index = groupOf(key);
      SortedTree<Object, FixedEntry<?, ?>> tree =
          index < groups.length ? ((Group) groups[index]).tree : SortedTree.empty(null, true);
      int found = tree.search(key);
      if (found < 0) {
        return withGroup(index, new Group(key.getClass(), tree.putAt(found, key, entry)));
      }
    }
    return new Collisions(hash, groups, Slots.appended(unsorted, entry));
  }

  /** Replaces or (given null) removes a present entry. If only one is left, returns that entry. */
  Object replace(FixedEntry<?, ?> old, @Nullable FixedEntry<?, ?> fresh) {
    for (int i = 0; i < unsorted.length; i++) {
      if (unsorted[i] == old) {
        return new Collisions(
                hash,
                groups,
                fresh == null ? Slots.removed(unsorted, i) : Slots.replaced(unsorted, i, fresh))
            .orLoneEntry();
      }
    }
    Object key = requireNonNull(old.getKey());
    int index = groupOf(key);
    Group group = (Group) groups[index];
    return withGroup(
            index,
            new Group(
                group.type, fresh == null ? group.tree.remove(key) : group.tree.put(key, fresh)))
        .orLoneEntry();
  }

  private int groupOf(Object key) {
    int index = 0;
    while (index < groups.length && ((Group) groups[index]).type != key.getClass()) {
      index++;
    }
    return index;
  }

  private Collisions withGroup(int index, Group group) {
    Object[] edited;
    if (group.tree.size() == 0) {
      edited = Slots.removed(groups, index);
    } else {
      edited =
          index == groups.length
              ? Slots.appended(groups, group)
              : Slots.replaced(groups, index, group);
    }
    return new Collisions(hash, edited, unsorted);
  }

  int size() {
    int size = unsorted.length;
    for (Object group : groups) {
      size += ((Group) group).tree.size();
    }
    return size;
  }

  private Object orLoneEntry() {
    if (size() > 1) {
      return this;
    }
    return unsorted.length == 1 ? unsorted[0] : ((Group) groups[0]).tree.entryAt(0).getValue();
  }
}
