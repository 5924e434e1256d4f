package dev.firn.internal.common;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableCollection;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableMap;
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
    boolean sorted = target instanceof SortedSet || target instanceof SortedMap;
    String family =
        target instanceof ImmutableBiMap
            ? "Bi"
            : target instanceof ImmutableLongMap ? "Long" : sorted ? "Sorted" : "";
    boolean immutable =
        target instanceof ImmutableCollection
            || target instanceof ImmutableMap
            || !family.isEmpty();
    boolean bare = kind.equals("List") && !(target instanceof List);
    boolean byBuilder = instead.startsWith("toBuilder");
    String advice =
        (sorted && instead.equals("of()") ? "of(comparator())" : instead)
            + (byBuilder ? ", then build()," : "")
            + " for a new "
            + kind.toLowerCase(Locale.ROOT);
    if (bare || !immutable) {
      String copy = "copyOf(" + (immutable ? "values" : "view") + "), then ";
      advice = "Immutable" + kind + "." + (instead.equals("of()") ? "" : copy) + advice;
    } else if (!byBuilder) {
      advice += ", or toBuilder()";
    }
    return new UnsupportedOperationException(
        (immutable ? "Immutable" : "ReadOnly")
            + family
            + (bare ? "Collection" : kind)
            + " cannot be changed: use "
            + advice);
  }

  public static InvalidObjectException notAProxy(Object forged) {
    return new InvalidObjectException(
        "The stream holds a " + forged.getClass().getName() + " in a form that Firn never writes");
  }
}
