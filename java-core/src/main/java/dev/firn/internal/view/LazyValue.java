package dev.firn.internal.view;

import static dev.firn.internal.Checks.checkNotNull;
import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made at first use, once. A failure is not remembered. */
final class LazyValue<T> {
  private final ReentrantLock lock = new ReentrantLock();

  /** Read under the lock, and let go once it has succeeded. */
  private final AtomicReference<@Nullable Supplier<T>> maker;

  private volatile @Nullable T value;

  /** Makes the value by {@code copy}, from what {@code supplier} gives. */
  <S> LazyValue(Supplier<? extends S> supplier, Function<S, T> copy) {
    checkNotNull(supplier, "supplier");
    maker =
        new AtomicReference<>(
            () -> copy.apply(checkNotNull(supplier.get(), "The result of supplier")));
  }

  T get() {
    T made = value;
    return made != null ? made : make();
  }

  private T make() {
    if (lock.isHeldByCurrentThread()) {
      throw new IllegalStateException(
          "The supplier of a lazy collection read that same collection");
    }
    lock.lock();
    try {
      Supplier<T> pending = maker.get();
      if (pending != null) {
        value = pending.get();
        maker.set(null);
      }
      return requireNonNull(value);
    } finally {
      lock.unlock();
    }
  }
}
