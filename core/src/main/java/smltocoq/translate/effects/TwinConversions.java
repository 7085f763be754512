package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * Carries a value that holds functions between plain code and twins. A plain function never raises
 * for a twin; a twin's exception is a {@code raise} for plain code.
 */
final class TwinConversions {
  private record Key(Ty type, boolean toTwin, String suffix) {}

  /** More converters than any regular datatype needs at once. */
  private static final int MOST_CONVERTERS = 64;

  private static final Table<Key, Global> CONVERTERS = new Table<>();

  private final Twins twins;
  private final Output out;
  private final Map<Key, Global> open = new HashMap<>();
  private final List<Fun> made = new ArrayList<>();

  private TwinConversions(Twins twins) {
    this.twins = twins;
    this.out = twins.out();
  }

  static Expr toTwin(Twins twins, Expr plain) {
    return new TwinConversions(twins).whole(plain, plain.type(), true);
  }

  /** The plain value, of type {@code type}, for a twin's. */
  static Expr toPlain(Twins twins, Expr twin, Ty type) {
    return new TwinConversions(twins).whole(twin, type, false);
  }

  private Expr whole(Expr value, Ty type, boolean toTwin) {
    Expr converted = convert(value, type, toTwin);
    if (!made.isEmpty()) {
      twins.define(made);
    }
    return converted;
  }

  /** Here and below, {@code type} is the plain one. */
  private Expr convert(Expr value, Ty type, boolean toTwin) {
    if (!TwinTypes.holdsFunction(type)) {
      return value;
    }
    Ty head = type.head();
    if (head instanceof Ty.Arrow arrow) {
      return function(value, arrow, toTwin);
    }
    if (head instanceof Ty.App app) {
      return Outcomes.applied(converter(app, toTwin), value, to(type, toTwin));
    }
    Rule rule = rule(head, toTwin);
    return Exprs.let(rule.pattern(), value, rule.body());
  }

  private Expr function(Expr function, Ty.Arrow type, boolean toTwin) {
    if (toTwin && TwinTypes.holdsFunction(type.parameter())) {
      throw new Refusal(function.origin().span(), new Cause.HandlesThroughHigherOrder());
    }
    Local parameter = Hints.variable(to(type.parameter(), toTwin));
    Expr argument = convert(Exprs.variable(parameter), type.parameter(), !toTwin);
    Expr call = Exprs.apply(function, List.of(argument));
    return Exprs.lambda(
        new Pat.Var(parameter),
        toTwin
            ? twins.kind().returns(convert(call, type.result(), true))
            : convert(Outcomes.valueOf(out, call), type.result(), false));
  }

  /** A pattern for a value, which takes a tuple or a record apart, and the converted value. */
  private Rule rule(Ty type, boolean toTwin) {
    Ty head = type.head();
    if (!(head instanceof Ty.Tuple || head instanceof Ty.Fields)
        || !TwinTypes.holdsFunction(type)) {
      Local value = Hints.variable(to(type, !toTwin));
      return Rule.of(new Pat.Var(value), convert(Exprs.variable(value), type, toTwin));
    }
    List<Rule> parts = head.parts().stream().map(part -> rule(part, toTwin)).toList();
    return Rule.of(
        new Pat.Product(parts.stream().map(Rule::pattern).toList(), to(type, !toTwin)),
        new Expr.Product(
            head instanceof Ty.Fields fields ? fields.labels() : List.of(),
            parts.stream().map(Rule::body).toList(),
            to(type, toTwin),
            Origin.NONE));
  }

  private Global converter(Ty.App instance, boolean toTwin) {
    boolean generic = instance.parts().stream().noneMatch(TwinTypes::holdsFunction);
    Ty.App general = generic ? instance.def().self() : instance;
    Key key = new Key(general.expanded(), toTwin, twins.types().suffix());
    // Converters that call each other must share their type variables.
    boolean renaming =
        instance.parts().stream().allMatch(Ty.Var.class::isInstance)
            && instance.variables().size() == instance.parts().size();
    Ty.App type = renaming && !open.isEmpty() ? instance : general;
    Global known = open.containsKey(key) ? open.get(key) : CONVERTERS.get(out, key);
    if (known != null && (open.containsKey(key) || Names.reachable(out, known))) {
      return known;
    }
    TypeDef def = type.def();
    if (def.constructors().isEmpty() || open.size() > MOST_CONVERTERS) {
      throw new Refusal(null, new Cause.HandlesStoredFunctions(def.name()));
    }
    Global converter =
        Global.generated(
            def.name() + (toTwin ? "_to" : "_of") + twins.types().suffix(),
            new Ty.Arrow(to(type, !toTwin), to(type, toTwin)));
    open.put(key, converter);
    CONVERTERS.put(out, key, converter);
    List<Rule> clauses = def.constructors().stream().map(c -> clause(type, c, toTwin)).toList();
    made.add(new Fun(converter, clauses, null, Origin.NONE));
    return converter;
  }

  private Rule clause(Ty.App type, Global constructor, boolean toTwin) {
    Global twin = twins.types().constructor(constructor);
    Global from = toTwin ? constructor : twin;
    Global into = toTwin ? twin : constructor;
    if (!(constructor.type() instanceof Ty.Arrow arrow)) {
      return Rule.of(
          new Pat.Con(from, List.of(), to(type, !toTwin)),
          Exprs.matchedBy(new Pat.Con(into, List.of(), to(type, toTwin))));
    }
    Rule argument = rule(type.instantiate(arrow.parameter()), toTwin);
    return Rule.of(
        new Pat.Con(from, argument.patterns(), to(type, !toTwin)),
        Outcomes.applied(into, argument.body(), to(type, toTwin)));
  }

  private Ty to(Ty type, boolean twin) {
    return twin ? twins.types().of(type) : type;
  }
}
