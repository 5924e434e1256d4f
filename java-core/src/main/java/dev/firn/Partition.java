package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;

import org.jspecify.annotations.Nullable;

/**
 * The result of {@link ReadOnlyCollection#partition}.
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
