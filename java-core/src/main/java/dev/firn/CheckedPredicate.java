package dev.firn;

import org.jspecify.annotations.Nullable;

/** A {@link java.util.function.Predicate} that may throw {@code X}. */
@FunctionalInterface
public interface CheckedPredicate<T extends @Nullable Object, X extends Throwable> {
  /** Whether {@code value} matches. */
  boolean test(T value) throws X;
}
