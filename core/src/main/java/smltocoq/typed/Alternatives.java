package smltocoq.typed;

import java.util.ArrayList;
import java.util.List;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import smltocoq.source.Dialect;
import smltocoq.source.Span;
import smltocoq.types.Type;

/** Multiplies or-patterns out, for those who treat each alternative as a rule of its own. */
public final class Alternatives {
  private Alternatives() {}

  /** How many rows {@link #of} gives, or a little over {@code Integer.MAX_VALUE} if it is more. */
  public static long count(List<? extends Node> row) {
    long product = 1;
    for (Node node : row) {
      if (node.span().source().dialect() == Dialect.SMLNJ) {
        long ways =
            node instanceof Pat.Or or
                ? or.alternatives().stream().mapToLong(each -> count(List.of(each))).sum()
                : count(node.children());
        product = Math.min(product * Math.min(ways, 1L << 31), 1L << 31);
      }
    }
    return product;
  }

  /** The rows without an or-pattern that match what this row does, in the order that SML tries. */
  public static List<List<Pat>> of(List<Pat> row) {
    if (count(row) == 1) {
      return List.of(row);
    }
    List<PVector<Pat>> rows = List.of(TreePVector.empty());
    for (Pat column : row) {
      List<Pat> choices = of(column);
      rows = rows.stream().flatMap(start -> choices.stream().map(start::plus)).toList();
    }
    return List.copyOf(rows);
  }

  private static List<Pat> of(Pat pat) {
    if (pat instanceof Pat.Or or) {
      return or.alternatives().stream().flatMap(each -> of(each).stream()).toList();
    }
    List<Pat> parts =
        pat.children().stream().filter(Pat.class::isInstance).map(Pat.class::cast).toList();
    return count(parts) == 1
        ? List.of(pat)
        : of(parts).stream().map(chosen -> withParts(pat, chosen)).toList();
  }

  private static Pat withParts(Pat pat, List<Pat> parts) {
    Type type = pat.type();
    Span span = pat.span();
    if (pat instanceof Pat.Con con) {
      return new Pat.Con(con.constructor(), parts.get(0), type, span);
    } else if (pat instanceof Pat.Infix infix) {
      return new Pat.Infix(parts.get(0), infix.constructor(), parts.get(1), type, span);
    } else if (pat instanceof Pat.Layered layered) {
      return new Pat.Layered(layered.variable(), parts.get(1), span);
    } else if (pat instanceof Pat.RecordPat record) {
      List<Field<Pat>> fields = new ArrayList<>();
      for (Field<Pat> field : record.written()) {
        fields.add(new Field<>(field.label(), parts.get(fields.size())));
      }
      return new Pat.RecordPat(fields, record.flexible(), type, span);
    } else if (pat instanceof Pat.Typed) {
      return new Pat.Typed(parts.get(0), type, span);
    }
    return pat instanceof Pat.Tuple
        ? new Pat.Tuple(parts, type, span)
        : new Pat.ListPat(parts, type, span);
  }
}
