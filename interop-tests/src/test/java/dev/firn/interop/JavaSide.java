package dev.firn.interop;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ReadOnlyList;
import java.util.List;

/** Java code that Kotlin calls, and that calls Kotlin. */
public final class JavaSide {
  public record Team(String name, ImmutableList<String> members) {}

  private JavaSide() {}

  public static ImmutableMap<String, ImmutableSet<Integer>> nested() {
    return ImmutableMap.of("odd", ImmutableSet.of(1, 3), "even", ImmutableSet.of(2));
  }

  public static void overwrite(List<String> list) {
    list.set(0, "oops");
  }

  public static ImmutableList<String> throughKotlin(List<String> source) {
    return KotlinSide.shout(ReadOnlyList.viewOf(source)).adding("from Java");
  }

  public static void fill(ImmutableList.Builder<String> builder) {
    builder.append("b").append("a").sort(null);
  }
}
