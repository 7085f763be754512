package smltocoq.generator;

import static smltocoq.generator.GeneratedType.BOOL;
import static smltocoq.generator.GeneratedType.CHAR;
import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.STRING;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smltocoq.generator.GeneratedType.Kind;

/** Sums up a value of any type as an int, so that a wrong part shows in an observed value. */
final class Digests {
  private final Generators tools;

  Digests(Generators tools) {
    this.tools = tools;
  }

  Phrase ofCall(ValueInScope function, NamesInScope scope) {
    return tools
        .calls
        .saturate(function, scope, 0)
        .map(call -> of(call.code(), call.type(), scope))
        .orElse(Phrase.integer(0));
  }

  /** The digest of a variable, most often one of the innermost, or else a literal. */
  Phrase ofNearby(NamesInScope scope) {
    return ofVariable(scope).orElseGet(() -> LiteralGenerator.of(INT, tools.dice));
  }

  /** An int, bool or string that depends on a variable, so that functions heed their inputs. */
  Optional<Phrase> derive(GeneratedType type, NamesInScope scope) {
    if (type.equals(BOOL)) {
      return ofVariable(scope).map(digest -> digest.modulo(2).infix("=", Phrase.integer(0)));
    }
    if (type.equals(STRING)) {
      return ofVariable(scope).map(Phrase.atom("Int.toString")::apply);
    }
    return type.equals(INT) ? ofVariable(scope) : Optional.empty();
  }

  private Optional<Phrase> ofVariable(NamesInScope scope) {
    List<ValueInScope> variables =
        scope.values().stream()
            .filter(
                value ->
                    !value.isConstructor()
                        && scope.canUse(value)
                        && !value.type().hasFunction()
                        && !value.type().is(Kind.VARIABLE)
                        && !value.type().equals(GeneratedType.EXN)
                        && !value.type().equals(GeneratedType.UNIT))
            .toList();
    if (variables.isEmpty()) {
      return Optional.empty();
    }
    ValueInScope variable = tools.dice.pickRecent(variables);
    return Optional.of(of(variable.code(), variable.type(), scope));
  }

  /** The result holds the value's text once, outside every binder that it adds. */
  Phrase of(Phrase value, GeneratedType type, NamesInScope scope) {
    if (type.equals(INT)) {
      return value;
    }
    if (type.equals(BOOL)) {
      return Phrase.conditional(value.closed(), Phrase.integer(1), Phrase.integer(0));
    }
    if (type.equals(STRING)) {
      return Phrase.atom("String.size").apply(value);
    }
    if (type.equals(CHAR)) {
      return Phrase.atom("ord").apply(value);
    }
    if (type.equals(GeneratedType.ORDER)) {
      return Phrase.caseOf(value, List.of("LESS => 1", "EQUAL => 2", "GREATER => 3"));
    }
    if (type.equals(GeneratedType.WORD) || type.equals(GeneratedType.REAL)) {
      return Phrase.atom(type.admitsEquality() ? "Word.toInt" : "floor").apply(value);
    }
    Optional<Phrase> declared = declared(type, scope);
    if (declared.isPresent()) {
      return declared.get().apply(value);
    }
    if (type.is(Kind.ARROW) && type.arg(0).equals(GeneratedType.UNIT)) {
      return of(value.apply(Phrase.atom("()")), type.arg(1), scope);
    }
    PatternGenerator patterns = tools.patterns(keepingDigests(scope));
    if (type.isList() || type.isVector()) {
      return ofSequence(value, type, patterns);
    }
    if (type.isOption()) {
      Phrase element = patterns.variable(type.arg(0));
      return Phrase.caseOf(
          value,
          List.of(
              "NONE => 0",
              Phrase.rule(
                  "SOME " + element,
                  Phrase.integer(1).infix("+", of(element, type.arg(0), patterns.scope())))));
    }
    if (type.isProduct()) {
      List<Phrase> parts = type.args().stream().map(patterns::variable).toList();
      return Phrase.let(
          "val " + PatternGenerator.assemble(type, parts, tools.dice) + " = " + value,
          sum(parts, type.args(), patterns.scope()));
    }
    if (scope.seesAllConstructors(type)) {
      List<String> rules = new ArrayList<>();
      for (NamesInScope.Variant variant : scope.variants(type)) {
        rules.add(
            variant.name() + (variant.argument().isEmpty() ? "" : " _") + " => " + rules.size());
      }
      return Phrase.caseOf(value, rules);
    }
    return Phrase.lambda("_", Phrase.integer(1)).apply(value);
  }

  /** The digests of the parts, weighted by position. */
  Phrase sum(List<Phrase> parts, List<GeneratedType> types, NamesInScope scope) {
    Phrase sum = of(parts.get(0), types.get(0), scope);
    for (int i = 1; i < parts.size(); i++) {
      sum =
          sum.infix("+", Phrase.integer(i + 1L).infix("*", of(parts.get(i), types.get(i), scope)));
    }
    return sum;
  }

  /** The program's own digest of the type, if it has one. */
  private Optional<Phrase> declared(GeneratedType type, NamesInScope scope) {
    for (ValueInScope digest : scope.values()) {
      Map<GeneratedType, GeneratedType> instance = new HashMap<>();
      if (digest.role() == ValueInScope.Role.DIGEST
          && digest.parameter(digest.index()).match(type, digest.quantified(), instance)) {
        Phrase code = digest.code();
        for (int i = 0; i < digest.index(); i++) {
          code = code.apply(function(digest.parameter(i).arg(0).substitute(instance), scope));
        }
        return Optional.of(code);
      }
    }
    return Optional.empty();
  }

  private Phrase function(GeneratedType type, NamesInScope scope) {
    Optional<Phrase> declared = tools.dice.percent(70) ? declared(type, scope) : Optional.empty();
    if (declared.isPresent()) {
      return declared.get();
    }
    PatternGenerator patterns = tools.patterns(keepingDigests(scope));
    Phrase element = patterns.variable(type);
    return Phrase.lambda(element, of(element, type, patterns.scope()));
  }

  private Phrase ofSequence(Phrase value, GeneratedType type, PatternGenerator patterns) {
    GeneratedType elementType = type.arg(0);
    String structure = type.isList() ? "List." : "Vector.";
    String folds = type.isList() ? "" : structure;
    if (elementType.is(Kind.VARIABLE) && declared(elementType, patterns.scope()).isEmpty()) {
      return Phrase.atom(structure + "length").apply(value);
    }
    Phrase element = patterns.variable(elementType);
    Phrase total = patterns.variable(INT);
    Phrase digest = of(element, elementType, patterns.scope());
    if (tools.dice.percent(35)) {
      return Phrase.atom(folds + "foldl")
          .apply(Phrase.atom("(op +)"))
          .apply(Phrase.integer(0))
          .apply(Phrase.atom(structure + "map").apply(Phrase.lambda(element, digest)).apply(value));
    }
    Phrase step = total.infix("*", Phrase.integer(3)).infix("+", digest).modulo(1009);
    return Phrase.atom(folds + tools.dice.oneOf("foldl", "foldr"))
        .apply(Phrase.lambda(Phrase.tuple(List.of(element, total)), step))
        .apply(Phrase.integer(1))
        .apply(value);
  }

  private static NamesInScope keepingDigests(NamesInScope scope) {
    NamesInScope kept = scope;
    for (ValueInScope value : scope.values()) {
      if (value.role() == ValueInScope.Role.DIGEST) {
        kept = kept.reserve(value.name());
      }
    }
    return kept;
  }
}
