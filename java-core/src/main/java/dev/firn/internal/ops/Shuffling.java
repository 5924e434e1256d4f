package dev.firn.internal.ops;

import static dev.firn.internal.Checks.checkNotNull;

import dev.firn.ImmutableList;
import dev.firn.ReadOnlyCollection;
import dev.firn.internal.NotOnAndroid;
import dev.firn.internal.list.ListFactory;
import java.util.Collections;
import java.util.Random;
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
      return ListFactory.<E>shuffle(source, checkNotNull(random, "random")::nextInt);
    }
  }

  private Shuffling() {}

  public static <E extends @Nullable Object> ImmutableList<E> shuffled(
      ReadOnlyCollection<E> source, Random random) {
    return ListFactory.shuffle(source, checkNotNull(random, "random")::nextInt);
  }
}
