package dev.firn.internal.multimap;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableCollection;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.internal.Checks;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.common.Refusal;
import dev.firn.internal.serial.SerialReader;
import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.util.Collection;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All the logic of both multimaps, whose groups are of the type C. */
abstract sealed class CommonMultimap<
        K extends @Nullable Object,
        V extends @Nullable Object,
        C extends ImmutableCollection<V>,
        M extends CommonMultimap<K, V, C, M>>
    permits BaseListMultimap, BaseSetMultimap {
  /** No group in it is empty. */
  public abstract ImmutableMap<K, C> asMap();

  public abstract int size();

  abstract M make(ImmutableMap<K, C> map, int size);

  abstract Class<?> groupType();

  abstract C none();

  abstract C with(C group, V value);

  abstract C withAll(C group, Iterable<? extends V> values);

  abstract C without(C group, @Nullable Object value);

  abstract C withoutMatches(C group, Predicate<V> predicate);

  public boolean isEmpty() {
    return size() == 0;
  }

  public abstract C get(@Nullable Object key);

  public boolean containsKey(@Nullable Object key) {
    return asMap().containsKey(key);
  }

  public boolean containsValue(@Nullable Object value) {
    return asMap().values().any(group -> group.contains(value));
  }

  public boolean containsEntry(@Nullable Object key, @Nullable Object value) {
    return get(key).contains(value);
  }

  public ImmutableSet<K> keySet() {
    return asMap().keySet();
  }

  public ImmutableList<V> values() {
    return asMap().values().<V>flatMap(group -> group);
  }

  public ImmutableList<Map.Entry<K, V>> entries() {
    ImmutableList.Builder<Map.Entry<K, V>> entries =
        ImmutableList.builder(Checks.capacityFor(size()));
    forEach((key, value) -> entries.add(new FixedEntry<K, V>(key, value)));
    return entries.build();
  }

  public void forEach(BiConsumer<? super K, ? super V> action) {
    checkNotNull(action, "action");
    asMap().forEach((key, group) -> group.forEach(value -> action.accept(key, value)));
  }

  public M putting(K key, V value) {
    C old = get(key);
    return replacing(key, old, with(old, value));
  }

  public M puttingAll(K key, Iterable<? extends V> values) {
    C old = get(key);
    return replacing(key, old, withAll(old, checkNotNull(values, "values")));
  }

  public M removing(@Nullable Object key, @Nullable Object value) {
    C old = get(key);
    return replacing(key, old, without(old, value));
  }

  public M removingKey(@Nullable Object key) {
    return replacing(key, get(key), none());
  }

  public M removingIf(BiPredicate<? super K, ? super V> predicate) {
    checkNotNull(predicate, "predicate");
    ImmutableMap.Builder<K, C> shrunk = ImmutableMap.builder();
    ImmutableList.Builder<K> emptied = ImmutableList.builder();
    int pairs = size();
    for (Map.Entry<K, C> entry : asMap().entrySet()) {
      C rest = withoutMatches(entry.getValue(), value -> predicate.test(entry.getKey(), value));
      pairs -= entry.getValue().size() - rest.size();
      if (rest.isEmpty()) {
        emptied.add(entry.getKey());
      } else if (rest.size() < entry.getValue().size()) {
        shrunk.put(entry.getKey(), rest);
      }
    }
    return pairs == size()
        ? Slots.<M>cast(this)
        : make(asMap().removingAll(emptied).puttingAll(shrunk), pairs);
  }

  public M filterKeys(Predicate<? super K> predicate) {
    checkNotNull(predicate, "predicate");
    return holding(asMap().removingIf((key, group) -> !predicate.test(key)));
  }

  /** Does the work of {@code mapValues}. A group takes any object, so the caller may change V. */
  final M mapped(@Nullable BiFunction<K, V, V> transform) {
    BiFunction<K, V, V> function = checkNotNull(transform, "transform");
    return holding(
        asMap()
            .<C>mapValues(
                (key, group) -> {
                  ImmutableList<V> values = group.<V>map(value -> function.apply(key, value));
                  return values.zip(group, Slots::same).contains(false)
                      ? withAll(none(), values)
                      : group;
                }));
  }

  /** Does the work of {@code inverse}. The caller swaps K and V. */
  final M inverted() {
    Gathering<K, V> pairs = new Gathering<>();
    forEach((key, value) -> pairs.add(cast(value), cast(key)));
    return make(ImmutableMap.<K, C>of(), 0).taking(pairs);
  }

  /** Returns a multimap of {@code groups}, which is this one if they are its own. */
  @SuppressWarnings("ReferenceEquality")
  private M holding(ImmutableMap<K, C> groups) {
    return groups == asMap()
        ? Slots.<M>cast(this)
        : make(groups, groups.values().stream().mapToInt(Collection::size).sum());
  }

  /** Each update only adds or only removes, so a group of the same size is the same. */
  private M replacing(@Nullable Object key, C old, C group) {
    if (group.size() == old.size()) {
      return cast(this);
    }
    int pairs = Checks.sizeAfterAdding(size() - old.size(), group.size());
    return make(group.isEmpty() ? asMap().removing(key) : asMap().putting(cast(key), group), pairs);
  }

  /**
   * Returns this multimap with the pairs that were gathered, which are forgotten once that has
   * succeeded.
   */
  final M taking(Gathering<K, V> added) {
    int[] pairs = {size()};
    ImmutableMap<K, C> groups =
        added
            .groups()
            .<C>mapValues(
                (key, values) -> {
                  C old = isEmpty() ? none() : get(key);
                  C group = withAll(old, values);
                  pairs[0] = Checks.sizeAfterAdding(pairs[0], group.size() - old.size());
                  return group;
                });
    M result =
        pairs[0] == size() ? Slots.<M>cast(this) : make(asMap().puttingAll(groups), pairs[0]);
    added.clear();
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CommonMultimap<?, ?, ?, ?> that
        && groupType() == that.groupType()
        && size() == that.size()
        && asMap().equals(that.asMap());
  }

  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  @Override
  public String toString() {
    return asMap().toString();
  }

  /** Returns the multimap of what a proxy has read. */
  final M checked(@Nullable Object stored) throws ObjectStreamException {
    ImmutableMap<?, ?> read = SerialReader.expect(ImmutableMap.class, stored);
    long pairs = 0;
    for (Object group : read.values()) {
      int values = ((Collection<?>) SerialReader.expect(groupType(), group)).size();
      pairs += values;
      if (values == 0 || pairs > Integer.MAX_VALUE) {
        throw new InvalidObjectException(
            values == 0
                ? "The stream holds a key with no values"
                : "The stream holds more pairs than a multimap can");
      }
    }
    return make(cast(read), (int) pairs);
  }

  /** Refuses a stream that names a form, and no proxy. */
  @SuppressWarnings("DoNotCallSuggester") // Only a stream calls it.
  protected Object readResolve() throws ObjectStreamException {
    throw Refusal.notAProxy(this);
  }
}
