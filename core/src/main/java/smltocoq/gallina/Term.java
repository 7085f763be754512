package smltocoq.gallina;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/** A Gallina term; types and patterns are terms too. The printer adds the parentheses. */
public sealed interface Term {
  Term HOLE = ref("_");
  Term TYPE = ref("Type");
  Term PROP = ref("Prop");

  <R> R accept(Visitor<R> visitor);

  /** This term without the origins around it. */
  default Term bare() {
    return this instanceof Origin origin ? origin.term().bare() : this;
  }

  /** This term, marked as the translation of a piece of source. */
  default Term from(Span span) {
    return new Origin(span, this);
  }

  /** A name, which may be qualified; with {@code explicit}, {@code @name}. */
  record Ref(String name, boolean explicit) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code f a b}. */
  record App(Term function, List<Term> arguments) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The argument {@code (name := value)}. */
  record Named(String name, Term value) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code a + b}; also arrows and the logical connectives. */
  record Infix(Term left, Operator operator, Term right) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code - a}. */
  record Prefix(Operator operator, Term operand) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A numeral of the open scope, {@code Z}. */
  record Int(BigInteger value) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A primitive float, exactly. */
  record Real(double value) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An {@code ascii}, from 0 to 255. */
  record Char(int code) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A {@code string} of the bytes 0 to 255. */
  record Text(String bytes) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code (a, b, c)}. */
  record Tuple(List<Term> items) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code A * B * C}; the printer adds {@code %type} where it is a definition's body. */
  record Product(List<Term> factors) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code [a; b; c]}. */
  record ListOf(List<Term> items) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A record's field with its value, pattern or type. */
  record Field(String name, Term value) {}

  /** <code>{| a := 1; b := 2 |}</code>. */
  record RecordOf(List<Field> fields) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code fun x y => body}. */
  record Fun(List<Binder> binders, Term body) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code forall x, body} or {@code exists x, body}. */
  record Quantified(boolean universal, List<Binder> binders, Term body) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code let name binders : type := value in body}. */
  record Let(String name, List<Binder> binders, @Nullable Term type, Term value, Term body)
      implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code let 'pattern := value in body}, or with another keyword {@code let* pattern := ...}. */
  record LetPattern(String keyword, Binder pattern, Term value, Term body) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code if condition then yes else no}. */
  record If(Term condition, Term yes, Term no) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * One branch of a match, with a pattern for each scrutinee.
   *
   * @param alternatives further rows of patterns that lead to the same body
   */
  record Case(List<Term> patterns, List<List<Term>> alternatives, Term body) {
    public Case(List<Term> patterns, Term body) {
      this(patterns, List.of(), body);
    }

    public Case or(List<Term> alternative) {
      return new Case(
          patterns, Stream.concat(alternatives.stream(), Stream.of(alternative)).toList(), body);
    }
  }

  /** {@code match a, b return t with ... end}; a scrutinee may be an {@link As}. */
  record Match(List<Term> scrutinees, @Nullable Term returns, List<Case> cases) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code term as name}, as a pattern or a scrutinee. */
  record As(Term term, String name) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** One function of a {@code fix} or a {@code Fixpoint}, with its decreasing argument. */
  record Recursive(
      String name, List<Binder> binders, @Nullable String struct, @Nullable Term type, Term body) {}

  /** {@code fix f x := ... with g y := ... for f}, or {@code cofix}. */
  record Fix(boolean corecursive, List<Recursive> functions, String chosen) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code (term : type)}. */
  record Typed(Term term, Term type) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code term%key}. */
  record Scoped(Term term, String key) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code ltac:(tactic)}. */
  record Ltac(Tactic tactic) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A term after a comment, whose text is given without its brackets and may be anything. */
  record Commented(String comment, Term term) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A term and the source that it translates. */
  record Origin(Span span, Term term) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operation on each kind of term. */
  interface Visitor<R> {
    R visit(Ref term);

    R visit(App term);

    R visit(Named term);

    R visit(Infix term);

    R visit(Prefix term);

    R visit(Int term);

    R visit(Real term);

    R visit(Char term);

    R visit(Text term);

    R visit(Tuple term);

    R visit(Product term);

    R visit(ListOf term);

    R visit(RecordOf term);

    R visit(Fun term);

    R visit(Quantified term);

    R visit(Let term);

    R visit(LetPattern term);

    R visit(If term);

    R visit(Match term);

    R visit(As term);

    R visit(Fix term);

    R visit(Typed term);

    R visit(Scoped term);

    R visit(Ltac term);

    R visit(Commented term);

    R visit(Origin term);
  }

  static Term ref(String name) {
    return new Ref(name, false);
  }

  static List<Term> refs(List<String> names) {
    return names.stream().map(Term::ref).toList();
  }

  /** {@code @name}. */
  static Term explicit(String name) {
    return new Ref(name, true);
  }

  static Term app(String function, Term... arguments) {
    return app(ref(function), List.of(arguments));
  }

  static Term app(Term function, Term... arguments) {
    return app(function, List.of(arguments));
  }

  /** An application; with no arguments, the function itself. */
  static Term app(Term function, List<Term> arguments) {
    if (arguments.isEmpty()) {
      return function;
    }
    if (function instanceof App inner) {
      List<Term> all = new ArrayList<>(inner.arguments());
      all.addAll(arguments);
      return new App(inner.function(), all);
    }
    return new App(function, arguments);
  }

  static Term infix(Term left, Operator operator, Term right) {
    return new Infix(left, operator, right);
  }

  /** One or more operands joined by an operator, nested the way that it associates. */
  static Term join(Operator operator, List<Term> operands) {
    boolean right = operator.associativity() == Operator.Associativity.RIGHT;
    int last = operands.size() - 1;
    Term joined = operands.get(right ? last : 0);
    for (int i = 1; i <= last; i++) {
      joined =
          right
              ? infix(operands.get(last - i), operator, joined)
              : infix(joined, operator, operands.get(i));
    }
    return joined;
  }

  static Term arrow(Term from, Term to) {
    return infix(from, Operator.ARROW, to);
  }

  static Term equal(Term left, Term right) {
    return infix(left, Operator.EQUALS, right);
  }

  static Term integer(long value) {
    return new Int(BigInteger.valueOf(value));
  }

  static Term integer(BigInteger value) {
    return new Int(value);
  }

  /** A tuple; of one item, that item; of none, {@code tt}. */
  static Term tuple(List<Term> items) {
    return items.isEmpty() ? ref("tt") : items.size() == 1 ? items.get(0) : new Tuple(items);
  }

  static Term tuple(Term... items) {
    return tuple(List.of(items));
  }

  /** A product type; of one factor, that factor; of none, {@code unit}. */
  static Term product(List<Term> factors) {
    return factors.isEmpty()
        ? ref("unit")
        : factors.size() == 1 ? factors.get(0) : new Product(factors);
  }

  static Term list(List<Term> items) {
    return new ListOf(items);
  }

  static Term fun(List<Binder> binders, Term body) {
    return binders.isEmpty() ? body : new Fun(binders, body);
  }

  static Term fun(String name, Term body) {
    return fun(List.of(Binder.of(name)), body);
  }

  static Term forall(List<Binder> binders, Term body) {
    return binders.isEmpty() ? body : new Quantified(true, binders, body);
  }

  static Term exists(List<Binder> binders, Term body) {
    return binders.isEmpty() ? body : new Quantified(false, binders, body);
  }

  static Term let(String name, Term value, Term body) {
    return new Let(name, List.of(), null, value, body);
  }

  /** {@code let 'pattern := value in body}; a lone variable loses the quote. */
  static Term let(Term pattern, Term value, Term body) {
    return new LetPattern("let", Binder.pattern(pattern), value, body);
  }

  static Term match(Term scrutinee, List<Case> cases) {
    return new Match(List.of(scrutinee), null, cases);
  }

  static Case when(Term pattern, Term body) {
    return new Case(List.of(pattern), body);
  }

  static Term fix(Recursive function) {
    return new Fix(false, List.of(function), function.name());
  }

  static Term typed(Term term, Term type) {
    return new Typed(term, type);
  }

  static Term scoped(Term term, String key) {
    return new Scoped(term, key);
  }
}
