package dev.firn;

import org.jspecify.annotations.Nullable;

/**
 * A {@link java.util.function.Predicate} that may throw {@code X}. Choose {@link
 * ReadOnlyCollection#filterChecked} to let a checked exception out of a filter.
 *
 * <pre>{@code
 * CheckedPredicate<String, URISyntaxException> absolute = s -> new URI(s).isAbsolute();
 * System.out.println(ImmutableList.of("a", "urn:b").filterChecked(absolute)); // [urn:b]
 * }</pre>
 */
@FunctionalInterface
public interface CheckedPredicate<T extends @Nullable Object, X extends Throwable> {
  /** Whether {@code value} matches. */
  boolean test(T value) throws X;
}
