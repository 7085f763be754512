package smltocoq.translate.datatypes;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Cause.NotPositive.Occurrence;
import smltocoq.translate.ir.Cause.NotPositive.Place;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** Coq's strict positivity condition, decided here so that a refusal can say what is wrong. */
public final class Positivity {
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

  public static void check(Output out, DatatypeGroup group, @Nullable Span span) {
    Positivity positivity = new Positivity(out, group::isMember, null);
    for (Global constructor : group.constructors().toList()) {
      Optional<Occurrence> fault = group.argument(constructor).flatMap(positivity::fault);
      if (fault.isPresent()) {
        List<String> types = group.members().stream().map(TypeDef::name).toList();
        throw new Refusal(span, new Cause.NotPositive(constructor.name(), types, fault.get()));
      }
    }
  }

  /** Where a sought type stands in a place that is not allowed. */
  private Optional<Occurrence> fault(Ty written) {
    Ty type = written.head();
    if (!occursIn(type)) {
      return Optional.empty();
    }
    if (type instanceof Ty.Arrow arrow && occursIn(arrow.parameter())) {
      return Optional.of(Occurrence.LEFT_OF_ARROW);
    }
    if (type instanceof Ty.App app) {
      for (int i = 0; i < app.parts().size(); i++) {
        if (occursIn(app.parts().get(i)) && !allowsAt(app, i)) {
          return abstractInside(app, i)
              .or(() -> Optional.of(new Occurrence(placeIn(app), app.def().name())));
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

  /** The fault of a container that keeps its elements in an abstract type. */
  private Optional<Occurrence> abstractInside(Ty.App app, int position) {
    if (placeIn(app) != Place.IN_NON_CONTAINER || (nested != null && nested.def() == app.def())) {
      return Optional.empty();
    }
    return faultInside(new Parameter(app.def(), position))
        .filter(fault -> fault.place() == Place.IN_ABSTRACT_TYPE);
  }

  private Optional<Occurrence> faultInside(Parameter parameter) {
    DatatypeGroup group = DatatypeGroup.of(out, parameter.def());
    Ty variable = new Ty.Var(group.parameters().get(parameter.position()));
    Positivity inner = new Positivity(out, variable::equals, parameter);
    return group.arguments().flatMap(argument -> inner.fault(argument).stream()).findFirst();
  }

  private Place placeIn(Ty.App app) {
    if (isSought.test(app)) {
      return Place.IN_ITSELF;
    }
    if (!Inhabitation.isDatatype(app.def())) {
      return Place.IN_ABSTRACT_TYPE;
    }
    return DatatypeGroup.of(out, app.def()).isMutual()
        ? Place.IN_MUTUAL_TYPE
        : Place.IN_NON_CONTAINER;
  }

  /** Coq nests a type only in a single datatype, at a parameter that is uniform and positive. */
  private boolean canNest(Parameter parameter) {
    Boolean known = CAN_NEST.get(out, parameter);
    if (known == null) {
      DatatypeGroup group = DatatypeGroup.of(out, parameter.def());
      known =
          !group.isMutual()
              && parameter.position() < group.shared()
              && faultInside(parameter).isEmpty();
      CAN_NEST.put(out, parameter, known);
    }
    return known;
  }
}
