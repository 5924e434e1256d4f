package dev.firn.internal.sorted;

import static dev.firn.internal.Slots.cast;

import dev.firn.SerialSortedSet;
import dev.firn.internal.serial.Pending;
import dev.firn.internal.serial.SerialReader;
import dev.firn.internal.serial.SerialWriter;
import dev.firn.internal.structure.btree.Packing;
import dev.firn.internal.structure.btree.SortedTree;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a value of this family is while a stream is being read: it forwards, once there is a value.
 */
public abstract sealed class ProxySortedSet<E extends @Nullable Object> extends BaseSortedSet<E>
    implements Serializable permits SerialSortedSet {
  private static final long serialVersionUID = 1;

  private transient volatile @Nullable Pending value;

  protected ProxySortedSet(Pending value) {
    this.value = value;
  }

  private BaseSortedSet<E> value() {
    return cast(Pending.valueOf(value));
  }

  @Override
  protected final Object readResolve() {
    return value();
  }

  @Override
  final SortedTree<E, @Nullable Object> tree() {
    return value().tree();
  }

  protected final void read(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    value =
        Pending.of(
            SerialReader.<BaseSortedSet<E>>readSorted(
                in,
                this,
                1,
                (order, slots) ->
                    new TreeSortedSet<>(
                        Packing.<E, @Nullable Object>unchecked(order, slots, false)),
                set -> set,
                set -> set.tree()::compare));
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialWriter.writePreview(out, this);
  }
}
