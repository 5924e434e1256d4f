package dev.firn.internal.list;

import static dev.firn.testing.Versions.both;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.internal.structure.vector.VectorInvariants;
import dev.firn.testing.Steps;
import dev.firn.testing.Versions;
import dev.firn.testing.Versions.Version;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random updates of lists and their builders, against {@link ArrayList}. */
class ListModelTest {
  private Random random;
  private Versions<ImmutableList<Integer>, List<Integer>> versions;
  private int limit;
  private int counter;

  private static void check(ImmutableList<Integer> list, List<Integer> model) {
    assertEquals(model.size(), list.size());
    Iterator<Integer> elements = list.iterator();
    for (int i = 0; i < model.size(); i++) {
      assertSame(model.get(i), list.get(i));
      assertSame(model.get(i), elements.next());
    }
    assertFalse(elements.hasNext());
    List<Integer> backwards = new ArrayList<>();
    list.reversed().forEach(backwards::add);
    Collections.reverse(backwards);
    assertEquals(model, backwards);
    Integer probe = model.isEmpty() ? null : model.get(model.size() * 2 / 3);
    assertEquals(
        List.of(model.hashCode(), model.indexOf(probe), model.lastIndexOf(probe)),
        List.of(list.hashCode(), list.indexOf(probe), list.lastIndexOf(probe)));
    assertTrue(Arrays.equals(model.toArray(), list.toArray()));
    if (list instanceof TreeList<Integer> tree) {
      VectorInvariants.check(tree.vector());
    }
  }

  @ParameterizedTest(name = "up to {0} elements")
  @CsvSource({"100, 50", "2500, 47", "70000, 3"})
  void everyVersionMatchesItsModel(int limit, int percent) {
    this.limit = limit;
    random = Steps.random(limit);
    versions = new Versions<>(random, ListModelTest::check);
    versions.add(ImmutableList.of(), new ArrayList<>());
    for (int step = Steps.share(percent); step > 0; step--) {
      Version<ImmutableList<Integer>, List<Integer>> from = versions.pick();
      List<Integer> model = new ArrayList<>(from.model());
      ImmutableList<Integer> next = update(from.value(), model);
      versions.add(next, model);
      assertEquals(model.equals(from.model()), next.equals(from.value()));
    }
    versions.checkAll();
  }

  private Integer fresh() {
    return random.nextInt(50) == 0 ? null : Integer.valueOf(counter++);
  }

  private List<Integer> batch() {
    return Stream.generate(this::fresh)
        .limit(Steps.edgy(random, random.nextBoolean() ? 70 : limit / 2))
        .toList();
  }

  private ImmutableList<Integer> update(ImmutableList<Integer> list, List<Integer> model) {
    int size = model.size();
    int at = Steps.edgy(random, size);
    Integer element = fresh();
    switch (size > limit ? 0 : random.nextInt(12)) {
      case 0 -> {
        int from = random.nextBoolean() ? Steps.edgy(random, at) : Math.min(at, random.nextInt(40));
        model.subList(at, size).clear();
        model.subList(0, from).clear();
        return list.subList(from, at);
      }
      case 1 -> {
        for (int i = random.nextInt(40); i >= 0; i--) {
          model.add(fresh());
          list = list.adding(model.get(model.size() - 1));
        }
      }
      case 2 -> {
        for (int i = random.nextInt(40); i >= 0; i--) {
          model.add(at, fresh());
          list = at == 0 ? list.addingFirst(model.get(0)) : list.addingAt(at, model.get(at));
        }
      }
      case 3, 4 -> {
        for (int i = random.nextInt(60); i >= 0 && !model.isEmpty(); i--) {
          int index = Math.min(at, model.size() - 1);
          model.remove(index);
          list = list.removingAt(index);
        }
      }
      case 5 -> {
        if (at < size) {
          model.set(at, element);
          return list.replacingAt(at, element);
        }
      }
      case 6 -> {
        List<Integer> more = batch();
        model.addAll(at, more);
        return list.addingAllAt(at, more);
      }
      case 7, 8 -> {
        Version<ImmutableList<Integer>, List<Integer>> other = versions.any();
        model.addAll(other.model());
        return list.addingAll(other.value());
      }
      case 9 -> {
        return rarely(list, model, at < size ? model.get(at) : element);
      }
      default -> {
        ImmutableList.Builder<Integer> builder =
            random.nextInt(8) > 0
                ? list.toBuilder()
                : ImmutableList.<Integer>builder(at).appendAll(list);
        for (int i = random.nextInt(30); i > 0; i--) {
          edit(builder, model, at);
        }
        assertEquals(model, builder);
        return builder.build();
      }
    }
    return list;
  }

  private ImmutableList<Integer> rarely(
      ImmutableList<Integer> list, List<Integer> model, Integer element) {
    switch (random.nextInt(4)) {
      case 0 -> {
        Collections.reverse(model);
        return list.reversed();
      }
      case 1 -> {
        model.remove(element);
        return list.removing(element);
      }
      case 2 -> {
        model.removeIf(e -> e == null || e % 7 == 0);
        return list.removingIf(e -> e == null || e % 7 == 0);
      }
      default -> {
        model.removeAll(Arrays.asList(element, null));
        return list.removingAll(Arrays.asList(element, null));
      }
    }
  }

  private void edit(ImmutableList.Builder<Integer> builder, List<Integer> model, int near) {
    int size = model.size();
    int at = Math.min(size, random.nextBoolean() ? Steps.edgy(random, size) : near);
    Integer element = fresh();
    switch (at == size ? random.nextInt(5) : random.nextInt(20)) {
      case 0, 1 -> both(builder, model, list -> list.add(element));
      case 2 -> {
        builder.add(at, element);
        model.add(at, element);
      }
      case 3 -> {
        List<Integer> more = size > limit ? List.of() : batch();
        both(builder, model, list -> list.addAll(at, more));
      }
      case 4 -> versions.add(builder.build(), new ArrayList<>(model));
      case 5, 6 -> both(builder, model, list -> list.remove(at));
      case 7 -> {
        int to = at + Steps.edgy(random, Math.min(size - at, 1100));
        builder.subList(at, to).clear();
        model.subList(at, to).clear();
      }
      case 8 -> both(builder, model, list -> list.removeIf(e -> e != null && e % 97 == at % 97));
      default -> both(builder, model, list -> list.set(at, element));
    }
  }
}
