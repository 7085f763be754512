package smltocoq.generator;

import static smltocoq.generator.GeneratedType.BOOL;
import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.UNIT;
import static smltocoq.generator.GeneratedType.array;
import static smltocoq.generator.GeneratedType.arrow;
import static smltocoq.generator.GeneratedType.list;
import static smltocoq.generator.GeneratedType.option;
import static smltocoq.generator.Phrase.atom;
import static smltocoq.generator.Phrase.call;
import static smltocoq.generator.Phrase.integer;

import java.util.ArrayList;
import java.util.List;

/** Builds the statements that repeat others: loops, traversals and local functions. */
final class LoopGenerator {
  private final Generators tools;
  private final Dice dice;
  private final EffectGenerator effects;

  LoopGenerator(Generators tools, EffectGenerator effects) {
    this.tools = tools;
    this.dice = tools.dice;
    this.effects = effects;
  }

  Phrase any(NamesInScope scope, int depth) {
    NamesInScope inner = scope.withLoops(scope.loops() - 1);
    return switch (dice.below(11)) {
      case 0, 1, 2 -> loop(inner, depth);
      case 3, 4, 5 -> traversal(inner, depth);
      case 6, 7, 8 -> using(new IdiomGenerator(tools, effects).any(inner), INT, inner);
      default -> localFunction(inner, depth);
    };
  }

  /** The body may read the variable that drives the loop, but cannot write it. */
  private Phrase loop(NamesInScope outer, int depth) {
    tools.note(Feature.WHILE_LOOP);
    String name = tools.names.unique("i j todo rounds");
    Phrase counter = atom(name);
    Phrase now = counter.read();
    NamesInScope reading = outer.bind("(!" + name + ")", INT);
    Phrase bound =
        dice.percent(50)
            ? integer(dice.below(6))
            : tools.make(INT, outer.raising(false), 0).modulo(6);
    record Shape(Phrase start, Phrase test, Phrase next, NamesInScope scope) {}
    Shape shape =
        switch (dice.below(5)) {
          case 0, 1 ->
              new Shape(
                  integer(dice.below(2)),
                  now.infix(dice.oneOf("<", "<="), bound),
                  now.infix("+", integer(dice.between(1, 2))),
                  reading);
          case 2 ->
              new Shape(
                  bound,
                  now.infix(dice.oneOf(">", "<>", ">="), integer(0)),
                  now.infix("-", integer(1)),
                  reading);
          case 3 ->
              new Shape(
                  effects.of(INT, outer, 0).modulo(40),
                  now.infix(">", integer(0)),
                  now.infix("div", integer(2)),
                  reading);
          default ->
              new Shape(
                  effects.of(list(INT), outer, 0),
                  call("not", call("List.null", now)),
                  call("List.tl", now),
                  outer.bind("(List.hd (!" + name + "))", INT));
        };
    Phrase test =
        dice.percent(25)
            ? shape.test().infix("andalso", effects.of(BOOL, shape.scope(), 1))
            : shape.test();
    Phrase body =
        Phrase.sequence(
            List.of(effects.statement(shape.scope(), depth), counter.infix(":=", shape.next())));
    return Phrase.let(
        "val " + name + " = " + call("ref", shape.start()),
        Phrase.open("while " + test + " do\n    " + body));
  }

  private Phrase traversal(NamesInScope scope, int depth) {
    tools.note(Feature.WRITING_TRAVERSAL);
    List<ValueInScope> arrays =
        EffectGenerator.cells(scope).stream().filter(cell -> cell.type().isArray()).toList();
    if (!arrays.isEmpty() && dice.percent(60)) {
      ValueInScope array = dice.pickRecent(arrays);
      GeneratedType element = array.type().arg(0);
      Phrase function =
          switch (dice.below(4)) {
            case 0 -> call("Array.app", step(List.of(element), UNIT, scope, depth));
            case 1 -> call("Array.appi", step(List.of(INT, element), UNIT, scope, depth));
            case 2 -> call("Array.modify", step(List.of(element), element, scope, depth));
            default -> call("Array.modifyi", step(List.of(INT, element), element, scope, depth));
          };
      return function.apply(array.code());
    }
    Phrase items = effects.of(list(INT), scope, 0);
    List<GeneratedType> one = List.of(INT);
    List<GeneratedType> two = List.of(INT, INT);
    return switch (dice.below(11)) {
      case 0, 1, 2, 3 -> call("List.app", step(one, UNIT, scope, depth)).apply(items);
      case 4 ->
          call("Vector.appi", step(two, UNIT, scope, depth)).apply(call("Vector.fromList", items));
      case 5 ->
          call("ListPair.app", step(two, UNIT, scope, depth))
              .apply(Phrase.tuple(List.of(items, effects.of(list(INT), scope, 0))));
      case 6 ->
          call("Option.app", step(one, UNIT, scope, depth))
              .apply(effects.of(option(INT), scope, 0));
      case 7 ->
          using(
              call(dice.oneOf("List.foldl", "List.foldr"), step(two, INT, scope, depth))
                  .apply(integer(0))
                  .apply(items),
              INT,
              scope);
      case 8 ->
          using(call("List.map", step(one, INT, scope, depth)).apply(items), list(INT), scope);
      case 9 ->
          using(call("List.filter", step(one, BOOL, scope, depth)).apply(items), list(INT), scope);
      default ->
          using(
              call(dice.oneOf("List.exists", "List.all"), step(one, BOOL, scope, depth))
                  .apply(items),
              BOOL,
              scope);
    };
  }

  private Phrase using(Phrase value, GeneratedType type, NamesInScope scope) {
    String name = tools.names.variable(scope);
    return Phrase.let("val " + name + " = " + value, effects.statement(scope.bind(name, type), 0));
  }

  private Phrase step(
      List<GeneratedType> parameters, GeneratedType result, NamesInScope outer, int depth) {
    NamesInScope scope = outer;
    List<Phrase> names = new ArrayList<>();
    for (GeneratedType type : parameters) {
      String name = tools.names.variable(scope);
      names.add(atom(name));
      scope = EffectGenerator.bind(scope, name, type).reserve(name);
    }
    return Phrase.lambda(Phrase.tuple(names), body(result, scope, depth));
  }

  private Phrase body(GeneratedType result, NamesInScope scope, int depth) {
    Phrase statement = effects.statement(scope, depth);
    return result.equals(UNIT)
        ? statement
        : Phrase.sequence(List.of(statement, effects.small(result, scope, 0)));
  }

  private Phrase localFunction(NamesInScope outer, int depth) {
    tools.note(Feature.WRITING_LOCAL_FUNCTION);
    String name = tools.names.unique("visit bump record scan");
    String x = tools.names.variable(outer);
    NamesInScope scope = outer.bind(x, INT);
    Phrase work = effects.statement(scope, depth);
    return switch (dice.below(5)) {
      case 0, 1 -> {
        GeneratedType result = dice.percent(50) ? UNIT : INT;
        Phrase body =
            result.equals(UNIT)
                ? work
                : Phrase.sequence(List.of(work, effects.small(INT, scope, 0)));
        ValueInScope function =
            EffectGenerator.function(name, arrow(INT, result), outer.loops(), outer.mayRaise());
        Phrase first = using(call(name, effects.small(INT, outer, 0)), result, outer);
        yield Phrase.let(
            "fun %s %s = %s".formatted(name, x, body),
            Phrase.sequence(List.of(first, effects.statement(outer.bind(function), 1))));
      }
      case 2 ->
          Phrase.let(
              "fun %s [] = ()\n      | %s (%s :: more) = %s"
                  .formatted(
                      name,
                      name,
                      x,
                      Phrase.sequence(dice.shuffled(List.of(work, call(name, atom("more")))))),
              call(name, effects.of(list(INT), outer, 0)));
      case 3 -> {
        Phrase sum =
            dice
                .shuffled(
                    List.of(call(name, atom(x).infix("-", integer(1))), effects.of(INT, scope, 1)))
                .stream()
                .reduce((a, b) -> a.infix("+", b))
                .orElseThrow();
        yield Phrase.let(
            "fun %s %s = if %s <= 0 then 0 else %s"
                .formatted(name, x, x, Phrase.sequence(List.of(work, sum))),
            using(call(name, effects.of(INT, outer, 0).modulo(5)), INT, outer));
      }
      default ->
          Phrase.let(
              """
              fun %1$s [] = ()
                    | %1$s (%2$s :: more) = (%3$s; %1$s' more)
                  and %1$s' [] = ()
                    | %1$s' (%2$s :: more) = (%1$s more; %4$s)"""
                  .formatted(name, x, work, effects.statement(scope, 0)),
              call(name, effects.of(list(INT), outer, 0)));
    };
  }
}
