package dev.firn.migrate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.SourceFile;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.JavaVisitor;
import org.openrewrite.java.tree.Comment;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.Statement;
import org.openrewrite.java.tree.TextComment;
import org.openrewrite.marker.Markers;

/** Writes the comments that tell a reader what to check. */
final class Notes {
  private static final String KEY = Notes.class.getName();

  private Notes() {}

  /** Leaves notes for the statement or declaration that {@code at} is in. */
  static void add(Cursor at, List<String> notes) {
    if (notes.isEmpty()) {
      return;
    }
    Cursor statement = at;
    while (!startsLine(statement)
        && !(statement.getParentTreeCursor().getValue() instanceof SourceFile)) {
      statement = statement.getParentTreeCursor();
    }
    statement.computeMessageIfAbsent(KEY, key -> new LinkedHashSet<String>()).addAll(notes);
  }

  private static boolean startsLine(Cursor cursor) {
    Object parent = cursor.getParentTreeCursor().getValue();
    return cursor.getValue() instanceof Statement
        && (parent instanceof J.Block || parent instanceof J.Case);
  }

  /**
   * Returns {@code tree}, which {@code at} stands for, under the notes that it does not have yet.
   */
  static J writtenOn(J tree, Cursor at) {
    Space space = tree.getPrefix();
    for (String note : at.<Set<String>>getMessage(KEY, Set.of())) {
      String text = " Firn: " + note + ".";
      if (space.getComments().stream()
          .noneMatch(
              comment -> comment instanceof TextComment old && old.getText().startsWith(text))) {
        String gap =
            space.getComments().isEmpty()
                ? space.getWhitespace()
                : space.getComments().get(space.getComments().size() - 1).getSuffix();
        Matcher lineStart = Pattern.compile("\\r?\\n[ \\t]*\\z").matcher(gap);
        Comment comment =
            lineStart.find()
                ? new TextComment(false, text, lineStart.group(), Markers.EMPTY)
                : new TextComment(true, text + " ", " ", Markers.EMPTY);
        space = space.withComments(ListUtils.concat(space.getComments(), comment));
      }
    }
    return tree.withPrefix(space);
  }

  /** Returns {@code after}, behind any comment of {@code before} that had no place in it. */
  static Expression keepingCommentsOf(J before, Expression after) {
    List<Comment> lost = commentsIn(before);
    commentsIn(after).forEach(lost::remove);
    return lost.isEmpty()
        ? after
        : after.withComments(Stream.concat(after.getComments().stream(), lost.stream()).toList());
  }

  private static List<Comment> commentsIn(J tree) {
    List<Comment> comments = new ArrayList<>();
    new JavaVisitor<Integer>() {
      @Override
      public Space visitSpace(@Nullable Space space, Space.Location location, Integer unused) {
        comments.addAll(requireNonNull(space).getComments());
        return space;
      }
    }.visit(tree, 0);
    return comments;
  }
}
