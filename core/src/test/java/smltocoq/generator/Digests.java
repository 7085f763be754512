package smltocoq.generator;

import static smltocoq.generator.Type.BOOL;
import static smltocoq.generator.Type.CHAR;
import static smltocoq.generator.Type.INT;
import static smltocoq.generator.Type.STRING;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import smltocoq.generator.Type.Kind;

/** Sums up a value of any type as an int, so that a wrong part shows in an observed value. */
final class Digests {
  private final Tools tools;

  Digests(Tools tools) {
    this.tools = tools;
  }

  Code ofCall(Binding function, Scope scope) {
    return tools
        .calls
        .saturate(function, scope, 0)
        .map(call -> of(call.code(), call.type(), scope))
        .orElse(Code.integer(0));
  }

  /** The digest of a variable, most often one of the innermost, or else a literal. */
  Code ofNearby(Scope scope) {
    return ofVariable(scope).orElseGet(() -> Literals.of(INT, tools.dice));
  }

  /** An int, bool or string that depends on a variable, so that functions heed their inputs. */
  Optional<Code> derive(Type type, Scope scope) {
    if (type.equals(BOOL)) {
      return ofVariable(scope).map(digest -> digest.modulo(2).infix("=", Code.integer(0)));
    }
    if (type.equals(STRING)) {
      return ofVariable(scope).map(Code.atom("Int.toString")::apply);
    }
    return type.equals(INT) ? ofVariable(scope) : Optional.empty();
  }

  private Optional<Code> ofVariable(Scope scope) {
    List<Binding> variables =
        scope.values().stream()
            .filter(
                value ->
                    !value.isConstructor()
                        && scope.canUse(value)
                        && !value.type().hasFunction()
                        && !value.type().is(Kind.VARIABLE)
                        && !value.type().equals(Type.EXN)
                        && !value.type().equals(Type.UNIT))
            .toList();
    if (variables.isEmpty()) {
      return Optional.empty();
    }
    Binding variable = tools.dice.pickRecent(variables);
    return Optional.of(of(variable.code(), variable.type(), scope));
  }

  /** The result holds the value's text once, outside every binder that it adds. */
  Code of(Code value, Type type, Scope scope) {
    if (type.equals(INT)) {
      return value;
    }
    if (type.equals(BOOL)) {
      return Code.conditional(value.closed(), Code.integer(1), Code.integer(0));
    }
    if (type.equals(STRING)) {
      return Code.atom("String.size").apply(value);
    }
    if (type.equals(CHAR)) {
      return Code.atom("ord").apply(value);
    }
    if (type.equals(Type.ORDER)) {
      return Code.caseOf(value, List.of("LESS => 1", "EQUAL => 2", "GREATER => 3"));
    }
    for (Binding digest : scope.values()) {
      if (digest.role() == Binding.Role.DIGEST
          && digest.type().arg(0).match(type, digest.quantified(), new HashMap<>())) {
        return digest.code().apply(value);
      }
    }
    Patterns patterns = tools.patterns(keepingDigests(scope));
    if (type.isList()) {
      return ofList(value, type.arg(0), patterns);
    }
    if (type.isOption()) {
      Code element = patterns.variable(type.arg(0));
      return Code.caseOf(
          value,
          List.of(
              "NONE => 0",
              Code.rule(
                  "SOME " + element,
                  Code.integer(1).infix("+", of(element, type.arg(0), patterns.scope())))));
    }
    if (type.isProduct()) {
      List<Code> parts = type.args().stream().map(patterns::variable).toList();
      return Code.let(
          "val " + Patterns.assemble(type, parts, tools.dice) + " = " + value,
          sum(parts, type.args(), patterns.scope()));
    }
    if (scope.seesAllConstructors(type)) {
      List<String> rules = new ArrayList<>();
      for (Scope.Variant variant : scope.variants(type)) {
        rules.add(
            variant.name() + (variant.argument().isEmpty() ? "" : " _") + " => " + rules.size());
      }
      return Code.caseOf(value, rules);
    }
    return Code.lambda("_", Code.integer(1)).apply(value);
  }

  /** The digests of the parts, weighted by position. */
  Code sum(List<Code> parts, List<Type> types, Scope scope) {
    Code sum = of(parts.get(0), types.get(0), scope);
    for (int i = 1; i < parts.size(); i++) {
      sum = sum.infix("+", Code.integer(i + 1L).infix("*", of(parts.get(i), types.get(i), scope)));
    }
    return sum;
  }

  private Code ofList(Code value, Type elementType, Patterns patterns) {
    if (elementType.is(Kind.VARIABLE)) {
      return Code.atom("List.length").apply(value);
    }
    Code element = patterns.variable(elementType);
    Code total = patterns.variable(INT);
    Code digest = of(element, elementType, patterns.scope());
    if (tools.dice.percent(35)) {
      return Code.atom("foldl")
          .apply(Code.atom("(op +)"))
          .apply(Code.integer(0))
          .apply(Code.atom("List.map").apply(Code.lambda(element, digest)).apply(value));
    }
    Code step = total.infix("*", Code.integer(3)).infix("+", digest).modulo(1009);
    return Code.atom(tools.dice.oneOf("foldl", "foldr"))
        .apply(Code.lambda(Code.tuple(List.of(element, total)), step))
        .apply(Code.integer(1))
        .apply(value);
  }

  private static Scope keepingDigests(Scope scope) {
    Scope kept = scope;
    for (Binding value : scope.values()) {
      if (value.role() == Binding.Role.DIGEST) {
        kept = kept.reserve(value.name());
      }
    }
    return kept;
  }
}
