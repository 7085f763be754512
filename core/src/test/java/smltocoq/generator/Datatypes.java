package smltocoq.generator;

import static smltocoq.generator.Type.INT;
import static smltocoq.generator.Type.STRING;
import static smltocoq.generator.Type.arrow;
import static smltocoq.generator.Type.list;
import static smltocoq.generator.Type.option;
import static smltocoq.generator.Type.tuple;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import smltocoq.generator.Type.Kind;

/** Builds groups of datatypes, each with a function that recurses over the whole of a value. */
final class Datatypes {
  private final Tools tools;

  Datatypes(Tools tools) {
    this.tools = tools;
  }

  Declaration abbreviation(Scope scope) {
    List<Type> parts = tools.dice.some(2, 3, () -> tools.types.data(scope, 1));
    Type type =
        tools.dice.pick(List.of(tuple(parts), tools.types.recordOf(parts), list(parts.get(0))));
    String name = tools.names.type(new HashSet<>());
    return new Declaration("type " + name + " = " + scope.write(type), scope.bindType(name, type));
  }

  Declaration declare(Scope outer) {
    Dice dice = tools.dice;
    List<Type> parameters =
        List.of(Type.variable("'a", dice.stamp()), Type.variable("'b", dice.stamp()))
            .subList(0, dice.pick(List.of(0, 0, 0, 1, 1, 2)));
    Set<String> taken = new HashSet<>();
    List<Type> group =
        dice.some(
            1,
            dice.percent(40) ? 2 : 1,
            () ->
                new Type(
                    new Type.Head(
                        Kind.DATA, tools.names.type(taken), dice.stamp(), true, dice.between(1, 4)),
                    parameters));
    Scope named = outer;
    for (Type type : group) {
      named = named.bindType(type.head().name(), type);
    }
    Scope scope = named;
    List<String> bindings = new ArrayList<>();
    for (Type type : group) {
      List<String> variants = new ArrayList<>();
      for (int index = 0; index < type.head().constructors(); index++) {
        String name = tools.names.constructor(taken);
        boolean constant = dice.percent(index == 0 ? 55 : 15);
        Type argument = argument(named, parameters, index == 0 ? List.of() : group);
        variants.add(constant ? name : name + " of " + named.write(argument));
        scope =
            scope.bind(
                Binding.constructor(
                    name, constant ? type : arrow(argument, type), parameters, index));
      }
      bindings.add(named.write(type) + " = " + String.join(" | ", variants));
    }
    String text = "datatype " + String.join("\nand ", bindings);
    if (dice.percent(15)) {
      return new Declaration(text, scope);
    }
    Declaration digests = digests(group, parameters, scope);
    return new Declaration(text + "\n" + digests.text(), digests.scope());
  }

  /** The scope lacks the group's constructors, so that only the group list brings in recursion. */
  private Type argument(Scope scope, List<Type> parameters, List<Type> group) {
    Dice dice = tools.dice;
    List<Type> parts =
        dice.some(
            1,
            3,
            () -> {
              if (!group.isEmpty() && dice.percent(50)) {
                Type self = dice.pick(group);
                return dice.pick(
                    List.of(
                        self,
                        self,
                        self,
                        self,
                        list(self),
                        option(self),
                        list(tuple(STRING, self))));
              }
              Type plain =
                  !parameters.isEmpty() && dice.percent(60)
                      ? dice.pick(parameters)
                      : tools.types.data(scope, dice.below(2));
              return plain.admitsEquality() || parameters.contains(plain) ? plain : INT;
            });
    return dice.percent(20) ? tools.types.recordOf(parts) : tuple(parts);
  }

  private Declaration digests(List<Type> group, List<Type> parameters, Scope outer) {
    List<Binding> functions = new ArrayList<>();
    Scope inner = outer.withLoops(0);
    for (Type type : group) {
      String name = tools.names.function(inner);
      functions.add(
          Binding.function(name, arrow(type, INT), parameters, 1, false)
              .as(Binding.Role.DIGEST, 0));
      inner = inner.reserve(name);
    }
    inner = inner.bindAll(functions);
    List<String> texts = new ArrayList<>();
    for (Binding function : functions) {
      List<String> clauses = new ArrayList<>();
      for (Scope.Variant variant : inner.variants(function.type().arg(0))) {
        clauses.add(function.name() + " " + clause(variant, clauses.size(), inner));
      }
      texts.add(String.join("\n  | ", clauses));
    }
    return new Declaration("fun " + String.join("\nand ", texts), outer.bindAll(functions));
  }

  private String clause(Scope.Variant variant, int index, Scope scope) {
    if (variant.argument().isEmpty()) {
      return variant.name() + " = " + index;
    }
    Type argument = variant.argument().get(0);
    List<Type> types = argument.isProduct() ? argument.args() : List.of(argument);
    Patterns patterns = tools.patterns(scope);
    List<Code> parts = types.stream().map(patterns::variable).toList();
    Code pattern =
        argument.isProduct() ? Patterns.assemble(argument, parts, tools.dice) : parts.get(0);
    return variant.name().apply(pattern).atomic()
        + " = "
        + tools.digests.sum(parts, types, patterns.scope()).infix("+", Code.integer(index + 1L));
  }
}
