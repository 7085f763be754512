package smltocoq.eval.step;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.Evaluator;
import smltocoq.eval.compile.MatchRows;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Packet;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.typed.Exp;
import smltocoq.typed.Field;
import smltocoq.typed.Pat;
import smltocoq.types.Status;
import smltocoq.types.Type;

/** Matches values against patterns (Definition 6.7), and adds the variables to a scope. */
final class Matching {
  private final Evaluator evaluator;
  private Scope scope;

  private Matching(Evaluator evaluator, Scope scope) {
    this.evaluator = evaluator;
    this.scope = scope;
  }

  /** The body of the first row that fits, with its variables replaced; null if none does. */
  static @Nullable Term select(
      Evaluator evaluator, MatchRows rows, List<Value> values, Scope scope) {
    for (MatchRows.Row row : rows.rows()) {
      Scope inner = bind(evaluator, row.pats(), values, scope);
      if (inner != null) {
        return Phrase.of(row.body(), inner);
      }
    }
    return null;
  }

  /** Null if the values do not fit. */
  static @Nullable Scope bind(
      Evaluator evaluator, List<Pat> pats, List<Value> values, Scope scope) {
    Matching matching = new Matching(evaluator, scope);
    for (int i = 0; i < pats.size(); i++) {
      if (!matching.fits(pats.get(i), values.get(i))) {
        return null;
      }
    }
    return matching.scope;
  }

  private boolean fits(Pat pat, Value given) {
    Value value = given.at(pat.type());
    if (pat instanceof Pat.Var variable) {
      scope = scope.plus(variable.symbol(), value);
    } else if (pat instanceof Pat.Constant constant) {
      return RuntimeValues.of(constant.value()).equals(value.object());
    } else if (pat instanceof Pat.Typed typed) {
      return fits(typed.pat(), value);
    } else if (pat instanceof Pat.Layered layered) {
      return fits(layered.variable(), value) && fits(layered.pat(), value);
    } else if (pat instanceof Pat.Or or) {
      return or.alternatives().stream().anyMatch(each -> fits(each, value));
    } else if (pat instanceof Pat.Tuple tuple) {
      return fieldsFit(tuple.items(), value);
    } else if (pat instanceof Pat.RecordPat record) {
      return fieldsFit(record.fields().stream().map(Field::value).toList(), value);
    } else if (pat instanceof Pat.ListPat list) {
      return itemsFit(list.items(), value);
    } else if (pat instanceof Pat.Con con) {
      Value argument = argument(con.constructor(), value);
      return argument != null && (con.argument() == null || fits(con.argument(), argument));
    } else if (pat instanceof Pat.Infix infix) {
      Value pair = argument(infix.constructor(), value);
      return pair != null && fieldsFit(List.of(infix.left(), infix.right()), pair);
    }
    return true;
  }

  private boolean fieldsFit(List<Pat> pats, Value record) {
    for (int i = 0; i < pats.size(); i++) {
      Object field = RuntimeValues.field(record.object(), i);
      if (!fits(pats.get(i), new Value(field, KnownTypes.part(record.type(), i)))) {
        return false;
      }
    }
    return true;
  }

  private boolean itemsFit(List<Pat> pats, Value list) {
    Type element = KnownTypes.part(list.type(), 0);
    Object rest = list.object();
    for (Pat pat : pats) {
      if (!(rest instanceof Cons cons) || !fits(pat, new Value(cons.head(), element))) {
        return false;
      }
      rest = cons.tail();
    }
    return !(rest instanceof Cons);
  }

  /** What a constructor was applied to; null if another one made the value. */
  private @Nullable Value argument(Exp.Var constructor, Value value) {
    Object argument =
        constructor.status() instanceof Status.Constructor status
            ? contents(status, value.object())
            : contents(evaluator.value(scope.environment(), constructor), value.object());
    return argument == null
        ? null
        : new Value(argument, KnownTypes.argument(constructor.type(), value.type()));
  }

  private static @Nullable Object contents(Object name, Object exception) {
    if (!ExnName.of(exception).equals(name)) {
      return null;
    }
    return exception instanceof Packet packet ? packet.argument() : RuntimeValues.UNIT;
  }

  private static @Nullable Object contents(Status.Constructor status, Object value) {
    if (value instanceof Data data) {
      return data.tag() == status.tag() ? data.argument() : null;
    } else if (value instanceof Cell cell) {
      return cell.get(0);
    } else if (value instanceof Object[] vector) {
      return Cons.onto(List.of(vector), Cons.NIL);
    } else if (status.hasArgument()) {
      return value instanceof Cons cons ? RuntimeValues.tuple(cons.head(), cons.tail()) : null;
    }
    return RuntimeValues.constructor(status).equals(value) ? RuntimeValues.UNIT : null;
  }
}
