package dev.firn;

import org.jspecify.annotations.Nullable;

/** A {@link java.util.function.Consumer} that may throw {@code X}. */
@FunctionalInterface
public interface CheckedConsumer<T extends @Nullable Object, X extends Throwable> {
  /** Performs the action. */
  void accept(T value) throws X;
}
