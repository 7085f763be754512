package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.elaborate.context.TyVarScope;
import smltocoq.elaborate.context.UnguardedTyVars;
import smltocoq.elaborate.coverage.MatchCoverage;
import smltocoq.source.Span;
import smltocoq.syntax.FunBind.Clause;
import smltocoq.syntax.Ty;
import smltocoq.typed.Contract;
import smltocoq.typed.Dec;
import smltocoq.typed.Exp;
import smltocoq.typed.FunBind;
import smltocoq.typed.Pat;
import smltocoq.types.Binding;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.Symbol;
import smltocoq.types.Type;

/** A group of recursive functions, from {@code fun} or {@code val rec} (rule 26, appendix A). */
final class FunRules {
  /** A clause whose patterns are elaborated, so that recursive calls are checked against them. */
  private record Head(
      Clause clause, List<Pat> arguments, List<Binding.Value> variables, @Nullable Type written) {}

  /** A function before its bodies. With {@code as}, a {@code val rec} gives it several names. */
  private record Member(
      smltocoq.syntax.FunBind bind,
      Symbol symbol,
      List<String> names,
      Type type,
      Type result,
      List<Head> heads) {
    List<Binding.Value> bindings(Scheme scheme) {
      return names.stream()
          .map(name -> new Binding.Value(name, new Ref.Bound(symbol), scheme, Status.VARIABLE))
          .toList();
    }
  }

  private final StaticContext outer;
  private final TyVarScope scope;
  private final StaticContext context;

  FunRules(StaticContext outer, TyVarScope scope) {
    this.outer = outer;
    this.scope = scope;
    this.context = scope.context();
  }

  static Declared<Dec> declare(StaticContext outer, smltocoq.syntax.Dec.Fun dec) {
    FunRules functions =
        new FunRules(outer, new TyVarScope(outer, dec.tyVars(), UnguardedTyVars.of(dec)));
    List<Member> members = new ArrayList<>();
    for (var bind : dec.binds()) {
      members.add(functions.member(bind, List.of(bind.name().name())));
    }
    return functions.group(members, dec.span());
  }

  Declared<Dec> valRec(List<smltocoq.syntax.ValBind> binds, Span span) {
    List<Member> members = new ArrayList<>();
    for (var bind : binds) {
      RecursiveBinding recursive = new RecursiveBinding(bind);
      Member member = member(recursive.asFunction(), recursive.names());
      for (Ty ty : recursive.annotations()) {
        context.expect(
            context.type(ty),
            member.type(),
            bind.exp().span(),
            "this function does not have the type written for it");
      }
      members.add(member);
    }
    return group(members, span);
  }

  private Member member(smltocoq.syntax.FunBind bind, List<String> names) {
    List<Type> parameters = new ArrayList<>();
    bind.clauses()
        .get(0)
        .arguments()
        .forEach(argument -> parameters.add(context.inference().fresh()));
    Type result = context.inference().fresh();
    List<Head> heads = new ArrayList<>();
    for (Clause clause : bind.clauses()) {
      heads.add(head(clause, parameters, result));
    }
    Type type = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      type = new Type.Arrow(parameters.get(i), type);
    }
    return new Member(
        bind, new Symbol(bind.name().name(), bind.name().span()), names, type, result, heads);
  }

  private Head head(Clause clause, List<Type> parameters, Type result) {
    PatternRules patterns = new PatternRules(context);
    List<Pat> arguments = new ArrayList<>();
    for (var argument : clause.arguments()) {
      arguments.add(
          patterns.check(
              argument,
              parameters.get(arguments.size()),
              "this pattern differs in type from those of the clauses before it"));
    }
    Type written = null;
    if (clause.resultType() != null) {
      written = context.type(clause.resultType());
      context.expect(
          result,
          written,
          clause.resultType().span(),
          "this result type differs from that of the clauses before it");
    }
    return new Head(clause, List.copyOf(arguments), patterns.bindings(), written);
  }

  private Declared<Dec> group(List<Member> members, Span span) {
    StaticContext inside = context;
    List<Type> types = new ArrayList<>();
    for (Member member : members) {
      inside = inside.plus(member.bindings(Scheme.mono(member.type())));
      types.add(member.type());
    }
    List<List<Exp>> bodies = new ArrayList<>();
    for (Member member : members) {
      bodies.add(bodies(inside, member));
    }
    members.forEach(
        member -> context.inference().budget().checkSize(member.type(), member.symbol().span()));
    List<Type.Var> tyVars = scope.generalise(types);
    List<FunBind> binds = new ArrayList<>();
    List<Binding> bindings = new ArrayList<>();
    for (Member member : members) {
      Scheme scheme = TyVarScope.close(tyVars, member.type());
      binds.add(finish(member, scheme, bodies.get(binds.size())));
      bindings.addAll(member.bindings(scheme));
    }
    return new Declared<>(new Dec.Fun(tyVars, List.copyOf(binds), span), bindings);
  }

  private static List<Exp> bodies(StaticContext inside, Member member) {
    List<Exp> bodies = new ArrayList<>();
    for (Head head : member.heads()) {
      Type written = head.written();
      String complaint =
          written != null
              ? "this result does not have the type written for it"
              : bodies.isEmpty()
                  ? "this result does not fit the way in which the function is used"
                  : "this clause's result differs in type from those before it";
      Exp body =
          new ExpressionRules(inside.plus(head.variables()))
              .check(head.clause().body(), member.result(), complaint);
      bodies.add(written == null ? body : new Exp.Typed(body, written, body.span()));
    }
    return bodies;
  }

  private FunBind finish(Member member, Scheme scheme, List<Exp> bodies) {
    var bind = member.bind();
    Symbol symbol = member.symbol();
    MatchRules matches = new MatchRules(context);
    MatchCoverage coverage =
        matches.cover(member.heads().stream().map(Head::arguments).toList(), false, bind.span());
    matches.warnIfPartial(
        coverage,
        "`" + symbol.name() + "`",
        (bind.fixity().isInfix() ? "op " : "") + symbol.name(),
        symbol.span());
    List<FunBind.Clause> clauses = new ArrayList<>();
    for (Head head : member.heads()) {
      int index = clauses.size();
      clauses.add(
          new FunBind.Clause(
              head.arguments(),
              head.clause().infix(),
              bodies.get(index),
              coverage.isRedundant(index),
              head.clause().span()));
    }
    Contract contract =
        bind.contract() == null
            ? null
            : ContractRules.elaborate(
                outer, bind.contract(), PatternRules.variable(symbol, scheme), bind.fixity());
    return new FunBind(
        symbol,
        scheme,
        bind.fixity(),
        List.copyOf(clauses),
        coverage.isExhaustive(),
        contract,
        bind.span());
  }
}
