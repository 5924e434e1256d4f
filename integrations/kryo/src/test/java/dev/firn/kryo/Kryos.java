package dev.firn.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongArray;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSetMultimap;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import dev.firn.internal.serial.Pending;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Drives whichever version of Kryo is on the class path. */
final class Kryos {
  private Kryos() {}

  static Kryo open(boolean references) {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    kryo.setReferences(references);
    return kryo;
  }

  static byte[] write(Kryo kryo, Object value) {
    Output out = new Output(64, -1);
    kryo.writeClassAndObject(out, value);
    return out.toBytes();
  }

  static Object read(Kryo kryo, byte[] bytes) {
    return kryo.readClassAndObject(new Input(bytes));
  }

  @SuppressWarnings("unchecked")
  static <T> T roundTrip(Kryo kryo, T value) {
    return (T) read(kryo, write(kryo, value));
  }

  /** Returns a value of every class that Firn has, by a name for it. */
  @SuppressWarnings("JdkObsolete") // A LinkedList is the source without random access.
  static Map<String, Object> forms() {
    List<String> words = Arrays.asList("b", null, "a");
    ImmutableList<String> list = ImmutableList.copyOf(words);
    ImmutableMap<Object, Object> map = ImmutableMap.of("b", 1, 2, null, TimeUnit.DAYS, list);
    ImmutableSortedMap<String, Integer> sorted =
        ImmutableSortedMap.of(String.CASE_INSENSITIVE_ORDER, "B", 1, "a", 2);
    List<Object> forms =
        new ArrayList<>(
            List.of(
                list,
                // A short list is a tree only as the slice of a long one.
                ImmutableList.fill(200, i -> "").addingAll(list.adding("c")).drop(200),
                list.reversed(),
                ImmutableSet.of("a"),
                ImmutableSet.copyOf(words),
                ImmutableMap.of("a", 1),
                map,
                map.values(),
                map.entrySet(),
                map.entrySet().first(),
                sorted.descendingMap(),
                ImmutableSortedSet.of(2, 1),
                ReadOnlyCollection.viewOf(words),
                ReadOnlyList.viewOf(words),
                ReadOnlyList.viewOf(words).reversed(),
                ReadOnlyList.viewOf(new LinkedList<>(words)),
                ReadOnlyList.viewOf(new LinkedList<>(words)).reversed(),
                ReadOnlyList.lazy(() -> words),
                ReadOnlySet.viewOf(new LinkedHashSet<>(words)),
                ReadOnlySet.lazy(() -> words),
                ReadOnlyMap.viewOf(new LinkedHashMap<>(map)),
                ReadOnlyMap.viewOf(new LinkedHashMap<>(map)).entrySet(),
                ReadOnlyMap.lazy(() -> map)));
    List<Object> composed =
        List.of(
            ImmutableBiMap.of("b", null, null, 1),
            ImmutableLongMap.of(7, null, -1, list),
            ImmutableListMultimap.of("b", 1, null, null, "b", 1),
            ImmutableSetMultimap.of("b", 2, "b", 1));
    forms.addAll(composed);
    forms.addAll(
        List.of(
            ImmutableIntArray.of(2, -1),
            ImmutableLongArray.of(Long.MIN_VALUE),
            ImmutableDoubleArray.of(-0.0, Double.NaN),
            ImmutableIntArray.of(2, -1).asList(),
            ImmutableLongMap.of(7, "a").keySet()));
    for (Object value :
        ImmutableList.<Object>of(list, map.keySet(), map, sorted.keySet(), sorted)
            .addingAll(composed)) {
      forms.add(Layout.of(value).standIn(Pending.of(value)));
    }
    return ImmutableList.copyOf(forms).associateBy(form -> form.getClass().getName());
  }
}
