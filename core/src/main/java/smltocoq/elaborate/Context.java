package smltocoq.elaborate;

import java.util.List;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.Ty;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.InitialBasis;
import smltocoq.types.Type;

/**
 * What a phrase is elaborated in (Definition 4.2).
 *
 * @param tyVars the explicit type variables in scope
 * @param path the structures being declared, outermost first, which qualify new type names
 * @param inExpression whether an expression surrounds the phrase
 * @param armEnd where the innermost surrounding rule of a match ends
 */
record Context(
    InitialBasis basis,
    Inference inference,
    Env env,
    PMap<String, Type.Var> tyVars,
    List<String> path,
    boolean inExpression,
    int armEnd) {

  static Context top(InitialBasis basis, Inference inference, Env env) {
    return new Context(basis, inference, env, HashTreePMap.empty(), List.of(), false, -1);
  }

  Context plus(List<? extends Binding> bindings) {
    return new Context(basis, inference, env.plusAll(bindings), tyVars, path, inExpression, armEnd);
  }

  Context withTyVars(PMap<String, Type.Var> scoped) {
    return new Context(basis, inference, env, scoped, path, inExpression, armEnd);
  }

  Context at(List<String> structures) {
    return new Context(basis, inference, env, tyVars, structures, inExpression, armEnd);
  }

  Context inStructure(String name) {
    return at(Instantiation.join(path, List.of(name)));
  }

  Context inLet() {
    return new Context(basis, inference, env, tyVars, List.of(), true, armEnd);
  }

  Context inArm(Span rule) {
    return new Context(basis, inference, env, tyVars, path, inExpression, rule.end());
  }

  Lookup lookup() {
    return new Lookup(basis, env);
  }

  Type type(Ty ty) {
    return new TypeExpressions(this).elaborate(ty);
  }

  /** Makes two types equal, or tells the user what is wrong with the phrase at the span. */
  void expect(Type expected, Type found, Span span, String complaint) {
    Clash clash = inference.unify(expected, found, span);
    if (clash != null) {
      throw new SourceError(new Mismatch(this, expected, found, clash).at(span, complaint));
    }
  }
}
