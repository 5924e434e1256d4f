package dev.firn.internal.hash;

import dev.firn.internal.ArrayIterator;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Two or more entries whose keys share a whole hash.
 *
 * <p>Strings, the keys that an outsider most often picks, go in a further {@link HashTrie} by a
 * {@link SecretHash}. So do the entries of a map, which all collide if each key equals its value.
 * Other keys are searched in turn, by {@code equals} alone, until there are enough of one class to
 * form a {@link Crowd}.
 */
final class Collisions {
  final int hash;
  final int size;
  final Node rehashed;
  private final Object[] crowds;
  private final Object[] unsorted;

  private Collisions(int hash, int size, Node rehashed, Object[] crowds, Object[] unsorted) {
    this.hash = hash;
    this.size = size;
    this.rehashed = rehashed;
    this.crowds = crowds;
    this.unsorted = unsorted;
  }

  /** Returns {@code slot}, which may be a lone entry, as a set of collisions. */
  static Collisions of(int hash, Object slot, boolean secret) {
    return slot instanceof Collisions collisions
        ? collisions
        : new Collisions(hash, 0, Node.EMPTY, Slots.NONE, Slots.NONE)
            .with((FixedEntry<?, ?>) slot, secret, null);
  }

  private static boolean isRehashed(@Nullable Object stored) {
    return stored instanceof String || stored instanceof FixedEntry;
  }

  @Nullable FixedEntry<?, ?> find(@Nullable Object key) {
    if (rehashed.bitmap != 0 && (key instanceof String || key instanceof Map.Entry)) {
      FixedEntry<?, ?> entry = HashTrie.find(rehashed, SecretHash.ofKey(key), key);
      if (entry != null || key instanceof String) {
        return entry;
      }
    }
    for (Object crowd : crowds) {
      FixedEntry<?, ?> entry = ((Crowd) crowd).find(key);
      if (entry != null) {
        return entry;
      }
    }
    return Keys.scan(new ArrayIterator<FixedEntry<?, ?>>(unsorted, 0, 1), key);
  }

  /** Adds an entry whose key is absent. {@code secret} tells which trie these collisions are in. */
  Collisions with(FixedEntry<?, ?> entry, boolean secret, @Nullable Owner owner) {
    Object key = entry.getKey();
    if (!secret && isRehashed(key)) {
      Node more = HashTrie.insert(rehashed, 0, SecretHash.ofKey(key), entry, true, owner);
      return new Collisions(hash, size + 1, more, crowds, unsorted);
    }
    int index = crowdOf(key);
    Crowd larger = index < 0 ? null : ((Crowd) crowds[index]).with(entry);
    if (larger != null) {
      return new Collisions(
          hash, size + 1, rehashed, Slots.replaced(crowds, index, larger), unsorted);
    }
    Collisions more =
        new Collisions(hash, size + 1, rehashed, crowds, Slots.appended(unsorted, entry));
    return index < 0 && key instanceof Comparable ? more.gathered(key.getClass()) : more;
  }

  /** Sorts the keys of {@code type}, if they have just become too many to search in turn. */
  private Collisions gathered(Class<?> type) {
    int count = 0;
    for (Object slot : unsorted) {
      count += Crowd.isOf(type, ((FixedEntry<?, ?>) slot).getKey()) ? 1 : 0;
    }
    if (count != Crowd.FEW + 1 || !KeyClasses.isSortable(type)) {
      return this;
    }
    Crowd crowd = Crowd.empty(type);
    List<Object> rest = new ArrayList<>();
    for (Object slot : unsorted) {
      Crowd larger = crowd.with((FixedEntry<?, ?>) slot);
      if (larger == null) {
        rest.add(slot);
      } else {
        crowd = larger;
      }
    }
    return crowd.size() == 0
        ? this
        : new Collisions(hash, size, rehashed, Slots.appended(crowds, crowd), rest.toArray());
  }

  /** Replaces or (given null) removes a present entry. If only one is left, returns that entry. */
  Object replace(FixedEntry<?, ?> old, @Nullable FixedEntry<?, ?> fresh, @Nullable Owner owner) {
    int left = fresh == null ? size - 1 : size;
    Object key = old.getKey();
    if (rehashed.bitmap != 0 && isRehashed(key)) {
      Node edited = HashTrie.replace(rehashed, 0, SecretHash.ofKey(key), old, fresh, owner);
      return new Collisions(hash, left, edited, crowds, unsorted).orLoneEntry();
    }
    for (int i = 0; i < unsorted.length; i++) {
      if (unsorted[i] == old) {
        Object[] edited =
            fresh == null ? Slots.removed(unsorted, i) : Slots.replaced(unsorted, i, fresh);
        return new Collisions(hash, left, rehashed, crowds, edited).orLoneEntry();
      }
    }
    int index = crowdOf(key);
    Crowd crowd = ((Crowd) crowds[index]).replace(old, fresh);
    Object[] edited =
        crowd.size() == 0 ? Slots.removed(crowds, index) : Slots.replaced(crowds, index, crowd);
    return new Collisions(hash, left, rehashed, edited, unsorted).orLoneEntry();
  }

  /** Returns the index of the crowd of the key's class, or -1. */
  private int crowdOf(@Nullable Object key) {
    int index = crowds.length - 1;
    while (index >= 0 && !Crowd.isOf(((Crowd) crowds[index]).type(), key)) {
      index--;
    }
    return index;
  }

  private Object orLoneEntry() {
    if (size > 1) {
      return this;
    }
    if (crowds.length == 1) {
      return ((Crowd) crowds[0]).tree().entryAt(0).getValue();
    }
    return unsorted.length == 1 ? unsorted[0] : rehashed.slots[0];
  }
}
