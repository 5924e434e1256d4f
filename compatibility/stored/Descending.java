package stored;

import java.io.Serializable;
import java.util.Comparator;

/** A user's own comparator. */
public final class Descending implements Comparator<String>, Serializable {
  private static final long serialVersionUID = 1;

  @Override
  public int compare(String left, String right) {
    return right.compareTo(left);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Descending;
  }

  @Override
  public int hashCode() {
    return 1;
  }
}
