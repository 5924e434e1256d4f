package dev.firn.internal.hashed;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.common.Membership;
import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.flat.TableEditor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Removes many keys from a table, by the cheapest route. With nothing to remove, returns the table.
 */
final class TableAlgebra {
  private TableAlgebra() {}

  static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> without(
      Table<K, V> table, Iterable<?> keys) {
    if (!Membership.isToBeWalked(keys, table.size())) {
      return withoutMatches(table, key -> Membership.contains((Collection<?>) keys, key));
    }
    TableEditor<K, V> editor = new TableEditor<>(table);
    for (Object key : keys) {
      editor.remove(key);
    }
    return editor.build();
  }

  static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> withoutMatches(
      Table<K, V> table, Predicate<? super K> predicate) {
    List<K> doomed = new ArrayList<>();
    List<Map.Entry<K, V>> kept = new ArrayList<>();
    for (Iterator<Map.Entry<K, V>> entries = table.entries(); entries.hasNext(); ) {
      Map.Entry<K, V> entry = entries.next();
      if (predicate.test(entry.getKey())) {
        doomed.add(entry.getKey());
      } else {
        kept.add(entry);
      }
    }
    // A few removals keep the structure shared; after many, a new flat table is quicker and
    // smaller.
    return doomed.size() <= table.size() / 8
        ? without(table, doomed)
        : flat(kept, table.hasValues());
  }

  static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> within(
      Table<K, V> table, Collection<?> keys) {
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
