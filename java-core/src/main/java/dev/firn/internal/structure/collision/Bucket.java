package dev.firn.internal.structure.collision;

import dev.firn.internal.ArrayIterator;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Entries whose keys no hash tells apart. They are searched in turn, by {@code equals} alone, until
 * there are enough of one class to form a {@link ComparableKeys}.
 */
public final class Bucket {
  public static final Bucket EMPTY = new Bucket(Slots.NONE, Slots.NONE);

  private final Object[] crowds;
  private final Object[] unsorted;

  private Bucket(Object[] crowds, Object[] unsorted) {
    this.crowds = crowds;
    this.unsorted = unsorted;
  }

  public @Nullable FixedEntry<?, ?> find(@Nullable Object key) {
    for (Object crowd : crowds) {
      FixedEntry<?, ?> entry = ((ComparableKeys) crowd).find(key);
      if (entry != null) {
        return entry;
      }
    }
    return ComparableKeys.scan(new ArrayIterator<FixedEntry<?, ?>>(unsorted, 0, 1), key);
  }

  /** Returns one of the entries, or null if there is none. */
  public @Nullable FixedEntry<?, ?> any() {
    if (crowds.length > 0) {
      return ((ComparableKeys) crowds[0]).tree().entryAt(0).getValue();
    }
    return unsorted.length > 0 ? (FixedEntry<?, ?>) unsorted[0] : null;
  }

  /** Adds an entry whose key is absent. */
  public Bucket with(FixedEntry<?, ?> entry) {
    Object key = entry.getKey();
    int index = crowdOf(key);
    ComparableKeys larger = index < 0 ? null : ((ComparableKeys) crowds[index]).with(entry);
    if (larger != null) {
      return new Bucket(Slots.replaced(crowds, index, larger), unsorted);
    }
    Bucket more = new Bucket(crowds, Slots.appended(unsorted, entry));
    return index < 0 && key instanceof Comparable ? more.gathered(key.getClass()) : more;
  }

  /** Sorts the keys of {@code type}, if they have just become too many to search in turn. */
  private Bucket gathered(Class<?> type) {
    int count = 0;
    for (Object slot : unsorted) {
      count += ComparableKeys.isOf(type, ((FixedEntry<?, ?>) slot).getKey()) ? 1 : 0;
    }
    if (count != ComparableKeys.FEW + 1 || !KeyClasses.isSortable(type)) {
      return this;
    }
    ComparableKeys crowd = ComparableKeys.empty(type);
    List<Object> rest = new ArrayList<>();
    for (Object slot : unsorted) {
      ComparableKeys larger = crowd.with((FixedEntry<?, ?>) slot);
      if (larger == null) {
        rest.add(slot);
      } else {
        crowd = larger;
      }
    }
    return crowd.size() == 0 ? this : new Bucket(Slots.appended(crowds, crowd), rest.toArray());
  }

  /** Replaces or (given null) removes a present entry. */
  public Bucket replace(FixedEntry<?, ?> old, @Nullable FixedEntry<?, ?> fresh) {
    for (int i = 0; i < unsorted.length; i++) {
      if (unsorted[i] == old) {
        return new Bucket(
            crowds,
            fresh == null ? Slots.removed(unsorted, i) : Slots.replaced(unsorted, i, fresh));
      }
    }
    int index = crowdOf(old.getKey());
    ComparableKeys crowd = ((ComparableKeys) crowds[index]).replace(old, fresh);
    return new Bucket(
        crowd.size() == 0 ? Slots.removed(crowds, index) : Slots.replaced(crowds, index, crowd),
        unsorted);
  }

  /** Returns the index of the crowd of the key's class, or -1. */
  private int crowdOf(@Nullable Object key) {
    int index = crowds.length - 1;
    while (index >= 0 && !ComparableKeys.isOf(((ComparableKeys) crowds[index]).type(), key)) {
      index--;
    }
    return index;
  }
}
