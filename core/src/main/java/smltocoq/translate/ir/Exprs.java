package smltocoq.translate.ir;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Builds expressions that have no place in the source, and asks simple questions of any. */
public final class Exprs {
  public static final Expr UNIT = tuple(List.of());

  private Exprs() {}

  public static Expr variable(Local local) {
    return new Expr.Var(local, Origin.NONE);
  }

  public static Expr ref(Global global, Ty instance) {
    return new Expr.Ref(global, instance, Origin.NONE);
  }

  public static Expr apply(Expr function, List<Expr> arguments) {
    Expr result = function;
    for (Expr argument : arguments) {
      result = new Expr.App(result, argument, false, Origin.NONE);
    }
    return result;
  }

  /** A call of the function at its own type. */
  public static Expr call(Global function, List<Expr> arguments) {
    return apply(ref(function, function.type()), arguments);
  }

  /** The tuple of {@code parts}; one part stands for itself. */
  public static Expr tuple(List<Expr> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Ty type = new Ty.Tuple(parts.stream().map(Expr::type).toList());
    return new Expr.Product(List.of(), parts, type, Origin.NONE);
  }

  /** {@code left operator right}. */
  public static Expr infix(Global operator, Expr left, Expr right, Ty result) {
    Expr pair = tuple(List.of(left, right));
    return new Expr.App(ref(operator, new Ty.Arrow(pair.type(), result)), pair, true, Origin.NONE);
  }

  public static Expr lambda(Pat parameter, Expr body) {
    return new Expr.Fn(List.of(Rule.of(parameter, body)), false, Origin.NONE);
  }

  public static Expr let(Pat pattern, Expr value, Expr body) {
    return new Expr.Let(pattern, value, body, false, Origin.NONE);
  }

  /** The value that a pattern without wildcards has matched. */
  public static Expr matchedBy(Pat pattern) {
    List<Expr> parts =
        pattern instanceof Pat.As
            ? List.of()
            : pattern.parts().stream().map(Exprs::matchedBy).toList();
    return pattern.accept(
        new Pat.Visitor<Expr>() {
          @Override
          public Expr wildcard(Pat.Wild p) {
            throw new IllegalArgumentException("a wildcard has no value");
          }

          @Override
          public Expr variable(Pat.Var p) {
            return Exprs.variable(p.local());
          }

          @Override
          public Expr literal(Pat.Lit p) {
            return new Expr.Lit(p.constant(), Origin.NONE);
          }

          @Override
          public Expr constructor(Pat.Con p) {
            if (p.constructor().same(Builtins.NIL)) {
              return new Expr.ListOf(List.of(), p.type(), Origin.NONE);
            }
            Ty type = Ty.curried(parts.stream().map(Expr::type).toList(), p.type());
            return apply(ref(p.constructor(), type), parts);
          }

          @Override
          public Expr product(Pat.Product p) {
            List<String> labels = p.type().head() instanceof Ty.Fields f ? f.labels() : List.of();
            return new Expr.Product(labels, parts, p.type(), Origin.NONE);
          }

          @Override
          public Expr layered(Pat.As p) {
            return Exprs.variable(p.local());
          }

          @Override
          public Expr formed(Pat.Formed p) {
            return new Expr.Formed(p.form(), parts, p.type());
          }
        });
  }

  /** {@code body} with expressions in place of variables. */
  public static Expr substitute(Expr body, Map<Local, Expr> substitution) {
    if (substitution.isEmpty()) {
      return body;
    }
    return body instanceof Expr.Var v
        ? substitution.getOrDefault(v.local(), body)
        : body.map(child -> substitute(child, substitution));
  }

  public static boolean mentions(Expr body, Local local) {
    return body.contains(e -> e instanceof Expr.Var v && v.local() == local);
  }

  public static boolean mentions(Expr body, Collection<Global> globals) {
    return body.contains(e -> e instanceof Expr.Ref ref && globals.contains(ref.global()));
  }

  /** The rules of a match, a handler or a {@code fn}; none for any other node. */
  public static List<Rule> rulesOf(Expr e) {
    if (e instanceof Expr.Handle handle) {
      return handle.rules();
    }
    return e instanceof Expr.Case match
        ? match.rules()
        : e instanceof Expr.Fn fn ? fn.rules() : List.of();
  }

  /** The patterns that this node itself binds. */
  public static List<Pat> patternsOf(Expr node) {
    List<Pat> patterns = new ArrayList<>();
    Expr unused =
        node.rebuild(
            new Rewriter() {
              @Override
              public Expr expr(Expr child) {
                return child;
              }

              @Override
              public Pat pat(Pat pattern) {
                patterns.add(pattern);
                return pattern;
              }
            });
    return patterns;
  }
}
