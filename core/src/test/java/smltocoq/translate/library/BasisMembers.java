package smltocoq.translate.library;

import java.util.ArrayList;
import java.util.List;
import smltocoq.basis.StandardBasis;
import smltocoq.types.Binding;
import smltocoq.types.Status;
import smltocoq.types.Type;

/** Every value of the evaluator's Basis. */
final class BasisMembers {
  /** A value of a structure, which for the top level is the empty string. */
  record Value(String structure, String name, boolean isVariable, Type type) {
    String qualifiedName() {
      return structure.isEmpty() ? name : structure + "." + name;
    }

    boolean isInCoq() {
      return Library.has(qualifiedName());
    }
  }

  private BasisMembers() {}

  static List<Value> all() {
    StandardBasis basis = new StandardBasis();
    List<Value> values = new ArrayList<>();
    basis.valueNames().stream().sorted().forEach(name -> values.add(of("", basis.value(name))));
    basis.structureNames().stream()
        .filter(name -> !name.endsWith("'"))
        .sorted()
        .forEach(name -> collect(name, basis.structure(name), values));
    return values;
  }

  private static void collect(String path, Binding.Structure structure, List<Value> values) {
    structure.env().bindings(Binding.Value.class).forEach(value -> values.add(of(path, value)));
    for (Binding.Structure inner : structure.env().bindings(Binding.Structure.class)) {
      collect(path + "." + inner.name(), inner, values);
    }
  }

  private static Value of(String structure, Binding.Value value) {
    return new Value(
        structure, value.name(), value.status() == Status.VARIABLE, value.scheme().body());
  }
}
