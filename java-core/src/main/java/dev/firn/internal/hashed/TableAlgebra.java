package dev.firn.internal.hashed;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableList;
import dev.firn.internal.Checks;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.common.Membership;
import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.flat.TableEditor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Adds or removes many keys, by the cheapest route. Against another version of a table, that is to
 * read only what the two do not share. With nothing to change, each returns the table it was given.
 */
final class TableAlgebra {
  private TableAlgebra() {}

  /**
   * Returns the table of a Firn set or map that is past its first update, and so may share entries;
   * or null.
   */
  private static @Nullable Table<?, ?> versionOf(Object other) {
    Table<?, ?> table =
        other instanceof TableSet<?> set
            ? set.table()
            : other instanceof TableMap<?, ?> map ? map.table() : null;
    return table == null || table.trieIfBuilt() == null ? null : table;
  }

  /**
   * Returns the keys of {@code other}, or with {@code width} 2 its keys and values, less any that
   * {@code table} shares.
   */
  private static @Nullable Object[] unshared(Table<?, ?> other, Table<?, ?> table, int width) {
    List<@Nullable Object> slots = new ArrayList<>();
    other.allUnshared(
        table, entry -> slots.add(entry.getKey()) && (width == 1 || slots.add(entry.getValue())));
    return slots.toArray();
  }

  static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> withKeys(
      Table<K, V> table, Iterable<?> keys) {
    Table<?, ?> other = versionOf(keys);
    return with(table, other == null ? Inputs.toArray(keys) : unshared(other, table, 1), 1);
  }

  static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> withEntries(
      Table<K, V> table, Map<?, ?> map) {
    Table<?, ?> other = versionOf(map);
    return with(
        table,
        other != null
            ? unshared(other, table, 2)
            : map instanceof BaseMap<?, ?> firn ? firn.table().toArray(true) : Inputs.pairs(map),
        2);
  }

  private static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> with(
      Table<K, V> table, @Nullable Object[] slots, int width) {
    int more = slots.length / width;
    // A few additions keep the structure shared; for many, a new flat table is quicker and smaller.
    boolean anew = more > table.size() / 2;
    TableEditor<K, V> editor =
        anew
            ? TableEditor.<K, V>holding(
                table.toArray(width == 2), Checks.sizeAfterAdding(table.size(), more), width == 2)
            : new TableEditor<>(table);
    boolean changed = false;
    for (int at = 0; at < slots.length; at += width) {
      Object value = width == 2 ? slots[at + 1] : null;
      Object old = editor.put(cast(slots[at]), cast(value));
      changed |= old == Slots.ABSENT || (width == 2 && !Slots.same(value, old));
    }
    return changed ? editor.build() : table;
  }

  static boolean holdsAll(Table<?, ?> table, Table<?, ?> other) {
    return other.size() <= table.size()
        && other.allUnshared(table, entry -> table.contains(entry.getKey()));
  }

  static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> without(
      Table<K, V> table, Iterable<?> keys) {
    Table<?, ?> other = comparableVersion(keys, table);
    if (other != null) {
      List<Map.Entry<K, V>> kept = lacking(table, other);
      return kept.size() == table.size() ? table : flat(kept, table.hasValues());
    }
    if (!Membership.isToBeWalked(keys, table.size())) {
      return withoutMatches(table, key -> Membership.contains((Collection<?>) keys, key));
    }
    TableEditor<K, V> editor = new TableEditor<>(table);
    for (Object key : keys) {
      editor.remove(key);
    }
    return editor.build();
  }

  /** A set that is far smaller than the table differs in too much: walking that set is cheaper. */
  private static @Nullable Table<?, ?> comparableVersion(Iterable<?> keys, Table<?, ?> table) {
    Table<?, ?> other = versionOf(keys);
    return other != null && table.trieIfBuilt() != null && other.size() >= table.size() / 2
        ? other
        : null;
  }

  /** Returns the entries of {@code table} whose keys {@code other} lacks. */
  private static <K extends @Nullable Object, V extends @Nullable Object>
      List<Map.Entry<K, V>> lacking(Table<K, V> table, Table<?, ?> other) {
    List<Map.Entry<K, V>> lacking = new ArrayList<>();
    table.allUnshared(other, entry -> other.contains(entry.getKey()) || lacking.add(entry));
    return lacking;
  }

  static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> withoutMatches(
      Table<K, V> table, Predicate<? super K> predicate) {
    int width = table.hasValues() ? 2 : 1;
    @Nullable Object[] slots = table.toArray(width == 2);
    // A few removals keep the structure shared; after many, a new flat table is quicker and
    // smaller.
    @Nullable Object[] few = new Object[table.size() / 8];
    int removed = 0;
    int end = 0;
    for (int at = 0; at < slots.length; at += width) {
      if (!predicate.test(cast(slots[at]))) {
        slots[end] = slots[at];
        slots[end + width - 1] = slots[at + width - 1];
        end += width;
      } else if (removed++ < few.length) {
        few[removed - 1] = slots[at];
      }
    }
    return removed <= few.length
        ? without(table, Arrays.asList(few).subList(0, removed))
        : TableEditor.<K, V>tableOf(slots, end, width == 2);
  }

  static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> within(
      Table<K, V> table, Collection<?> keys) {
    Table<?, ?> other = comparableVersion(keys, table);
    List<Map.Entry<K, V>> toRemove = other == null ? null : lacking(table, other);
    if (toRemove != null && toRemove.size() <= table.size() / 8) {
      return without(table, ImmutableList.copyOf(toRemove).<K>map(Map.Entry::getKey));
    }
    if (!Membership.isCheaperToWalk(keys, table.size() / 2)) {
      return withoutMatches(table, key -> !Membership.contains(keys, key));
    }
    List<FixedEntry<K, V>> kept = new ArrayList<>();
    for (Object key : keys) {
      FixedEntry<K, V> entry = table.entryOf(key);
      if (entry != null) {
        kept.add(entry);
      }
    }
    kept.sort(Comparator.comparingInt(FixedEntry::position));
    return flat(kept, table.hasValues());
  }

  private static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> flat(
      List<? extends Map.Entry<K, V>> entries, boolean withValues) {
    TableEditor<K, V> editor = new TableEditor<>(entries.size(), withValues);
    for (Map.Entry<K, V> entry : entries) {
      editor.put(entry.getKey(), entry.getValue());
    }
    return editor.build();
  }
}
