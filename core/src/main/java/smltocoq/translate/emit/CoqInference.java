package smltocoq.translate.emit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Trait;
import smltocoq.translate.state.Output;
import smltocoq.translate.terms.CallTerms;
import smltocoq.translate.terms.Precondition;

/**
 * Follows Coq's type inference through an expression, from left to right, to find the nodes that
 * need their type written: where Coq would be stuck, and where nothing ever determines a type.
 */
final class CoqInference {
  /** A node whose type, or if it is a function whose parameter's, could be written. */
  private record Site(Expr node, InferredType knowledge, int size) {}

  private final Output out;
  private final @Nullable Fun measured;
  private final Map<Local, InferredType> locals = new HashMap<>();
  private final Map<Local, Site> binders = new HashMap<>();
  private final List<Site> sites = new ArrayList<>();
  private final Set<Expr> annotated = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Inference in the body of {@code measured}, if that is being defined by a measure. */
  CoqInference(Output out, @Nullable Fun measured) {
    this.out = out;
    this.measured = measured;
  }

  /** Annotates the smallest types that are still open, and returns all annotated nodes. */
  Set<Expr> finish() {
    sites.stream()
        .filter(site -> !site.knowledge().isComplete())
        .sorted(Comparator.comparingInt(Site::size))
        .forEach(this::annotate);
    return annotated;
  }

  void check(Expr expression, InferredType expected) {
    expression.accept(new Step(expected)).unify(expected);
  }

  InferredType infer(Expr expression) {
    InferredType found = InferredType.none();
    check(expression, found);
    return found;
  }

  private void annotate(Site site) {
    if (!site.knowledge().isComplete()) {
      annotated.add(site.node());
      site.knowledge().unify(InferredType.COMPLETE);
    }
  }

  private Site site(Expr node, Ty written, InferredType knowledge) {
    Site site = new Site(node, knowledge, knowledge == InferredType.COMPLETE ? 0 : size(written));
    if (knowledge != InferredType.COMPLETE) {
      sites.add(site);
    }
    return site;
  }

  private InferredType open(Expr node, InferredType knowledge) {
    return site(node, node.type(), knowledge).knowledge();
  }

  /** Infers something that Coq takes apart at once, so that its type cannot wait. */
  private InferredType inferNow(Expr expression) {
    InferredType found = infer(expression);
    if (found.isNone()) {
      Site binder = expression instanceof Expr.Var v ? binders.get(v.local()) : null;
      annotate(binder == null ? new Site(expression, found, 0) : binder);
    }
    return found;
  }

  /** Coq takes the branches of a match in an order of its own, so none may count on another. */
  private void checkRules(List<Rule> rules, InferredType scrutinee, InferredType expected) {
    if (rules.size() == 1) {
      bind(rules.get(0).pattern(), scrutinee);
      check(rules.get(0).body(), expected);
      return;
    }
    locals.values().removeIf(InferredType::isComplete);
    Map<Local, InferredType> shared = new HashMap<>(locals);
    List<Runnable> lessons = new ArrayList<>();
    UnaryOperator<InferredType> apart =
        type -> {
          InferredType own = type.snapshot();
          lessons.add(() -> own.unify(type));
          return own;
        };
    for (Rule rule : rules) {
      shared.forEach((local, type) -> locals.put(local, apart.apply(type)));
      bind(rule.pattern(), apart.apply(scrutinee));
      check(rule.body(), apart.apply(expected));
    }
    lessons.forEach(Runnable::run);
    locals.putAll(shared);
  }

  private void bind(Pat pattern, InferredType value) {
    List<Pat> parts = pattern.parts();
    if (pattern instanceof Pat.Var variable) {
      locals.put(variable.local(), value);
    } else if (pattern instanceof Pat.As layered) {
      locals.put(layered.local(), value);
      bind(layered.pattern(), value);
    } else if (pattern instanceof Pat.Con con) {
      InferredType constructor = InferredType.ofInstance(con.constructor().type());
      value.unify(parts.isEmpty() ? constructor : constructor.part(1, 2));
      parts.forEach(argument -> bind(argument, constructor.part(0, 2)));
    } else if (pattern instanceof Pat.Product && !parts.isEmpty()) {
      for (int i = 0; i < parts.size(); i++) {
        bind(parts.get(i), value.part(i, parts.size()));
      }
    } else if (!(pattern instanceof Pat.Wild)) {
      value.unify(InferredType.COMPLETE);
    }
  }

  /**
   * How many arguments the function takes before a hidden proof, or 0 if it takes none. A call of
   * such a function can be given a type, but its name cannot.
   */
  private int argumentsBeforeProof(Expr function) {
    if (!(function instanceof Expr.Ref ref)) {
      return 0;
    }
    if (measured != null && ref.global().same(measured.global())) {
      return measured.arity();
    }
    Precondition precondition = Precondition.of(out, ref.global());
    return precondition == null ? 0 : precondition.domain().alternatives().get(0).size();
  }

  private static int size(Ty type) {
    return 1 + type.parts().stream().mapToInt(CoqInference::size).sum();
  }

  /** One node, where Coq expects this much of its type. */
  private final class Step implements Expr.Visitor<InferredType> {
    private final InferredType expected;

    Step(InferredType expected) {
      this.expected = expected;
    }

    @Override
    public InferredType literal(Expr.Lit e) {
      return InferredType.COMPLETE;
    }

    @Override
    public InferredType variable(Expr.Var e) {
      return locals.getOrDefault(e.local(), InferredType.COMPLETE);
    }

    @Override
    public InferredType reference(Expr.Ref e) {
      InferredType type = InferredType.ofInstance(e.global().type());
      boolean unwritable =
          argumentsBeforeProof(e) > 0
              || (e.type() instanceof Ty.Arrow arrow && arrow.result().equals(Builtins.DEPENDENT));
      return unwritable ? type : open(e, type);
    }

    @Override
    public InferredType application(Expr.App e) {
      // These notations stand for class methods, which say nothing of their operands' type.
      boolean test = Library.is(e.function(), Trait.CLASS_TEST);
      if (CallTerms.infix(out, e) != null
          && (test || Library.is(e.function(), Trait.CLASS_ARITHMETIC))) {
        InferredType operand = InferredType.none();
        e.argument().children().forEach(child -> check(child, operand));
        return test ? InferredType.COMPLETE : operand;
      }
      InferredType function = inferNow(e.function());
      check(e.argument(), function.part(0, 2));
      Call call = Call.of(e);
      boolean beforeProof = call.arguments().size() == argumentsBeforeProof(call.head());
      return beforeProof ? open(e, function.part(1, 2)) : function.part(1, 2);
    }

    @Override
    public InferredType product(Expr.Product e) {
      List<String> order = e.type().head() instanceof Ty.Fields f ? f.labels() : List.of();
      List<InferredType> parts = new ArrayList<>();
      for (int i = 0; i < e.children().size(); i++) {
        parts.add(infer(e.children().get(order.isEmpty() ? i : e.labels().indexOf(order.get(i)))));
      }
      return InferredType.of(parts);
    }

    @Override
    public InferredType list(Expr.ListOf e) {
      InferredType element = InferredType.none();
      e.children().forEach(child -> check(child, element));
      InferredType list = InferredType.of(List.of(element));
      return e.children().isEmpty() ? open(e, list) : list;
    }

    @Override
    public InferredType selector(Expr.Select e) {
      InferredType product = InferredType.none();
      InferredType field = product.part(e.index(), e.product().head().parts().size());
      return open(e, InferredType.of(List.of(product, field)));
    }

    @Override
    public InferredType function(Expr.Fn e) {
      InferredType parameter = expected.part(0, 2);
      if (e.annotated()) {
        parameter.unify(InferredType.COMPLETE);
      }
      Site site = site(e, e.rules().get(0).pattern().type(), parameter);
      for (Rule rule : e.rules()) {
        rule.pattern().variables().forEach(local -> binders.put(local, site));
      }
      checkRules(e.rules(), parameter, expected.part(1, 2));
      return expected;
    }

    @Override
    public InferredType match(Expr.Case e) {
      InferredType scrutinee = infer(e.scrutinee());
      checkRules(e.rules(), scrutinee, expected);
      return expected;
    }

    @Override
    public InferredType conditional(Expr.If e) {
      inferNow(e.condition()).unify(InferredType.COMPLETE);
      check(e.yes(), expected);
      check(e.no(), expected);
      return expected;
    }

    @Override
    public InferredType logic(Expr.Logic e) {
      (e.lazy() ? inferNow(e.left()) : infer(e.left())).unify(InferredType.COMPLETE);
      infer(e.right()).unify(InferredType.COMPLETE);
      return InferredType.COMPLETE;
    }

    @Override
    public InferredType let(Expr.Let e) {
      int first = sites.size();
      InferredType value = infer(e.value());
      if (e.value() instanceof Expr.Fn) {
        // Left open, a later parameter's type could depend on an earlier argument.
        sites.subList(first, sites.size()).stream()
            .filter(site -> site.node() instanceof Expr.Fn)
            .forEach(CoqInference.this::annotate);
      }
      bind(e.pattern(), e.bind() ? value.part(0, 1) : value);
      check(e.body(), expected);
      return expected;
    }

    @Override
    public InferredType typed(Expr.Typed e) {
      check(e.body(), InferredType.COMPLETE);
      return InferredType.COMPLETE;
    }

    @Override
    public InferredType raise(Expr.Raise e) {
      check(e.exception(), InferredType.COMPLETE);
      return open(e, InferredType.none());
    }

    @Override
    public InferredType handle(Expr.Handle e) {
      return InferredType.COMPLETE;
    }

    @Override
    public InferredType failure(Expr.Fail e) {
      return open(e, InferredType.none());
    }

    @Override
    public InferredType formed(Expr.Formed e) {
      e.children().forEach(CoqInference.this::infer);
      return InferredType.COMPLETE;
    }
  }
}
