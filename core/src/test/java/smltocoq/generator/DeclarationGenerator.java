package smltocoq.generator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** Picks the declarations of a program or of a structure's body. */
final class DeclarationGenerator {
  private final Generators tools;

  DeclarationGenerator(Generators tools) {
    this.tools = tools;
  }

  GeneratedDeclaration any(NamesInScope scope) {
    Dice dice = tools.dice;
    if (tools.exceptions && dice.percent(10)) {
      return tools.handlers.declare(scope);
    }
    return switch (dice.below(20)) {
      case 0, 1, 2, 3 -> tools.datatypes.declare(scope, DatatypeGenerator.Purpose.ANY);
      case 4 -> tools.datatypes.abbreviation(scope, new HashSet<>());
      default -> values(scope);
    };
  }

  /** Declarations of values alone. */
  GeneratedDeclaration values(NamesInScope scope) {
    return switch (tools.dice.below(17)) {
      case 0 -> local(scope);
      case 1, 2 -> value(scope);
      case 3, 4 -> restore(tools.functions.partial(scope.withLoops(1)), scope);
      case 5 -> group(scope);
      case 6 -> tools.guards.declare(scope);
      default -> function(scope);
    };
  }

  /** A declaration that is likely to make use of the latest types, such as a parameter's. */
  GeneratedDeclaration client(NamesInScope scope) {
    Optional<GeneratedDeclaration> copy =
        tools.dice.percent(15) ? tools.datatypes.replication(scope) : Optional.empty();
    return copy.map(first -> first.then(use(first.scope()))).orElseGet(() -> use(scope));
  }

  private GeneratedDeclaration use(NamesInScope scope) {
    return switch (tools.dice.below(10)) {
      case 0, 1, 2, 3 -> group(scope);
      case 4, 5, 6 -> tools.datatypes.nested(scope);
      case 7 -> tools.exceptions ? tools.handlers.payload(scope) : function(scope);
      default -> any(scope);
    };
  }

  GeneratedDeclaration group(NamesInScope scope) {
    return restore(
        GroupGenerator.declare(tools, scope.raising(tools.exceptions && tools.dice.percent(50))),
        scope);
  }

  GeneratedDeclaration function(NamesInScope scope) {
    Dice dice = tools.dice;
    NamesInScope inner = scope.raising(tools.exceptions && dice.percent(70));
    return restore(
        dice.percent(60)
            ? RecursionGenerator.declare(tools, inner, dice.percent(75) ? 1 : 2)
            : tools.functions.plain(inner.withLoops(dice.below(3)), 2, true),
        scope);
  }

  GeneratedDeclaration several(NamesInScope scope, int low, int high) {
    List<String> texts = new ArrayList<>();
    NamesInScope next = scope;
    for (int left = tools.dice.between(low, high); left > 0; left--) {
      GeneratedDeclaration declaration = any(next);
      texts.add(declaration.text());
      next = declaration.scope();
    }
    return new GeneratedDeclaration(String.join("\n", texts), next);
  }

  static String indent(String text) {
    return "  " + text.replace("\n", "\n  ");
  }

  private static GeneratedDeclaration restore(
      GeneratedDeclaration declaration, NamesInScope outer) {
    return new GeneratedDeclaration(
        declaration.text(), declaration.scope().withLoops(outer.loops()).raising(false));
  }

  private GeneratedDeclaration value(NamesInScope scope) {
    GeneratedType type = tools.types.any(scope);
    Phrase value = tools.make(type, type.hasFunction() ? scope.withLoops(0) : scope, 2);
    PatternGenerator patterns = tools.patterns(scope);
    // The annotation keeps the value restriction from leaving a type undetermined.
    String annotation = LiteralGenerator.existFor(type) ? "" : " : " + scope.write(type);
    return new GeneratedDeclaration(
        "val " + patterns.total(type) + annotation + " = " + value, patterns.scope());
  }

  private GeneratedDeclaration local(NamesInScope scope) {
    GeneratedDeclaration hidden = tools.dice.percent(50) ? value(scope) : function(scope);
    GeneratedDeclaration shown = function(hidden.scope());
    return new GeneratedDeclaration(
        "local\n" + indent(hidden.text()) + "\nin\n" + indent(shown.text()) + "\nend",
        scope.include("", shown.scope().since(hidden.scope())));
  }
}
