package dev.firn.stamp;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The doc comments of some Java files, by the type or method that each belongs to. */
final class Javadoc {
  private final Map<String, DocCommentTree> comments = new HashMap<>();

  Javadoc(List<Path> files) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager manager =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null,
                  manager,
                  null,
                  List.of("-proc:none"),
                  null,
                  manager.getJavaFileObjectsFromPaths(files));
      for (CompilationUnitTree unit : task.parse()) {
        gather(
            DocTrees.instance(task),
            new TreePath(unit),
            unit.getTypeDecls(),
            unit.getPackageName() + ".");
      }
    }
  }

  private void gather(
      DocTrees trees, TreePath parent, List<? extends Tree> members, String prefix) {
    for (Tree member : members) {
      TreePath path = new TreePath(parent, member);
      if (member instanceof ClassTree type) {
        comments.put(prefix + type.getSimpleName(), trees.getDocCommentTree(path));
        gather(trees, path, type.getMembers(), prefix + type.getSimpleName() + ".");
      } else if (member instanceof MethodTree method) {
        Stream<String> types =
            method.getParameters().stream().map(parameter -> parameter.getType().toString());
        comments.put(prefix + method.getName() + rawNames(types), trees.getDocCommentTree(path));
      }
    }
  }

  @Nullable DocCommentTree of(Class<?> type) {
    return comments.get(type.getCanonicalName());
  }

  @Nullable DocCommentTree of(Method method) {
    Stream<String> types =
        Arrays.stream(method.getGenericParameterTypes()).map(type -> type.getTypeName());
    return comments.get(
        requireNonNull(method.getDeclaringClass().getCanonicalName())
            + "."
            + method.getName()
            + rawNames(types));
  }

  /** Leaves of each type what source and reflection spell alike, such as {@code Entry[]}. */
  private static String rawNames(Stream<String> types) {
    return types
        .map(
            type ->
                type.replace("...", "[]")
                    .replaceAll("<.*>|@\\w+|\\s(?=\\[)", "")
                    .replaceAll(".*[.$\\s]", ""))
        .collect(joining(",", "(", ")"));
  }
}
