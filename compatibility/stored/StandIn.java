package stored;

import java.io.IOException;
import java.io.Serializable;
import java.util.function.Function;

/**
 * Gets hold of a serial proxy, as an element that refers back to its collection does. A program can
 * store that again, so it is one of the forms.
 */
final class StandIn implements Serializable, Comparable<Object> {
  private static final long serialVersionUID = 1;
  private static Object caught;

  private Object owner;

  /** Returns the proxy of the collection, with the string "b" in place of the given element. */
  static Object of(Function<Object, Object> collection) {
    StandIn element = new StandIn();
    element.owner = collection.apply(element);
    JavaFormat format = new JavaFormat();
    try {
      format.read(format.write(element.owner, Object.class), Object.class);
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
    return caught;
  }

  private Object readResolve() {
    caught = owner;
    return "b";
  }

  @Override
  public int compareTo(Object other) {
    return 0;
  }
}
