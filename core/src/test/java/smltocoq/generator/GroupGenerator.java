package smltocoq.generator;

import static smltocoq.generator.GeneratedType.BOOL;
import static smltocoq.generator.GeneratedType.COUNT;
import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.STRING;
import static smltocoq.generator.GeneratedType.curried;
import static smltocoq.generator.GeneratedType.list;
import static smltocoq.generator.GeneratedType.option;
import static smltocoq.generator.GeneratedType.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import smltocoq.generator.GeneratedType.Kind;
import smltocoq.generator.ValueInScope.Role;

/**
 * Builds one group of functions that call each other in a ring while a measure falls. They share a
 * type variable that each may or may not mention, and a call may stand under a {@code fn}.
 */
final class GroupGenerator {
  /** How the first parameter moves towards the end. */
  private enum Driver {
    DOWN,
    UP,
    TAIL
  }

  private record Member(
      String name, List<GeneratedType> extras, GeneratedType result, boolean tupled) {}

  /** Above every count that a caller passes. */
  private static final int CEILING = 8;

  private final Generators tools;
  private final Dice dice;
  private final GeneratedType variable;
  private final Driver driver;
  private final List<Member> members = new ArrayList<>();
  private NamesInScope scope;

  private GroupGenerator(Generators tools, NamesInScope outer) {
    this.tools = tools;
    dice = tools.dice;
    scope = outer;
    variable = tools.types.variable();
    driver =
        dice.pick(
            List.of(Driver.DOWN, Driver.DOWN, Driver.DOWN, Driver.DOWN, Driver.UP, Driver.TAIL));
    for (int left = dice.pick(List.of(1, 1, 1, 2, 2, 2, 3)); left > 0; left--) {
      String name = tools.names.function(scope);
      scope = scope.inside(name);
      members.add(member(name, outer));
    }
  }

  static GeneratedDeclaration declare(Generators tools, NamesInScope outer) {
    GroupGenerator group = new GroupGenerator(tools, outer);
    List<Member> members = group.members;
    NamesInScope shared = group.scope.withLoops(0);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      group.scope = shared;
      texts.add(group.function(members.get(i), members.get((i + 1) % members.size())));
    }
    return new GeneratedDeclaration(
        "fun " + String.join("\nand ", texts),
        outer.bindAll(members.stream().map(group::binding).toList()));
  }

  private Member member(String name, NamesInScope outer) {
    GeneratedType a = variable;
    GeneratedType data = tools.types.named(outer, 0).orElse(INT);
    return new Member(
        name,
        dice.some(
            0, dice.percent(25) ? 2 : 1, () -> dice.pick(List.of(list(a), option(a), INT, data))),
        dice.pick(List.of(INT, INT, INT, INT, INT, BOOL, STRING, list(a), list(option(a)), data)),
        dice.percent(50));
  }

  private ValueInScope binding(Member member) {
    List<GeneratedType> parameters = new ArrayList<>(member.extras());
    parameters.add(0, driver == Driver.TAIL ? list(INT) : COUNT);
    return ValueInScope.function(
        member.name(),
        curried(member.tupled() ? List.of(tuple(parameters)) : parameters, member.result()),
        List.of(variable),
        2,
        scope.mayRaise());
  }

  private boolean isPolymorphic(List<GeneratedType> types) {
    return types.stream().anyMatch(type -> type.contains(variable::equals));
  }

  private String function(Member self, Member callee) {
    if (isPolymorphic(callee.extras()) && members.size() > 1) {
      tools.note(Feature.POLYMORPHIC_MUTUAL_RECURSION);
      if (!isPolymorphic(self.extras())) {
        tools.note(Feature.OPEN_TYPE_VARIABLE);
      }
    }
    Phrase n = bind(driver == Driver.TAIL ? list(INT) : INT);
    List<Phrase> parameters = new ArrayList<>(List.of(n));
    self.extras().forEach(type -> parameters.add(bind(type)));
    String preamble = preamble(n);
    boolean exact = dice.percent(35);
    String test =
        switch (driver) {
          case DOWN -> n + (exact ? " = 0" : " <= 0");
          case UP -> n + (exact ? " = " : " >= ") + CEILING;
          case TAIL -> "null " + n;
        };
    Phrase next =
        switch (driver) {
          case DOWN ->
              dice.percent(80)
                  ? n.infix("-", Phrase.integer(1))
                  : n.infix("div", Phrase.integer(2));
          case UP -> n.infix("+", Phrase.integer(1));
          case TAIL -> Phrase.atom("tl").apply(n);
        };
    Phrase base = tools.make(self.result(), scope, dice.below(2));
    Phrase body = Phrase.conditional(test, base, step(self.result(), callee, next));
    return FunctionGenerator.head(self.name(), parameters, self.tupled())
        + " =\n    "
        + (preamble.isEmpty() ? body : Phrase.let(preamble, body));
  }

  /** Declarations that stand before the test, and so in the context of each termination proof. */
  private String preamble(Phrase n) {
    if (driver != Driver.TAIL && dice.percent(15)) {
      tools.note(Feature.LONG_STRING_UNDER_MEASURE);
      Phrase text = bind(STRING);
      String piece =
          dice.oneOf(
                  "String.substring (%1$s, %2$s, String.size %1$s - %2$s)",
                  "String.extract (%1$s, %2$s, SOME 3)", "%1$s ^ Int.toString %2$s")
              .formatted(text, n);
      return "val %s = %s\n    val %s = %s"
          .formatted(text, LiteralGenerator.longString(dice), bind(STRING), piece);
    }
    if (dice.percent(70)) {
      return "";
    }
    boolean lengthy = dice.percent(25);
    GeneratedType type = lengthy ? INT : tools.types.data(scope, 1);
    Phrase value = lengthy ? tools.expressions.longLiteral(scope) : tools.make(type, scope, 1);
    return "val " + bind(type) + " = " + value;
  }

  private Phrase step(GeneratedType result, Member callee, Phrase next) {
    if (result.equals(callee.result()) && dice.percent(25)) {
      Phrase call = call(callee, next);
      return result.equals(STRING) ? tools.make(STRING, scope, 0).infix("^", call) : call;
    }
    NamesInScope outer = scope;
    boolean overAbstract = !abstractTypes().isEmpty();
    // The calls may branch only where the depth is small.
    Phrase digest =
        driver != Driver.TAIL && dice.percent(overAbstract ? 80 : 25)
            ? underFn(callee, next)
            : dice.percent(25) ? inLocalFunction(callee, next) : digest(callee, next);
    scope = outer;
    if (result.equals(INT)) {
      return dice.percent(30)
          ? digest
          : digest.infix("+", tools.digests.ofNearby(scope)).modulo(1009);
    }
    return Phrase.conditional(
        digest.modulo(2).infix("=", Phrase.integer(0)),
        tools.make(result, scope, 0),
        tools.make(result, scope, 1));
  }

  private Phrase call(Member callee, Phrase next) {
    List<Phrase> arguments = new ArrayList<>(List.of(next));
    callee.extras().forEach(type -> arguments.add(tools.make(type, scope, 0)));
    return FunctionGenerator.head(callee.name(), arguments, callee.tupled());
  }

  private Phrase digest(Member callee, Phrase next) {
    Phrase call = call(callee, next);
    if (dice.percent(70)) {
      return tools.digests.of(call, callee.result(), scope);
    }
    Phrase result = bind(callee.result());
    return Phrase.let(
        "val " + result + " = " + call, tools.digests.of(result, callee.result(), scope));
  }

  private Phrase inLocalFunction(Member callee, Phrase next) {
    tools.note(Feature.CALL_IN_LOCAL_FUNCTION);
    String name = tools.names.function(scope);
    scope = scope.inside(name);
    Phrase k = bind(INT);
    Phrase digest = digest(callee, next);
    Phrase body =
        dice.percent(70)
            ? Phrase.conditional(k + " <= 0", digest, Phrase.open(name + " (" + k + " - 1)"))
            : digest;
    return Phrase.let("fun " + name + " " + k + " = " + body, Phrase.open(name + " 2"));
  }

  private List<GeneratedType> abstractTypes() {
    return scope.types().stream()
        .map(NamesInScope.TypeName::type)
        .filter(type -> type.is(Kind.ABSTRACT))
        .map(type -> type.atInt(type.args()))
        .filter(scope::canMake)
        .toList();
  }

  private Phrase underFn(Member callee, Phrase next) {
    List<GeneratedType> abstractTypes = abstractTypes();
    GeneratedType element =
        !abstractTypes.isEmpty() && dice.percent(70)
            ? dice.pickRecent(abstractTypes)
            : tools.types.data(scope, 0);
    if (element.is(Kind.ABSTRACT)) {
      tools.note(Feature.CALL_UNDER_FN_OVER_ABSTRACT_TYPE);
    }
    Phrase items = Phrase.list(dice.some(1, 2, () -> tools.make(element, scope, 0)));
    NamesInScope outer = scope;
    Phrase item = bind(element);
    Phrase digest = digest(callee, next);
    Phrase function = Phrase.lambda(item, digest);
    Optional<Phrase> mapped = throughOwnMap(function, items, outer);
    if (mapped.isPresent()) {
      return mapped.get();
    }
    Phrase sum = bind(INT);
    return Phrase.open(
        switch (dice.below(6)) {
          case 0 ->
              "foldl (fn (%s, %s) => %s) 0 %s".formatted(item, sum, sum.infix("+", digest), items);
          case 1 ->
              "if List.%s (fn %s => %s > 3) %s then 1 else 2"
                  .formatted(dice.oneOf("exists", "all"), item, digest.modulo(7), items);
          case 2 ->
              "Vector.foldl op+ 0 (Vector.map (%s) (Vector.fromList %s))"
                  .formatted(function, items);
          default -> "foldl Int.max 0 (List.map (%s) %s)".formatted(function, items);
        });
  }

  /** Puts the items in a container of the program's own, if it has one, and maps over that. */
  private Optional<Phrase> throughOwnMap(Phrase function, Phrase items, NamesInScope outer) {
    for (ValueInScope map : outer.values()) {
      if (map.role() == Role.MAP && dice.percent(75)) {
        GeneratedType container = map.parameter(1).atInt(map.quantified());
        for (NamesInScope.Variant maker : outer.makers(container)) {
          tools.note(Feature.CALL_UNDER_ABSTRACT_MAP);
          Phrase mapped = map.code().apply(function).apply(maker.name().apply(items));
          return Optional.of(tools.digests.of(mapped, container, outer));
        }
      }
    }
    return Optional.empty();
  }

  private Phrase bind(GeneratedType type) {
    String name = tools.names.variable(scope);
    scope = scope.bind(name, type).reserve(name);
    return Phrase.atom(name);
  }
}
