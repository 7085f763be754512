package smltocoq.generator;

import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.arrow;
import static smltocoq.generator.GeneratedType.curried;

import java.util.ArrayList;
import java.util.List;
import smltocoq.generator.ValueInScope.Role;

/** Declares, for a group of datatypes, the functions that recurse over the whole of a value. */
final class DigestGenerator {
  private final Generators tools;

  DigestGenerator(Generators tools) {
    this.tools = tools;
  }

  /** The group's declaration, and its digests where SML can type them. */
  GeneratedDeclaration after(DatatypeGenerator.Group group) {
    GeneratedDeclaration declaration = group.declaration();
    return group.regular()
        ? declaration.then(declare(group.types(), declaration.scope()))
        : declaration;
  }

  private GeneratedDeclaration declare(List<GeneratedType> group, NamesInScope outer) {
    List<GeneratedType> parameters = group.get(0).args();
    List<GeneratedType> summed = tools.dice.percent(70) ? parameters : List.of();
    List<ValueInScope> functions = new ArrayList<>();
    NamesInScope inner = outer.withLoops(0);
    for (GeneratedType type : group) {
      String name = tools.names.function(inner);
      functions.add(digest(name, summed, type));
      inner = inner.reserve(name);
    }
    inner = inner.bindAll(functions);
    StringBuilder leading = new StringBuilder(" ");
    for (GeneratedType parameter : summed) {
      String name = tools.names.variable(inner);
      leading.append(name).append(' ');
      inner =
          inner
              .bind(ValueInScope.value(name, arrow(parameter, INT)).as(Role.DIGEST, 0))
              .reserve(name);
    }
    List<String> texts = new ArrayList<>();
    for (ValueInScope function : functions) {
      List<String> clauses = new ArrayList<>();
      for (NamesInScope.Variant variant : inner.variants(function.parameter(summed.size()))) {
        clauses.add(function.name() + leading + clause(variant, clauses.size(), inner));
      }
      texts.add(String.join("\n  | ", clauses));
    }
    return new GeneratedDeclaration(
        "fun " + String.join("\nand ", texts), outer.bindAll(functions));
  }

  /** A digest of a declared type that first takes one for each of the summed parameters. */
  static ValueInScope digest(String name, List<GeneratedType> summed, GeneratedType type) {
    List<GeneratedType> leading = summed.stream().map(each -> arrow(each, INT)).toList();
    return ValueInScope.function(name, curried(leading, arrow(type, INT)), type.args(), 1, false)
        .as(Role.DIGEST, summed.size());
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
