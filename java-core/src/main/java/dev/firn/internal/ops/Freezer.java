package dev.firn.internal.ops;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.firn.Freeze;
import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableCollection;
import dev.firn.ImmutableList;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableSet;
import dev.firn.internal.Slots;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.hashed.CommonImmutableMap;
import dev.firn.internal.hashed.MapFactory;
import dev.firn.internal.hashed.SetFactory;
import dev.firn.internal.sorted.SortedMapFactory;
import dev.firn.internal.sorted.SortedSetFactory;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@link Freeze#deep}. It keeps its own stack, so nesting cannot overflow the thread's.
 */
public final class Freezer {
  /**
   * Printing, hashing and comparing the result all recurse, so it must not be deeper than they can
   * go.
   */
  private static final int MAX_DEPTH = 1000;

  private static final int PATH_ENDS = 10;

  /** A container, from when it is first met. */
  private static final class Part {
    final Object source;

    /** Its elements, or keys and values in turn. Those before {@link #next} are frozen. */
    final @Nullable Object[] children;

    int next;
    int height = 1;
    boolean changed;

    /** Null while the part is open, which is how a cycle shows. */
    @Nullable Object frozen;

    Part(Object source) {
      this.source = source;
      if (source instanceof Map<?, ?> map) {
        children = Inputs.pairs(map);
      } else if (source instanceof Collection<?> collection) {
        children = Inputs.toArray(collection);
      } else {
        children = new Object[Array.getLength(source)];
        Arrays.setAll(children, i -> Array.get(source, i));
      }
    }
  }

  private final IdentityHashMap<Object, Part> met = new IdentityHashMap<>();
  private final List<Part> open = new ArrayList<>();

  private static boolean isContainer(Object value) {
    return value instanceof Collection || value instanceof Map || value.getClass().isArray();
  }

  private Freezer() {}

  public static @Nullable Object freeze(@Nullable Object value) {
    return new Freezer().run(value);
  }

  private @Nullable Object run(@Nullable Object value) {
    if (value == null || !isContainer(value)) {
      return value;
    }
    Part root = enter(value);
    while (!open.isEmpty()) {
      Part part = open.get(open.size() - 1);
      if (part.next < part.children.length) {
        advance(part);
      } else {
        open.remove(open.size() - 1);
        part.frozen = close(part);
      }
    }
    return root.frozen;
  }

  @CanIgnoreReturnValue
  private Part enter(Object container) {
    Part part = new Part(container);
    met.put(container, part);
    open.add(part);
    return part;
  }

  /** Steps over the next child if it is done, and otherwise opens it. */
  private void advance(Part parent) {
    Object child = parent.children[parent.next];
    if (child != null && isContainer(child)) {
      Part part = met.get(child);
      if (part != null && part.frozen == null) {
        throw refusal(
            "it is the collection at " + path(open.indexOf(part)) + ", which makes a cycle", null);
      }
      if (open.size() + (part == null ? 1 : part.height) > MAX_DEPTH) {
        throw refusal("collections nest more than " + MAX_DEPTH + " deep", null);
      }
      if (part == null) {
        enter(child);
        return;
      }
      parent.children[parent.next] = part.frozen;
      parent.changed |= part.frozen != child;
      parent.height = Math.max(parent.height, part.height + 1);
    }
    parent.next++;
  }

  private Object close(Part part) {
    Object source = part.source;
    if (!part.changed
        && (source instanceof ImmutableCollection
            || source instanceof CommonImmutableMap
            || source instanceof ImmutableBiMap)) {
      return source;
    }
    if (source instanceof List || !(source instanceof Set || source instanceof Map)) {
      return ImmutableList.<@Nullable Object>copyOf(part.children);
    }
    Comparator<? super @Nullable Object> order = Inputs.<@Nullable Object>orderOf(source);
    try {
      if (source instanceof Map) {
        Map<@Nullable Object, @Nullable Object> map =
            source instanceof SortedMap
                ? SortedMapFactory.<@Nullable Object, @Nullable Object>ofPairsLastWins(
                    order, part.children)
                : MapFactory.<@Nullable Object, @Nullable Object>ofPairsLastWins(part.children);
        checkWhole(2 * map.size(), part);
        return inFamilyOf(source, map);
      }
      Set<?> set =
          source instanceof SortedSet
              ? SortedSetFactory.<@Nullable Object>copyOf(order, part.children)
              : SetFactory.distinct(part.children);
      checkWhole(set.size(), part);
      return set;
    } catch (ClassCastException e) {
      throw refusal("its comparator rejects a frozen key", e);
    }
  }

  private void checkWhole(int children, Part part) {
    if (children < part.children.length) {
      throw refusal("two of its keys or elements are equal once frozen", null);
    }
  }

  private Object inFamilyOf(Object source, Map<?, ?> frozen) {
    if (source instanceof ImmutableLongMap) {
      return ImmutableLongMap.copyOf(Slots.<Map<Long, Object>>cast(frozen));
    } else if (source instanceof ImmutableBiMap) {
      if (ImmutableSet.copyOf(frozen.values()).size() < frozen.size()) {
        throw refusal("it is a bimap, and two of its values are equal once frozen", null);
      }
      return ImmutableBiMap.copyOf(frozen);
    }
    return frozen;
  }

  private IllegalArgumentException refusal(String cause, @Nullable Throwable thrown) {
    return new IllegalArgumentException(
        "Cannot freeze " + path(open.size()) + ": " + cause, thrown);
  }

  /**
   * Returns the way down through the first {@code depth} open parts, such as {@code $.servers[2]}.
   */
  private String path(int depth) {
    StringBuilder path = new StringBuilder("$");
    for (int i = 0; i < depth; i++) {
      if (i < PATH_ENDS || i >= depth - PATH_ENDS) {
        path.append(step(open.get(i)));
      } else if (i == PATH_ENDS) {
        path.append(" ... ");
      }
    }
    return path.toString();
  }

  private static String step(Part part) {
    if (!(part.source instanceof Map)) {
      return "[" + part.next + "]";
    }
    Object key = part.children[part.next & ~1];
    // A key that is a collection goes by its place: it may be the very one that cannot be printed.
    return key != null && isContainer(key)
        ? (part.next % 2 == 0 ? "[key " : "[value ") + part.next / 2 + "]"
        : "." + key;
  }
}
