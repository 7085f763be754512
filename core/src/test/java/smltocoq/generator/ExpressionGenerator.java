package smltocoq.generator;

import static smltocoq.generator.GeneratedType.BOOL;
import static smltocoq.generator.GeneratedType.COUNT;
import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import smltocoq.generator.GeneratedType.Kind;

/** Builds expressions from their type downwards. */
final class ExpressionGenerator {
  private final Generators tools;

  ExpressionGenerator(Generators tools) {
    this.tools = tools;
  }

  Phrase of(GeneratedType type, NamesInScope scope, int depth) {
    Dice dice = tools.dice;
    if (type.equals(COUNT)) {
      return depth > 0 && dice.percent(30)
          ? of(INT, scope, depth - 1).modulo(7)
          : LiteralGenerator.of(type, dice);
    }
    List<ValueInScope> variables = scope.variables(type);
    if (!variables.isEmpty()
        && (dice.percent(depth <= 0 ? 75 : 12) || (depth <= 0 && type.isOpaque()))) {
      return dice.pickRecent(variables).code();
    }
    if (depth == 0 && variables.isEmpty() && dice.percent(60)) {
      Optional<Phrase> derived = tools.digests.derive(type, scope);
      if (derived.isPresent()) {
        return derived.get();
      }
    }
    if (depth <= 0) {
      return construct(type, scope, depth);
    }
    if (scope.mayRaise() && dice.percent(25)) {
      return tools.handlers.failure(type, scope, depth - 1);
    }
    if (tools.exceptions && !type.hasFunction() && dice.percent(6)) {
      return tools.handlers.guard(of(type, scope.raising(true), depth), type, scope, false);
    }
    if (type.equals(INT) && dice.percent(1)) {
      return longLiteral(scope);
    }
    return switch (dice.below(20)) {
      case 0, 1 ->
          Phrase.conditional(
              of(BOOL, scope, depth - 1), of(type, scope, depth - 1), of(type, scope, depth - 1));
      case 2, 3 -> caseOf(type, scope, depth - 1);
      case 4, 5 -> let(type, scope, depth - 1);
      case 6 -> select(type, scope, depth - 1);
      case 7, 8, 9, 10, 11, 12 ->
          tools
              .calls
              .returning(type, scope, depth - 1)
              .orElseGet(() -> construct(type, scope, depth));
      default ->
          tools.operators.of(type, scope, depth - 1).orElseGet(() -> construct(type, scope, depth));
    };
  }

  /** An expression that starts with a literal, a constructor or {@code fn}. */
  Phrase construct(GeneratedType type, NamesInScope scope, int depth) {
    Dice dice = tools.dice;
    if (LiteralGenerator.existFor(type)) {
      return LiteralGenerator.of(type, dice);
    }
    if (type.isList() || type.isOption()) {
      if (depth < -1 || !scope.canMake(type.arg(0)) || dice.percent(15)) {
        return Phrase.atom(type.isList() ? "[]" : "NONE");
      }
      Supplier<Phrase> element =
          () ->
              of(
                  type.arg(0),
                  scope,
                  LiteralGenerator.existFor(type.arg(0)) ? depth - 2 : depth - 1);
      return type.isList()
          ? Phrase.list(dice.some(1, type.arg(0).args().isEmpty() ? 4 : 2, element))
          : Phrase.atom("SOME").apply(element.get());
    }
    if (type.isVector()) {
      return Phrase.atom("Vector.fromList")
          .apply(construct(GeneratedType.list(type.arg(0)), scope, depth));
    }
    if (type.isProduct()) {
      return PatternGenerator.assemble(
          type, type.args().stream().map(part -> of(part, scope, depth - 1)).toList(), dice);
    }
    if (type.is(Kind.ARROW)) {
      if (depth > 0 && dice.percent(20)) {
        return Phrase.open(
            "fn " + String.join(" | ", rules(type.arg(0), type.arg(1), scope, depth - 1)));
      }
      PatternGenerator patterns = tools.patterns(scope);
      Phrase parameter = patterns.total(type.arg(0));
      return Phrase.lambda(parameter, of(type.arg(1), patterns.scope(), depth));
    }
    if (type.isOpaque() && type.args().isEmpty()) {
      return dice.pickRecent(scope.variables(type)).code();
    }
    List<NamesInScope.Variant> variants =
        new ArrayList<>(
            type.isOpaque() || type.has(GeneratedType.Trait.ENDLESS)
                ? scope.makers(type)
                : List.of());
    variants.addAll(scope.variants(type));
    variants.removeIf(variant -> !scope.canMake(variant));
    NamesInScope.Variant variant = depth < 0 ? variants.get(0) : dice.pickRecent(variants);
    if (variant.argument().isEmpty()) {
      return variant.name();
    }
    GeneratedType argument = variant.argument().get(0);
    return variant
        .name()
        .apply(
            argument.isProduct()
                ? construct(argument, scope, depth)
                : of(argument, scope, depth - 1));
  }

  /** An int that depends on a long string, list or numeral. */
  Phrase longLiteral(NamesInScope scope) {
    Dice dice = tools.dice;
    tools.note(Feature.LONG_LITERAL);
    GeneratedType element = tools.types.base();
    return switch (dice.below(5)) {
      case 0 -> tools.digests.of(LiteralGenerator.longString(dice), GeneratedType.STRING, scope);
      case 1 ->
          Phrase.caseOf(
              of(GeneratedType.STRING, scope, 0),
              List.of(LiteralGenerator.longString(dice) + " => 0", "_ => 1"));
      case 2 -> LiteralGenerator.longNumeral(dice).infix("-", of(INT, scope, 0)).modulo(1009);
      default ->
          tools
              .digests
              .of(LiteralGenerator.longList(element, dice), GeneratedType.list(element), scope)
              .modulo(1009);
    };
  }

  private Phrase caseOf(GeneratedType type, NamesInScope scope, int depth) {
    GeneratedType subject = tools.types.nearby(scope, candidate -> true);
    if (tools.dice.percent(15)) {
      // The match is not exhaustive, but its subject is made to fit.
      PatternGenerator patterns = tools.patterns(scope);
      PatternGenerator.Pattern pattern = patterns.refutable(subject);
      Phrase value = pattern.witness().apply(part -> of(part, scope, 0));
      Phrase body = of(type, patterns.scope(), depth);
      return tools.dice.percent(50)
          ? Phrase.let("val " + pattern.code() + " = " + value, body)
          : Phrase.caseOf(value, List.of(Phrase.rule(pattern.code(), body)));
    }
    return Phrase.caseOf(
        of(subject, scope, Math.min(depth, 1)), rules(subject, type, scope, depth));
  }

  /** The rules of a match, perhaps redundant, and exhaustive unless a handler is waiting. */
  private List<String> rules(
      GeneratedType subject, GeneratedType type, NamesInScope scope, int depth) {
    List<Function<PatternGenerator, Phrase>> rows = new ArrayList<>();
    if (scope.seesAllConstructors(subject) && tools.dice.percent(50)) {
      scope.variants(subject).forEach(variant -> rows.add(patterns -> patterns.variant(variant)));
    } else {
      if (scope.canMake(subject)) {
        for (int left = tools.dice.between(1, 2); left > 0; left--) {
          rows.add(patterns -> patterns.refutable(subject).code());
        }
      }
      if (rows.isEmpty() || !scope.mayRaise() || tools.dice.percent(70)) {
        rows.add(patterns -> patterns.total(subject));
      }
    }
    List<String> rules = new ArrayList<>();
    for (Function<PatternGenerator, Phrase> row : rows) {
      PatternGenerator patterns = tools.patterns(scope);
      Phrase pattern = row.apply(patterns);
      rules.add(Phrase.rule(pattern, of(type, patterns.scope(), depth)));
    }
    return rules;
  }

  private Phrase let(GeneratedType type, NamesInScope scope, int depth) {
    if (depth > 0 && tools.dice.percent(60)) {
      GeneratedDeclaration local =
          scope.loops() > 0 && tools.dice.percent(40)
              ? RecursionGenerator.declare(tools, scope, 1)
              : tools.functions.plain(scope.withLoops(0), 1, false);
      NamesInScope inner = local.scope().withLoops(scope.loops());
      ValueInScope function = inner.values().get(inner.values().size() - 1);
      // Two uses of a polymorphic function are mostly at two types.
      Phrase use = tools.digests.ofCall(function, inner);
      Phrase uses =
          function.quantified().isEmpty()
              ? use
              : use.infix("+", tools.digests.ofCall(function, inner));
      Phrase body =
          type.equals(INT)
              ? uses
              : Phrase.conditional(
                  uses.modulo(2).infix("=", Phrase.integer(0)),
                  of(type, inner, 0),
                  of(type, inner, 0));
      return Phrase.let(local.text(), body);
    }
    if (depth > 0 && tools.dice.percent(10)) {
      return localDatatype(type, scope);
    }
    GeneratedType bound = tools.types.any(scope);
    Phrase value = of(bound, bound.hasFunction() ? scope.withLoops(0) : scope, depth);
    PatternGenerator patterns = tools.patterns(scope);
    Phrase pattern = patterns.total(bound);
    return Phrase.let("val " + pattern + " = " + value, of(type, patterns.scope(), depth));
  }

  private Phrase localDatatype(GeneratedType type, NamesInScope scope) {
    Phrase subject =
        Phrase.conditional(
            of(BOOL, scope, 0), Phrase.atom("Yes").apply(of(INT, scope, 0)), Phrase.atom("No"));
    List<String> rules =
        List.of(Phrase.rule("Yes 0", of(type, scope, 0)), Phrase.rule("_", of(type, scope, 0)));
    return Phrase.let("datatype answer = Yes of int | No", Phrase.caseOf(subject, rules));
  }

  private Phrase select(GeneratedType type, NamesInScope scope, int depth) {
    GeneratedType near =
        tools.types.nearby(
            scope, candidate -> candidate.isProduct() && candidate.args().contains(type));
    GeneratedType whole =
        near.isProduct()
            ? near
            : tools.dice.percent(50)
                ? tuple(type, tools.types.base())
                : tools.types.recordOf(List.of(tools.types.base(), type));
    Phrase selector = Phrase.atom("#" + whole.labels().get(whole.args().indexOf(type)));
    // A selector needs the full type, from an annotation or from the shape of its argument.
    return selector.apply(
        scope.canWrite(whole) && near.isProduct()
            ? of(whole, scope, depth).typed(scope.write(whole))
            : construct(whole, scope, depth));
  }
}
