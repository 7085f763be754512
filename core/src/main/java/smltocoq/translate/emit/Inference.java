package smltocoq.translate.emit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Trait;
import smltocoq.translate.state.Output;

/**
 * Follows Coq's type inference through an expression, from left to right, to find the nodes that
 * need their type written: where Coq would be stuck, and where nothing ever determines a type.
 */
final class Inference {
  /** A node whose type, or if it is a function whose parameter's, could be written. */
  private record Site(Expr node, Knowledge knowledge, int size) {}

  private final Output out;
  private final Map<Local, Knowledge> locals = new HashMap<>();
  private final Map<Local, Site> binders = new HashMap<>();
  private final List<Site> sites = new ArrayList<>();
  private final Set<Expr> annotated = Collections.newSetFromMap(new IdentityHashMap<>());

  Inference(Output out) {
    this.out = out;
  }

  /** Annotates the smallest types that are still open, and returns all annotated nodes. */
  Set<Expr> finish() {
    sites.stream()
        .filter(site -> !site.knowledge().isComplete())
        .sorted(Comparator.comparingInt(Site::size))
        .forEach(this::annotate);
    return annotated;
  }

  void check(Expr expression, Knowledge expected) {
    expression.accept(new Step(expected)).unify(expected);
  }

  Knowledge infer(Expr expression) {
    Knowledge found = Knowledge.none();
    check(expression, found);
    return found;
  }

  private void annotate(Site site) {
    if (!site.knowledge().isComplete()) {
      annotated.add(site.node());
      site.knowledge().unify(Knowledge.COMPLETE);
    }
  }

  private Site site(Expr node, Ty written, Knowledge knowledge) {
    Site site = new Site(node, knowledge, knowledge == Knowledge.COMPLETE ? 0 : size(written));
    if (knowledge != Knowledge.COMPLETE) {
      sites.add(site);
    }
    return site;
  }

  private Knowledge open(Expr node, Knowledge knowledge) {
    return site(node, node.type(), knowledge).knowledge();
  }

  /** Infers something that Coq takes apart at once, so that its type cannot wait. */
  private Knowledge inferNow(Expr expression) {
    Knowledge found = infer(expression);
    if (found.isNone()) {
      Site binder = expression instanceof Expr.Var v ? binders.get(v.local()) : null;
      annotate(binder == null ? new Site(expression, found, 0) : binder);
    }
    return found;
  }

  private void bind(Pat pattern, Knowledge value) {
    List<Pat> parts = pattern.parts();
    if (pattern instanceof Pat.Var variable) {
      locals.put(variable.local(), value);
    } else if (pattern instanceof Pat.As layered) {
      locals.put(layered.local(), value);
      bind(layered.pattern(), value);
    } else if (pattern instanceof Pat.Con con) {
      Knowledge constructor = Knowledge.ofInstance(con.constructor().type());
      value.unify(parts.isEmpty() ? constructor : constructor.part(1, 2));
      parts.forEach(argument -> bind(argument, constructor.part(0, 2)));
    } else if (pattern instanceof Pat.Product && !parts.isEmpty()) {
      for (int i = 0; i < parts.size(); i++) {
        bind(parts.get(i), value.part(i, parts.size()));
      }
    } else if (!(pattern instanceof Pat.Wild)) {
      value.unify(Knowledge.COMPLETE);
    }
  }

  private static int size(Ty type) {
    return 1 + type.parts().stream().mapToInt(Inference::size).sum();
  }

  /** One node, where Coq expects this much of its type. */
  private final class Step implements Expr.Visitor<Knowledge> {
    private final Knowledge expected;

    Step(Knowledge expected) {
      this.expected = expected;
    }

    @Override
    public Knowledge literal(Expr.Lit e) {
      return Knowledge.COMPLETE;
    }

    @Override
    public Knowledge variable(Expr.Var e) {
      return locals.getOrDefault(e.local(), Knowledge.COMPLETE);
    }

    @Override
    public Knowledge reference(Expr.Ref e) {
      return open(e, Knowledge.ofInstance(e.global().type()));
    }

    @Override
    public Knowledge application(Expr.App e) {
      // These notations stand for class methods, which say nothing of their operands' type.
      boolean test = Library.is(e.function(), Trait.CLASS_TEST);
      if (Calls.infix(out, e) != null
          && (test || Library.is(e.function(), Trait.CLASS_ARITHMETIC))) {
        Knowledge operand = Knowledge.none();
        e.argument().children().forEach(child -> check(child, operand));
        return test ? Knowledge.COMPLETE : operand;
      }
      Knowledge function = inferNow(e.function());
      check(e.argument(), function.part(0, 2));
      return function.part(1, 2);
    }

    @Override
    public Knowledge product(Expr.Product e) {
      List<String> order = e.type().head() instanceof Ty.Fields f ? f.labels() : List.of();
      List<Knowledge> parts = new ArrayList<>();
      for (int i = 0; i < e.children().size(); i++) {
        parts.add(infer(e.children().get(order.isEmpty() ? i : e.labels().indexOf(order.get(i)))));
      }
      return Knowledge.of(parts);
    }

    @Override
    public Knowledge list(Expr.ListOf e) {
      Knowledge element = Knowledge.none();
      e.children().forEach(child -> check(child, element));
      Knowledge list = Knowledge.of(List.of(element));
      return e.children().isEmpty() ? open(e, list) : list;
    }

    @Override
    public Knowledge selector(Expr.Select e) {
      Knowledge product = Knowledge.none();
      Knowledge field = product.part(e.index(), e.product().head().parts().size());
      return open(e, Knowledge.of(List.of(product, field)));
    }

    @Override
    public Knowledge function(Expr.Fn e) {
      Knowledge parameter = expected.part(0, 2);
      if (e.annotated()) {
        parameter.unify(Knowledge.COMPLETE);
      }
      Site site = site(e, e.rules().get(0).pattern().type(), parameter);
      for (Rule rule : e.rules()) {
        rule.pattern().variables().forEach(local -> binders.put(local, site));
        bind(rule.pattern(), parameter);
        check(rule.body(), expected.part(1, 2));
      }
      return expected;
    }

    @Override
    public Knowledge match(Expr.Case e) {
      Knowledge scrutinee = infer(e.scrutinee());
      for (Rule rule : e.rules()) {
        bind(rule.pattern(), scrutinee);
        check(rule.body(), expected);
      }
      return expected;
    }

    @Override
    public Knowledge conditional(Expr.If e) {
      inferNow(e.condition()).unify(Knowledge.COMPLETE);
      check(e.yes(), expected);
      check(e.no(), expected);
      return expected;
    }

    @Override
    public Knowledge logic(Expr.Logic e) {
      (e.lazy() ? inferNow(e.left()) : infer(e.left())).unify(Knowledge.COMPLETE);
      infer(e.right()).unify(Knowledge.COMPLETE);
      return Knowledge.COMPLETE;
    }

    @Override
    public Knowledge let(Expr.Let e) {
      int first = sites.size();
      Knowledge value = infer(e.value());
      if (e.value() instanceof Expr.Fn) {
        // Left open, a later parameter's type could depend on an earlier argument.
        sites.subList(first, sites.size()).stream()
            .filter(site -> site.node() instanceof Expr.Fn)
            .forEach(Inference.this::annotate);
      }
      bind(e.pattern(), e.bind() ? value.part(0, 1) : value);
      check(e.body(), expected);
      return expected;
    }

    @Override
    public Knowledge typed(Expr.Typed e) {
      check(e.body(), Knowledge.COMPLETE);
      return Knowledge.COMPLETE;
    }

    @Override
    public Knowledge raise(Expr.Raise e) {
      check(e.exception(), Knowledge.COMPLETE);
      return open(e, Knowledge.none());
    }

    @Override
    public Knowledge handle(Expr.Handle e) {
      return Knowledge.COMPLETE;
    }

    @Override
    public Knowledge failure(Expr.Fail e) {
      return open(e, Knowledge.none());
    }

    @Override
    public Knowledge formed(Expr.Formed e) {
      e.children().forEach(Inference.this::infer);
      return Knowledge.COMPLETE;
    }
  }
}
