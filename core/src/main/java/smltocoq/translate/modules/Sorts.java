package smltocoq.translate.modules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * Which types Coq puts in {@code Set}, and which are large: in some {@code Type} above it. That
 * goes by how a type is written, so equal types can differ. A large one does not meet a module
 * type's field that is in {@code Set}.
 */
final class Sorts {
  /** The types that are large whatever they stand for. */
  private static final Table<TypeDef, Boolean> INHERITED = new Table<>();

  /** A type constructor, with whether each of its arguments is large. */
  private record Use(TypeDef def, List<Boolean> arguments) {}

  private final Output out;
  private final Map<Use, Boolean> known = new HashMap<>();

  private Sorts(Output out) {
    this.out = out;
  }

  /** Whether the sort of a module's type is within that of the module type's. */
  static boolean fits(Output out, TypeDef def, TypeDef spec) {
    return !isLarge(out, def, true) || isLarge(out, spec, true);
  }

  /** A functor's application, and {@code with Definition}, leave each type in the sort it had. */
  static void inherit(Output out, TypeDef original, TypeDef copy) {
    if (isLarge(out, original, false)) {
      INHERITED.put(out, copy, true);
    }
  }

  private static boolean isLarge(Output out, TypeDef def, boolean arguments) {
    return new Sorts(out)
        .isLarge(new Use(def, def.parameters().stream().map(unused -> arguments).toList()));
  }

  private boolean isLarge(Use use) {
    TypeDef def = use.def();
    if (def.isBasis()) {
      return use.arguments().contains(true);
    }
    if (def.shape() instanceof TypeDef.Opaque || INHERITED.has(out, def)) {
      return true;
    }
    Boolean earlier = known.putIfAbsent(use, false);
    if (earlier != null) {
      return earlier;
    }
    boolean large =
        def.shape() instanceof TypeDef.Alias alias
            ? isLarge(alias.body(), def.parameters())
            : holdsLarge(use);
    known.put(use, large);
    return large;
  }

  /** Unlike a {@code Definition}, an {@code Inductive} takes its sort from its arguments. */
  private boolean holdsLarge(Use use) {
    List<TyVar> parameters = use.def().parameters();
    List<TyVar> large =
        IntStream.range(0, parameters.size())
            .filter(use.arguments()::get)
            .mapToObj(parameters::get)
            .toList();
    return use.def().constructors().stream()
        .anyMatch(c -> c.type() instanceof Ty.Arrow arrow && isLarge(arrow.parameter(), large));
  }

  private boolean isLarge(Ty type, List<TyVar> large) {
    if (type instanceof Ty.Var variable) {
      return large.contains(variable.variable());
    }
    List<Boolean> parts = type.parts().stream().map(part -> isLarge(part, large)).toList();
    return type instanceof Ty.App app ? isLarge(new Use(app.def(), parts)) : parts.contains(true);
  }
}
