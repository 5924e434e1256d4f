package dev.firn.internal.common;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableCollection;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSortedMap;
import java.io.InvalidObjectException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;

/** The exception that a {@code java.util} mutator throws. It names the method to use instead. */
public final class Refusal {
  private Refusal() {}

  public static UnsupportedOperationException of(Object target, String instead) {
    String kind = target instanceof Map ? "Map" : target instanceof Set ? "Set" : "List";
    String noun = kind.toLowerCase(Locale.ROOT);
    String message;
    if (target instanceof ImmutableCollection
        && !(target instanceof List || target instanceof Set)) {
      message =
          "ImmutableCollection cannot be changed: use ImmutableList.copyOf(values), then "
              + instead;
    } else if (target instanceof ImmutableBiMap || target instanceof ImmutableLongMap) {
      message =
          (target instanceof ImmutableBiMap ? "ImmutableBiMap" : "ImmutableLongMap")
              + " cannot be changed: use putting(key, value) or removing(key) for a new map, or toBuilder()";
    } else if (target instanceof ImmutableCollection
        || target instanceof ImmutableMap
        || target instanceof ImmutableSortedMap) {
      String type =
          "Immutable"
              + (target instanceof SortedSet || target instanceof SortedMap ? "Sorted" : "")
              + kind;
      message =
          type
              + " cannot be changed: use "
              + instead
              + " for a new "
              + noun
              + (instead.startsWith("toBuilder") ? "" : ", or toBuilder()");
    } else {
      String type =
          "ReadOnly" + (kind.equals("List") && !(target instanceof List) ? "Collection" : kind);
      message =
          type
              + " cannot be changed: use Immutable"
              + kind
              + ".copyOf(view), then "
              + instead
              + " for a new "
              + noun;
    }
    return new UnsupportedOperationException(message);
  }

  public static InvalidObjectException notAProxy(Object forged) {
    return new InvalidObjectException(
        "The stream holds a " + forged.getClass().getName() + " in a form that Firn never writes");
  }
}
