package smltocoq.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smltocoq.generator.GeneratedType.Kind;

/** Builds calls of the functions in scope. */
final class CallGenerator {
  /** A call with the type of its result. */
  record Call(Phrase code, GeneratedType type) {}

  private record Candidate(
      ValueInScope function, int arguments, Map<GeneratedType, GeneratedType> instance) {}

  private final Generators tools;

  CallGenerator(Generators tools) {
    this.tools = tools;
  }

  /** A full or partial application that has the type, if there is one. */
  Optional<Phrase> returning(GeneratedType type, NamesInScope scope, int depth) {
    List<Candidate> candidates = new ArrayList<>();
    for (ValueInScope function : scope.values()) {
      if (!scope.canUse(function) || function.isConstructor()) {
        continue;
      }
      GeneratedType result = function.type();
      for (int arguments = 0; ; arguments++) {
        Map<GeneratedType, GeneratedType> instance = new HashMap<>();
        if (result.match(type, function.quantified(), instance)) {
          candidates.add(new Candidate(function, arguments, instance));
        }
        if (!result.is(Kind.ARROW)) {
          break;
        }
        result = result.arg(1);
      }
    }
    candidates.removeIf(candidate -> candidate.arguments() == 0 && !type.is(Kind.ARROW));
    if (tools.dice.percent(85)) {
      // A function such as getOpt fits every type and would crowd out the others.
      candidates.removeIf(candidate -> candidate.instance().containsValue(type));
    }
    return candidates.isEmpty()
        ? Optional.empty()
        : call(tools.dice.pickRecent(candidates), scope, depth, false).map(Call::code);
  }

  /** The binding with all of its arguments, if they can be written. */
  Optional<Call> saturate(ValueInScope function, NamesInScope scope, int depth) {
    int arguments = 0;
    for (GeneratedType rest = function.type(); rest.is(Kind.ARROW); rest = rest.arg(1)) {
      arguments++;
    }
    return call(new Candidate(function, arguments, new HashMap<>()), scope, depth, true);
  }

  private Optional<Call> call(
      Candidate candidate, NamesInScope scope, int depth, boolean constructed) {
    ValueInScope function = candidate.function();
    for (GeneratedType variable : function.quantified()) {
      candidate
          .instance()
          .computeIfAbsent(
              variable,
              unused ->
                  tools.types.nearby(
                      scope, type -> type.admitsEquality() || !variable.admitsEquality()));
    }
    GeneratedType type = function.type().substitute(candidate.instance());
    Phrase code = function.code();
    for (int i = 0; i < candidate.arguments(); i++) {
      GeneratedType parameter = type.arg(0);
      if (!scope.canMake(parameter)) {
        return Optional.empty();
      }
      // A function that is passed on runs inside the callee's loops.
      NamesInScope inner =
          parameter.hasFunction()
              ? scope.withLoops(Math.max(0, scope.loops() - function.loops()))
              : scope;
      if (i == 0 && function.role() == ValueInScope.Role.INFIX && tools.dice.percent(80)) {
        code =
            tools
                .make(parameter.arg(0), inner, depth)
                .infix(
                    function.name(), function.index(), tools.make(parameter.arg(1), inner, depth));
      } else if (parameter.is(Kind.TUPLE) || (parameter.is(Kind.ARROW) && tools.dice.percent(70))) {
        code =
            code.apply(
                tools.expressions.construct(
                    parameter,
                    inner,
                    parameter.is(Kind.TUPLE) ? depth + 1 : constructed ? 1 : depth));
      } else {
        code =
            code.apply(
                constructed && !parameter.isOpaque() && tools.dice.percent(70)
                    ? tools.expressions.construct(parameter, inner, depth)
                    : tools.make(parameter, inner, depth));
      }
      type = type.arg(1);
    }
    return Optional.of(new Call(code, type));
  }
}
