package app;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ReadOnlyList;
import java.util.List;

final class Main {
  private Main() {}

  public static void main(String[] args) {
    ImmutableList<List<Integer>> generic = ImmutableList.of(List.of(2), List.of(1));
    ReadOnlyList<Number> view = ReadOnlyList.viewOf(generic.get(0));
    System.out.println(ImmutableMap.of("a", ImmutableList.copyOf(view).adding(1).reversed()));
  }
}
