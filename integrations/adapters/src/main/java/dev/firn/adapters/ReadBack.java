package dev.firn.adapters;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** What Jackson will make of a sorted value that it writes in some place, when it reads it. */
public enum ReadBack {
  SORTED,
  UNSORTED,
  /**
   * No property declares a type. The root may be read as its own; anything inside it is an Object.
   */
  SORTED_AT_THE_ROOT;

  /**
   * Returns why {@code value} must not be written here, or null.
   *
   * @param order what it will be read with; null for natural order
   * @param caller the serializer that asks
   * @param serializer the class that every serializer extends
   */
  public @Nullable String whyRefused(
      Object value, @Nullable Comparator<Object> order, Class<?> caller, Class<?> serializer) {
    String fault =
        this == UNSORTED
            ? null
            : Orders.whyLost(
                value,
                order,
                "name the comparator with @SortedBy on the property, or write ImmutableSet.copyOf or ImmutableMap.copyOf of it");
    return fault != null && (this == SORTED || isOutermost(caller, serializer)) ? fault : null;
  }

  /**
   * Only the stack tells a root from what a {@code @JsonValue} at the root gives; it is read only
   * before a refusal.
   */
  private static boolean isOutermost(Class<?> caller, Class<?> serializer) {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getDeclaringClass)
                    .dropWhile(ReadBack.class::equals)
                    .dropWhile(caller::equals)
                    .noneMatch(serializer::isAssignableFrom));
  }
}
