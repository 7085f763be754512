package smltocoq.gallina;

import java.util.List;

/**
 * A module or a module type by name: {@code F A B with Definition t := Z}. With {@code noInline} it
 * is {@code !F A B}, which keeps the names of the arguments' {@code Inline} parameters.
 */
public record ModuleExpr(
    String name, List<String> arguments, boolean noInline, List<Term.Field> definitions) {
  public static ModuleExpr of(String name, String... arguments) {
    return new ModuleExpr(name, List.of(arguments), false, List.of());
  }

  public ModuleExpr with(List<Term.Field> definitions) {
    return new ModuleExpr(name, arguments, noInline, definitions);
  }
}
