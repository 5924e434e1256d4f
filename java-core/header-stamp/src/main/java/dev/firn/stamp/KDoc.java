package dev.firn.stamp;

import static java.util.stream.Collectors.joining;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.EndElementTree;
import com.sun.source.doctree.LinkTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.doctree.StartElementTree;
import com.sun.source.doctree.TextTree;
import com.sun.source.doctree.ThrowsTree;
import java.util.List;

/** Writes Javadoc as KDoc, which is Markdown. It refuses the tags that it does not know. */
final class KDoc {
  private static final int WIDTH = 100;

  private KDoc() {}

  /** Returns the whole comment, which ends with a line break. */
  static String of(DocCommentTree javadoc, String indent) {
    String text = markdown(javadoc.getFullBody()) + "\n" + markdown(javadoc.getBlockTags());
    StringBuilder comment = new StringBuilder(indent + "/**\n");
    boolean inCode = false;
    for (String line : text.strip().replaceAll("\n\\s*\n", "\n\n").split("\n", -1)) {
      inCode ^= line.startsWith("```");
      for (String part :
          inCode ? new String[] {line} : wrapped(line.strip(), WIDTH - indent.length())) {
        comment.append((indent + " * " + part).stripTrailing()).append('\n');
      }
    }
    return comment + indent + " */\n";
  }

  private static String[] wrapped(String paragraph, int width) {
    return paragraph
        .replaceAll("(.{1," + width + "})(?: |$)", "$1\n")
        .stripTrailing()
        .split("\n", -1);
  }

  private static String markdown(List<? extends DocTree> parts) {
    return parts.stream().map(KDoc::markdown).collect(joining());
  }

  private static String markdown(DocTree part) {
    if (part instanceof TextTree text) {
      return oneLine(text.getBody());
    } else if (part instanceof LiteralTree code) {
      String body = code.getBody().getBody();
      // An example ends with a line break. It starts with one too, which later JDKs leave out.
      return body.matches("(?s).*\n\\s*")
          ? "\n" + body.replaceFirst("^ *\n", "").stripTrailing().stripIndent()
          : "`" + oneLine(body).strip() + "`";
    } else if (part instanceof LinkTree link && link.getLabel().isEmpty()) {
      return "["
          + link.getReference().getSignature().replaceAll("(?s)^#|\\(.*", "").replace('#', '.')
          + "]";
    } else if (part instanceof ThrowsTree thrown) {
      return "\n@throws " + thrown.getExceptionName() + " " + markdown(thrown.getDescription());
    } else if (part instanceof ParamTree parameter) {
      return "\n@param " + parameter.getName() + " " + markdown(parameter.getDescription());
    }
    return switch (part instanceof StartElementTree || part instanceof EndElementTree
        ? part.toString()
        : "") {
      case "<p>", "</ul>" -> "\n\n";
      case "<ul>" -> "\n";
      case "<li>" -> "\n- ";
      case "<pre>" -> "\n\n```java";
      case "</pre>" -> "\n```\n\n";
      default ->
          throw new IllegalStateException(
              "There is no KDoc for this part of a doc comment: " + part);
    };
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ");
  }
}
