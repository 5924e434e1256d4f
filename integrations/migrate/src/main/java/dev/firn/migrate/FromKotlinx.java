package dev.firn.migrate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openrewrite.ExecutionContext;
import org.openrewrite.Recipe;
import org.openrewrite.ScanningRecipe;
import org.openrewrite.Tree;
import org.openrewrite.TreeVisitor;
import org.openrewrite.kotlin.tree.K;

/** Moves Kotlin code from kotlinx.collections.immutable to Firn. */
public final class FromKotlinx extends ScanningRecipe<FromKotlinx.Program> {
  /** What one run has read. It is public only because OpenRewrite's signatures name it. */
  public static final class Program {
    private static final Pattern OPERATOR =
        Pattern.compile(
            "\\bfun\\b[^(\\n]*(?:List|Set|Map|Collection|Iterable)<[^(\\n]*>\\??\\.("
                + String.join("|", KotlinxNames.OPERATORS)
                + ")\\(");

    /** The names of the operators on collections that each package declares. */
    private final Map<String, Set<String>> operators = new HashMap<>();

    private Program() {}

    private Set<String> operatorsBeside(K.CompilationUnit file) {
      return operators.computeIfAbsent(ImportList.packageOf(file), name -> new HashSet<>());
    }
  }

  /** OpenRewrite calls this. */
  public FromKotlinx() {}

  @Override
  public String getDisplayName() {
    return "Move from kotlinx.collections.immutable to Firn";
  }

  @Override
  public String getDescription() {
    return "Moves the types, factories, conversions and updates in Kotlin code, and marks what needs a look with a comment.";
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
        if (tree instanceof K.CompilationUnit file) {
          Program.OPERATOR
              .matcher(file.printAll())
              .results()
              .forEach(found -> program.operatorsBeside(file).add(found.group(1)));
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
        return tree instanceof K.CompilationUnit file
            ? KotlinxRewriter.rewrite(file, program.operatorsBeside(file))
            : tree;
      }
    };
  }

  @Override
  public List<Recipe> getRecipeList() {
    return Dependency.onFirn("firn-kotlin", KotlinxNames.PACKAGE + "*");
  }
}
