package smltocoq.translate.inductives;

import java.util.List;
import java.util.Optional;
import smltocoq.gallina.Tactic;
import smltocoq.gallina.Term;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.records.FreshNames;

/** The methods that compare two values, constructor by constructor, with Derive.v's tactics. */
final class ComparisonMethods {
  private ComparisonMethods() {}

  /** {@code Eq}: the same constructor, and equal arguments. */
  record Test(GroupTerms words) implements DerivedMethod {
    @Override
    public List<String> classes() {
      return List.of("Eq");
    }

    @Override
    public String prefix() {
      return "eq";
    }

    @Override
    public List<String> operandHints() {
      return List.of("x", "y");
    }

    @Override
    public Term operand(TypeDef def) {
      return words.self(def);
    }

    @Override
    public Term result(TypeDef def, List<Term> operands) {
      return words.library("bool");
    }

    @Override
    public Term body(TypeDef def, List<Term> operands, FreshNames fresh) {
      return new Term.Ltac(
          new Tactic.Call(isDeep() ? "compare_nested" : "compare_constructors", operands));
    }

    @Override
    public Optional<String> tactic() {
      return isDeep() ? Optional.empty() : Optional.of("derive_eq");
    }

    private boolean isDeep() {
      return words.group().arguments().anyMatch(argument -> containers(argument) > 1);
    }

    /** How many of the program's containers may lie between a value of the type and a member. */
    private long containers(Ty type) {
      if (!words.group().occursIn(type) || words.group().isMember(type)) {
        return 0;
      }
      long own =
          type instanceof Ty.App app
              ? TypeContents.datatypes(app.def().self()).stream()
                  .filter(def -> !def.parameters().isEmpty())
                  .count()
              : 0;
      return own + type.parts().stream().mapToLong(this::containers).max().orElse(0);
    }
  }

  /** {@code EqReflects}: the test holds just of equal values. */
  record Reflection(GroupTerms words) implements DerivedMethod {
    @Override
    public List<String> classes() {
      return List.of("Eq", "EqReflects");
    }

    @Override
    public String prefix() {
      return "reflects";
    }

    @Override
    public Term operand(TypeDef def) {
      return words.self(def);
    }

    @Override
    public Term result(TypeDef def, List<Term> operands) {
      return words.library("reflects_at", operands.get(0));
    }

    @Override
    public Term body(TypeDef def, List<Term> operands, FreshNames fresh) {
      return new Term.Ltac(new Tactic.Call("reflect_constructors", operands));
    }

    @Override
    public Optional<String> tactic() {
      return Optional.of("derive_reflects");
    }
  }
}
