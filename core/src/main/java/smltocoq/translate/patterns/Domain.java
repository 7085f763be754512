package smltocoq.translate.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.state.Output;

/**
 * The arguments on which a partial function has a clause: the paper's precondition (section 3.5.4).
 *
 * @param alternatives rows of patterns, one for each parameter, whose generic parts are wildcards
 */
public record Domain(List<List<Pat>> alternatives) {
  /** Equations copies a precondition at each split; a heavier one takes it many seconds. */
  private static final int HEAVIEST = 140;

  /** A tuple of so few columns adds nothing that counts. */
  private static final int NARROW = 4;

  /** The domain of {@code fun}, if it is partial and Equations can take its clauses as they are. */
  public static Optional<Domain> of(Output out, Fun fun) {
    List<Rule> clauses = fun.clauses();
    int last = clauses.size() - 1;
    if (last == 0
        || !clauses.get(last).isMatchFailure()
        || !MatchRewriter.keepsClauses(out, clauses)) {
      return Optional.empty();
    }
    List<List<Pat>> kept = new ArrayList<>();
    for (Rule clause : clauses.subList(0, last)) {
      List<Pat> row = clause.patterns().stream().map(Domain::withoutGenericParts).toList();
      if (kept.stream().noneMatch(other -> subsumes(other, row))) {
        kept.removeIf(other -> subsumes(row, other));
        kept.add(row);
      }
    }
    return Optional.of(new Domain(kept)).filter(domain -> domain.weight() <= HEAVIEST);
  }

  /** Each pair in a tuple carries the types of all the columns before it. */
  private long weight() {
    return alternatives.stream().flatMap(List::stream).mapToLong(Domain::weight).sum();
  }

  private static long weight(Pat pattern) {
    long width = pattern instanceof Pat.Product ? pattern.parts().size() : 0;
    return (width > NARROW ? width * width : 0)
        + pattern.parts().stream().mapToLong(Domain::weight).sum();
  }

  /** Whether the way that the arguments are written shows them to be in the domain. */
  public boolean evidentlyHolds(List<Expr> arguments) {
    return alternatives.stream()
        .anyMatch(row -> row.size() <= arguments.size() && allMatch(row, arguments));
  }

  private static boolean subsumes(List<Pat> general, List<Pat> special) {
    return Coverage.subsumes(Pat.tuple(general), Pat.tuple(special));
  }

  private static Pat withoutGenericParts(Pat pattern) {
    return pattern.irrefutable()
        ? new Pat.Wild(pattern.type())
        : Heads.core(pattern).map(Domain::withoutGenericParts);
  }

  private static boolean allMatch(List<Pat> patterns, List<Expr> values) {
    return IntStream.range(0, patterns.size())
        .allMatch(i -> matches(patterns.get(i), values.get(i).bare()));
  }

  private static boolean matches(Pat pattern, Expr value) {
    if (pattern instanceof Pat.Lit lit) {
      return value instanceof Expr.Lit written && written.constant().equals(lit.constant());
    }
    if (pattern instanceof Pat.Product) {
      return value instanceof Expr.Product product
          && allMatch(pattern.parts(), inTypeOrder(product));
    }
    if (!(pattern instanceof Pat.Con con)) {
      return true;
    }
    if (value instanceof Expr.ListOf list) {
      List<Expr> items = list.children();
      if (items.isEmpty() || con.parts().isEmpty()) {
        return items.isEmpty() && con.parts().isEmpty();
      }
      Expr rest = new Expr.ListOf(items.subList(1, items.size()), list.type(), Origin.NONE);
      return matches(con.parts().get(0), Exprs.tuple(List.of(items.get(0), rest)));
    }
    Call call = Call.of(value);
    Global built = call.callee();
    return built != null
        && built.same(con.constructor())
        && allMatch(con.parts(), call.arguments());
  }

  private static List<Expr> inTypeOrder(Expr.Product product) {
    return product.type().head() instanceof Ty.Fields fields
        ? fields.labels().stream()
            .map(label -> product.children().get(product.labels().indexOf(label)))
            .toList()
        : product.children();
  }
}
