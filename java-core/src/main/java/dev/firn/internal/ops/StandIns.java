package dev.firn.internal.ops;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSetMultimap;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.SerialList;
import dev.firn.SerialMap;
import dev.firn.SerialSet;
import dev.firn.SerialSortedMap;
import dev.firn.SerialSortedSet;
import dev.firn.internal.bimap.BiMapFactory;
import dev.firn.internal.longmap.LongMapFactory;
import dev.firn.internal.multimap.MultimapFactory;
import dev.firn.internal.serial.Pending;
import org.jspecify.annotations.Nullable;

/** Lets a serializer other than Java's give an element the collection that is still being read. */
public final class StandIns {
  private StandIns() {}

  /**
   * Returns a value of the immutable {@code type}, which fails until {@code value} is set, and then
   * forwards to it. An array needs none, and gets null.
   */
  public static @Nullable Object of(Class<?> type, Pending value) {
    if (type == ImmutableList.class) {
      return new SerialList<>(value);
    } else if (type == ImmutableSet.class) {
      return new SerialSet<>(value);
    } else if (type == ImmutableMap.class) {
      return new SerialMap<>(value);
    } else if (type == ImmutableSortedSet.class) {
      return new SerialSortedSet<>(value);
    } else if (type == ImmutableSortedMap.class) {
      return new SerialSortedMap<>(value);
    } else if (type == ImmutableListMultimap.class) {
      return MultimapFactory.listStandIn(value);
    } else if (type == ImmutableSetMultimap.class) {
      return MultimapFactory.setStandIn(value);
    } else if (type == ImmutableBiMap.class) {
      return BiMapFactory.standIn(value);
    } else if (type == ImmutableLongMap.class) {
      return LongMapFactory.standIn(value);
    }
    return null;
  }
}
