package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.elaborate.context.TyVarScope;
import smltocoq.elaborate.context.UnguardedTyVars;
import smltocoq.elaborate.coverage.MatchCoverage;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.syntax.Fixity;
import smltocoq.typed.Contract;
import smltocoq.typed.Dec;
import smltocoq.typed.Exp;
import smltocoq.typed.Node;
import smltocoq.typed.Pat;
import smltocoq.typed.ValBind;
import smltocoq.types.Binding;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.Type;

/** {@code val} declarations (rules 15, 25 and 26). */
final class ValRules {
  private final StaticContext outer;
  private final TyVarScope scope;
  private final StaticContext context;

  private ValRules(StaticContext outer, TyVarScope scope) {
    this.outer = outer;
    this.scope = scope;
    this.context = scope.context();
  }

  static Declared<Dec> declare(StaticContext outer, smltocoq.syntax.Dec.Val dec) {
    TyVarScope scope = new TyVarScope(outer, dec.tyVars(), UnguardedTyVars.of(dec));
    ValRules values = new ValRules(outer, scope);
    List<ValBind> plain = new ArrayList<>();
    List<smltocoq.syntax.ValBind> recursive = new ArrayList<>();
    List<Binding> bindings = new ArrayList<>();
    for (var bind : dec.binds()) {
      if (bind.recursive()) {
        recursive.add(bind);
      } else {
        ValBind typed = values.bind(bind);
        plain.add(typed);
        bindings.addAll(typed.bindings());
      }
    }
    Dec tree = new Dec.Val(List.copyOf(plain), dec.span());
    if (!recursive.isEmpty()) {
      Declared<Dec> functions = new FunRules(outer, scope).valRec(recursive, dec.span());
      bindings.addAll(functions.bindings());
      tree =
          plain.isEmpty()
              ? functions.tree()
              : new Dec.Local(
                  List.of(), List.of(tree, functions.tree()), List.copyOf(bindings), dec.span());
    }
    Set<String> names = new HashSet<>();
    for (Binding binding : bindings) {
      if (!names.add(binding.name())) {
        throw new SourceError(
            Cause.STATIC_SEMANTICS,
            dec.span(),
            "the variable `" + binding.name() + "` is bound twice");
      }
    }
    return new Declared<>(tree, bindings);
  }

  private ValBind bind(smltocoq.syntax.ValBind bind) {
    PatternRules patterns = new PatternRules(context);
    Pat pat = patterns.infer(bind.pat());
    String complaint =
        pat instanceof Pat.Typed
            ? "this expression does not have the type written for it"
            : "this expression does not fit the pattern";
    Exp exp = new ExpressionRules(context).check(bind.exp(), pat.type(), complaint);
    context.inference().budget().checkSize(pat.type(), bind.span());
    boolean isValue = isNonExpansive(exp);
    List<Type.Var> tyVars = isValue ? scope.generalise(List.of(pat.type())) : scope.explicit();
    List<Binding.Value> bindings = new ArrayList<>();
    for (Binding.Value variable : patterns.bindings()) {
      Scheme scheme = TyVarScope.close(tyVars, variable.scheme().body());
      if (!isValue && !scheme.variables().isEmpty()) {
        throw new SourceError(
            Cause.STATIC_SEMANTICS,
            exp.span(),
            "`%s` cannot have the polymorphic type `%s`, because it is computed (the value restriction)"
                .formatted(variable.name(), scheme),
            "if it is a function, give it an argument, as in `fun f x = ... x`");
      }
      bindings.add(new Binding.Value(variable.name(), variable.ref(), scheme, variable.status()));
    }
    Contract contract =
        bind.contract() == null || bindings.isEmpty()
            ? null
            : ContractRules.elaborate(outer, bind.contract(), bindings.get(0), Fixity.NONFIX);
    return new ValBind(
        tyVars, pat, exp, isExhaustive(pat), List.copyOf(bindings), contract, bind.span());
  }

  /**
   * Outside expressions a failed binding shows at once, so there is no warning (Definition 4.11).
   */
  private boolean isExhaustive(Pat pat) {
    if (pat instanceof Pat.Var) {
      return true;
    }
    MatchRules matches = new MatchRules(context);
    MatchCoverage coverage = matches.cover(List.of(List.of(pat)), false, pat.span());
    if (context.inExpression()) {
      matches.warnIfPartial(coverage, "this binding", "", pat.span());
    }
    return coverage.isExhaustive();
  }

  /** Definition 4.7: every form that is not listed here is expansive. */
  private static boolean isNonExpansive(Exp exp) {
    if (exp instanceof Exp.Constant
        || exp instanceof Exp.Var
        || exp instanceof Exp.Fn
        || exp instanceof Exp.Selector) {
      return true;
    }
    boolean constructs =
        exp instanceof Exp.Tuple
            || exp instanceof Exp.RecordExp
            || exp instanceof Exp.ListExp
            || exp instanceof Exp.Typed
            || (exp instanceof Exp.Apply apply && isPureConstructor(apply.function()))
            || (exp instanceof Exp.Infix infix && isPureConstructor(infix.operator()));
    if (!constructs) {
      return false;
    }
    for (Node part : exp.children()) {
      if (!isNonExpansive((Exp) part)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPureConstructor(Exp exp) {
    if (exp instanceof Exp.Typed typed) {
      return isPureConstructor(typed.exp());
    }
    return exp instanceof Exp.Var name
        && (name.status() instanceof Status.Exn
            || (name.status() instanceof Status.Constructor status
                && !status.name().equals("ref")));
  }
}
