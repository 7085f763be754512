package smltocoq.generator;

import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.STRING;
import static smltocoq.generator.GeneratedType.arrow;
import static smltocoq.generator.GeneratedType.list;
import static smltocoq.generator.GeneratedType.option;
import static smltocoq.generator.GeneratedType.tuple;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import smltocoq.generator.GeneratedType.Kind;

/** Builds groups of datatypes, each with a function that recurses over the whole of a value. */
final class DatatypeGenerator {
  private final Generators tools;

  DatatypeGenerator(Generators tools) {
    this.tools = tools;
  }

  GeneratedDeclaration abbreviation(NamesInScope scope) {
    List<GeneratedType> parts = tools.dice.some(2, 3, () -> tools.types.data(scope, 1));
    GeneratedType type =
        tools.dice.pick(List.of(tuple(parts), tools.types.recordOf(parts), list(parts.get(0))));
    String name = tools.names.type(new HashSet<>());
    return new GeneratedDeclaration(
        "type " + name + " = " + scope.write(type), scope.bindType(name, type));
  }

  GeneratedDeclaration declare(NamesInScope outer) {
    Dice dice = tools.dice;
    List<GeneratedType> parameters =
        List.of(
                GeneratedType.variable("'a", dice.stamp()),
                GeneratedType.variable("'b", dice.stamp()))
            .subList(0, dice.pick(List.of(0, 0, 0, 1, 1, 2)));
    Set<String> taken = new HashSet<>();
    List<GeneratedType> group =
        dice.some(
            1,
            dice.percent(40) ? 2 : 1,
            () ->
                new GeneratedType(
                    new GeneratedType.Head(
                        Kind.DATA, tools.names.type(taken), dice.stamp(), true, dice.between(1, 4)),
                    parameters));
    NamesInScope named = outer;
    for (GeneratedType type : group) {
      named = named.bindType(type.head().name(), type);
    }
    NamesInScope scope = named;
    List<String> bindings = new ArrayList<>();
    for (GeneratedType type : group) {
      List<String> variants = new ArrayList<>();
      for (int index = 0; index < type.head().constructors(); index++) {
        String name = tools.names.constructor(taken);
        boolean constant = dice.percent(index == 0 ? 55 : 15);
        GeneratedType argument = argument(named, parameters, index == 0 ? List.of() : group);
        variants.add(constant ? name : name + " of " + named.write(argument));
        scope =
            scope.bind(
                ValueInScope.constructor(
                    name, constant ? type : arrow(argument, type), parameters, index));
      }
      bindings.add(named.write(type) + " = " + String.join(" | ", variants));
    }
    String text = "datatype " + String.join("\nand ", bindings);
    if (dice.percent(15)) {
      return new GeneratedDeclaration(text, scope);
    }
    GeneratedDeclaration digests = digests(group, parameters, scope);
    return new GeneratedDeclaration(text + "\n" + digests.text(), digests.scope());
  }

  /** The scope lacks the group's constructors, so that only the group list brings in recursion. */
  private GeneratedType argument(
      NamesInScope scope, List<GeneratedType> parameters, List<GeneratedType> group) {
    Dice dice = tools.dice;
    List<GeneratedType> parts =
        dice.some(
            1,
            3,
            () -> {
              if (!group.isEmpty() && dice.percent(50)) {
                GeneratedType self = dice.pick(group);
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
              GeneratedType plain =
                  !parameters.isEmpty() && dice.percent(60)
                      ? dice.pick(parameters)
                      : tools.types.data(scope, dice.below(2));
              return plain.admitsEquality() || parameters.contains(plain) ? plain : INT;
            });
    return dice.percent(20) ? tools.types.recordOf(parts) : tuple(parts);
  }

  private GeneratedDeclaration digests(
      List<GeneratedType> group, List<GeneratedType> parameters, NamesInScope outer) {
    List<ValueInScope> functions = new ArrayList<>();
    NamesInScope inner = outer.withLoops(0);
    for (GeneratedType type : group) {
      String name = tools.names.function(inner);
      functions.add(
          ValueInScope.function(name, arrow(type, INT), parameters, 1, false)
              .as(ValueInScope.Role.DIGEST, 0));
      inner = inner.reserve(name);
    }
    inner = inner.bindAll(functions);
    List<String> texts = new ArrayList<>();
    for (ValueInScope function : functions) {
      List<String> clauses = new ArrayList<>();
      for (NamesInScope.Variant variant : inner.variants(function.type().arg(0))) {
        clauses.add(function.name() + " " + clause(variant, clauses.size(), inner));
      }
      texts.add(String.join("\n  | ", clauses));
    }
    return new GeneratedDeclaration(
        "fun " + String.join("\nand ", texts), outer.bindAll(functions));
  }

  private String clause(NamesInScope.Variant variant, int index, NamesInScope scope) {
    if (variant.argument().isEmpty()) {
      return variant.name() + " = " + index;
    }
    GeneratedType argument = variant.argument().get(0);
    List<GeneratedType> types = argument.isProduct() ? argument.args() : List.of(argument);
    PatternGenerator patterns = tools.patterns(scope);
    List<Phrase> parts = types.stream().map(patterns::variable).toList();
    Phrase pattern =
        argument.isProduct()
            ? PatternGenerator.assemble(argument, parts, tools.dice)
            : parts.get(0);
    return variant.name().apply(pattern).atomic()
        + " = "
        + tools.digests.sum(parts, types, patterns.scope()).infix("+", Phrase.integer(index + 1L));
  }
}
