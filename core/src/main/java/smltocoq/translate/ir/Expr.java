package smltocoq.translate.ir;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An expression whose names are resolved and whose local declarations, but for {@code val}, are
 * lifted out. Every match is exhaustive and has no redundant rule.
 */
public sealed interface Expr {
  Ty type();

  default Origin origin() {
    return Origin.NONE;
  }

  /** The expressions directly inside this one, in SML's order of evaluation. */
  List<Expr> children();

  /** This node with each of its expressions, patterns, names and types passed through {@code r}. */
  Expr rebuild(Rewriter r);

  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of expression. */
  interface Visitor<R> {
    R literal(Lit e);

    R variable(Var e);

    R reference(Ref e);

    R application(App e);

    R product(Product e);

    R list(ListOf e);

    R selector(Select e);

    R function(Fn e);

    R match(Case e);

    R conditional(If e);

    R logic(Logic e);

    R let(Let e);

    R typed(Typed e);

    R raise(Raise e);

    R handle(Handle e);

    R failure(Fail e);

    R formed(Formed e);
  }

  /** A constant. */
  record Lit(Constant constant, Origin origin) implements Expr {
    @Override
    public Ty type() {
      return constant.type();
    }

    @Override
    public List<Expr> children() {
      return List.of();
    }

    @Override
    public Expr rebuild(Rewriter r) {
      return this;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.literal(this);
    }
  }

  /** A local variable. */
  record Var(Local local, Origin origin) implements Expr {
    @Override
    public Ty type() {
      return local.type();
    }

    @Override
    public List<Expr> children() {
      return List.of();
    }

    @Override
    public Expr rebuild(Rewriter r) {
      return new Var(r.local(local), origin);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.variable(this);
    }
  }

  /** A global value, constructor or exception, at an instance of its type. */
  record Ref(Global global, Ty type, Origin origin) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of();
    }

    @Override
    public Expr rebuild(Rewriter r) {
      return new Ref(r.global(global), r.type(type), origin);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.reference(this);
    }
  }

  /** An application. An infix one, {@code a + b}, has a pair for its argument. */
  record App(Expr function, Expr argument, boolean infix, Origin origin) implements Expr {
    @Override
    public Ty type() {
      return ((Ty.Arrow) function.type().head()).result();
    }

    @Override
    public List<Expr> children() {
      return List.of(function, argument);
    }

    @Override
    public Expr rebuild(Rewriter r) {
      return new App(r.expr(function), r.expr(argument), infix, origin);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.application(this);
    }
  }

  /** Unit or a tuple, with no labels; or a record, with its labels in source order. */
  record Product(List<String> labels, List<Expr> children, Ty type, Origin origin) implements Expr {
    @Override
    public Expr rebuild(Rewriter r) {
      return new Product(labels, r.exprs(children), r.type(type), origin);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.product(this);
    }
  }

  /** A list in brackets, perhaps empty; {@code nil} is written so too. */
  record ListOf(List<Expr> children, Ty type, Origin origin) implements Expr {
    @Override
    public Expr rebuild(Rewriter r) {
      return new ListOf(r.exprs(children), r.type(type), origin);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.list(this);
    }
  }

  /** The function {@code #label}, by the label's index among the parts of {@code product}. */
  record Select(int index, Ty product, Origin origin) implements Expr {
    @Override
    public Ty type() {
      return new Ty.Arrow(product, product.head().parts().get(index));
    }

    @Override
    public List<Expr> children() {
      return List.of();
    }

    @Override
    public Expr rebuild(Rewriter r) {
      return new Select(index, r.type(product), origin);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.selector(this);
    }
  }

  /** {@code fn}; if {@code annotated}, its parameter is printed with its type. */
  record Fn(List<Rule> rules, boolean annotated, Origin origin) implements Expr {
    @Override
    public Ty type() {
      return new Ty.Arrow(rules.get(0).pattern().type(), rules.get(0).body().type());
    }

    @Override
    public List<Expr> children() {
      return rules.stream().map(Rule::body).toList();
    }

    @Override
    public Expr rebuild(Rewriter r) {
      return new Fn(r.rules(rules), annotated, origin);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.function(this);
    }
  }

  /** {@code case}. */
  record Case(Expr scrutinee, List<Rule> rules, Origin origin) implements Expr {
    @Override
    public Ty type() {
      return rules.get(0).body().type();
    }

    @Override
    public List<Expr> children() {
      return Stream.concat(Stream.of(scrutinee), rules.stream().map(Rule::body)).toList();
    }

    @Override
    public Expr rebuild(Rewriter r) {
      return new Case(r.expr(scrutinee), r.rules(rules), origin);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.match(this);
    }
  }

  /** {@code if}. */
  record If(Expr condition, Expr yes, Expr no, Origin origin) implements Expr {
    @Override
    public Ty type() {
      return yes.type();
    }

    @Override
    public List<Expr> children() {
      return List.of(condition, yes, no);
    }

    @Override
    public Expr rebuild(Rewriter r) {
      return new If(r.expr(condition), r.expr(yes), r.expr(no), origin);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.conditional(this);
    }
  }

  /**
   * {@code andalso} or {@code orelse}. Coq computes both operands unless it is {@code lazy}, which
   * is chosen just before the recursion ladder.
   */
  record Logic(boolean conjunction, Expr left, Expr right, boolean lazy, Origin origin)
      implements Expr {
    @Override
    public Ty type() {
      return Builtins.BOOL;
    }

    @Override
    public List<Expr> children() {
      return List.of(left, right);
    }

    @Override
    public Expr rebuild(Rewriter r) {
      return new Logic(conjunction, r.expr(left), r.expr(right), lazy, origin);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.logic(this);
    }
  }

  /**
   * Binds an irrefutable pattern; a refutable {@code val} is a {@link Case}, and {@code a; b} binds
   * a wildcard. With {@code bind}, value and body are results of the exception monad and the
   * pattern receives the value's payload.
   */
  record Let(Pat pattern, Expr value, Expr body, boolean bind, Origin origin) implements Expr {
    @Override
    public Ty type() {
      return body.type();
    }

    @Override
    public List<Expr> children() {
      return List.of(value, body);
    }

    @Override
    public Expr rebuild(Rewriter r) {
      Expr newValue = r.expr(value);
      return new Let(r.pat(pattern), newValue, r.expr(body), bind, origin);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.let(this);
    }
  }

  /** An expression printed with its type. */
  record Typed(Expr body, Ty type) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(body);
    }

    @Override
    public Expr rebuild(Rewriter r) {
      return new Typed(r.expr(body), r.type(type));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.typed(this);
    }
  }

  /** {@code raise}. */
  record Raise(Expr exception, Ty type, Origin origin) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(exception);
    }

    @Override
    public Expr rebuild(Rewriter r) {
      return new Raise(r.expr(exception), r.type(type), origin);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.raise(this);
    }
  }

  /** {@code handle}. Its rules are as written, so they need not be exhaustive. */
  record Handle(Expr body, List<Rule> rules, Origin origin) implements Expr {
    @Override
    public Ty type() {
      return body.type();
    }

    @Override
    public List<Expr> children() {
      return Stream.concat(Stream.of(body), rules.stream().map(Rule::body)).toList();
    }

    @Override
    public Expr rebuild(Rewriter r) {
      return new Handle(r.expr(body), r.rules(rules), origin);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.handle(this);
    }
  }

  /** A place where the SML gives no value. */
  record Fail(Reason reason, Ty type) implements Expr {
    /** SML raises {@code Match} or {@code Bind} there, or loops. */
    public enum Reason {
      MATCH,
      BIND,
      DIVERGES
    }

    @Override
    public List<Expr> children() {
      return List.of();
    }

    @Override
    public Expr rebuild(Rewriter r) {
      return new Fail(reason, r.type(type));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.failure(this);
    }
  }

  /** Gallina around its children, such as {@code dec c}. Its type must be inferable by Coq. */
  record Formed(Form form, List<Expr> children, Ty type) implements Expr {
    @Override
    public Expr rebuild(Rewriter r) {
      return new Formed(form, r.exprs(children), r.type(type));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.formed(this);
    }
  }

  /** This node with each child replaced. */
  default Expr map(UnaryOperator<Expr> change) {
    return rebuild(
        new Rewriter() {
          @Override
          public Expr expr(Expr child) {
            return change.apply(child);
          }

          @Override
          public Pat pat(Pat pattern) {
            return pattern;
          }
        });
  }

  /** Visits this expression and all inside it, parents first. */
  default void forEach(Consumer<Expr> action) {
    action.accept(this);
    for (Expr child : children()) {
      child.forEach(action);
    }
  }

  /** Whether this expression or one inside it passes {@code test}. */
  default boolean contains(Predicate<Expr> test) {
    if (test.test(this)) {
      return true;
    }
    for (Expr child : children()) {
      if (child.contains(test)) {
        return true;
      }
    }
    return false;
  }

  /** This expression without type annotations at its top. */
  default Expr bare() {
    return this instanceof Typed typed ? typed.body().bare() : this;
  }
}
