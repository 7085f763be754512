package smltocoq.eval.step;

import org.jspecify.annotations.Nullable;
import smltocoq.eval.Evaluator;
import smltocoq.eval.runtime.Procedure;
import smltocoq.parse.Fixities;
import smltocoq.typed.Exp;
import smltocoq.types.Status;
import smltocoq.types.Type;

/** What one trace knows of the session, both to rewrite its terms and to write them. */
record Tools(
    Evaluator evaluator,
    Functions functions,
    Names names,
    Representations representations,
    Fixities fixities) {
  /** The value of a variable that is not local. A function or a cell keeps its name. */
  Value lookUp(Exp.Var variable, Scope scope) {
    Object value = evaluator.value(scope.environment(), variable);
    Type type = Representations.of(variable, scope.environment());
    String name = names.of(variable, value);
    if (value instanceof Procedure function && type.head() instanceof Type.Arrow) {
      functions.declare(function, variable.scheme().body());
      names.remember(function, name);
      return new Value(value, type, name);
    }
    names.suggest(value, name);
    boolean opaque = ValueWriter.isOpaque(value, type);
    if (opaque) {
      names.remember(value, name);
    }
    return new Value(value, type, opaque || Names.isCell(value) ? name : null);
  }

  /**
   * The same, unless it takes a step to replace the variable. That is so only where the name means
   * the same in the session, since any other would mislead.
   */
  @Nullable Value withoutStep(Exp.Var variable, Scope scope) {
    Value value = lookUp(variable, scope);
    return value.name() == null
            && variable.status().equals(Status.VARIABLE)
            && names.isKnownAs(variable, value.object())
        ? null
        : value;
  }
}
