package dev.firn.twins;

import dev.firn.ImmutableList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites Java source that names Firn's types, so that it names the closest ones of {@code
 * java.util}.
 */
final class PlainSource {
  private static final Pattern TYPE =
      Pattern.compile("(?<![\\w.])(?:Immutable|ReadOnly)([A-Z]\\w*)");

  private PlainSource() {}

  static String of(String source) {
    Matcher type = TYPE.matcher(source);
    if (!type.find()) {
      return source;
    }
    String before = source.substring(0, type.start());
    String rest = source.substring(type.end());
    if (rest.startsWith(".") && !rest.startsWith(".class")) {
      int open = rest.indexOf('(');
      int close = endOfPart(rest, open + 1, ")");
      String call = "dev.firn." + type.group() + of(rest.substring(0, close + 1));
      return before
          + Mutable.class.getName()
          + ".copyOf("
          + call
          + ")"
          + of(rest.substring(close + 1));
    }
    ImmutableList<String> arguments = ImmutableList.of();
    int end = 0;
    while (rest.startsWith("<") && (end == 0 || rest.charAt(end - 1) == ',')) {
      int start = Math.max(end, 1);
      end = endOfPart(rest, start, ",>") + 1;
      arguments = arguments.adding(of(rest.substring(start, end - 1).strip()));
    }
    return before
        + plain(type.group(1), arguments, rest.startsWith(".class"))
        + of(rest.substring(end));
  }

  private static String plain(String name, ImmutableList<String> arguments, boolean literal) {
    if (name.endsWith("Array")) {
      String box = name.replace("Array", "").replace("Int", "Integer");
      return generic("List", literal ? arguments : ImmutableList.of(box));
    } else if (!name.matches("BiMap|LongMap|.*Multimap")) {
      return generic(name, arguments);
    } else if (arguments.isEmpty() || name.equals("BiMap")) {
      return generic("Map", arguments);
    } else if (name.equals("LongMap")) {
      return generic("Map", arguments.addingFirst("Long"));
    }
    String group = generic(name.startsWith("Set") ? "Set" : "List", arguments.drop(1));
    return generic("Map", arguments.replacingAt(1, group));
  }

  private static String generic(String name, ImmutableList<String> arguments) {
    return "java.util."
        + name
        + (arguments.isEmpty() ? "" : "<" + String.join(", ", arguments) + ">");
  }

  /** Returns where one of {@code ends} next stands outside any brackets. */
  private static int endOfPart(String text, int start, String ends) {
    String brackets = ends.contains(">") ? "<>" : "()";
    for (int at = start, depth = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (depth == 0 && ends.indexOf(next) >= 0) {
        return at;
      }
      depth += next == brackets.charAt(0) ? 1 : next == brackets.charAt(1) ? -1 : 0;
    }
    throw new IllegalArgumentException("A bracket is not closed in " + text);
  }
}
