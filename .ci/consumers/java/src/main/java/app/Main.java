package app;

import dev.firn.ImmutableList;

/** A program that uses Firn from Java alone. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println(ImmutableList.of(1, 2).adding(3).groupBy(n -> n % 2));
  }
}
