package smltocoq.translate.ir;

import java.util.List;
import java.util.function.Function;
import smltocoq.gallina.Term;

/** A piece of Gallina with holes, for shapes that have no SML counterpart. */
public interface Form {
  /**
   * Fills the holes.
   *
   * @param library gives a reference to the library constant of this name, however it is shadowed
   */
  Term fill(List<Term> operands, Function<String, Term> library);
}
