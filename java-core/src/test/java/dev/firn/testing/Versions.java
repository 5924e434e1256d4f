package dev.firn.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** The versions that a model test branches from, each beside its model. All must stay intact. */
public final class Versions<T, M> {
  public record Version<T, M>(T value, M model) {}

  private final List<Version<T, M>> pool = new ArrayList<>();
  private final Random random;
  private final BiConsumer<T, M> check;
  private Version<T, M> latest;

  public Versions(Random random, BiConsumer<T, M> check) {
    this.random = random;
    this.check = check;
  }

  /** Checks a new version, and the old one that it pushes out. The model must not change again. */
  public void add(T value, M model) {
    check.accept(value, model);
    latest = new Version<>(value, model);
    pool.add(latest);
    if (pool.size() > 12) {
      Version<T, M> old = pool.remove(random.nextInt(12));
      check.accept(old.value(), old.model());
    }
  }

  /** Mostly goes on from the latest version, so that histories grow long. */
  public Version<T, M> pick() {
    return random.nextInt(4) > 0 ? latest : any();
  }

  public Version<T, M> any() {
    return pool.get(random.nextInt(pool.size()));
  }

  public void checkAll() {
    pool.forEach(version -> check.accept(version.value(), version.model()));
  }

  /** Does the same to a builder and its model, and expects the same answer. */
  public static <C> void both(C builder, C model, Function<C, Object> action) {
    assertEquals(action.apply(model), action.apply(builder));
  }

  /** Removes what matches through an iterator, and returns all that it visited. */
  public static <E> List<String> sweep(Collection<E> collection, Predicate<E> doomed) {
    List<String> visited = new ArrayList<>();
    for (Iterator<E> elements = collection.iterator(); elements.hasNext(); ) {
      E element = elements.next();
      visited.add(String.valueOf(element));
      if (doomed.test(element)) {
        elements.remove();
      }
    }
    return visited;
  }
}
