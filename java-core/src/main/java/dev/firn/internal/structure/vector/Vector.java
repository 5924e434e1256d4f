package dev.firn.internal.structure.vector;

import static dev.firn.internal.Slots.cast;
import static dev.firn.internal.structure.vector.VectorNodes.BITS;
import static dev.firn.internal.structure.vector.VectorNodes.MASK;
import static dev.firn.internal.structure.vector.VectorNodes.WIDTH;
import static dev.firn.internal.structure.vector.VectorNodes.leaf;
import static dev.firn.internal.structure.vector.VectorNodes.slots;
import static dev.firn.internal.structure.vector.VectorNodes.width;

import dev.firn.internal.Checks;
import dev.firn.internal.Slots;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * A persistent list: a relaxed radix-balanced tree, with its last leaf held aside as a tail.
 *
 * <p>Get, set, insert, remove, slice and concatenation take O(log n). An append copies the tail,
 * and touches the tree once in 32 times. Callers check indexes.
 *
 * <p>Invariants: all leaves are at one depth; a branch has 1 to 32 slots, and a leaf 1 to 48; of
 * two siblings side by side, at least one has 16 or more, unless one is on the tree's left or right
 * edge; a root branch has at least two children; a branch is relaxed only if it cannot be dense;
 * the tail is empty only if the vector is.
 */
public final class Vector<E extends @Nullable Object> {
  /** The elements in a leaf of a packed tree. */
  public static final int LEAF = WIDTH;

  private static final Vector<?> EMPTY = new Vector<>(Slots.NONE, 0, 0, Slots.NONE);

  final Object root;
  final int shift;
  final int treeSize;
  final @Nullable Object[] tail;
  private final int size;

  private Vector(Object root, int shift, int treeSize, @Nullable Object[] tail) {
    this.root = root;
    this.shift = shift;
    this.treeSize = treeSize;
    this.tail = tail;
    this.size = treeSize + tail.length;
  }

  /** Returns a vector of a copy of the first {@code length} of {@code elements}. O(n). */
  public static <E extends @Nullable Object> Vector<E> copyOf(
      @Nullable Object[] elements, int length) {
    if (length == 0) {
      return cast(EMPTY);
    }
    int treeSize = (length - 1) & ~MASK;
    @Nullable Object[] tail = Arrays.copyOfRange(elements, treeSize, length);
    if (treeSize == 0) {
      return new Vector<>(Slots.NONE, 0, 0, tail);
    }
    Object[] level = Slots.chunked(elements, treeSize, WIDTH);
    int shift = 0;
    for (; level.length > 1; shift += BITS) {
      level = Slots.chunked(level, level.length, WIDTH);
    }
    return new Vector<>(level[0], shift, treeSize, tail);
  }

  /** Makes a vector from what an edit returned, with a root of the right height and a tail. */
  private static <E extends @Nullable Object> Vector<E> settle(
      Object root, int shift, int treeSize, @Nullable Object[] tail) {
    if (treeSize == 0) {
      return new Vector<>(Slots.NONE, 0, 0, tail);
    }
    if (VectorNodes.isTooWide(root, shift)) {
      root =
          new RelaxedBranch(new Object[] {root}, new int[] {treeSize}).spliced(0, 1, root, shift);
      shift += BITS;
    }
    for (; shift > 0 && width(root) <= 2; shift -= BITS) {
      Object[] children = slots(root);
      if (children.length == 1) {
        root = children[0];
      } else if (width(children[0]) + width(children[1]) <= WIDTH) {
        root = VectorEdits.join(children[0], children[1], shift - BITS);
      } else {
        break;
      }
    }
    if (root instanceof RelaxedBranch relaxed) {
      root = relaxed.close(shift);
    }
    if (tail.length > 0) {
      return new Vector<>(root, shift, treeSize, tail);
    }
    @Nullable Object[] last = leaf(root, shift, treeSize - 1);
    int rest = treeSize - last.length;
    return settle(
        rest == 0 ? Slots.NONE : VectorEdits.slice(root, shift, 0, rest), shift, rest, last);
  }

  public int size() {
    return size;
  }

  public E get(int index) {
    return cast(index >= treeSize ? tail[index - treeSize] : VectorNodes.get(root, shift, index));
  }

  /** Replaces an element. With an owner, nodes that it covers are overwritten instead of copied. */
  public Vector<E> set(int index, E element, @Nullable Owner owner) {
    if (index >= treeSize) {
      Object edited =
          VectorEdits.set(
              tail, 0, index - treeSize, element, owner == null ? null : owner.child(1));
      return edited == tail ? this : withTail(slots(edited));
    }
    Object edited =
        VectorEdits.set(root, shift, index, element, owner == null ? null : owner.child(0));
    return edited == root ? this : new Vector<>(edited, shift, treeSize, tail);
  }

  public Vector<E> append(E element) {
    Checks.grown(size, 1);
    return tail.length < WIDTH
        ? withTail(Slots.<@Nullable Object>appended(tail, element))
        : pushTail(new @Nullable Object[] {element});
  }

  /**
   * Appends the first {@code length} of {@code elements} leaf by leaf, so a dense tree stays dense.
   */
  public Vector<E> appendAll(@Nullable Object[] elements, int length) {
    Checks.grown(size, length);
    int done = Math.min(length, Math.max(0, WIDTH - tail.length));
    @Nullable Object[] filled = Arrays.copyOf(tail, tail.length + done);
    System.arraycopy(elements, 0, filled, tail.length, done);
    Vector<E> result = withTail(filled);
    for (; done < length; done += result.tail.length) {
      result =
          result.pushTail(
              Arrays.copyOfRange(elements, done, done + Math.min(WIDTH, length - done)));
    }
    return result;
  }

  public Vector<E> insert(int index, E element) {
    Checks.grown(size, 1);
    if (index < treeSize) {
      return settle(VectorEdits.insert(root, shift, index, element), shift, treeSize + 1, tail);
    }
    @Nullable Object[] longer = Slots.<@Nullable Object>inserted(tail, index - treeSize, element);
    if (longer.length <= WIDTH) {
      return withTail(longer);
    }
    return withTail(Arrays.copyOf(longer, WIDTH))
        .pushTail(Arrays.copyOfRange(longer, WIDTH, longer.length));
  }

  public Vector<E> remove(int index) {
    return index < treeSize
        ? settle(VectorEdits.remove(root, shift, index), shift, treeSize - 1, tail)
        : settle(root, shift, treeSize, Slots.<@Nullable Object>removed(tail, index - treeSize));
  }

  /** Returns the elements {@code [from, to)}. The result keeps no other element alive. */
  public Vector<E> slice(int from, int to) {
    if (from == to) {
      return cast(EMPTY);
    }
    int kept = Math.max(0, Math.min(to, treeSize) - from);
    return settle(
        kept == 0 ? Slots.NONE : VectorEdits.slice(root, shift, from, from + kept),
        shift,
        kept,
        Arrays.copyOfRange(tail, Math.max(0, from - treeSize), Math.max(0, to - treeSize)));
  }

  public Vector<E> concat(Vector<E> right) {
    Checks.grown(size, right.size);
    if (size == 0) {
      return right;
    }
    if (right.treeSize == 0) {
      return appendAll(right.tail, right.tail.length);
    }
    Vector<E> left = pushTail(Slots.NONE);
    int top = Math.max(left.shift, right.shift);
    Object joined =
        VectorEdits.join(
            VectorEdits.raise(left.root, left.shift, top),
            VectorEdits.raise(right.root, right.shift, top),
            top);
    return settle(joined, top, size + right.treeSize, right.tail);
  }

  private Vector<E> withTail(@Nullable Object[] newTail) {
    return new Vector<>(root, shift, treeSize, newTail);
  }

  /** Moves the tail into the tree, and starts {@code newTail}. */
  private Vector<E> pushTail(@Nullable Object[] newTail) {
    if (treeSize == 0) {
      return new Vector<>(tail, 0, size, newTail);
    }
    Object pushed = VectorEdits.push(root, shift, tail);
    if (pushed != null) {
      return new Vector<>(pushed, shift, size, newTail);
    }
    Object[] halves = {root, VectorEdits.raise(tail, 0, shift)};
    Object taller = new RelaxedBranch(halves, new int[] {treeSize, size}).close(shift + BITS);
    return new Vector<>(taller, shift + BITS, size, newTail);
  }

  /** Returns the leaf that holds {@code index}; at the size, the tail. */
  @Nullable Object[] leafAt(int index) {
    return index >= treeSize ? tail : leaf(root, shift, index);
  }

  /**
   * Whether the elements are equal, in order. A subtree that both have in the same place is not
   * read.
   */
  public boolean sameElements(Vector<?> other) {
    return size == other.size && VectorComparison.sameElements(this, other);
  }

  public @Nullable Object[] toArray() {
    @Nullable Object[] result = new Object[size];
    for (int done = 0; done < size; ) {
      @Nullable Object[] leaf = leafAt(done);
      System.arraycopy(leaf, 0, result, done, leaf.length);
      done += leaf.length;
    }
    return result;
  }

  public Iterator<E> iterator() {
    return new VectorIterator<>(this);
  }
}
