package dev.firn.internal.ops;

import static dev.firn.internal.Checks.checkNotNull;

import dev.firn.ImmutableList;
import dev.firn.ReadOnlyCollection;
import dev.firn.internal.Checks;
import dev.firn.internal.NotOnAndroid;
import java.util.Collections;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Draws as {@link Collections#shuffle} does, which takes only a {@link Random} before Java 21. */
public final class Shuffling {
  /** Apart, so that the rest loads where there is no such type. */
  @NotOnAndroid
  public static final class ByGenerator {
    private ByGenerator() {}

    public static <E extends @Nullable Object> ImmutableList<E> shuffled(
        ReadOnlyCollection<E> source, RandomGenerator random) {
      return Shuffling.<E>drawn(source, checkNotNull(random, "random")::nextInt);
    }
  }

  private Shuffling() {}

  public static <E extends @Nullable Object> ImmutableList<E> shuffled(
      ReadOnlyCollection<E> source, Random random) {
    return drawn(source, checkNotNull(random, "random")::nextInt);
  }

  private static <E extends @Nullable Object> ImmutableList<E> drawn(
      ReadOnlyCollection<E> source, IntUnaryOperator below) {
    ImmutableList.Builder<E> list = ImmutableList.builder(Checks.capacityFor(source.size()));
    source.forEach(list::add);
    for (int last = list.size() - 1; last > 0; last--) {
      Collections.swap(list, last, below.applyAsInt(last + 1));
    }
    return list.build();
  }
}
