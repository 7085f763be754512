package smltocoq.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Replaces type variables by types. */
public final class Substitution extends TypeMapper {
  private final Map<Type.Var, Type> images;

  public Substitution(Map<Type.Var, Type> images) {
    this.images = images;
  }

  public static Substitution of(List<Type.Var> variables, List<? extends Type> types) {
    Map<Type.Var, Type> images = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      images.put(variables.get(i), types.get(i));
    }
    return new Substitution(images);
  }

  @Override
  public Type apply(Type type) {
    return images.isEmpty() ? type : super.apply(type);
  }

  @Override
  protected Type variable(Type.Var variable) {
    return images.getOrDefault(variable, variable);
  }
}
