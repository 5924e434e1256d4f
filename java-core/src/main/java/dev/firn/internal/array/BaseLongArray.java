package dev.firn.internal.array;

import dev.firn.ImmutableList;
import dev.firn.ImmutableLongArray;
import dev.firn.internal.Checks;
import dev.firn.internal.list.ListFactory;
import java.util.Arrays;
import java.util.stream.LongStream;

/** An array of {@code long}. */
public abstract sealed class BaseLongArray extends CommonArray<long[], ImmutableLongArray>
    implements ImmutableLongArray permits FlatLongArray {
  BaseLongArray(long[] own) {
    super(own);
  }

  @Override
  ImmutableLongArray adopt(long[] own) {
    return new FlatLongArray(own);
  }

  @Override
  long bitsAt(int index) {
    return get(index);
  }

  @Override
  public int size() {
    return elements().length;
  }

  @Override
  public long get(int index) {
    return elements()[Checks.index(index, size())];
  }

  @Override
  public int indexOf(long element) {
    long[] elements = elements();
    for (int index = 0; index < elements.length; index++) {
      if (elements[index] == element) {
        return index;
      }
    }
    return -1;
  }

  @Override
  public LongStream stream() {
    return Arrays.stream(elements());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(elements());
  }

  @Override
  public ImmutableList<Long> asList() {
    return ListFactory.boxing(this);
  }
}
