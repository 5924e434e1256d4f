package dev.firn.migrate;

import static org.openrewrite.Tree.randomId;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.openrewrite.SourceFile;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JLeftPadded;
import org.openrewrite.java.tree.JavaSourceFile;
import org.openrewrite.java.tree.Space;
import org.openrewrite.marker.Markers;

/** Adds and removes a file's imports, and leaves the others where they are. */
final class ImportList {
  private ImportList() {}

  static String nameOf(J.Import declared) {
    return dotted(declared.getQualid());
  }

  /** Returns a name that may have dots in it, or "?" in place of any other part. */
  static String dotted(J tree) {
    return tree instanceof J.FieldAccess access
        ? dotted(access.getTarget()) + "." + access.getSimpleName()
        : tree instanceof J.Identifier name ? name.getSimpleName() : "?";
  }

  static String lastPartOf(String dotted) {
    return dotted.substring(dotted.lastIndexOf('.') + 1);
  }

  /** Returns nothing for the unnamed package. */
  static String packageOf(JavaSourceFile file) {
    J.Package declared = file.getPackageDeclaration();
    return declared == null ? "" : declared.getPackageName();
  }

  /** The gap before a group of imports stays, if any of the group does. */
  static List<J.Import> edited(
      List<J.Import> imports, Predicate<J.Import> unwanted, Set<String> added, String newline) {
    List<J.Import> all = new ArrayList<>(imports);
    for (String name : new TreeSet<>(added)) {
      if (all.stream().noneMatch(each -> nameOf(each).equals(name) && each.getAlias() == null)) {
        insert(all, name, newline);
      }
    }
    for (int i = 0; i < all.size(); i++) {
      if (unwanted.test(all.get(i))) {
        Space gap = all.remove(i).getPrefix();
        if (i < all.size()
            && (i == 0
                || (all.get(i).getPrefix().getComments().isEmpty()
                    && gap.getWhitespace().length()
                        > all.get(i).getPrefix().getWhitespace().length()))) {
          all.set(
              i,
              all.get(i)
                  .withPrefix(
                      gap.withComments(
                          ListUtils.concatAll(
                              gap.getComments(), all.get(i).getPrefix().getComments()))));
        }
        i--;
      }
    }
    return all.equals(imports) ? imports : all;
  }

  private static void insert(List<J.Import> all, String name, String newline) {
    int at = all.size();
    for (int i = all.size() - 1; i >= 0; i--) {
      if (!all.get(i).isStatic()) {
        if (nameOf(all.get(i)).compareTo(name) < 0) {
          at = i + 1;
          break;
        }
        at = i;
      }
    }
    boolean startsGroup = at == 0 || all.get(at - 1).isStatic();
    Space gap = Space.format(startsGroup ? newline + newline : newline);
    if (startsGroup && at < all.size()) {
      gap = all.get(at).getPrefix();
      all.set(at, all.get(at).withPrefix(Space.format(newline)));
    }
    all.add(
        at,
        new J.Import(
            randomId(),
            gap,
            Markers.EMPTY,
            JLeftPadded.build(false),
            Syntax.path(name).withPrefix(Space.SINGLE_SPACE),
            null));
  }

  static String newlineOf(SourceFile file) {
    return file.printAll().contains("\r\n") ? "\r\n" : "\n";
  }
}
