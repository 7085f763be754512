package smltocoq.translate.mutation.local;

import java.util.ArrayList;
import java.util.List;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Retyper;
import smltocoq.translate.ir.Ty;

/**
 * Matches a pattern of the source with a value. Cells and known functions are bound here; for each
 * plain component, a pattern is left for Coq to match.
 */
final class Matching {
  private final Run run;
  private final Contents contents;
  private final List<Pat> left = new ArrayList<>();
  private Scope scope;

  Matching(Run run, Scope scope, Contents contents) {
    this.run = run;
    this.scope = scope;
    this.contents = contents;
  }

  /** What Coq has to compute of the value: its plain components. */
  static List<Expr> subjects(Value value) {
    return value
        .components()
        .filter(Value.Plain.class::isInstance)
        .map(part -> ((Value.Plain) part).expression())
        .toList();
  }

  /** The scope with the variables of the patterns so far. */
  Scope scope() {
    return scope;
  }

  /** Matches, and gives the patterns for the value's {@link #subjects}. */
  List<Pat> match(Pat pattern, Value value) {
    left.clear();
    visit(pattern, value);
    return List.copyOf(left);
  }

  /** A copy of a pattern that is matched with a plain value. */
  Pat copy(Pat pattern) {
    Pat copy = new Retyper(scope::type).pat(pattern);
    List<Local> variables = pattern.variables();
    List<Local> copies = copy.variables();
    for (int i = 0; i < variables.size(); i++) {
      scope = scope.with(variables.get(i), new Value.Plain(Exprs.variable(copies.get(i))));
    }
    return copy;
  }

  private void visit(Pat pattern, Value value) {
    if (value instanceof Value.Plain) {
      left.add(copy(pattern));
    } else if (pattern instanceof Pat.Wild) {
      subjects(value).forEach(subject -> left.add(new Pat.Wild(subject.type())));
    } else if (pattern instanceof Pat.Var name) {
      giveName(name.local(), value);
      Value bound = withVariables(value);
      scope = scope.with(name.local(), bound);
    } else if (pattern instanceof Pat.Product && value instanceof Value.Tuple) {
      for (int i = 0; i < pattern.parts().size(); i++) {
        visit(pattern.parts().get(i), value.parts().get(i));
      }
    } else {
      throw new Unclear(value.cells(), "is taken apart by a pattern");
    }
  }

  private void giveName(Local variable, Value value) {
    if (value instanceof Value.Held held && !held.cell().isNamed() && !variable.generated()) {
      Cell cell = held.cell();
      cell.name(variable.name());
      boolean unused = run.rename(contents.version(cell), cell.version());
    } else if (value instanceof Value.Tuple tuple
        && tuple.type().head() instanceof Ty.Fields record) {
      for (int i = 0; i < record.labels().size(); i++) {
        String name = variable.name() + "_" + record.labels().get(i);
        giveName(Local.named(name, record.parts().get(i)), tuple.parts().get(i));
      }
    }
  }

  private Value withVariables(Value value) {
    if (value instanceof Value.Plain plain) {
      Local part = Hints.variable(plain.expression().type());
      left.add(new Pat.Var(part));
      return new Value.Plain(Exprs.variable(part));
    }
    return value instanceof Value.Tuple ? value.map(this::withVariables) : value;
  }
}
