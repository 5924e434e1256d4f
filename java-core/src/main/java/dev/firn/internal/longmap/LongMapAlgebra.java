package dev.firn.internal.longmap;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableList;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableSet;
import dev.firn.internal.common.Membership;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Removes or retains many keys, by the cheapest route. A caller's collection may hold a key as any
 * box that Java widens to {@code long}. With nothing to change, each returns the map that it was
 * given.
 */
final class LongMapAlgebra {
  private LongMapAlgebra() {}

  static <V extends @Nullable Object> ImmutableLongMap<V> without(
      BaseLongMap<V> map, Iterable<?> keys) {
    ImmutableSet<Long> lacking = lackedByPeer(map, keys);
    if (lacking != null) {
      return keeping(map, lacking);
    }
    return dropping(
        map,
        Membership.isToBeWalked(keys, map.size()) ? keys : held(map, (Collection<?>) keys, true));
  }

  static <V extends @Nullable Object> ImmutableLongMap<V> within(
      BaseLongMap<V> map, Iterable<?> keys) {
    ImmutableSet<Long> lacking = lackedByPeer(map, keys);
    if (lacking != null) {
      return dropping(map, lacking);
    }
    Collection<?> asked = Membership.toAsk(keys);
    return Membership.isCheaperToWalk(asked, map.size() / 2)
        ? keeping(map, asked)
        : dropping(map, held(map, asked, false));
  }

  /**
   * If {@code keys} are those of a long map of like size, returns the keys that they lack, at the
   * cost of what differs; or else null.
   */
  private static @Nullable ImmutableSet<Long> lackedByPeer(BaseLongMap<?> map, Iterable<?> keys) {
    ImmutableSet<Long> mine = map.keySet();
    boolean alike =
        map.isKeySetOfPeer(keys)
            && keys instanceof ImmutableSet<?> theirs
            && theirs.size() / 2 <= mine.size()
            && mine.size() / 2 <= theirs.size();
    return alike ? mine.diff(cast(keys)).removed() : null;
  }

  /** Returns the keys of {@code map} that {@code asked} holds, or else those that it lacks. */
  private static ImmutableList<Long> held(BaseLongMap<?> map, Collection<?> asked, boolean held) {
    return ImmutableList.copyOf(map.keySet()).filter(key -> holds(asked, key) == held);
  }

  private static boolean holds(Collection<?> asked, long key) {
    return Membership.contains(asked, key)
        || (key == (int) key && Membership.contains(asked, (int) key))
        || (key == (short) key && Membership.contains(asked, (short) key))
        || (key == (byte) key && Membership.contains(asked, (byte) key));
  }

  private static <V extends @Nullable Object> ImmutableLongMap<V> dropping(
      BaseLongMap<V> map, Iterable<?> keys) {
    BaseLongMap<V> rest = map;
    for (Object key : keys) {
      rest = key instanceof Number number ? rest.without(LongMapFactory.widened(number)) : rest;
    }
    return rest;
  }

  private static <V extends @Nullable Object> ImmutableLongMap<V> keeping(
      BaseLongMap<V> map, Iterable<?> keys) {
    ImmutableLongMap<V> kept = LongMapFactory.empty();
    for (Object key : keys) {
      if (key instanceof Number number && map.containsKey(number)) {
        kept = kept.putting(number.longValue(), cast(map.get(number)));
      }
    }
    return kept.size() == map.size() ? map : kept;
  }
}
