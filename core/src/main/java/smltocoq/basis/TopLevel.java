package smltocoq.basis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import smltocoq.basis.io.IoUnit;
import smltocoq.basis.io.TextIoUnit;
import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.eval.runtime.StructuralEquality;

/** The top-level environment, most of which is another name for a member of a structure. */
final class TopLevel {
  /** The member that a top-level name stands for. */
  record Home(String structure, String member) {}

  /** The specification of {@code use}, which belongs to no structure. */
  static final String USE = "val use : string -> unit";

  private final Map<String, Home> homes = new LinkedHashMap<>();

  TopLevel() {
    add("General", "Bind Chr Div Domain Fail Match Overflow Size Span Subscript");
    add("General", "! := before exnMessage exnName ignore o");
    add("Bool", "not");
    add("Option", "Option getOpt isSome valOf");
    add("List", "Empty @ app foldl foldr hd length map null rev tl");
    add("Real", "ceil floor round trunc");
    add("Char", "chr ord");
    add("String", "^ concat explode implode size str substring");
    add("TextIO", "print");
    homes.put("real", new Home("Real", "fromInt"));
    homes.put("vector", new Home("Vector", "fromList"));
  }

  private void add(String structure, String names) {
    for (String name : names.split(" ", -1)) {
      homes.put(name, new Home(structure, name));
    }
  }

  @Nullable Home home(String name) {
    return homes.get(name);
  }

  List<String> names() {
    List<String> names = new ArrayList<>(homes.keySet());
    names.add("use");
    return names;
  }

  /** The value of a name that has no home. */
  static Object value(String name) {
    return switch (name) {
      case "=" -> Primitive.binary(StructuralEquality::equal);
      case "<>" -> Primitive.binary((m, a, b) -> !StructuralEquality.equal(m, a, b));
      case "use" -> Primitive.unary(TopLevel::use);
      default -> throw BasisUnit.unknown(name);
    };
  }

  private static Object use(Machine machine, String file) {
    IoUnit.forbidInTrial(machine);
    machine.use(TextIoUnit.fileName(file));
    return RuntimeValues.UNIT;
  }
}
