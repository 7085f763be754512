package smltocoq.translate.patterns;

import java.util.ArrayList;
import java.util.List;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.state.Output;

/** Takes the constructors of coinductive types, which Equations cannot split on, out of clauses. */
public final class StreamPatterns {
  private final Output out;
  private final List<Pat.As> moved = new ArrayList<>();

  private StreamPatterns(Output out) {
    this.out = out;
  }

  public static boolean occurIn(Output out, List<Rule> clauses) {
    return clauses.stream()
        .flatMap(clause -> clause.patterns().stream())
        .anyMatch(pattern -> pattern.contains(part -> isStream(out, part)));
  }

  /** The clause with a {@code let} for each stream pattern that cannot fail. */
  static Rule moveToBody(Output out, Rule clause) {
    StreamPatterns streams = new StreamPatterns(out);
    List<Pat> patterns = clause.patterns().stream().map(streams::named).toList();
    Expr body = clause.body();
    for (Pat.As stream : streams.moved) {
      if (stream.pattern().variables().stream().anyMatch(x -> Exprs.mentions(clause.body(), x))) {
        body = Exprs.let(stream.pattern(), Exprs.variable(stream.local()), body);
      }
    }
    return new Rule(patterns, body, clause.origin());
  }

  private Pat named(Pat pattern) {
    Pat.As stream =
        pattern instanceof Pat.As layered
            ? layered
            : new Pat.As(Local.fresh("s", pattern.type()), pattern);
    if (!isStream(out, stream.pattern()) || !stream.irrefutable()) {
      return pattern.map(this::named);
    }
    moved.add(0, stream);
    return new Pat.Var(stream.local());
  }

  private static boolean isStream(Output out, Pat pattern) {
    return pattern instanceof Pat.Con && Inhabitation.isCoinductive(out, pattern.type());
  }
}
