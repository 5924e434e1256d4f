package dev.firn;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Has the descriptor of Java 21's {@code List.reversed()}, so that javac, compiling for Java 17,
 * writes the bridge through which that method reaches ours. It stays in this package because a
 * released interface extends it.
 */
interface Reversible<E extends @Nullable Object> {
  List<E> reversed();
}
