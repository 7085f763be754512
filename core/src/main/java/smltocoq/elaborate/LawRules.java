package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.elaborate.context.TyVarScope;
import smltocoq.elaborate.context.UnguardedTyVars;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.Law;
import smltocoq.syntax.LongId;
import smltocoq.typed.Contract;
import smltocoq.typed.ContractId;
import smltocoq.typed.Exp;
import smltocoq.typed.Pat;
import smltocoq.types.Binding;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.Symbol;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** A law, which sees its own variables and everything that is declared before it. */
final class LawRules {
  private final StaticContext context;
  private final Law law;
  private final List<Pat> inputs = new ArrayList<>();

  private LawRules(StaticContext context, Law law) {
    this.context = context;
    this.law = law;
  }

  static Contract elaborate(StaticContext outer, Law law) {
    if (outer.inExpression()) {
      throw new SourceError(
          Cause.SYNTAX,
          law.name().span(),
          "a law cannot be declared inside an expression",
          "write it at top level or in a structure; a local function can have a contract");
    }
    TyVarScope scope = new TyVarScope(outer, List.of(), UnguardedTyVars.of(law));
    return new LawRules(scope.context(), law).contract(scope);
  }

  private Contract contract(TyVarScope scope) {
    PatternRules patterns = new PatternRules(context);
    law.inputs().forEach(input -> inputs.add(patterns.infer(input)));
    ExpressionRules rules = new ExpressionRules(context.plus(patterns.bindings()));
    Exp requires =
        law.requires() == null
            ? null
            : rules.check(law.requires(), Types.BOOL, "REQUIRES must be a boolean");
    Exp ensures =
        law.ensures() instanceof smltocoq.syntax.Exp.Infix top && top.operator().name().equals("=")
            ? equation(rules, top)
            : rules.check(law.ensures(), Types.BOOL, "ENSURES must be a boolean");
    Type type = Types.UNIT;
    for (int i = inputs.size() - 1; i >= 0; i--) {
      type = new Type.Arrow(inputs.get(i).type(), type);
    }
    // A law such as `rev [] = []` is about every type, though no input has it.
    Set<Type> types = new LinkedHashSet<>(List.of(type));
    Stream.concat(Stream.ofNullable(requires), Stream.of(ensures))
        .forEach(
            condition ->
                condition.forEach(
                    node -> {
                      if (node instanceof Exp.Var use) {
                        types.add(use.type());
                      } else if (node instanceof Exp.ListExp list) {
                        types.add(list.type());
                      }
                    }));
    return new Contract(
        scope.generalise(List.copyOf(types)),
        variable(new Symbol(law.name().name(), law.name().span()), type),
        List.copyOf(inputs),
        new Pat.Wildcard(Types.UNIT, law.span()),
        requires,
        ensures,
        null,
        new ContractId(law.span(), law.name().name()));
  }

  /** The sides may have any type. Functions are applied to further inputs. */
  private Exp equation(ExpressionRules rules, smltocoq.syntax.Exp.Infix top) {
    Exp left = rules.infer(top.left());
    Exp right = rules.check(top.right(), left.type(), "the two sides of this law differ in type");
    while (left.type().head() instanceof Type.Arrow arrow) {
      Symbol point = new Symbol(unusedName(), top.operator().span());
      inputs.add(new Pat.Var(point, Fixity.NONFIX, arrow.from(), point.span()));
      left = new Exp.Apply(left, variable(point, arrow.from()), arrow.to(), left.span());
      right = new Exp.Apply(right, variable(point, arrow.from()), arrow.to(), right.span());
    }
    Type type = new Type.Arrow(Types.pair(left.type(), left.type()), Types.BOOL);
    Binding.Value equals = context.lookup().value(LongId.of(top.operator()));
    Exp.Var operator =
        new Exp.Var(
            equals.ref(),
            equals.status(),
            equals.scheme(),
            top.fixity(),
            type,
            top.operator().span());
    return new Exp.Infix(left, operator, right, Types.BOOL, top.span());
  }

  private String unusedName() {
    Set<String> taken = new HashSet<>(List.of(law.span().text().split("[^\\w']+", -1)));
    inputs.forEach(input -> input.variables().forEach(each -> taken.add(each.symbol().name())));
    return Stream.concat(Stream.of("x", "y", "z"), Stream.iterate(1, i -> i + 1).map(i -> "x" + i))
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  private static Exp.Var variable(Symbol symbol, Type type) {
    return new Exp.Var(
        new Ref.Bound(symbol),
        Status.VARIABLE,
        Scheme.mono(type),
        Fixity.NONFIX,
        type,
        symbol.span());
  }
}
