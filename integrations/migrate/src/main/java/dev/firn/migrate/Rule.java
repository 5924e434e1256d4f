package dev.firn.migrate;

import static dev.firn.migrate.Syntax.renamed;

import java.util.function.Function;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;

/** How to write an expression in Firn, with the meaning that it has in Guava. */
interface Rule {
  /** Takes a call whose parts have been rewritten. A static one already names Firn's class. */
  Expression apply(J.MethodInvocation call, Site site);

  /** Where the expression stands. */
  record Site(Imports imports, Plan plan, Object place) {
    /** Returns a call of a static method, by its class's full name. */
    J.MethodInvocation call(String type, String method, Expression... arguments) {
      return Syntax.call(imports.nameFor(type), method, arguments);
    }
  }

  /** A change of name alone, which serves a method reference too. */
  record Rename(Function<Site, String> name) implements Rule {
    static Rename to(String name) {
      return new Rename(site -> name);
    }

    @Override
    public Expression apply(J.MethodInvocation call, Site site) {
      return renamed(call, name.apply(site));
    }
  }
}
