package smltocoq.translate.datatypes;

import java.util.List;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.records.Fresh;

/** The methods that compare a value with another, constructor by constructor. */
sealed interface Comparison extends Method {
  Vocabulary words();

  /** The method's value where the first operand is {@code constructor}, perhaps of {@code a}. */
  Term when(Global constructor, Term a, List<Term> operands, Fresh fresh);

  @Override
  default Term operand(TypeDef def) {
    return words().self(def);
  }

  @Override
  default List<Term.Case> cases(TypeDef def, Term a, List<Term> operands, Fresh fresh) {
    return def.constructors().stream()
        .map(c -> Term.when(words().built(c, a), when(c, a, operands, fresh.branch())))
        .toList();
  }

  default Term ifBuiltBy(Term value, Global constructor, Term argument, Term yes, Term no) {
    Term.Case same = Term.when(words().built(constructor, argument), yes);
    boolean alone = constructor.datatype().constructors().size() == 1;
    return Term.match(value, alone ? List.of(same) : List.of(same, Term.when(Term.HOLE, no)));
  }

  /** {@code Eq}: the same constructor, and equal arguments. */
  record Test(Vocabulary words) implements Comparison {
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
    public Term result(TypeDef def, List<Term> operands) {
      return words.library("bool");
    }

    @Override
    public Term when(Global constructor, Term a, List<Term> operands, Fresh fresh) {
      Term b = Term.ref(fresh.name("b"));
      Term same = constructor.takesArgument() ? words.library("eqb", a, b) : words.library("true");
      return ifBuiltBy(operands.get(1), constructor, b, same, words.library("false"));
    }
  }

  /** {@code EqReflects}: the test holds just of equal values. */
  record Reflection(Vocabulary words) implements Comparison {
    @Override
    public List<String> classes() {
      return List.of("Eq", "EqReflects");
    }

    @Override
    public String prefix() {
      return "reflects";
    }

    @Override
    public Term result(TypeDef def, List<Term> operands) {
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
              ifBuiltBy(Term.ref(y), constructor, b, built, words.library("I")));
      Term at = new Term.Named("T", self);
      if (constant) {
        return words.library("reflects_constant", at, function, refl, only);
      }
      Term inner = words.library("eqb_eq", a);
      return words.library(
          "reflects_constructor", at, function, a, inner, Term.fun("_", refl), only);
    }
  }
}
