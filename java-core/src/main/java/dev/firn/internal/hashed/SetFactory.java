package dev.firn.internal.hashed;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableSet;
import dev.firn.internal.Checks;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.structure.flat.TableEditor;
import org.jspecify.annotations.Nullable;

/** Makes insertion-ordered sets. An array that comes in is only read. */
public final class SetFactory {
  private SetFactory() {}

  public static <E extends @Nullable Object> BaseSet<E> empty() {
    return TableSet.empty();
  }

  public static <E extends @Nullable Object> ImmutableSet.Builder<E> builder(int expectedSize) {
    return new SetBuilder<>(Checks.expectedSize(expectedSize));
  }

  public static <E extends @Nullable Object> BaseSet<E> copyOf(Iterable<? extends E> elements) {
    // Widening is sound: nothing is ever written to the set.
    return elements instanceof SingleSet
            || (elements instanceof TableSet<?> set && !set.table().hasValues())
        ? cast(elements)
        : distinct(Inputs.toArray(elements));
  }

  public static <E extends @Nullable Object> BaseSet<E> distinct(@Nullable Object[] elements) {
    if (elements.length <= 1) {
      return elements.length == 0 ? TableSet.<E>empty() : SingleSet.<E>holding(cast(elements[0]));
    }
    return TableSet.of(TableEditor.<E, @Nullable Object>tableOf(elements, elements.length, false));
  }
}
