package smltocoq.eval.compile;

import java.util.Set;
import smltocoq.typed.Exp;
import smltocoq.types.Ref;
import smltocoq.types.TyName;
import smltocoq.types.Type;

/** Resolves an overloaded operator to the member of its type's structure (Definition, E.1). */
final class Overloads {
  private static final Set<String> OPERATORS =
      Set.of("+", "-", "*", "/", "div", "mod", "~", "abs", "<", "<=", ">", ">=");

  private Overloads() {}

  /** What the variable refers to: {@code +} on reals is {@code Real.+}. */
  static Ref resolve(Exp.Var variable) {
    if (!(variable.ref() instanceof Ref.Basis ref) || !OPERATORS.contains(ref.qualifiedName())) {
      return variable.ref();
    }
    Type parameter = ((Type.Arrow) variable.type().head()).from().head();
    Type operand = parameter instanceof Type.Rec pair ? pair.types().get(0).head() : parameter;
    TyName type = ((Type.App) operand).name();
    String structure =
        type.path().isEmpty()
            ? Character.toUpperCase(type.name().charAt(0)) + type.name().substring(1)
            : type.path().get(0);
    return new Ref.Basis(structure, variable.span().source().dialect()).member(ref.qualifiedName());
  }
}
