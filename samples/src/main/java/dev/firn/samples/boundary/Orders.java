package dev.firn.samples.boundary;

import dev.firn.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;

/** The Java side of an API boundary. */
@NullMarked
public final class Orders {
  // example: boundary-java
  public record Order(String id, ImmutableList<String> items) {} // no defensive copy

  static void boundaryJava() {
    List<String> draft = new ArrayList<>(List.of("tea"));
    Order order = new Order("A1", ImmutableList.copyOf(draft));
    draft.clear();
    System.out.println(order); // Order[id=A1, items=[tea]]
  }

  // end

  private Orders() {}
}
