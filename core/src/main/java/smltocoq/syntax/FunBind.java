package smltocoq.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/**
 * One function of a {@code fun}, with its name's fixity at that point. All clauses have as many
 * arguments.
 */
public record FunBind(
    Id name, Fixity fixity, List<Clause> clauses, @Nullable Contract contract, Span span) {
  /** One clause. In an infix clause, {@code x ++ y}, the first argument is the pair of operands. */
  public record Clause(
      Id name, List<Pat> arguments, boolean infix, @Nullable Ty resultType, Exp body, Span span) {}
}
