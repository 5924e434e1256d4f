package dev.firn.contract;

import static dev.firn.testing.Allocation.assertCheap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.firn.ImmutableList;
import dev.firn.testing.Family;
import dev.firn.testing.Liars;
import dev.firn.testing.Steps;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** The parts of the lists' contract that apply to every array. */
class ArrayContractTest {
  private static Stream<DynamicTest> each(ThrowingConsumer<Family> check) {
    return Family.each(Family.Shape.ARRAY, check);
  }

  /** Returns a Java array of the family's primitive, with each element its index. */
  private static Object upTo(Family family, int size) throws NoSuchMethodException {
    Object array =
        Array.newInstance(family.type().getMethod("get", int.class).getReturnType(), size);
    for (int i = 0; i < size; i++) {
      Array.setInt(array, i, i);
    }
    return array;
  }

  private static List<Object> boxed(Object array) {
    return new ArrayList<>(ImmutableList.fill(Array.getLength(array), i -> Array.get(array, i)));
  }

  @TestFactory
  Stream<DynamicTest> noJavaArrayIsSharedGoingInOrComingOut() {
    return each(
        family -> {
          Object kept = upTo(family, 3);
          Object builder = family.call(family.make("builder", 3), "appendAll", kept);
          List<Object> copies =
              List.of(
                  family.make("of", kept),
                  family.make("copyOf", kept),
                  family.call(builder, "build"));
          Array.setInt(kept, 0, 9);
          family.call(builder, "appendAll", kept);
          for (Object copy : copies) {
            Array.setInt(family.call(copy, "toArray"), 1, 9);
            assertEquals(boxed(upTo(family, 3)), family.call(copy, "asList"));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> inputThatLiesGivesAConsistentValueAndANullIsRefused() {
    return each(
        family -> {
          List<Object> elements = boxed(upTo(family, 3));
          for (int claimed : List.of(0, 1, 50)) {
            Object copy = family.make("copyOf", Liars.collection(elements, claimed));
            assertEquals(elements, family.call(copy, "asList"));
          }
          elements.add(null);
          assertThrows(NullPointerException.class, () -> family.make("copyOf", elements));
        });
  }

  @TestFactory
  Stream<DynamicTest> aPartOfTheListCostsNoMoreThanThePart() {
    return each(
        family -> {
          Object array = family.make("copyOf", upTo(family, 100_000));
          assertCheap(
              () -> family.<ImmutableList<?>>call(array, "asList"),
              list -> list.take(3),
              list -> list.take(500),
              list -> list.takeLast(3),
              list -> list.drop(99_990),
              list -> list.subList(50_000, 50_500),
              list -> list.reversed().take(3),
              list -> list.stream().limit(3).toList(),
              list -> list.toBuilder().get(7));
        });
  }

  @TestFactory
  Stream<DynamicTest> aListThatIsCutOrUpdatedAgainAndAgainPaysOnce() {
    return each(
        family -> {
          Object source = upTo(family, 100_000);
          ImmutableList<Object> whole = family.call(family.make("copyOf", source), "asList");
          for (int cut = 0; cut < 2; cut++) {
            assertEquals(boxed(source).subList(9, 70_000), whole.subList(9, 70_000));
          }
          assertCheap(
              () -> whole,
              list -> list.drop(1),
              list -> list.subList(9, 70_000),
              list -> list.adding("more"));
        });
  }

  @TestFactory
  Stream<DynamicTest> anArrayIsSearchedAndReadAsItsListIs() {
    return each(
        family -> {
          List<Object> samples = boxed(upTo(family, 4));
          if (samples.get(0) instanceof Double) {
            samples.addAll(List.of(-0.0, Double.NaN, Double.longBitsToDouble(-1)));
          }
          Random random = Steps.random(1);
          for (int run = 0; run < 200; run++) {
            List<Object> list =
                new ArrayList<>(
                    ImmutableList.fill(
                        random.nextInt(6), i -> samples.get(random.nextInt(samples.size()))));
            Object array = family.make("copyOf", list);
            for (Object sample : samples) {
              assertEquals(
                  List.of(list.indexOf(sample), list.contains(sample), !list.isEmpty()),
                  List.<Object>of(
                      family.call(array, "indexOf", sample),
                      family.call(array, "contains", sample),
                      family.call(array, "isNotEmpty")));
            }
            List<Object> seen = new ArrayList<>();
            family.call(
                array,
                "forEach",
                samples.get(0) instanceof Double
                    ? (DoubleConsumer) seen::add
                    : samples.get(0) instanceof Long
                        ? (LongConsumer) seen::add
                        : (IntConsumer) seen::add);
            assertEquals(list, seen);
          }
        });
  }
}
