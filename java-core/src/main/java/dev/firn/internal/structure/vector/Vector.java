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
 * A persistent list: a relaxed radix-balanced tree, with a leaf held aside at each end, as a head
 * and a tail.
 *
 * <p>Get, set, insert, remove, slice and concatenation take O(log n). An edit at either end copies
 * just that leaf, and touches the tree once in 32 times. Callers check the indexes of edits.
 *
 * <p>Invariants: all leaves are at one depth; a branch has 1 to 32 slots, and a leaf 1 to 48; of
 * two siblings side by side, at least one has 16 or more, unless one is on the tree's left or right
 * edge; a root branch has at least two children; a branch is relaxed only if it cannot be dense;
 * the head may be empty, but the tail only if the vector is.
 */
public final class Vector<E extends @Nullable Object> {
  /** The elements in a leaf of a packed tree. */
  public static final int LEAF = WIDTH;

  private static final Vector<?> EMPTY = new Vector<>(Slots.NONE, Slots.NONE, 0, 0, Slots.NONE);

  // The whole size is derived, so that a vector, which every update makes, fits in 32 bytes.

  /** The first elements, held aside so that an edit at the front copies them alone. */
  final @Nullable Object[] head;

  /** The tree of the elements between head and tail; see {@link VectorNodes} for its nodes. */
  final Object root;

  /** Five times the tree's height: how far an index is shifted to pick a child of the root. */
  final int shift;

  /** How many elements are under {@link #root}. */
  final int treeSize;

  /** The last elements, held aside so that an edit at the end copies them alone. */
  final @Nullable Object[] tail;

  private Vector(
      @Nullable Object[] head, Object root, int shift, int treeSize, @Nullable Object[] tail) {
    this.head = head;
    this.root = root;
    this.shift = shift;
    this.treeSize = treeSize;
    this.tail = tail;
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
      return new Vector<>(Slots.NONE, Slots.NONE, 0, 0, tail);
    }
    Object[] level = Slots.chunked(elements, treeSize, WIDTH);
    int shift = 0;
    for (; level.length > 1; shift += BITS) {
      level = Slots.chunked(level, level.length, WIDTH);
    }
    return new Vector<>(Slots.NONE, level[0], shift, treeSize, tail);
  }

  /** Makes a vector from what an edit returned, with a root of the right height and a tail. */
  private static <E extends @Nullable Object> Vector<E> settle(
      @Nullable Object[] head, Object root, int shift, int treeSize, @Nullable Object[] tail) {
    if (treeSize == 0) {
      return tail.length == 0
          ? new Vector<>(Slots.NONE, Slots.NONE, 0, 0, head)
          : new Vector<>(head, Slots.NONE, 0, 0, tail);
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
      return new Vector<>(head, root, shift, treeSize, tail);
    }
    @Nullable Object[] last = leaf(root, shift, treeSize - 1);
    int rest = treeSize - last.length;
    return settle(
        head, rest == 0 ? Slots.NONE : VectorEdits.slice(root, shift, 0, rest), shift, rest, last);
  }

  public int size() {
    return tailStart() + tail.length;
  }

  private int tailStart() {
    return head.length + treeSize;
  }

  /** Checks the index itself, because one that falls in the tree needs no second test. */
  public E get(int index) {
    int inTree = index - head.length;
    if (inTree >= 0 && inTree < treeSize) {
      return cast(VectorNodes.get(root, shift, inTree));
    }
    Checks.index(index, size());
    return cast(inTree < 0 ? head[index] : tail[inTree - treeSize]);
  }

  /** Replaces an element. Nodes that {@code copied} lists are overwritten, and not copied again. */
  public Vector<E> set(int index, E element, @Nullable CopiedNodes copied) {
    if (index >= tailStart()) {
      Object edited =
          VectorEdits.set(
              tail, 0, index - tailStart(), element, copied == null ? null : copied.tail());
      return edited == tail ? this : withTail(slots(edited));
    }
    if (index < head.length) {
      Object edited =
          VectorEdits.set(head, 0, index, element, copied == null ? null : copied.head());
      return edited == head ? this : withHead(slots(edited));
    }
    Object edited =
        VectorEdits.set(
            root, shift, index - head.length, element, copied == null ? null : copied.tree());
    return edited == root ? this : new Vector<>(head, edited, shift, treeSize, tail);
  }

  public Vector<E> append(E element) {
    Checks.sizeAfterAdding(size(), 1);
    return tail.length < WIDTH
        ? withTail(Slots.<@Nullable Object>appended(tail, element))
        : pushTail(new @Nullable Object[] {element});
  }

  /**
   * Appends the first {@code length} of {@code elements} leaf by leaf, so a dense tree stays dense.
   */
  public Vector<E> appendAll(@Nullable Object[] elements, int length) {
    Checks.sizeAfterAdding(size(), length);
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
    Checks.sizeAfterAdding(size(), 1);
    if (index <= head.length && index < tailStart()) {
      return head.length < WIDTH
          ? withHead(Slots.<@Nullable Object>inserted(head, index, element))
          : pushHead().insert(index, element);
    }
    if (index < tailStart()) {
      return settle(
          head,
          VectorEdits.insert(root, shift, index - head.length, element),
          shift,
          treeSize + 1,
          tail);
    }
    @Nullable Object[] longer =
        Slots.<@Nullable Object>inserted(tail, index - tailStart(), element);
    if (longer.length <= WIDTH) {
      return withTail(longer);
    }
    return withTail(Arrays.copyOf(longer, WIDTH))
        .pushTail(Arrays.copyOfRange(longer, WIDTH, longer.length));
  }

  public Vector<E> remove(int index) {
    if (index < head.length) {
      return withHead(Slots.<@Nullable Object>removed(head, index));
    }
    if (index >= tailStart()) {
      @Nullable Object[] shorter = Slots.<@Nullable Object>removed(tail, index - tailStart());
      return shorter.length > 0 ? withTail(shorter) : settle(head, root, shift, treeSize, shorter);
    }
    return index == 0
        ? slice(1, size())
        : settle(
            head, VectorEdits.remove(root, shift, index - head.length), shift, treeSize - 1, tail);
  }

  /** Returns the elements {@code [from, to)}. The result keeps no other element alive. */
  public Vector<E> slice(int from, int to) {
    if (from == to) {
      return cast(EMPTY);
    }
    int start = Math.max(from - head.length, 0);
    int end = Math.min(to, tailStart()) - head.length;
    @Nullable Object[] first = part(head, from, to);
    if (start > 0 && start < end) {
      // The leaf that is cut becomes the head, so the next cut at this end need not touch the tree.
      int before = VectorNodes.offsetInLeaf(root, shift, start);
      first = part(leaf(root, shift, start), before, before + end - start);
      start += first.length;
    }
    int kept = Math.max(0, end - start);
    return settle(
        first,
        kept == 0 ? Slots.NONE : VectorEdits.slice(root, shift, start, end),
        shift,
        kept,
        part(tail, from - tailStart(), to - tailStart()));
  }

  /** Returns what {@code leaf} has of the range, which may reach beyond it on either side. */
  private static @Nullable Object[] part(@Nullable Object[] leaf, int from, int to) {
    int start = Math.max(from, 0);
    int end = Math.min(to, leaf.length);
    return start >= end
        ? Slots.NONE
        : end - start == leaf.length ? leaf : Arrays.copyOfRange(leaf, start, end);
  }

  public Vector<E> concat(Vector<E> right) {
    Checks.sizeAfterAdding(size(), right.size());
    if (size() == 0) {
      return right;
    }
    if (right.treeSize == 0) {
      return appendAll(right.toArray(), right.size());
    }
    Vector<E> left = pushTail(Slots.NONE);
    Vector<E> rest = right.head.length == 0 ? right : right.pushHead();
    int top = Math.max(left.shift, rest.shift);
    Object joined =
        VectorEdits.join(
            VectorEdits.raise(left.root, left.shift, top),
            VectorEdits.raise(rest.root, rest.shift, top),
            top);
    return settle(head, joined, top, left.treeSize + rest.treeSize, right.tail);
  }

  private Vector<E> withHead(@Nullable Object[] newHead) {
    return new Vector<>(newHead, root, shift, treeSize, tail);
  }

  private Vector<E> withTail(@Nullable Object[] newTail) {
    return new Vector<>(head, root, shift, treeSize, newTail);
  }

  /** Moves the head into the tree. */
  private Vector<E> pushHead() {
    return pushed(true, Slots.NONE, tail);
  }

  /** Moves the tail into the tree, and starts {@code newTail}. */
  private Vector<E> pushTail(@Nullable Object[] newTail) {
    return pushed(false, head, newTail);
  }

  private Vector<E> pushed(
      boolean atFront, @Nullable Object[] newHead, @Nullable Object[] newTail) {
    @Nullable Object[] leaf = atFront ? head : tail;
    int newSize = treeSize + leaf.length;
    if (treeSize == 0) {
      return new Vector<>(newHead, leaf, 0, newSize, newTail);
    }
    Object grown = VectorEdits.push(root, shift, leaf, atFront);
    if (grown != null) {
      return new Vector<>(newHead, grown, shift, newSize, newTail);
    }
    Object raised = VectorEdits.raise(leaf, 0, shift);
    Object[] halves = {atFront ? raised : root, atFront ? root : raised};
    int[] ends = {atFront ? leaf.length : treeSize, newSize};
    return new Vector<>(
        newHead,
        new RelaxedBranch(halves, ends).close(shift + BITS),
        shift + BITS,
        newSize,
        newTail);
  }

  /** Returns the leaf that holds {@code index}; at the size, the tail. It must not be changed. */
  public @Nullable Object[] leafAt(int index) {
    return index >= tailStart()
        ? tail
        : index < head.length ? head : leaf(root, shift, index - head.length);
  }

  /**
   * Whether the elements are equal, in order. A subtree that both have in the same place is not
   * read.
   */
  public boolean sameElements(Vector<?> other) {
    return size() == other.size() && VectorComparison.sameElements(this, other);
  }

  public @Nullable Object[] toArray() {
    @Nullable Object[] result = new Object[size()];
    for (int done = 0; done < result.length; ) {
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
