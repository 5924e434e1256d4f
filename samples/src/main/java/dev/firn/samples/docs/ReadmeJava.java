package dev.firn.samples.docs;

import dev.firn.ImmutableList;

/** The README's Java example. It is shown with the imports of this file. */
final class ReadmeJava {
  private ReadmeJava() {}

  static void readmeJava() {
    // example: readme-java
    ImmutableList<String> names = ImmutableList.of("Ada", "Grace");
    ImmutableList<String> more = names.adding("Linus"); // a new list; names is unchanged
    System.out.println(names + " " + more); // [Ada, Grace] [Ada, Grace, Linus]
    // end
  }
}
