package smltocoq.session.contracts;

import java.util.ArrayList;
import java.util.List;
import smltocoq.eval.compile.Environment;
import smltocoq.eval.compile.Globals;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Substitution;
import smltocoq.types.Type;
import smltocoq.types.Types;

/**
 * A component of a structure that gives a value of one of its abstract types.
 *
 * @param name with its structures
 * @param parameters the types of its curried arguments
 */
record Operation(String name, Object value, List<Type> parameters) {
  /** Those of the first structure that has any. */
  static List<Operation> giving(Type.App type, Environment environment) {
    List<Operation> found = new ArrayList<>();
    for (Environment.Declared structure : environment.structures()) {
      if (found.isEmpty()) {
        collect(type, structure.name(), structure.env(), structure.value(), found);
      }
    }
    return found;
  }

  private static void collect(
      Type.App type, String path, Env env, Globals.Structure structure, List<Operation> found) {
    for (Binding binding : env.bindings()) {
      String name = path + "." + binding.name();
      if (binding instanceof Binding.Structure inner) {
        collect(type, name, inner.env(), structure.structure(inner.name()), found);
      } else if (binding instanceof Binding.Value value) {
        List<Type> parameters = new ArrayList<>();
        Type result = value.scheme().body().head();
        while (result instanceof Type.Arrow arrow) {
          parameters.add(arrow.from());
          result = arrow.to().head();
        }
        if (result instanceof Type.App app && app.is(type.name())) {
          Substitution instance = new Substitution(Types.match(result, type));
          if (Types.same(instance.apply(result), type)) {
            found.add(
                new Operation(
                    name,
                    structure.value(value.name()),
                    parameters.stream().map(instance::apply).toList()));
          }
        }
      }
    }
  }

  /** Whether it makes a value without being given one of the type. */
  boolean isBase(Type.App type) {
    return parameters.stream().noneMatch(each -> Types.names(each).contains(type.name()));
  }
}
