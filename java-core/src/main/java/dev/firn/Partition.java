package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;

import org.jspecify.annotations.Nullable;

/**
 * The result of {@link ReadOnlyCollection#partition}. Choose that method when you need both what a
 * filter keeps and what it drops.
 *
 * <pre>{@code
 * Partition<Integer> parts = ImmutableList.of(1, 2, 3).partition(n -> n > 1);
 * System.out.println(parts.matching() + " " + parts.rest()); // [2, 3] [1]
 * }</pre>
 *
 * @param matching the elements that matched, in order
 * @param rest the others, in order
 */
public record Partition<E extends @Nullable Object>(
    ImmutableList<E> matching, ImmutableList<E> rest) {
  /** Refuses a null list. */
  public Partition {
    checkNotNull(matching, "matching");
    checkNotNull(rest, "rest");
  }
}
