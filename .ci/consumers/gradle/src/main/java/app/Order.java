package app;

import dev.firn.ImmutableList;

/** A Java type that Kotlin makes and reads. */
public record Order(ImmutableList<Integer> amounts) {
  public Order adding(int amount) {
    return new Order(amounts.adding(amount));
  }
}
