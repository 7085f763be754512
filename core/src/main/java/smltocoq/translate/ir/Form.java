package smltocoq.translate.ir;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import smltocoq.gallina.Term;

/** A piece of Gallina with holes, for shapes that have no SML counterpart. */
public interface Form {
  /** A form that is filled by {@code filler}, as {@link #fill} describes. */
  static Form of(String name, BiFunction<List<Term>, Function<String, Term>, Term> filler) {
    return new Form() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Term fill(List<Term> operands, Function<String, Term> library) {
        return filler.apply(operands, library);
      }
    };
  }

  /** What a dump of the IR calls it. */
  String name();

  /**
   * Fills the holes.
   *
   * @param library gives a reference to the library constant of this name, however it is shadowed
   */
  Term fill(List<Term> operands, Function<String, Term> library);
}
