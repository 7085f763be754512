package smltocoq.translate.datatypes;

import java.util.List;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Global;
import smltocoq.translate.records.Fresh;

/** The one method of a class, derived by recursion on a datatype. */
interface Method {
  /** The class, after those that it rests on. A parameter of the datatype must be in all. */
  List<String> classes();

  /** What the instance's name starts with. */
  String prefix();

  /** How many values of the datatype the method takes. */
  int operands();

  Term result(List<Term> operands);

  /** The method's value where the first operand is {@code constructor}, perhaps of {@code a}. */
  Term when(Global constructor, Term a, List<Term> operands, Fresh fresh);

  /** {@code Eq}: the same constructor, and equal arguments. */
  record Test(Vocabulary words) implements Method {
    @Override
    public List<String> classes() {
      return List.of("Eq");
    }

    @Override
    public String prefix() {
      return "eq";
    }

    @Override
    public int operands() {
      return 2;
    }

    @Override
    public Term result(List<Term> operands) {
      return words.library("bool");
    }

    @Override
    public Term when(Global constructor, Term a, List<Term> operands, Fresh fresh) {
      Term b = Term.ref(fresh.name("b"));
      Term same = constructor.takesArgument() ? words.library("eqb", a, b) : words.library("true");
      return ifBuiltBy(words, operands.get(1), constructor, b, same, words.library("false"));
    }
  }

  /** {@code EqReflects}: the test holds just of equal values. */
  record Reflection(Vocabulary words) implements Method {
    @Override
    public List<String> classes() {
      return List.of("Eq", "EqReflects");
    }

    @Override
    public String prefix() {
      return "reflects";
    }

    @Override
    public int operands() {
      return 1;
    }

    @Override
    public Term result(List<Term> operands) {
      return words.library("reflects_at", operands.get(0));
    }

    @Override
    public Term when(Global constructor, Term a, List<Term> operands, Fresh fresh) {
      Term b = Term.ref(fresh.name("b"));
      String y = fresh.name("y");
      Term self = words.self(constructor.datatype());
      Term refl = words.library("eq_refl");
      Term function = words.ref(constructor);
      boolean constant = !constructor.takesArgument();
      Term built = constant ? refl : words.library("built_by", function, b);
      Term only =
          Term.fun(
              List.of(Binder.of(y, self)),
              ifBuiltBy(words, Term.ref(y), constructor, b, built, words.library("I")));
      Term at = new Term.Named("T", self);
      return constant
          ? words.library("reflects_constant", at, function, refl, only)
          : words.library(
              "reflects_constructor",
              at,
              function,
              a,
              words.library("eqb_eq", a),
              Term.fun("_", refl),
              only);
    }
  }

  static Term pattern(Vocabulary words, Global constructor, Term argument) {
    Term head = words.ref(constructor);
    return constructor.takesArgument() ? Term.app(head, argument) : head;
  }

  private static Term ifBuiltBy(
      Vocabulary words, Term value, Global constructor, Term argument, Term yes, Term no) {
    Term.Case same = Term.when(pattern(words, constructor, argument), yes);
    boolean alone = constructor.datatype().constructors().size() == 1;
    return Term.match(value, alone ? List.of(same) : List.of(same, Term.when(Term.HOLE, no)));
  }
}
