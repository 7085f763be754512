package smltocoq.translate.inspect;

import java.util.List;
import java.util.function.Consumer;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;

/**
 * Checks that each node's parts have the types that the node needs. Every node carries its type, so
 * nothing is inferred. A visit returns the node's type, or {@link #UNKNOWN} if a fault leaves it
 * without one. Of a piece of Gallina, only the operands can be checked, and a result that is {@link
 * Builtins#DEPENDENT} is taken to have the type that each clause and each use gives it.
 */
final class TypeChecker implements Expr.Visitor<Ty> {
  private static final int LONGEST_QUOTE = 80;

  /** Fits every type, so that one fault is reported once. */
  private static final Ty UNKNOWN = new Ty.Var(new TyVar(false));

  private final IrPrinter printer = new IrPrinter();
  private final Consumer<String> faults;

  private TypeChecker(Consumer<String> faults) {
    this.faults = faults;
  }

  static void check(Definition definition, Consumer<String> faults) {
    TypeChecker checker = new TypeChecker(faults);
    Ty type = definition.global().type();
    if (!(definition instanceof Fun fun)) {
      checker.expect(definition.bodies().get(0), type);
      return;
    }
    for (Rule clause : fun.clauses()) {
      if (clause.patterns().size() != fun.arity()) {
        faults.accept("its clauses differ in their numbers of patterns");
      }
      Ty result = checker.applied(type, clause.patterns());
      checker.expect(clause.body(), result.is(Builtins.DEPENDENT.def()) ? UNKNOWN : result);
    }
    if (fun.contract() != null) {
      checker.contract(fun.global(), fun.contract());
    }
  }

  /** A contract may speak of the function at an instance of its type. */
  private void contract(Global function, Contract contract) {
    contract.inputs().forEach(input -> expect(input, input.type()));
    expect(contract.output(), contract.output().type());
    instance(
        function,
        Ty.curried(contract.inputs().stream().map(Pat::type).toList(), contract.output().type()));
    expect(contract.requires(), Builtins.BOOL);
    expect(contract.ensures(), Builtins.BOOL);
    if (contract.decreases() != null) {
      expect(contract.decreases(), Builtins.INT);
    }
  }

  /** What is left of a function's type after the patterns have taken its parameters. */
  private Ty applied(Ty function, List<Pat> patterns) {
    Ty rest = function;
    for (Pat pattern : patterns) {
      if (!(rest.head() instanceof Ty.Arrow arrow)) {
        return fault(
            "a clause has more patterns than `" + printer.text(function) + "` has parameters");
      }
      expect(pattern, arrow.parameter());
      rest = arrow.result();
    }
    return rest;
  }

  @Override
  public Ty literal(Expr.Lit e) {
    return e.type();
  }

  @Override
  public Ty variable(Expr.Var e) {
    return e.type();
  }

  @Override
  public Ty reference(Expr.Ref e) {
    instance(e.global(), e.type());
    return e.type();
  }

  @Override
  public Ty application(Expr.App e) {
    Ty function = e.function().accept(this);
    if (!(function.head() instanceof Ty.Arrow arrow)) {
      expect(e.argument(), UNKNOWN);
      return function.equals(UNKNOWN)
          ? UNKNOWN
          : fault(quoted(e.function()) + " is applied, but is no function");
    }
    expect(e.argument(), arrow.parameter());
    return arrow.result();
  }

  @Override
  public Ty product(Expr.Product e) {
    Ty type = e.type().head();
    List<String> labels = type instanceof Ty.Fields fields ? fields.labels() : List.of();
    if (!isProduct(type, e.children().size())
        || labels.size() != e.labels().size()
        || !e.labels().containsAll(labels)) {
      faults.accept(quoted(e) + " does not have the parts of a `" + printer.text(type) + "`");
      return type;
    }
    for (int i = 0; i < e.children().size(); i++) {
      int place = labels.isEmpty() ? i : labels.indexOf(e.labels().get(i));
      expect(e.children().get(i), type.parts().get(place));
    }
    return type;
  }

  @Override
  public Ty list(Expr.ListOf e) {
    if (!e.type().is(Builtins.LIST)) {
      return fault(quoted(e) + " is a list, and has the type `" + printer.text(e.type()) + "`");
    }
    e.children().forEach(element -> expect(element, e.type().head().parts().get(0)));
    return e.type();
  }

  @Override
  public Ty selector(Expr.Select e) {
    Ty product = e.product().head();
    int width = product.parts().size();
    return isProduct(product, width) && e.index() >= 0 && e.index() < width
        ? e.type()
        : fault(quoted(e) + " is no part of a `" + printer.text(product) + "`");
  }

  @Override
  public Ty function(Expr.Fn e) {
    Ty parameter = e.rules().get(0).pattern().type();
    Ty result = rules(e.rules(), parameter, UNKNOWN);
    return result.equals(UNKNOWN) ? UNKNOWN : new Ty.Arrow(parameter, result);
  }

  @Override
  public Ty match(Expr.Case e) {
    return rules(e.rules(), e.scrutinee().accept(this), UNKNOWN);
  }

  @Override
  public Ty conditional(Expr.If e) {
    expect(e.condition(), Builtins.BOOL);
    Ty type = e.yes().accept(this);
    expect(e.no(), type);
    return type;
  }

  @Override
  public Ty logic(Expr.Logic e) {
    e.children().forEach(operand -> expect(operand, Builtins.BOOL));
    return e.type();
  }

  @Override
  public Ty let(Expr.Let e) {
    Ty value = e.value().accept(this);
    expect(e.pattern(), e.bind() ? payload(e.value(), value) : value);
    Ty body = e.body().accept(this);
    return e.bind() && payload(e.body(), body).equals(UNKNOWN) ? UNKNOWN : body;
  }

  @Override
  public Ty typed(Expr.Typed e) {
    Ty actual = e.body().accept(this);
    if (!actual.is(Builtins.DEPENDENT.def()) && !same(actual, e.type())) {
      mismatch(quoted(e.body()), actual, e.type());
    }
    return e.type();
  }

  @Override
  public Ty raise(Expr.Raise e) {
    expect(e.exception(), Builtins.EXN);
    return e.type();
  }

  @Override
  public Ty handle(Expr.Handle e) {
    return rules(e.rules(), Builtins.EXN, e.body().accept(this));
  }

  @Override
  public Ty failure(Expr.Fail e) {
    return e.type();
  }

  @Override
  public Ty formed(Expr.Formed e) {
    e.children().forEach(operand -> expect(operand, UNKNOWN));
    return e.type();
  }

  /** The type of the rules' bodies, which must be {@code known} unless that is unknown. */
  private Ty rules(List<Rule> rules, Ty matched, Ty known) {
    Ty result = known;
    for (Rule rule : rules) {
      if (rule.patterns().size() != 1) {
        return fault("a rule of a match has " + rule.patterns().size() + " patterns");
      }
      expect(rule.pattern(), matched);
      if (result.equals(UNKNOWN)) {
        result = rule.body().accept(this);
      } else {
        expect(rule.body(), result);
      }
    }
    return result;
  }

  /** The type of the value in an {@code outcome}. */
  private Ty payload(Expr outcome, Ty type) {
    if (type.equals(UNKNOWN)) {
      return UNKNOWN;
    }
    return type.is(Builtins.OUTCOME) || type.is(Builtins.STATEFUL)
        ? type.head().parts().get(0)
        : fault(quoted(outcome) + " is part of a `let*`, but is no outcome");
  }

  /** Checks the expression, and that it has the type. */
  private void expect(Expr expression, Ty wanted) {
    Ty actual = expression.accept(this);
    if (!same(actual, wanted)) {
      mismatch(quoted(expression), actual, wanted);
    }
  }

  private void expect(Pat pattern, Ty wanted) {
    Ty type = pattern.type();
    if (!same(type, wanted)) {
      mismatch("the pattern `" + printer.text(pattern) + "`", type, wanted);
    }
    List<Ty> parts = pattern.parts().stream().map(Pat::type).toList();
    if (pattern instanceof Pat.Con con) {
      if (con.constructor().kind() == Global.Kind.VALUE
          || parts.size() != (con.constructor().takesArgument() ? 1 : 0)) {
        faults.accept("`" + printer.text(pattern) + "` is not a constructor with its argument");
      }
      instance(con.constructor(), Ty.curried(parts, type));
    } else if (pattern instanceof Pat.As) {
      parts = List.of(type);
    } else if (pattern instanceof Pat.Product && isProduct(type.head(), parts.size())) {
      parts = type.head().parts();
    } else if (pattern instanceof Pat.Product) {
      faults.accept(
          "`"
              + printer.text(pattern)
              + "` does not have the parts of a `"
              + printer.text(type)
              + "`");
    }
    for (int i = 0; i < parts.size(); i++) {
      expect(pattern.parts().get(i), parts.get(i));
    }
  }

  private void instance(Global global, Ty use) {
    Ty generic = global.type();
    if (!same(generic.substitute(generic.match(use)), use)) {
      faults.accept(
          "`%s` has the type `%s`, of which `%s` is no instance"
              .formatted(global.name(), printer.text(generic), printer.text(use)));
    }
  }

  private static boolean same(Ty a, Ty b) {
    return a.equals(UNKNOWN) || b.equals(UNKNOWN) || a.expanded().equals(b.expanded());
  }

  private static boolean isProduct(Ty head, int width) {
    return (head instanceof Ty.Tuple || head instanceof Ty.Fields) && head.parts().size() == width;
  }

  private void mismatch(String subject, Ty actual, Ty wanted) {
    faults.accept(
        "%s has the type `%s` where `%s` is needed"
            .formatted(subject, printer.text(actual), printer.text(wanted)));
  }

  private Ty fault(String detail) {
    faults.accept(detail);
    return UNKNOWN;
  }

  private String quoted(Expr expression) {
    String line = printer.text(expression).replaceAll("\\s+", " ");
    return "`"
        + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line)
        + "`";
  }
}
