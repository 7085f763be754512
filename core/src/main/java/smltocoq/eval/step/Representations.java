package smltocoq.eval.step;

import java.util.HashMap;
import java.util.Map;
import smltocoq.eval.compile.Environment;
import smltocoq.eval.compile.Globals;
import smltocoq.typed.Exp;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.TypeFunction;
import smltocoq.types.Types;

/** The types that signatures hide. Those of the library stay hidden. */
final class Representations {
  private final Map<TyName, TypeFunction> hidden = new HashMap<>();

  Representations(Environment values) {
    values.structures().forEach(declared -> learn(declared.env(), declared.value()));
  }

  private void learn(Env outside, Globals.Structure structure) {
    for (Binding.TypeCon type : outside.bindings(Binding.TypeCon.class)) {
      Binding.TypeCon inside = structure.components().type(type.name());
      if (inside != null
          && type.function().body().head() instanceof Type.App app
          && KnownTypes.isVague(app)
          && !KnownTypes.isOfLibrary(app)
          && app.arguments().equals(type.function().parameters())
          && !inside.function().body().is(app.name())) {
        hidden.putIfAbsent(app.name(), inside.function());
      }
    }
    for (Binding.Structure inner : outside.bindings(Binding.Structure.class)) {
      if (structure.components().structure(inner.name()) != null) {
        learn(inner.env(), structure.structure(inner.name()));
      }
    }
  }

  /** The head of what a type is inside the structure that declares it. */
  Type reveal(Type type) {
    Type head = type.head();
    TypeFunction inside = head instanceof Type.App app ? hidden.get(app.name()) : null;
    return inside == null ? head : reveal(inside.apply(Types.parts(head)));
  }

  /** A variable's type, with what its structure knows of it, even as a functor's argument. */
  static Type of(Exp.Var variable, Environment values) {
    if (!(variable.ref() instanceof Ref.Member member)) {
      return variable.type();
    }
    Globals.Structure structure = (Globals.Structure) values.get(member.structure());
    for (String name : member.path()) {
      structure = structure.structure(name);
    }
    Binding.Value own = structure.components().value(member.name());
    return own == null
            || (own.ref() instanceof Ref.Bound bound && bound.symbol().span().source().isLibrary())
        ? variable.type()
        : KnownTypes.merge(variable.type(), own.scheme().body());
  }
}
