package stored;

import java.io.Serializable;
import java.util.function.Function;

/** An element that refers back to its collection. */
public final class Node implements Serializable, Comparable<Node> {
  private static final long serialVersionUID = 1;

  public Object owner;

  static Object cycle(Function<Node, Object> collection) {
    Node node = new Node();
    node.owner = collection.apply(node);
    return node.owner;
  }

  @Override
  public int compareTo(Node other) {
    return 0;
  }

  @Override
  public String toString() {
    return "node";
  }
}
