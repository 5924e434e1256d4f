package dev.firn.internal.sorted;

import static dev.firn.internal.Slots.cast;

import dev.firn.SerialSortedMap;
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
public abstract sealed class ProxySortedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends BaseSortedMap<K, V> implements Serializable permits SerialSortedMap {
  private static final long serialVersionUID = 1;

  private transient volatile @Nullable Pending value;

  protected ProxySortedMap(Pending value) {
    this.value = value;
  }

  private BaseSortedMap<K, V> value() {
    return cast(Pending.valueOf(value));
  }

  @Override
  protected final Object readResolve() {
    return value();
  }

  @Override
  final SortedTree<K, V> tree() {
    return value().tree();
  }

  protected final void read(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    value =
        Pending.of(
            SerialReader.<BaseSortedMap<K, V>>readSorted(
                in,
                this,
                2,
                (order, slots) -> new TreeSortedMap<>(Packing.<K, V>unchecked(order, slots, true)),
                BaseSortedMap::keySet,
                map -> map.tree()::compare));
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialWriter.writePreview(out, this);
  }
}
