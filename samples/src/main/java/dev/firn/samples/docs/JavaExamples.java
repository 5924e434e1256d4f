package dev.firn.samples.docs;

import dev.firn.ImmutableList;
import org.jspecify.annotations.NullMarked;

/** The Java examples in the docs. A comment after a {@code println} is what it prints. */
@NullMarked
final class JavaExamples {
  private JavaExamples() {}

  static void readmeJava() {
    // example: readme-java
    ImmutableList<String> names = ImmutableList.of("Ada", "Grace");
    ImmutableList<String> more = names.adding("Linus"); // shares structure with names
    System.out.println(names + " " + more); // [Ada, Grace] [Ada, Grace, Linus]
    // end
  }
}
