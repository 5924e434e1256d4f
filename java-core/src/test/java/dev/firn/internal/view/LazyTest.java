package dev.firn.internal.view;

import static dev.firn.testing.Failures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import dev.firn.testing.Numbers;
import dev.firn.testing.Threads;
import dev.firn.testing.Ways;
import dev.firn.testing.Ways.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@SuppressWarnings("ReturnValueIgnored") // Many calls are expected to throw.
class LazyTest {
  /** Each makes a lazy value, and returns a read of it. */
  private static final List<Way<Supplier<List<Integer>>, BooleanSupplier>> KINDS =
      List.of(
          new Way<>(
              "list",
              from -> {
                List<Integer> list = ReadOnlyList.lazy(from);
                return () -> list.contains(1);
              }),
          new Way<>(
              "set",
              from -> {
                Set<Integer> set = ReadOnlySet.lazy(from);
                return () -> ImmutableList.of(1).removingAll(set).isEmpty();
              }),
          new Way<>(
              "map",
              from -> {
                ReadOnlyMap<Integer, Integer> map =
                    ReadOnlyMap.lazy(
                        () ->
                            from.get() instanceof ArrayList<Integer> keys
                                ? Numbers.toSelf(keys)
                                : null);
                return () -> map.getValue(1) == 1;
              }));

  @TestFactory
  Stream<DynamicTest> theSupplierRunsOnceAtTheFirstReadEvenUnderContentionAndIsCopied() {
    return Ways.each(
        KINDS,
        kind -> {
          for (int round = 0; round < 50; round++) {
            AtomicInteger runs = new AtomicInteger();
            List<Integer> source = Numbers.upTo(3000);
            BooleanSupplier read =
                kind.make(
                    () -> {
                      runs.incrementAndGet();

                      return source;
                    });
            assertEquals(0, runs.get());
            assertFalse(Threads.together(id -> read.getAsBoolean()).contains(false));
            source.clear();
            assertTrue(read.getAsBoolean());
            assertEquals(1, runs.get());
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> afterAnyFailureTheNextReadTriesAgain() {
    return Ways.each(
        KINDS,
        kind -> {
          AtomicReference<Supplier<List<Integer>>> next = new AtomicReference<>();
          BooleanSupplier read = kind.make(() -> next.get().get());
          next.set(
              () -> {
                throw new ClassCastException("not to be taken for absence");
              });
          assertFails(ClassCastException.class, read::getAsBoolean, "absence");
          next.set(() -> null);
          assertFails(NullPointerException.class, read::getAsBoolean, "The result of supplier");
          next.set(() -> Numbers.upTo(read.getAsBoolean() ? 1 : 2));
          assertFails(IllegalStateException.class, read::getAsBoolean, "read that same collection");
          next.set(() -> Numbers.upTo(2));
          assertTrue(read.getAsBoolean());
        });
  }
}
