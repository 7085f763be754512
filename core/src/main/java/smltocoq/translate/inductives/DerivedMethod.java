package smltocoq.translate.inductives;

import java.util.List;
import java.util.Optional;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.records.FreshNames;

/** The one method of a class, derived by recursion on its first operand. */
interface DerivedMethod {
  /** The class, after those that it rests on. A parameter of the datatype must be in all. */
  List<String> classes();

  /** What the instance's name starts with. */
  String prefix();

  default List<String> operandHints() {
    return List.of("x");
  }

  /** The type of each operand. */
  Term operand(TypeDef def);

  Term result(TypeDef def, List<Term> operands);

  /** The method's value, where class resolution finds the recursive calls. */
  Term body(TypeDef def, List<Term> operands, FreshNames fresh);

  /** A tactic that makes the whole instance of a lone type that keeps its parameters. */
  default Optional<String> tactic() {
    return Optional.empty();
  }
}
