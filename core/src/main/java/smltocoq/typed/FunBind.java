package smltocoq.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.syntax.Fixity;
import smltocoq.types.Scheme;
import smltocoq.types.Symbol;

/** One function. Inside its group it is used at its own type only. */
public record FunBind(
    Symbol symbol,
    Scheme scheme,
    Fixity fixity,
    List<Clause> clauses,
    boolean exhaustive,
    @Nullable Contract contract,
    Span span) {
  /**
   * One clause. In an infix one the first argument is the pair of operands. A result type that was
   * written is an {@link Exp.Typed} around the body.
   */
  public record Clause(
      List<Pat> arguments, boolean infix, Exp body, boolean redundant, Span span) {}

  /** The number of curried arguments in each clause. */
  public int arity() {
    return clauses.get(0).arguments().size();
  }

  public List<Node> children() {
    return clauses.stream()
        .flatMap(clause -> Node.join(clause.arguments(), List.of(clause.body())).stream())
        .toList();
  }
}
