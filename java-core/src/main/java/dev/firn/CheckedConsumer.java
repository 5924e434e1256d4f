package dev.firn;

import org.jspecify.annotations.Nullable;

/**
 * A {@link java.util.function.Consumer} that may throw {@code X}. Choose {@link
 * ReadOnlyCollection#forEachChecked} to let a checked exception out of a loop.
 *
 * <pre>{@code
 * Writer out = new StringWriter();
 * CheckedConsumer<String, IOException> write = out::write;
 * ImmutableList.of("a", "b").forEachChecked(write);
 * System.out.println(out); // ab
 * }</pre>
 */
@FunctionalInterface
public interface CheckedConsumer<T extends @Nullable Object, X extends Throwable> {
  /** Performs the action. */
  void accept(T value) throws X;
}
