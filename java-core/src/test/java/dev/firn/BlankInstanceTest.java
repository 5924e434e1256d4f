package dev.firn;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.testing.Classes;
import dev.firn.testing.Streams;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objenesis.ObjenesisHelper;

/** Kryo, and others that use Objenesis, make instances without running a constructor. */
class BlankInstanceTest {
  private static List<Callable<Object>> readsOf(Object blank) {
    if (blank instanceof Map<?, ?> map) {
      return List.of(
          map::size,
          map::isEmpty,
          map::toString,
          map::hashCode,
          () -> map.get(null),
          () -> map.keySet().iterator(),
          () -> map.values().iterator(),
          () -> Streams.write(map));
    }
    if (!(blank instanceof Collection<?> elements)) {
      return List.of(blank::toString, blank::hashCode, () -> Streams.write(blank));
    }
    return List.of(
        elements::size,
        elements::isEmpty,
        elements::toString,
        elements::iterator,
        elements::toArray,
        () -> elements.contains(null),
        () -> elements instanceof List<?> list ? list.get(0) : elements.stream().toList(),
        () -> Streams.write(elements));
  }

  @Test
  void everyReadOfOneFailsWithTheCause() throws Exception {
    int checked = 0;
    for (Class<?> type : Classes.ofCore()) {
      if (Stream.of(
                  ReadOnlyCollection.class,
                  ReadOnlyMap.class,
                  ImmutableListMultimap.class,
                  ImmutableSetMultimap.class,
                  ImmutableIntArray.class,
                  ImmutableLongArray.class,
                  ImmutableDoubleArray.class)
              .anyMatch(api -> api.isAssignableFrom(type))
          && !Modifier.isAbstract(type.getModifiers())) {
        for (Callable<Object> read : readsOf(ObjenesisHelper.newInstance(type))) {
          String message = assertThrows(Exception.class, read::call, type.getName()).getMessage();
          assertTrue(
              message.matches(".*(without its constructor|before it had been deserialized).*"),
              type + ": " + message);
        }
        checked++;
      }
    }
    assertTrue(checked > 20);
  }
}
