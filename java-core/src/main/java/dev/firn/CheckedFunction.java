package dev.firn;

import org.jspecify.annotations.Nullable;

/**
 * A {@link java.util.function.Function} that may throw {@code X}. Choose {@link
 * ReadOnlyCollection#mapChecked} to let a checked exception out of a transformation.
 *
 * <pre>{@code
 * CheckedFunction<String, URI, URISyntaxException> parse = URI::new;
 * System.out.println(ImmutableList.of("a/b").mapChecked(parse)); // [a/b]
 * }</pre>
 */
@FunctionalInterface
public interface CheckedFunction<
    T extends @Nullable Object, R extends @Nullable Object, X extends Throwable> {
  /** Returns the result for {@code value}. */
  R apply(T value) throws X;
}
