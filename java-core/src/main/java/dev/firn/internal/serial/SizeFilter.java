package dev.firn.internal.serial;

import dev.firn.internal.NotOnAndroid;
import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;

/** Lets a stream's filter refuse a declared size, as it can for the JDK's collections. */
@NotOnAndroid
final class SizeFilter {
  /** Puts a declared size to a filter, as the length of an array of the proxy's class. */
  @NotOnAndroid
  private record DeclaredSize(
      Class<?> serialClass, long arrayLength, long depth, long references, long streamBytes)
      implements ObjectInputFilter.FilterInfo {}

  private SizeFilter() {}

  static void check(ObjectInputStream in, Object proxy, int size) throws InvalidClassException {
    ObjectInputFilter filter = in.getObjectInputFilter();
    RuntimeException cause = null;
    try {
      ObjectInputFilter.Status status =
          filter == null
              ? ObjectInputFilter.Status.ALLOWED
              : filter.checkInput(new DeclaredSize(proxy.getClass().arrayType(), size, 0, 0, 0));
      if (status != null && status != ObjectInputFilter.Status.REJECTED) {
        return;
      }
    } catch (RuntimeException e) {
      cause = e;
    }
    InvalidClassException rejected =
        new InvalidClassException("filter status: REJECTED, for a collection of size " + size);
    rejected.initCause(cause);
    throw rejected;
  }
}
