import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyList;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/** Round-trips classes that Firn's own class loader cannot see. */
public class OwnLoader {
  record Point(int x) implements Serializable {}

  record ByX() implements Comparator<Point>, Serializable {
    @Override
    public int compare(Point left, Point right) {
      return left.x - right.x;
    }
  }

  public static void main(String[] arguments) throws Exception {
    Point point = new Point(1);
    for (Object value :
        List.of(
            ImmutableList.of(ImmutableList.of(point)),
            ImmutableSet.of(point, new Point(2)),
            ImmutableMap.of(1, point),
            ImmutableMap.of(point, 1).entrySet(),
            ImmutableSortedSet.of(new ByX()),
            ImmutableSortedMap.of(new ByX(), point, 1).descendingMap(),
            ReadOnlyList.viewOf(List.of(point)))) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(value);
      }
      Object read =
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
      if (!value.equals(read)) {
        throw new AssertionError(read);
      }
    }
    System.out.println(
        Point.class.getClassLoader() == ImmutableList.class.getClassLoader() ? "one loader" : "ok");
  }
}
