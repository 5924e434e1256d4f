package dev.firn.stamp;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The types and methods that the header leaves out on purpose. A line is {@code Type} or {@code
 * Type: method ...}.
 */
final class JavaOnly {
  private final Set<String> names = new TreeSet<>();
  private final Set<String> used = new HashSet<>();

  JavaOnly(List<String> lines) {
    for (String line : lines) {
      String text = line.replaceAll("#.*", "").strip();
      int colon = text.indexOf(':');
      if (colon >= 0) {
        for (String method : text.substring(colon + 1).strip().split("\\s+", -1)) {
          names.add(text.substring(0, colon) + "." + method);
        }
      } else if (!text.isEmpty()) {
        names.add(text);
      }
    }
  }

  boolean excuses(String name) {
    used.add(name);
    return names.contains(name);
  }

  /** Returns the names that excused nothing. */
  List<String> stale() {
    return names.stream().filter(name -> !used.contains(name)).toList();
  }
}
