package smltocoq.elaborate.context;

import java.util.List;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import smltocoq.elaborate.unify.Clash;
import smltocoq.elaborate.unify.InferenceState;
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
public record StaticContext(
    InitialBasis basis,
    InferenceState inference,
    Env env,
    PMap<String, Type.Var> tyVars,
    List<String> path,
    boolean inExpression,
    int armEnd) {

  public static StaticContext top(InitialBasis basis, InferenceState inference, Env env) {
    return new StaticContext(basis, inference, env, HashTreePMap.empty(), List.of(), false, -1);
  }

  public StaticContext plus(List<? extends Binding> bindings) {
    return new StaticContext(
        basis, inference, env.plusAll(bindings), tyVars, path, inExpression, armEnd);
  }

  public StaticContext withTyVars(PMap<String, Type.Var> scoped) {
    return new StaticContext(basis, inference, env, scoped, path, inExpression, armEnd);
  }

  public StaticContext at(List<String> structures) {
    return new StaticContext(basis, inference, env, tyVars, structures, inExpression, armEnd);
  }

  public StaticContext inStructure(String name) {
    return at(Instantiation.join(path, List.of(name)));
  }

  public StaticContext inLet() {
    return new StaticContext(basis, inference, env, tyVars, List.of(), true, armEnd);
  }

  public StaticContext inArm(Span rule) {
    return new StaticContext(basis, inference, env, tyVars, path, inExpression, rule.end());
  }

  public Lookup lookup() {
    return new Lookup(basis, env, inference::use);
  }

  public Type type(Ty ty) {
    return new TypeExpressions(this).elaborate(ty);
  }

  /** Makes two types equal, or tells the user what is wrong with the phrase at the span. */
  public void expect(Type expected, Type found, Span span, String complaint) {
    Clash clash = inference.unify(expected, found, span);
    if (clash != null) {
      throw new SourceError(new Mismatch(this, expected, found, clash).at(span, complaint));
    }
  }
}
