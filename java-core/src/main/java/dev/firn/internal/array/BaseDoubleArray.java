package dev.firn.internal.array;

import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableList;
import dev.firn.internal.Checks;
import dev.firn.internal.list.ListFactory;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** An array of {@code double}. */
public abstract sealed class BaseDoubleArray extends CommonArray<double[], ImmutableDoubleArray>
    implements ImmutableDoubleArray permits FlatDoubleArray {
  BaseDoubleArray(double[] own) {
    super(own);
  }

  @Override
  ImmutableDoubleArray adopt(double[] own) {
    return new FlatDoubleArray(own);
  }

  @Override
  long bitsAt(int index) {
    return Double.doubleToRawLongBits(get(index));
  }

  @Override
  public int size() {
    return elements().length;
  }

  @Override
  public double get(int index) {
    return elements()[Checks.index(index, size())];
  }

  @Override
  public int indexOf(double element) {
    double[] elements = elements();
    for (int index = 0; index < elements.length; index++) {
      if (Double.compare(elements[index], element) == 0) {
        return index;
      }
    }
    return -1;
  }

  @Override
  public DoubleStream stream() {
    return Arrays.stream(elements());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(elements());
  }

  @Override
  public ImmutableList<Double> asList() {
    return ListFactory.boxing(this);
  }
}
