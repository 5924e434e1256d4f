package dev.firn;

import org.jspecify.annotations.Nullable;

/** A {@link java.util.function.Function} that may throw {@code X}. */
@FunctionalInterface
public interface CheckedFunction<
    T extends @Nullable Object, R extends @Nullable Object, X extends Throwable> {
  /** Returns the result for {@code value}. */
  R apply(T value) throws X;
}
