package dev.firn.internal.common;

import dev.firn.ReadOnlyList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Has the descriptor of Java 21's {@code List.reversed()}, so that javac, compiling for Java 17,
 * writes the bridge through which that method reaches ours.
 */
public sealed interface Reversible<E extends @Nullable Object> permits ReadOnlyList {
  List<E> reversed();
}
