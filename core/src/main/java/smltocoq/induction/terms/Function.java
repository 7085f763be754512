package smltocoq.induction.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.terms.Term.Call;

/**
 * A constant with the rules that define it. It has none if nothing is known of it.
 *
 * @param parameters the types of the arguments that each rule's left side has
 */
public record Function(Symbol symbol, List<Type> parameters, Type result, List<Rule> rules) {
  /**
   * One clause. Its arguments are made of constructors and variables, and no two clauses overlap.
   *
   * @param name the lemma that states it, such as {@code f_equation_1}; null if Coq has it by
   *     computation, as for the clauses of a {@code Fixpoint} or a {@code Definition}
   */
  public record Rule(@Nullable String name, Call left, Term right) {}
}
