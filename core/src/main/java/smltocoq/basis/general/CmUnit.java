package smltocoq.basis.general;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Halt;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/**
 * What course work uses of SML/NJ's {@code CM}, with its substructures. Like {@code use}, {@code
 * make} only asks for its file to be loaded after the declaration. A failure is then an error.
 */
public final class CmUnit implements BasisUnit {
  private final Map<String, Object> anchors = new HashMap<>();
  private final Map<String, Object> variables = new HashMap<>();
  private final Map<String, Object> switches = new HashMap<>();

  @Override
  public String specs() {
    return """
        structure Anchor : sig
          val anchor : string -> {get : unit -> string option, set : string option -> unit}
        end
        structure Control : sig
          val verbose : {get : unit -> bool, set : bool -> unit}
          val keep_going : {get : unit -> bool, set : bool -> unit}
          val warn_obsolete : {get : unit -> bool, set : bool -> unit}
        end
        val make : string -> bool
        val autoload : string -> bool
        val symval : string -> {get : unit -> int option, set : int option -> unit}
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "make", "autoload" -> Primitive.unary(CmUnit::make);
      case "anchor" -> Primitive.unary((String key) -> setting(anchors, key, RuntimeValues.NONE));
      case "symval" -> Primitive.unary((String key) -> setting(variables, key, RuntimeValues.NONE));
      case "verbose", "keep_going", "warn_obsolete" -> setting(switches, name, false);
      default -> throw BasisUnit.unknown(name);
    };
  }

  /** The folders of the anchors that the program has set. */
  public Map<String, String> anchors() {
    Map<String, String> folders = new HashMap<>();
    anchors.forEach(
        (name, option) -> {
          if (RuntimeValues.contents(option) instanceof String folder) {
            folders.put(name, folder);
          }
        });
    return folders;
  }

  /** A variable of the preprocessor, if the program has set it. */
  public Optional<Long> variable(String name) {
    return Optional.ofNullable(variables.get(name))
        .map(RuntimeValues::contents)
        .map(value -> ((Number) value).longValue());
  }

  private static Object make(Machine machine, String file) {
    forbidInTrial(machine);
    machine.use(file);
    return true;
  }

  private static Object setting(Map<String, Object> table, String key, Object unset) {
    return RuntimeValues.tuple(
        Primitive.unary(unit -> table.getOrDefault(key, unset)),
        Primitive.unary(
            (Machine machine, Object value) -> {
              forbidInTrial(machine);
              table.put(key, value);
              return RuntimeValues.UNIT;
            }));
  }

  private static void forbidInTrial(Machine machine) {
    if (machine.isTrial()) {
      throw new Halt("it uses CM", "");
    }
  }
}
