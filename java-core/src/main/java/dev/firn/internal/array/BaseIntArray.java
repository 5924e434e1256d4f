package dev.firn.internal.array;

import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableList;
import dev.firn.internal.Checks;
import dev.firn.internal.list.ListFactory;
import java.util.Arrays;
import java.util.stream.IntStream;

/** An array of {@code int}. */
public abstract sealed class BaseIntArray extends CommonArray<int[], ImmutableIntArray>
    implements ImmutableIntArray permits FlatIntArray {
  BaseIntArray(int[] own) {
    super(own);
  }

  @Override
  ImmutableIntArray adopt(int[] own) {
    return new FlatIntArray(own);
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
  public int get(int index) {
    return elements()[Checks.index(index, size())];
  }

  @Override
  public int indexOf(int element) {
    int[] elements = elements();
    for (int index = 0; index < elements.length; index++) {
      if (elements[index] == element) {
        return index;
      }
    }
    return -1;
  }

  @Override
  public IntStream stream() {
    return Arrays.stream(elements());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(elements());
  }

  @Override
  public ImmutableList<Integer> asList() {
    return ListFactory.boxing(this);
  }
}
