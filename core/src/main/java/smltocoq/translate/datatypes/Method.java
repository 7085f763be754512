package smltocoq.translate.datatypes;

import java.util.List;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.records.Fresh;

/** The one method of a class, derived by recursion on its first operand. */
interface Method {
  /** The class, after those that it rests on. A parameter of the datatype must be in all. */
  List<String> classes();

  /** What the instance's name starts with. */
  String prefix();

  default int operands() {
    return 1;
  }

  /** The type of each operand. */
  Term operand(TypeDef def);

  Term result(TypeDef def, List<Term> operands);

  /** The branches on the first operand, which may call a constructor's argument {@code a}. */
  List<Term.Case> cases(TypeDef def, Term a, List<Term> operands, Fresh fresh);
}
