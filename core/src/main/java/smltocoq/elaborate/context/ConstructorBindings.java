package smltocoq.elaborate.context;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.types.Binding;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.TypeFunction;

/** Gives constructors their types and bindings, for built-in and declared datatypes alike. */
public final class ConstructorBindings {
  private ConstructorBindings() {}

  /** The binding of a defined type name, whose constructors have the given references. */
  public static Binding.TypeCon datatype(TyName name, List<Ref> refs) {
    List<Status.Sibling> family = new ArrayList<>();
    for (TyName.Variant variant : name.variants()) {
      family.add(new Status.Sibling(variant.name(), variant.argument() != null));
    }
    List<Binding.Value> constructors = new ArrayList<>();
    for (Status.Constructor status : Status.Constructor.of(family)) {
      int index = constructors.size();
      Type type = constructorType(name.variants().get(index).argument(), name.generic());
      constructors.add(
          new Binding.Value(
              status.name(), refs.get(index), new Scheme(name.parameters(), type), status));
    }
    return new Binding.TypeCon(name.name(), TypeFunction.of(name), List.copyOf(constructors));
  }

  public static Type constructorType(@Nullable Type argument, Type result) {
    return argument == null ? result : new Type.Arrow(argument, result);
  }
}
