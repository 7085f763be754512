package smltocoq.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a type constructor stands for (Definition 4.2). */
public record TypeFunction(List<Type.Var> parameters, Type body) {
  public static TypeFunction of(TyName name) {
    return new TypeFunction(name.parameters(), name.generic());
  }

  public int arity() {
    return parameters.size();
  }

  public Type apply(List<Type> arguments) {
    return Substitution.of(parameters, arguments).apply(body);
  }

  /** The type name that this function equals by eta-conversion, if any (Definition 4.4). */
  public @Nullable TyName asName() {
    if (!(body.head() instanceof Type.App app) || app.arguments().size() != arity()) {
      return null;
    }
    for (int i = 0; i < arity(); i++) {
      if (!parameters.get(i).equals(app.arguments().get(i).head())) {
        return null;
      }
    }
    return app.name();
  }

  public boolean sameAs(TypeFunction other) {
    return arity() == other.arity() && Types.same(body, other.apply(List.copyOf(parameters)));
  }
}
