package smltocoq.translate.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import smltocoq.translate.emit.RefusalReports;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.Val;
import smltocoq.translate.names.Infixes;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.state.Output;
import smltocoq.translate.store.ConstantArrays;
import smltocoq.translate.store.Stores;
import smltocoq.typed.Dec;
import smltocoq.typed.FunBind;
import smltocoq.typed.Node;
import smltocoq.typed.ValBind;
import smltocoq.types.Ref;
import smltocoq.types.Symbol;

/** {@code val} and {@code fun} as closed definitions. */
final class ValueLowering {
  private ValueLowering() {}

  /** One definition for each variable of the pattern, after those lifted out of the value. */
  static List<Definition> of(Output out, Comments comments, Exports exports, ValBind bind) {
    List<smltocoq.typed.Pat.Var> variables = bind.pat().variables();
    List<Node> roots = Node.join(List.of(bind.exp()), ContractLowering.conditions(bind.contract()));
    LoweringState body = new LoweringState(out, comments, variables.get(0).symbol().name(), roots);
    Expr value = value(body, bind);
    Origin origin = comments.after(Origin.at(bind.span()));
    List<Pat> patterns = new PatternLowering(body).alternatives(bind.pat());
    List<Local> locals = patterns.get(0).variables();
    List<Definition> definitions = new ArrayList<>();
    boolean once =
        ConstantArrays.isComputed(value)
            && (bind.contract() != null || !(patterns.get(0) instanceof Pat.Var))
            && body.touchesState(value);
    List<Expr> parts = List.of();
    if (once) {
      parts = computedOnce(bind, patterns, value, origin, definitions);
      origin = definitions.isEmpty() ? origin : Origin.at(bind.span());
    }
    for (smltocoq.typed.Pat.Var variable : variables) {
      Symbol symbol = variable.symbol();
      Local local = named(locals, symbol);
      Global global =
          Global.of(symbol.name(), local.type(), Global.Kind.VALUE, exports.hides(symbol));
      Meanings.define(out, new Ref.Bound(symbol), global);
      Infixes.remember(out, global, variable.fixity());
      Val val =
          new Val(
              global,
              once ? parts.get(locals.indexOf(local)) : part(out, bind, patterns, value, local),
              origin);
      Contract contract = ContractLowering.of(body, bind.contract(), global);
      if (once && contract != null) {
        // As a function, the value would be computed again at each call.
        RefusalReports.reportContract(
            out,
            global,
            new Refusal(null, new Cause.ContractOfClosure()),
            Objects.requireNonNull(contract.origin().span()));
        contract = null;
      }
      definitions.add(contract == null ? val : asFunction(val, contract));
      origin = Origin.at(bind.span());
    }
    return body.close(definitions);
  }

  /** A declaration that is run only for what it writes, after what is lifted out of it. */
  static List<Definition> statement(Output out, Comments comments, ValBind bind) {
    LoweringState body = new LoweringState(out, comments, "top", List.of(bind.exp()));
    Expr value = ExpressionLowering.of(body, bind.exp());
    Origin origin = comments.after(Origin.at(bind.span()));
    return body.close(List.of(new Val(Stores.statement(out, value.type()), value, origin)));
  }

  /**
   * What each variable of the pattern gets of a value that must be computed exactly once, since it
   * writes to cells or makes them. It may add a definition of all of them together.
   */
  private static List<Expr> computedOnce(
      ValBind bind,
      List<Pat> alternatives,
      Expr value,
      Origin origin,
      List<Definition> definitions) {
    Pat pattern = alternatives.get(0);
    List<Local> locals = pattern.variables();
    boolean ofVariables =
        alternatives.size() == 1
            && (pattern instanceof Pat.Var
                || (pattern.type().head() instanceof Ty.Tuple
                    && pattern instanceof Pat.Product
                    && locals.size() > 1
                    && pattern.parts().stream().allMatch(Pat.Var.class::isInstance)));
    if (ofVariables && locals.size() > 1 && value instanceof Expr.Product tuple) {
      return tuple.children();
    }
    Expr all = Exprs.tuple(locals.stream().map(Exprs::variable).toList());
    Expr whole =
        ofVariables
            ? value
            : new Expr.Case(
                value,
                MatchLowering.binding(alternatives, all, bind.exhaustive(), bind.span()),
                Origin.NONE);
    if (locals.size() == 1) {
      return List.of(whole);
    }
    String name =
        locals.stream()
            .limit(3)
            .map(local -> Spelling.identifier(local.name()))
            .collect(Collectors.joining("_"));
    Global global = Global.generated(name, all.type());
    definitions.add(new Val(global, whole, origin));
    return IntStream.range(0, locals.size())
        .mapToObj(
            i ->
                Exprs.apply(
                    new Expr.Select(i, all.type(), Origin.NONE),
                    List.of(Exprs.call(global, List.of()))))
        .toList();
  }

  static List<Definition> of(Output out, Comments comments, Exports exports, Dec.Fun dec) {
    List<Node> roots = new ArrayList<>(dec.children());
    dec.binds().forEach(bind -> roots.addAll(ContractLowering.conditions(bind.contract())));
    LoweringState body =
        new LoweringState(out, comments, dec.binds().get(0).symbol().name(), roots);
    BiFunction<Symbol, Ty, Global> naming =
        (symbol, type) -> {
          Global global = Global.of(symbol.name(), type, Global.Kind.VALUE, exports.hides(symbol));
          Meanings.define(out, new Ref.Bound(symbol), global);
          return global;
        };
    return body.close(functions(body, dec, naming, true));
  }

  /**
   * A group of functions, which may still use local variables.
   *
   * @param outermost whether what is lifted out of each is named after it
   */
  static List<Fun> functions(
      LoweringState body, Dec.Fun dec, BiFunction<Symbol, Ty, Global> naming, boolean outermost) {
    List<Global> globals = new ArrayList<>();
    for (FunBind bind : dec.binds()) {
      Global global = naming.apply(bind.symbol(), signature(body, dec, bind));
      body.bind(bind.symbol(), global);
      globals.add(global);
      if (outermost) {
        Infixes.remember(body.out, global, bind.fixity());
      }
    }
    List<Fun> functions = new ArrayList<>();
    for (FunBind bind : dec.binds()) {
      Global global = globals.get(functions.size());
      if (outermost) {
        body.enter(global.name());
      }
      Contract contract = ContractLowering.of(body, bind.contract(), global);
      Origin origin = body.comments.before(bind.span());
      functions.add(new Fun(global, MatchLowering.clauses(body, bind), contract, origin));
    }
    return functions;
  }

  /** The right-hand side, with the type that is written on a lone variable. */
  static Expr value(LoweringState body, ValBind bind) {
    Expr value = ExpressionLowering.of(body, bind.exp());
    return bind.pat() instanceof smltocoq.typed.Pat.Typed typed
            && typed.pat() instanceof smltocoq.typed.Pat.Var
        ? new Expr.Typed(value.bare(), body.types.of(typed.type()))
        : value;
  }

  /** The part of the value that one variable of the pattern gets. */
  static Expr part(Output out, ValBind bind, List<Pat> alternatives, Expr value, Local local) {
    Pat pattern = alternatives.get(0);
    if (pattern instanceof Pat.Var) {
      return value;
    }
    out.note(
        "pattern binding",
        bind.pat().span(),
        "A `Definition` has one name, so each variable of `"
            + bind.pat().span().text().replaceAll("\\s+", " ")
            + "` gets its own.");
    if (bind.exhaustive()
        && alternatives.size() == 1
        && pattern instanceof Pat.Product
        && value instanceof Expr.Product tuple
        && tuple.labels().isEmpty()) {
      int index = pattern.parts().indexOf(new Pat.Var(local));
      if (index >= 0) {
        return tuple.children().get(index);
      }
    }
    List<Rule> rules =
        MatchLowering.binding(alternatives, Exprs.variable(local), bind.exhaustive(), bind.span());
    return new Expr.Case(value, rules, Origin.NONE);
  }

  static Local named(List<Local> locals, Symbol symbol) {
    return locals.stream().filter(l -> l.name().equals(symbol.name())).findFirst().orElseThrow();
  }

  /** If the type is refused, a use in the body says better why. */
  private static Ty signature(LoweringState body, Dec.Fun dec, FunBind bind) {
    try {
      return body.types.of(bind.scheme().body());
    } catch (Refusal refusal) {
      dec.forEach(
          node -> {
            if (node instanceof smltocoq.typed.Exp.Var use && isOutside(use, dec)) {
              ExpressionLowering.of(body, use);
            }
          });
      throw refusal.orAt(bind.symbol().span());
    }
  }

  private static boolean isOutside(smltocoq.typed.Exp.Var use, Dec.Fun dec) {
    return !(use.ref() instanceof Ref.Bound bound && dec.span().contains(bound.symbol().span()));
  }

  /** A contract belongs to a function, so {@code val f = ...} becomes one. */
  private static Fun asFunction(Val val, Contract contract) {
    if (val.body().bare() instanceof Expr.Fn fn) {
      return new Fun(val.global(), fn.rules(), contract, val.origin());
    }
    Local argument = Hints.variable(val.global().type().head().parts().get(0));
    Expr call = Exprs.apply(val.body(), List.of(Exprs.variable(argument)));
    return new Fun(
        val.global(), List.of(Rule.of(new Pat.Var(argument), call)), contract, val.origin());
  }
}
