package dev.firn.kotlin;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableMultimap;
import dev.firn.ImmutableSortedMap;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Lets the extensions call the Java methods that the Kotlin header hides, so that each is written
 * once.
 */
final class JavaOnlyMethods {
  private JavaOnlyMethods() {}

  static <E extends @Nullable Object> ImmutableList<E> take(ReadOnlyCollection<E> source, int n) {
    return source.take(n);
  }

  static <E extends @Nullable Object> ImmutableList<E> drop(ReadOnlyCollection<E> source, int n) {
    return source.drop(n);
  }

  static <E extends @Nullable Object> ImmutableList<E> takeLast(ReadOnlyList<E> source, int n) {
    return source.takeLast(n);
  }

  static <E extends @Nullable Object> ImmutableList<E> dropLast(ReadOnlyList<E> source, int n) {
    return source.dropLast(n);
  }

  static <E extends @Nullable Object> ImmutableList<ImmutableList<E>> windowed(
      ReadOnlyCollection<E> source, int size, int step, boolean partialWindows) {
    return source.windowed(size, step, partialWindows);
  }

  static <E extends @Nullable Object> ImmutableList<E> sortedWith(
      ReadOnlyCollection<E> source, Comparator<? super E> comparator) {
    return source.sortedWith(comparator);
  }

  static <E extends @Nullable Object> ImmutableList<E> shuffled(
      ReadOnlyCollection<E> source, Random random) {
    return source.shuffled(random);
  }

  static <K extends @Nullable Object, R extends @Nullable Object> ImmutableMap<K, R> withValues(
      ImmutableMap<K, ?> source, ImmutableList<R> values) {
    Iterator<R> next = values.iterator();
    return source.<R>mapValues((key, value) -> next.next());
  }

  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableMap<K, V> removing(
      ImmutableMap<K, V> source, @Nullable K key, V value) {
    return source.removing(key, value);
  }

  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSortedMap<K, V> removing(
      ImmutableSortedMap<K, V> source, @Nullable K key, V value) {
    return source.removing(key, value);
  }

  static <K extends @Nullable Object, R extends @Nullable Object>
      ImmutableMultimap<K, R> withValues(ImmutableMultimap<K, ?> source, ImmutableList<R> values) {
    Iterator<R> next = values.iterator();
    return source.<R>mapValues((key, value) -> next.next());
  }

  static ImmutableMultimap<?, ?> withKeysAt(
      ImmutableMultimap<?, ?> source, ImmutableList<Boolean> kept) {
    Iterator<Boolean> next = kept.iterator();
    return source.filterKeys(key -> next.next());
  }

  static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableMap<K, ImmutableList<V>> withBuiltValues(
          ImmutableMap<K, ImmutableList.Builder<V>> groups) {
    return groups.<ImmutableList<V>>mapValues((key, group) -> group.build());
  }
}
