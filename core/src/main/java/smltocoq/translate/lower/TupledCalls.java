package smltocoq.translate.lower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Ty;

/**
 * Calls of the array functions whose last argument is a record, such as {@code Array.copy}. coq-lib
 * cannot know the program's {@code Record}, so there they take the tuple of its fields.
 */
final class TupledCalls {
  /** The order of the fields in the Basis's signatures. */
  private static final List<String> ORDER =
      List.of("src", "dst", "di", "dst_row", "dst_col", "base", "row", "col", "nrows", "ncols");

  private record Binding(Pat pattern, Expr value) {}

  /** What is computed ahead of the call, in SML's order. */
  private final List<Binding> bindings = new ArrayList<>();

  private TupledCalls() {}

  /** The number of the member's curried arguments. */
  static int arity(Ty member) {
    return member.head() instanceof Ty.Arrow arrow ? 1 + arity(arrow.result()) : 0;
  }

  /** The member as a function with the type that it has in SML. */
  static Expr function(Expr.Ref member) {
    List<Local> parameters = new ArrayList<>();
    for (Ty rest = member.type(); rest.head() instanceof Ty.Arrow arrow; rest = arrow.result()) {
      parameters.add(Hints.variable(arrow.parameter()));
    }
    Expr result = call(member, parameters.stream().map(Exprs::variable).toList(), Origin.NONE);
    for (int i = parameters.size() - 1; i >= 0; i--) {
      result = Exprs.lambda(new Pat.Var(parameters.get(i)), result);
    }
    return result;
  }

  /** A call of the member with all its arguments. */
  static Expr call(Expr.Ref member, List<Expr> arguments, Origin origin) {
    TupledCalls calls = new TupledCalls();
    Expr result =
        new Expr.Ref(
            member.global().retyped(tupled(member.global().type())),
            tupled(member.type()),
            member.origin());
    int last = arguments.size() - 1;
    for (Expr argument : arguments.subList(0, last)) {
      result = new Expr.App(result, calls.named(argument, "f"), false, Origin.NONE);
    }
    Ty record = member.global().type();
    for (int i = 0; i < last; i++) {
      record = ((Ty.Arrow) record.head()).result();
    }
    record = ((Ty.Arrow) record.head()).parameter();
    result = new Expr.App(result, calls.tuple(arguments.get(last), record), false, origin);
    for (int i = calls.bindings.size() - 1; i >= 0; i--) {
      result = Exprs.let(calls.bindings.get(i).pattern(), calls.bindings.get(i).value(), result);
    }
    return result;
  }

  /** The member's type with a tuple for each record, but for those that its elements are. */
  private static Ty tupled(Ty member) {
    Ty.Arrow arrow = (Ty.Arrow) member.head();
    return arrow.result().head() instanceof Ty.Arrow
        ? new Ty.Arrow(arrow.parameter(), tupled(arrow.result()))
        : new Ty.Arrow(asTuple(arrow.parameter()), arrow.result());
  }

  private static Ty asTuple(Ty type) {
    return type.head() instanceof Ty.Fields fields
        ? new Ty.Tuple(ordered(fields).stream().map(l -> asTuple(field(fields, l))).toList())
        : type;
  }

  private Expr tuple(Expr record, Ty declared) {
    Ty.Fields type = (Ty.Fields) record.type().head();
    List<String> labels = type.labels();
    List<Expr> values;
    if (record.bare() instanceof Expr.Product written) {
      labels = written.labels();
      values = written.children();
    } else {
      List<Pat> parts =
          labels.stream().<Pat>map(l -> new Pat.Var(Local.fresh(l, field(type, l)))).toList();
      bindings.add(new Binding(new Pat.Product(parts, record.type()), record));
      values = parts.stream().map(Exprs::matchedBy).toList();
    }
    Map<String, Expr> fields = new HashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      Ty part = field((Ty.Fields) declared.head(), labels.get(i));
      fields.put(
          labels.get(i),
          part.head() instanceof Ty.Fields
              ? tuple(values.get(i), part)
              : named(values.get(i), labels.get(i)));
    }
    return Exprs.tuple(ordered(type).stream().map(fields::get).toList());
  }

  /** The value, or a variable for it if it matters when it is computed. */
  private Expr named(Expr value, String name) {
    Expr bare = value.bare();
    if (bare.children().isEmpty() || bare instanceof Expr.Fn) {
      return value;
    }
    Local local = Local.fresh(name, value.type());
    bindings.add(new Binding(new Pat.Var(local), value));
    return Exprs.variable(local);
  }

  private static List<String> ordered(Ty.Fields type) {
    return type.labels().stream().sorted(Comparator.comparingInt(ORDER::indexOf)).toList();
  }

  private static Ty field(Ty.Fields type, String label) {
    return type.parts().get(type.labels().indexOf(label));
  }
}
