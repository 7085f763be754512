package smltocoq.eval.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.types.Type;
import smltocoq.types.TypeMapper;
import smltocoq.types.Types;

/**
 * Pieces together the type of a value that passes through polymorphic code and abstract types. The
 * result only guides printing.
 */
final class KnownTypes {
  static final Type NOTHING = new Type.Var("'a");

  private KnownTypes() {}

  /** What two types of one value say together. */
  static Type merge(Type first, Type second) {
    Type a = first.head();
    Type b = second.head();
    if (Types.identical(a, b)) {
      return a;
    } else if (isVague(a)) {
      return isVague(b) && !(b instanceof Type.App) ? a : b;
    } else if (!Types.sameShape(a, b)) {
      return a;
    }
    List<Type> parts = new ArrayList<>(Types.parts(a));
    List<Type> others = Types.parts(b);
    for (int i = 0; i < parts.size(); i++) {
      parts.set(i, merge(parts.get(i), others.get(i)));
    }
    if (a instanceof Type.App app) {
      return new Type.App(app.name(), parts);
    }
    return a instanceof Type.Rec rec
        ? new Type.Rec(rec.labels(), parts)
        : new Type.Arrow(parts.get(0), parts.get(1));
  }

  /** What a function gives for an argument. */
  static Type result(Type function, Type argument) {
    return function.head() instanceof Type.Arrow arrow
        ? carry(arrow.from(), argument, arrow.to())
        : NOTHING;
  }

  /** What a constructor was applied to, to give a value. */
  static Type argument(Type constructor, Type result) {
    return constructor.head() instanceof Type.Arrow arrow
        ? carry(arrow.to(), result, arrow.from())
        : NOTHING;
  }

  /** The type of a record's field, or of a container's elements. */
  static Type part(Type type, int index) {
    List<Type> parts = isVague(type.head()) ? List.of() : Types.parts(type.head());
    return index < parts.size() ? parts.get(index) : NOTHING;
  }

  /** Whether it is a type whose values only the library can take apart. */
  static boolean isOfLibrary(Type type) {
    return type.head() instanceof Type.App app
        && isVague(app)
        && app.name().span() != null
        && app.name().span().source().isLibrary();
  }

  /** The target, with what an instance of a general type says of the vague parts of both. */
  private static Type carry(Type general, Type instance, Type target) {
    Map<Type, Type> known = new HashMap<>();
    collect(general.head(), instance.head(), known);
    return new TypeMapper() {
      @Override
      protected Type variable(Type.Var variable) {
        return known.getOrDefault(variable, variable);
      }

      @Override
      protected Type application(Type.App app) {
        return known.getOrDefault(app, app);
      }
    }.apply(target);
  }

  private static void collect(Type general, Type instance, Map<Type, Type> known) {
    if (Types.sameShape(general, instance) && !(general instanceof Type.Var)) {
      List<Type> parts = Types.parts(general);
      for (int i = 0; i < parts.size(); i++) {
        collect(parts.get(i).head(), Types.parts(instance).get(i).head(), known);
      }
    } else if (isVague(general) && !Types.identical(instance, NOTHING)) {
      known.merge(general, instance, KnownTypes::merge);
    }
  }

  /** Whether a type's head says nothing of how its values are held. */
  static boolean isVague(Type head) {
    if (head instanceof Type.App app) {
      return !app.name().isBasis() && app.name().variants().isEmpty();
    }
    return !(head instanceof Type.Rec || head instanceof Type.Arrow);
  }
}
