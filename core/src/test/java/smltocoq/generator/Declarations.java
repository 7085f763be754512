package smltocoq.generator;

import java.util.ArrayList;
import java.util.List;

/** Picks the declarations of a program or of a structure's body. */
final class Declarations {
  private final Tools tools;

  Declarations(Tools tools) {
    this.tools = tools;
  }

  Declaration any(Scope scope) {
    int kind = tools.dice.below(20);
    if (tools.exceptions && tools.dice.percent(10)) {
      return tools.handlers.declare(scope);
    }
    return switch (kind) {
      case 0, 1, 2, 3 -> tools.datatypes.declare(scope);
      case 4 -> tools.datatypes.abbreviation(scope);
      case 5 -> local(scope);
      case 6, 7 -> value(scope);
      case 8, 9 -> restore(tools.functions.partial(scope.withLoops(1)), scope);
      default -> function(scope);
    };
  }

  Declaration function(Scope scope) {
    Dice dice = tools.dice;
    Scope inner = scope.raising(tools.exceptions && dice.percent(70));
    return restore(
        dice.percent(60)
            ? Recursion.declare(tools, inner, dice.percent(75) ? 1 : 2)
            : tools.functions.plain(inner.withLoops(dice.below(3)), 2, true),
        scope);
  }

  Declaration several(Scope scope, int low, int high) {
    List<String> texts = new ArrayList<>();
    Scope next = scope;
    for (int left = tools.dice.between(low, high); left > 0; left--) {
      Declaration declaration = any(next);
      texts.add(declaration.text());
      next = declaration.scope();
    }
    return new Declaration(String.join("\n", texts), next);
  }

  static String indent(String text) {
    return "  " + text.replace("\n", "\n  ");
  }

  private static Declaration restore(Declaration declaration, Scope outer) {
    return new Declaration(
        declaration.text(), declaration.scope().withLoops(outer.loops()).raising(false));
  }

  private Declaration value(Scope scope) {
    Type type = tools.types.any(scope);
    Code value = tools.make(type, type.hasFunction() ? scope.withLoops(0) : scope, 2);
    Patterns patterns = tools.patterns(scope);
    // The annotation keeps the value restriction from leaving a type undetermined.
    String annotation = Literals.existFor(type) ? "" : " : " + scope.write(type);
    return new Declaration(
        "val " + patterns.total(type) + annotation + " = " + value, patterns.scope());
  }

  private Declaration local(Scope scope) {
    Declaration hidden = tools.dice.percent(50) ? value(scope) : function(scope);
    Declaration shown = function(hidden.scope());
    return new Declaration(
        "local\n" + indent(hidden.text()) + "\nin\n" + indent(shown.text()) + "\nend",
        scope.include("", shown.scope().since(hidden.scope())));
  }
}
