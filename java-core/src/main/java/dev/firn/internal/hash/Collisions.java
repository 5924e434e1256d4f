package dev.firn.internal.hash;

import static java.util.Objects.requireNonNull;

import dev.firn.internal.ArrayIterator;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.sorted.SortedTree;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Two or more entries whose keys share a whole hash.
 *
 * <p>Strings, the keys that an outsider most often picks, go in a further {@link HashTrie} by a
 * secret hash; in that trie, strings that collide again are just comparable keys. Comparable keys
 * go in one B-tree per class, so they cost O(log n). The others are searched in turn, and so is a
 * key that ties with an unequal one, as {@code 1.0} does with {@code 1.00}.
 */
final class Collisions {
  private record Group(Class<?> type, SortedTree<Object, FixedEntry<?, ?>> tree) {}

  final int hash;
  final int size;
  final Node strings;
  private final Object[] groups;
  private final Object[] unsorted;

  private Collisions(int hash, int size, Node strings, Object[] groups, Object[] unsorted) {
    this.hash = hash;
    this.size = size;
    this.strings = strings;
    this.groups = groups;
    this.unsorted = unsorted;
  }

  /** Returns {@code slot}, which may be a lone entry, as a set of collisions. */
  static Collisions of(int hash, Object slot, boolean secret) {
    return slot instanceof Collisions collisions
        ? collisions
        : new Collisions(hash, 0, Node.EMPTY, Slots.NONE, Slots.NONE)
            .with((FixedEntry<?, ?>) slot, secret, null);
  }

  @Nullable FixedEntry<?, ?> find(@Nullable Object key) {
    if (strings.bitmap != 0 && key instanceof String text) {
      return HashTrie.find(strings, SecretHash.of(text), text);
    }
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
      long path = group.tree.search(key);
      FixedEntry<?, ?> tie = path < 0 ? null : group.tree.entryOn(path).getValue();
      return tie != null && Keys.equal(key, tie.getKey()) ? tie : null;
    }
    return KeyClasses.mayEqualOtherClasses(key) ? scan(group.tree.values(), key) : null;
  }

  private static @Nullable FixedEntry<?, ?> scan(
      Iterator<FixedEntry<?, ?>> entries, @Nullable Object key) {
    while (entries.hasNext()) {
      FixedEntry<?, ?> entry = entries.next();
      if (Keys.equal(key, entry.getKey())) {
        return entry;
      }
    }
    return null;
  }

  /** Adds an entry whose key is absent. {@code secret} tells which trie these collisions are in. */
  Collisions with(FixedEntry<?, ?> entry, boolean secret, @Nullable Owner owner) {
    Object key = entry.getKey();
    if (!secret && key instanceof String text) {
      Node more = HashTrie.insert(strings, 0, SecretHash.of(text), entry, true, owner);
      return new Collisions(hash, size + 1, more, groups, unsorted);
    }
    if (key != null && KeyClasses.isSortable(key)) {
      int index = groupOf(key);
      SortedTree<Object, FixedEntry<?, ?>> tree =
          index < groups.length ? ((Group) groups[index]).tree : SortedTree.empty(null, true);
      long found = tree.search(key);
      if (found < 0) {
        Group group = new Group(key.getClass(), tree.putOn(found, key, entry));
        return new Collisions(hash, size + 1, strings, groupsWith(index, group), unsorted);
      }
    }
    return new Collisions(hash, size + 1, strings, groups, Slots.appended(unsorted, entry));
  }

  /** Replaces or (given null) removes a present entry. If only one is left, returns that entry. */
  Object replace(FixedEntry<?, ?> old, @Nullable FixedEntry<?, ?> fresh, @Nullable Owner owner) {
    int left = fresh == null ? size - 1 : size;
    if (strings.bitmap != 0 && old.getKey() instanceof String text) {
      Node edited = HashTrie.replace(strings, 0, SecretHash.of(text), old, fresh, owner);
      return new Collisions(hash, left, edited, groups, unsorted).orLoneEntry();
    }
    for (int i = 0; i < unsorted.length; i++) {
      if (unsorted[i] == old) {
        Object[] edited =
            fresh == null ? Slots.removed(unsorted, i) : Slots.replaced(unsorted, i, fresh);
        return new Collisions(hash, left, strings, groups, edited).orLoneEntry();
      }
    }
    Object key = requireNonNull(old.getKey());
    int index = groupOf(key);
    SortedTree<Object, FixedEntry<?, ?>> tree = ((Group) groups[index]).tree;
    Group edited =
        new Group(key.getClass(), fresh == null ? tree.remove(key) : tree.put(key, fresh));
    return new Collisions(hash, left, strings, groupsWith(index, edited), unsorted).orLoneEntry();
  }

  private int groupOf(Object key) {
    int index = 0;
    while (index < groups.length && ((Group) groups[index]).type != key.getClass()) {
      index++;
    }
    return index;
  }

  private Object[] groupsWith(int index, Group group) {
    if (group.tree.size() == 0) {
      return Slots.removed(groups, index);
    }
    return index == groups.length
        ? Slots.appended(groups, group)
        : Slots.replaced(groups, index, group);
  }

  private Object orLoneEntry() {
    if (size > 1) {
      return this;
    }
    if (groups.length == 1) {
      return ((Group) groups[0]).tree.entryAt(0).getValue();
    }
    return unsorted.length == 1 ? unsorted[0] : strings.slots[0];
  }
}
