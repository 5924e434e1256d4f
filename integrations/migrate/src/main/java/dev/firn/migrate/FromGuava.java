package dev.firn.migrate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openrewrite.ExecutionContext;
import org.openrewrite.Recipe;
import org.openrewrite.ScanningRecipe;
import org.openrewrite.SourceFile;
import org.openrewrite.Tree;
import org.openrewrite.TreeVisitor;
import org.openrewrite.java.tree.J;

/**
 * Moves Java code from Guava's immutable collections to Firn's. It first reads the whole program,
 * since declarations that exchange values must move together or not at all.
 */
public final class FromGuava extends ScanningRecipe<FromGuava.Program> {
  /** The sources of one run. It is public only because OpenRewrite's signatures name it. */
  public static final class Program {
    private final List<SourceFile> files = new ArrayList<>();
    private @Nullable Plan plan;

    private Program() {}

    private synchronized Plan plan() {
      if (plan == null) {
        plan = FlowAnalysis.of(files);
      }
      return plan;
    }
  }

  /** OpenRewrite calls this. */
  public FromGuava() {}

  @Override
  public String getDisplayName() {
    return "Move from Guava's immutable collections to Firn";
  }

  @Override
  public String getDescription() {
    return "Moves the Java code that can keep its meaning, and marks the rest with a comment.";
  }

  @Override
  public Program getInitialValue(ExecutionContext context) {
    return new Program();
  }

  @Override
  public TreeVisitor<?, ExecutionContext> getScanner(Program program) {
    return new TreeVisitor<Tree, ExecutionContext>() {
      @Override
      public @Nullable Tree visit(@Nullable Tree tree, ExecutionContext context) {
        if (tree instanceof SourceFile file
            && file.getSourcePath().toString().matches(".*\\.(java|kt|groovy)")) {
          program.files.add(file);
        }
        return tree;
      }
    };
  }

  @Override
  public TreeVisitor<?, ExecutionContext> getVisitor(Program program) {
    return new TreeVisitor<Tree, ExecutionContext>() {
      @Override
      public @Nullable Tree visit(@Nullable Tree tree, ExecutionContext context) {
        return tree instanceof J.CompilationUnit file
            ? GuavaRewriter.rewrite(file, program.plan())
            : tree;
      }
    };
  }

  @Override
  public List<Recipe> getRecipeList() {
    return Dependency.onFirn("firn-core", "com.google.common..Immutable*");
  }
}
