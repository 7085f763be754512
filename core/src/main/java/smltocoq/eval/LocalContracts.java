package smltocoq.eval;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.syntax.Fixity;
import smltocoq.typed.Contract;
import smltocoq.typed.Dec;
import smltocoq.typed.Exp;
import smltocoq.typed.FunBind;
import smltocoq.typed.Match;
import smltocoq.typed.Node;
import smltocoq.typed.Pat;
import smltocoq.typed.Rule;
import smltocoq.typed.ValBind;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.Symbol;
import smltocoq.types.Type;
import smltocoq.types.Types;

/**
 * Finds the contracts of the functions that a declaration has inside {@code let}. Each is restated
 * over the inputs of the functions around it, with the code that leads to it, so that what it uses
 * from outside has only values that the program can give it.
 */
final class LocalContracts {
  /**
   * A restated contract.
   *
   * @param function the value of the contract's function
   */
  record Found(Contract contract, Exp function, BoundContract.Local local) {}

  /**
   * The way to a place in the code.
   *
   * @param around puts an expression at that place; the whole is false if it is not reached
   */
  private record Way(List<Pat> inputs, UnaryOperator<Exp> around) {
    static final Way START = new Way(List.of(), exp -> exp);

    Way then(UnaryOperator<Exp> step) {
      return new Way(inputs, exp -> around.apply(step.apply(exp)));
    }

    Way after(List<Dec> decs) {
      return decs.isEmpty() ? this : then(exp -> new Exp.Let(decs, exp, exp.span()));
    }
  }

  private static final List<Status.Constructor> BOOLEANS =
      Status.Constructor.of(
          List.of(new Status.Sibling("false", false), new Status.Sibling("true", false)));

  private final Dec whole;
  private final Set<Ref> outermost = new HashSet<>();
  private final List<Found> found = new ArrayList<>();

  /** As in Coq, a local function is named after the outermost one. */
  private String prefix = "";

  private LocalContracts(Dec whole) {
    this.whole = whole;
  }

  static List<Found> of(Dec dec) {
    List<Node> holders = new ArrayList<>();
    dec.children()
        .forEach(
            child ->
                child.forEach(
                    node -> {
                      if (!Contract.declaredBy(node).isEmpty()) {
                        holders.add(node);
                      }
                    }));
    return holders.isEmpty() ? List.of() : new LocalContracts(dec).search();
  }

  private List<Found> search() {
    if (whole instanceof Dec.Fun fun) {
      fun.binds().forEach(bind -> outermost.add(new Ref.Bound(bind.symbol())));
      for (FunBind bind : fun.binds()) {
        prefix = bind.symbol().name() + "_";
        clauses(bind, Way.START);
      }
    } else if (whole instanceof Dec.Val val) {
      for (ValBind bind : val.binds()) {
        prefix = bind.bindings().isEmpty() ? "" : bind.bindings().get(0).name() + "_";
        expression(bind.exp(), Way.START);
      }
    }
    return found;
  }

  private void declarations(List<Dec> decs, Way start) {
    for (int i = 0; i < decs.size(); i++) {
      Dec dec = decs.get(i);
      Way before = start.after(decs.subList(0, i));
      Way after = start.after(decs.subList(0, i + 1));
      for (Contract contract : Contract.declaredBy(dec)) {
        found.add(
            restated(contract, isClosed(dec, contract) ? Way.START.after(List.of(dec)) : after));
      }
      if (dec instanceof Dec.Fun fun) {
        fun.binds().forEach(bind -> clauses(bind, after));
      } else if (dec instanceof Dec.Val val) {
        val.binds().forEach(bind -> expression(bind.exp(), before));
      } else if (dec instanceof Dec.Local || dec instanceof Dec.Abstype) {
        declarations(dec.children().stream().map(Dec.class::cast).toList(), before);
      }
    }
  }

  private void clauses(FunBind bind, Way way) {
    List<List<Pat>> earlier = new ArrayList<>();
    for (FunBind.Clause clause : bind.clauses()) {
      expression(
          clause.body(), entering(way, List.copyOf(earlier), clause.arguments(), bind.contract()));
      earlier.add(clause.arguments());
    }
  }

  private void rules(Match match, Way way) {
    List<List<Pat>> earlier = new ArrayList<>();
    for (Rule rule : match.rules()) {
      expression(rule.body(), entering(way, List.copyOf(earlier), List.of(rule.pat()), null));
      earlier.add(List.of(rule.pat()));
    }
  }

  private void expression(Exp exp, Way way) {
    if (exp instanceof Exp.Let let) {
      declarations(let.decs(), way);
      expression(let.body(), way.after(let.decs()));
    } else if (exp instanceof Exp.If choice) {
      expression(choice.condition(), way);
      expression(choice.whenTrue(), way.then(inner -> provided(choice.condition(), true, inner)));
      expression(choice.whenFalse(), way.then(inner -> provided(choice.condition(), false, inner)));
    } else if (exp instanceof Exp.AndAlso both) {
      expression(both.left(), way);
      expression(both.right(), way.then(inner -> provided(both.left(), true, inner)));
    } else if (exp instanceof Exp.OrElse either) {
      expression(either.left(), way);
      expression(either.right(), way.then(inner -> provided(either.left(), false, inner)));
    } else if (exp instanceof Exp.Case choice) {
      expression(choice.subject(), way);
      List<Pat> earlier = new ArrayList<>();
      for (Rule rule : choice.match().rules()) {
        List<Pat> missed = List.copyOf(earlier);
        expression(
            rule.body(), way.then(inner -> matching(choice.subject(), missed, rule.pat(), inner)));
        earlier.add(rule.pat());
      }
    } else if (exp instanceof Exp.Fn fn) {
      rules(fn.match(), way);
    } else if (exp instanceof Exp.Handle handle) {
      expression(handle.exp(), way);
      rules(handle.match(), way);
    } else {
      exp.children().stream()
          .filter(Exp.class::isInstance)
          .forEach(child -> expression((Exp) child, way));
    }
  }

  /** The way into a clause: its patterns are inputs that fit no earlier one, and meet REQUIRES. */
  private static Way entering(
      Way way, List<List<Pat>> earlier, List<Pat> arguments, @Nullable Contract contract) {
    List<Pat> inputs = new ArrayList<>(way.inputs());
    List<Exp> values = new ArrayList<>();
    for (Pat argument : arguments) {
      Pat.Var name = fresh(argument);
      inputs.add(new Pat.Layered(name, argument, argument.span()));
      values.add(use(name));
    }
    Pat own = tuple(arguments);
    Exp all = values.size() == 1 ? values.get(0) : new Exp.Tuple(values, own.type(), own.span());
    Way inside =
        new Way(inputs, way.around())
            .then(
                inner ->
                    matching(
                        all,
                        earlier.stream().map(LocalContracts::tuple).toList(),
                        new Pat.Wildcard(own.type(), own.span()),
                        inner));
    Exp requires = contract == null ? null : contract.requires();
    if (contract == null || requires == null || contract.inputs().size() != arguments.size()) {
      return inside;
    }
    return inside.then(
        inner ->
            provided(matching(all, List.of(), tuple(contract.inputs()), requires), true, inner));
  }

  /** Whether the function and its contract use nothing from the code around them. */
  private boolean isClosed(Dec dec, Contract contract) {
    List<Ref> used = new ArrayList<>();
    for (Node root :
        Node.join(
            List.of(dec),
            Node.join(
                contract.inputs(), Node.join(List.of(contract.output()), contract.conditions())))) {
      root.forEach(
          node -> {
            if (node instanceof Exp.Var use) {
              used.add(use.ref());
            } else if (node instanceof Pat.Con con) {
              used.add(con.constructor().ref());
            } else if (node instanceof Pat.Infix infix) {
              used.add(infix.constructor().ref());
            }
          });
    }
    return used.stream()
        .allMatch(
            ref ->
                !(ref instanceof Ref.Bound bound)
                    || outermost.contains(ref)
                    || !whole.span().contains(bound.symbol().span())
                    || dec.span().contains(bound.symbol().span())
                    || contract.span().contains(bound.symbol().span()));
  }

  private Found restated(Contract own, Way way) {
    Span span = own.span();
    List<Pat> parameters = new ArrayList<>(way.inputs());
    Exp call = own.function();
    for (Pat input : own.inputs()) {
      Pat.Var name = fresh(input);
      parameters.add(name);
      call = new Exp.Apply(call, use(name), ((Type.Arrow) call.type().head()).to(), span);
    }
    Exp function = way.around().apply(call);
    for (int i = parameters.size() - 1; i >= 0; i--) {
      Match only = new Match(List.of(new Rule(parameters.get(i), function, false, span)), false);
      function = new Exp.Fn(only, new Type.Arrow(parameters.get(i).type(), function.type()), span);
    }
    String name = own.function().ref().name();
    Exp requires = own.requires();
    Exp ensures = own.ensures();
    Contract contract =
        new Contract(
            own.tyVars(),
            use(new Pat.Var(new Symbol(prefix + name, span), Fixity.NONFIX, function.type(), span)),
            Stream.concat(way.inputs().stream(), own.inputs().stream()).toList(),
            own.output(),
            requires == null ? null : way.around().apply(requires),
            ensures == null ? null : way.around().apply(ensures),
            null,
            own.id());
    return new Found(
        contract,
        function,
        new BoundContract.Local(name, way.inputs().size(), way.around().apply(truth(true, span))));
  }

  private static Exp provided(Exp condition, boolean wanted, Exp inner) {
    Exp missed = truth(false, inner.span());
    return new Exp.If(
        condition, wanted ? inner : missed, wanted ? missed : inner, inner.type(), inner.span());
  }

  private static Exp matching(Exp subject, List<Pat> missed, Pat pat, Exp inner) {
    Span span = inner.span();
    List<Rule> rules = new ArrayList<>();
    missed.forEach(each -> rules.add(new Rule(each, truth(false, span), false, span)));
    rules.add(new Rule(pat, inner, false, span));
    rules.add(new Rule(new Pat.Wildcard(pat.type(), span), truth(false, span), false, span));
    return new Exp.Case(subject, new Match(rules, true), inner.type(), span);
  }

  private static Pat tuple(List<Pat> pats) {
    return pats.size() == 1
        ? pats.get(0)
        : new Pat.Tuple(
            pats, Type.Rec.tuple(pats.stream().map(Pat::type).toList()), pats.get(0).span());
  }

  private static Pat.Var fresh(Pat like) {
    return new Pat.Var(new Symbol("input", like.span()), Fixity.NONFIX, like.type(), like.span());
  }

  private static Exp.Var use(Pat.Var variable) {
    return new Exp.Var(
        new Ref.Bound(variable.symbol()),
        Status.VARIABLE,
        Scheme.mono(variable.type()),
        Fixity.NONFIX,
        variable.type(),
        variable.span());
  }

  private static Exp truth(boolean value, Span span) {
    return new Exp.Var(
        new Ref.Basis(String.valueOf(value)),
        BOOLEANS.get(value ? 1 : 0),
        Scheme.mono(Types.BOOL),
        Fixity.NONFIX,
        Types.BOOL,
        span);
  }
}
