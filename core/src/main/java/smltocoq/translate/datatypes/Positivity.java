package smltocoq.translate.datatypes;

import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** Coq's strict positivity condition, decided here so that a refusal can say what is wrong. */
final class Positivity {
  private record Parameter(TypeDef def, int position) {}

  private static final Table<Parameter, Boolean> CAN_NEST = new Table<>();

  private final Output out;
  private final Predicate<Ty> isSought;
  private final @Nullable Parameter nested;

  /**
   * @param isSought the types that may occur only positively
   * @param nested the parameter that is sought, which its datatype may pass on to itself
   */
  private Positivity(Output out, Predicate<Ty> isSought, @Nullable Parameter nested) {
    this.out = out;
    this.isSought = isSought;
    this.nested = nested;
  }

  static void check(Output out, Group group, @Nullable Span span) {
    Positivity positivity = new Positivity(out, group::isMember, null);
    for (Global constructor : group.constructors().toList()) {
      Optional<String> fault = group.argument(constructor).flatMap(positivity::fault);
      if (fault.isPresent()) {
        throw new Refusal(
            span,
            "has a constructor `"
                + constructor.name()
                + "` in which "
                + Datatypes.quoted(group).replace(" with ", " or ")
                + " occurs "
                + fault.get()
                + " (Coq's positivity check forbids that)");
      }
    }
  }

  /** Where a sought type stands in a place that is not allowed. */
  private Optional<String> fault(Ty written) {
    Ty type = written.head();
    if (!occursIn(type)) {
      return Optional.empty();
    }
    if (type instanceof Ty.Arrow arrow && occursIn(arrow.parameter())) {
      return Optional.of("to the left of `->`");
    }
    if (type instanceof Ty.App app) {
      for (int i = 0; i < app.parts().size(); i++) {
        if (occursIn(app.parts().get(i)) && !allowsAt(app, i)) {
          return Optional.of("in an argument of `" + app.def().name() + "`" + why(app));
        }
      }
    }
    return type.parts().stream().flatMap(part -> fault(part).stream()).findFirst();
  }

  private boolean occursIn(Ty type) {
    return isSought.test(type) || type.parts().stream().anyMatch(this::occursIn);
  }

  private boolean allowsAt(Ty.App app, int position) {
    if (isSought.test(app)) {
      return false;
    }
    TypeDef def = app.def();
    if (nested != null && nested.def() == def) {
      return position == nested.position();
    }
    return def.isBasis() || (Inhabitation.isDatatype(def) && canNest(new Parameter(def, position)));
  }

  private String why(Ty.App app) {
    if (isSought.test(app)) {
      return "";
    }
    if (!Inhabitation.isDatatype(app.def())) {
      return ", an abstract type";
    }
    return Group.of(out, app.def()).isMutual()
        ? ", one of several types declared together"
        : ", which does not just hold values of it";
  }

  /** Coq nests a type only in a single datatype, at a parameter that is uniform and positive. */
  private boolean canNest(Parameter parameter) {
    Boolean known = CAN_NEST.get(out, parameter);
    if (known == null) {
      Group group = Group.of(out, parameter.def());
      Ty variable = new Ty.Var(group.parameters().get(parameter.position()));
      Positivity inner = new Positivity(out, variable::equals, parameter);
      known =
          !group.isMutual()
              && parameter.position() < group.shared()
              && group.arguments().allMatch(argument -> inner.fault(argument).isEmpty());
      CAN_NEST.put(out, parameter, known);
    }
    return known;
  }
}
