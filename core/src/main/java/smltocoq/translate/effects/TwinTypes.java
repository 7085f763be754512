package smltocoq.translate.effects;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.inductives.Inductives;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.library.Cells;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * Types as twins have them: every function returns an {@code outcome}. A datatype that holds
 * functions gets a twin of its own, on first need. With the store, a function returns a {@code
 * stateful} and arrays are stored ones.
 */
final class TwinTypes {
  private static final Table<TypeDef, TypeDef> WITH_OUTCOMES = new Table<>();
  private static final Table<TypeDef, TypeDef> WITH_STORE = new Table<>();

  private final Output out;
  private final TwinKind kind;
  private final Table<TypeDef, TypeDef> datatypes;
  private final String suffix;

  TwinTypes(Output out, TwinKind kind) {
    this.out = out;
    this.kind = kind;
    this.datatypes = kind == TwinKind.STORED ? WITH_STORE : WITH_OUTCOMES;
    this.suffix = (kind == TwinKind.STORED ? kind : TwinKind.HANDLED).suffix();
  }

  /** What the names of twin datatypes and of their constructors end in. */
  String suffix() {
    return suffix;
  }

  static boolean holdsFunction(Ty type) {
    return TypeContents.any(type, Ty.Arrow.class::isInstance);
  }

  /** Whether whoever has a value of the type may be able to pass a function to it. */
  static boolean acceptsFunction(Ty type) {
    return TypeContents.any(
        type,
        part ->
            part instanceof Ty.Arrow arrow
                ? holdsFunction(arrow.parameter())
                : part instanceof Ty.App app
                    && holdsFunction(app.def().self())
                    && app.parts().stream().anyMatch(TwinTypes::holdsFunction));
  }

  /** The number of curried arguments that the type shows. */
  static int arity(Ty type) {
    return type.head() instanceof Ty.Arrow arrow ? 1 + arity(arrow.result()) : 0;
  }

  /**
   * Whether a function of this type takes and returns only what is alike in twins, but through type
   * variables.
   */
  boolean isFirstOrder(Ty type) {
    return type.head() instanceof Ty.Arrow arrow
        ? !kind.changes(arrow.parameter()) && isFirstOrder(arrow.result())
        : !kind.changes(type);
  }

  Ty of(Ty type) {
    if (!kind.changes(type)) {
      return type;
    }
    Ty head = type.head().map(this::of);
    if (head instanceof Ty.Arrow arrow) {
      return new Ty.Arrow(arrow.parameter(), kind.result(arrow.result()));
    }
    return head instanceof Ty.App app ? new Ty.App(of(app.def()), app.parts()) : head;
  }

  /** The type of a function that takes {@code arity} arguments at once, and then may be raising. */
  Ty function(Ty type, int arity, boolean raising) {
    if (arity == 0) {
      return raising ? kind.result(of(type)) : of(type);
    }
    Ty.Arrow arrow = (Ty.Arrow) type.head();
    return new Ty.Arrow(of(arrow.parameter()), function(arrow.result(), arity - 1, raising));
  }

  Global constructor(Global constructor) {
    TypeDef def = constructor.datatype();
    TypeDef twin = of(def);
    return twin == def
        ? constructor
        : twin.constructors().get(def.constructors().indexOf(constructor));
  }

  private TypeDef of(TypeDef def) {
    if (def.isBasis() || !kind.changes(def.self())) {
      return kind == TwinKind.STORED ? Cells.stored(def) : def;
    }
    if (lacksTwin(def)) {
      declare(def);
    }
    return Objects.requireNonNull(datatypes.get(out, def));
  }

  private boolean lacksTwin(TypeDef def) {
    TypeDef twin = datatypes.get(out, def);
    // One that has no constructors yet is being declared.
    return twin == null || (!twin.constructors().isEmpty() && !Names.reachable(out, twin));
  }

  /** Declares the twin, with those of the datatypes in it that lack one. */
  private void declare(TypeDef root) {
    Map<TypeDef, TypeDef> twins = new LinkedHashMap<>();
    for (TypeDef def : TypeContents.datatypes(root.self())) {
      if (kind.changes(def.self()) && lacksTwin(def)) {
        twins.put(def, TypeDef.of(def.name() + suffix, def.parameters(), true));
      }
    }
    twins.forEach((def, twin) -> datatypes.put(out, def, twin));
    Map<TypeDef, List<Global>> constructors = new LinkedHashMap<>();
    twins.forEach(
        (def, twin) ->
            constructors.put(twin, def.constructors().stream().map(this::copy).toList()));
    constructors.forEach((twin, all) -> twin.define(new TypeDef.Data(all)));
    Inductives.define(out, List.copyOf(twins.values()), Origin.NONE);
    if (kind == TwinKind.STORED) {
      out.note(
          "datatype with the store",
          null,
          "A `%s` holds functions or arrays, and code with the store uses it. In `%s_st` the functions take the store, and the arrays are in it."
              .formatted(root.name(), root.name()));
      return;
    }
    out.note(
        "functions in a datatype",
        null,
        "A `"
            + root.name()
            + "` holds functions, which a handler can reach. In `"
            + root.name()
            + "_exn` they return an `outcome`.");
  }

  private Global copy(Global constructor) {
    Ty type = function(constructor.type(), constructor.takesArgument() ? 1 : 0, false);
    return Global.of(constructor.name() + suffix, type, Global.Kind.CONSTRUCTOR, true);
  }
}
