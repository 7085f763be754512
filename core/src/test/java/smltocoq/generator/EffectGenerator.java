package smltocoq.generator;

import static smltocoq.generator.GeneratedType.BOOL;
import static smltocoq.generator.GeneratedType.COUNT;
import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.STRING;
import static smltocoq.generator.GeneratedType.UNIT;
import static smltocoq.generator.GeneratedType.array;
import static smltocoq.generator.GeneratedType.arrow;
import static smltocoq.generator.GeneratedType.list;
import static smltocoq.generator.GeneratedType.option;
import static smltocoq.generator.GeneratedType.ref;
import static smltocoq.generator.GeneratedType.tuple;
import static smltocoq.generator.Phrase.atom;
import static smltocoq.generator.Phrase.call;
import static smltocoq.generator.Phrase.integer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import smltocoq.generator.CallGenerator.Call;
import smltocoq.generator.GeneratedType.Kind;

/**
 * Builds expressions and statements that make, read and write cells. An effect may stand in any
 * operand, so the order of evaluation shows in the result. No cell holds a function, no array is
 * empty, and what is written stays small.
 */
final class EffectGenerator {
  static final Phrase NOTHING = atom("()");
  private static final int MODULUS = 1009;

  private final Generators tools;
  private final Dice dice;
  private final boolean aliases;
  private final LoopGenerator loops;

  /** Without aliases, a cell is only read and written, under the one name that it was made with. */
  EffectGenerator(Generators tools, boolean aliases) {
    this.tools = tools;
    this.dice = tools.dice;
    this.aliases = aliases;
    this.loops = new LoopGenerator(tools, this);
  }

  /** The scope with a variable, which pure code may use too unless it holds cells. */
  static NamesInScope bind(NamesInScope scope, String name, GeneratedType type) {
    ValueInScope value = ValueInScope.value(name, type);
    return scope.bind(type.holdsCells() ? value.as(ValueInScope.Role.STATE, 0) : value);
  }

  static ValueInScope function(String name, GeneratedType type, int loops, boolean raises) {
    return ValueInScope.function(name, type, List.of(), loops, raises)
        .as(ValueInScope.Role.STATE, 0);
  }

  /** A type with no cell in it. */
  GeneratedType plain() {
    return dice.percent(60)
        ? INT
        : dice.pick(
            List.of(
                BOOL,
                STRING,
                list(INT),
                list(INT),
                option(INT),
                tuple(INT, BOOL),
                GeneratedType.record(List.of("key", "size"), List.of(STRING, INT))));
  }

  /** A ref or an array, which may hold further cells where there are aliases. */
  GeneratedType cell() {
    if (aliases && dice.percent(15)) {
      return dice.pick(
          List.of(
              ref(ref(INT)),
              array(ref(INT)),
              ref(array(INT)),
              array(array(INT)),
              ref(list(ref(INT))),
              ref(option(ref(INT)))));
    }
    return dice.percent(70) ? ref(plain()) : array(plain());
  }

  Phrase of(GeneratedType type, NamesInScope scope, int depth) {
    if (type.equals(COUNT)) {
      return tools.make(COUNT, scope, 0);
    }
    if (type.equals(UNIT)) {
      return depth <= 0 ? NOTHING : statement(scope, depth - 1);
    }
    if (type.is(Kind.ARROW)) {
      String name = tools.names.variable(scope);
      return Phrase.lambda(
          name,
          small(type.arg(1), bind(scope.withLoops(0), name, type.arg(0)), Math.max(depth, 1)));
    }
    if (depth <= 0 || dice.percent(15)) {
      return leaf(type, scope);
    }
    if (scope.mayRaise() && dice.percent(10)) {
      return Phrase.conditional(
          of(BOOL, scope, 0), tools.handlers.raise(scope), of(type, scope, depth - 1));
    }
    if (tools.exceptions && dice.percent(8)) {
      return handled(of(type, scope.raising(true), depth), type, scope);
    }
    int less = depth - 1;
    return switch (dice.below(16)) {
      case 0 ->
          Phrase.conditional(of(BOOL, scope, less), of(type, scope, less), of(type, scope, less));
      case 1, 2 -> Phrase.sequence(List.of(statement(scope, less), of(type, scope, less)));
      case 3 -> of(type, scope, less).infix("before", statement(scope, less));
      case 4 -> let(scope, less, inner -> of(type, inner, less));
      case 5 -> match(scope, less, inner -> of(type, inner, less));
      case 6, 7, 8 -> callOf(type, scope, less);
      default -> operation(type, scope, less);
    };
  }

  /** A value that may be stored or returned without growing from call to call. */
  Phrase small(GeneratedType type, NamesInScope scope, int depth) {
    Phrase value = of(type, scope, depth);
    return type.equals(INT) && !value.text().matches("[!\\w']{1,5}")
        ? value.modulo(MODULUS)
        : value;
  }

  /** An expression of type unit. */
  Phrase statement(NamesInScope scope, int depth) {
    if (depth <= 0) {
      return write(scope, 0);
    }
    int less = depth - 1;
    if (scope.mayRaise() && dice.percent(12)) {
      return failure(scope);
    }
    if (tools.exceptions && dice.percent(12)) {
      tools.note(Feature.WRITE_BEFORE_RAISE);
      NamesInScope inner = scope.raising(true);
      return handled(
          Phrase.sequence(List.of(statement(inner, less), failure(inner), write(inner, 0))),
          UNIT,
          scope);
    }
    return switch (dice.below(16)) {
      case 0 ->
          Phrase.conditional(
              of(BOOL, scope, less),
              statement(scope, less),
              dice.percent(50) ? NOTHING : statement(scope, less));
      case 1 -> Phrase.sequence(List.of(statement(scope, less), statement(scope, less)));
      case 2 -> let(scope, less, inner -> statement(inner, less));
      case 3 -> match(scope, less, inner -> statement(inner, less));
      case 4, 5 -> callOf(UNIT, scope, less);
      case 6, 7, 8, 9, 10 -> scope.loops() > 0 ? loops.any(scope, less) : write(scope, depth);
      default -> write(scope, depth);
    };
  }

  /** Makes some cells, works on them, and gives what the last step makes of them. */
  Phrase block(NamesInScope outer, int depth, Function<NamesInScope, Phrase> last) {
    NamesInScope scope = outer;
    List<String> declarations = new ArrayList<>();
    for (int left = dice.between(1, aliases ? 3 : 2); left > 0; left--) {
      List<ValueInScope> cells = cells(scope);
      boolean alias = aliases && !declarations.isEmpty() && dice.percent(60);
      GeneratedType type = alias ? dice.pickRecent(cells).type() : cell();
      String name = tools.names.variable(scope);
      declarations.add(
          "val " + name + " = " + (alias ? of(type, scope, 1) : construct(type, scope, 0)));
      scope = bind(scope, name, type).reserve(name);
    }
    List<Phrase> steps = new ArrayList<>();
    for (int left = dice.between(1, 2); left > 0; left--) {
      steps.add(
          scope.loops() > 0 && dice.percent(50)
              ? loops.any(scope, depth - 1)
              : statement(scope, depth));
    }
    steps.add(last.apply(scope));
    return Phrase.let(String.join("\n      ", declarations) + "\n ", Phrase.sequence(steps));
  }

  /** An int that depends on the contents of the latest cells. */
  Phrase summary(NamesInScope scope) {
    List<ValueInScope> cells = cells(scope);
    Phrase sum = of(INT, scope, 0);
    for (ValueInScope cell : cells.subList(Math.max(0, cells.size() - 3), cells.size())) {
      sum = sum.infix("*", integer(3)).infix("+", digest(cell.code(), cell.type(), scope));
    }
    return sum.modulo(MODULUS);
  }

  Phrase digest(Phrase value, GeneratedType type, NamesInScope scope) {
    if (!type.holdsCells() || type.isOpaque()) {
      return type.isOpaque()
          ? Phrase.sequence(List.of(call("ignore", value), integer(1)))
          : tools.digests.of(value, type, scope);
    }
    if (type.isRef()) {
      return digest(value.read(), type.arg(0), scope);
    }
    if (type.isProduct()) {
      return Phrase.caseOf(
          value,
          List.of(
              Phrase.rule(
                  "(one, two)",
                  digest(atom("one"), type.arg(0), scope)
                      .infix("-", digest(atom("two"), type.arg(1), scope)))));
    }
    Phrase element = digest(atom("item"), type.arg(0), scope);
    if (type.isOption()) {
      return Phrase.caseOf(value, List.of("NONE => ~1", Phrase.rule("SOME item", element)));
    }
    Phrase step = atom("total").infix("*", integer(3)).infix("+", element).modulo(MODULUS);
    return atom(type.isList() ? "List.foldl" : dice.oneOf("Array.foldl", "Array.foldr"))
        .apply(Phrase.lambda("(item, total)", step))
        .apply(integer(1))
        .apply(value);
  }

  /**
   * A handler that reads and writes what the body left, and catches all unless an outer one will.
   */
  Phrase handled(Phrase body, GeneratedType type, NamesInScope scope) {
    List<String> rules = new ArrayList<>();
    for (int left = dice.below(3); left > 0; left--) {
      PatternGenerator patterns = tools.patterns(scope);
      Phrase pattern = patterns.variant(dice.pickRecent(scope.variants(GeneratedType.EXN)));
      rules.add(Phrase.rule(pattern, recovery(type, patterns.scope())));
    }
    rules.add(
        scope.mayRaise() && dice.percent(40)
            ? "failure => (" + write(scope, 0) + "; raise failure)"
            : Phrase.rule("_", recovery(type, scope)));
    return Phrase.open(body.closed() + "\n      handle " + String.join(" | ", rules));
  }

  private Phrase recovery(GeneratedType type, NamesInScope scope) {
    return type.equals(UNIT)
        ? write(scope, 0)
        : dice.percent(40)
            ? Phrase.sequence(List.of(write(scope, 0), leaf(type, scope)))
            : leaf(type, scope);
  }

  private Phrase failure(NamesInScope scope) {
    return Phrase.conditional(operation(BOOL, scope, 0), tools.handlers.raise(scope), NOTHING);
  }

  /** A call with all its arguments, if the scope has values of their abstract types. */
  Optional<Call> saturate(ValueInScope function, NamesInScope scope, int depth) {
    Map<GeneratedType, GeneratedType> instance = new HashMap<>();
    for (GeneratedType variable : function.quantified()) {
      List<ValueInScope> holders =
          variables(
              scope, type -> type.holdsCells() && !type.isProduct() && !type.args().isEmpty());
      instance.put(variable, holders.isEmpty() ? plain() : dice.pickRecent(holders).type().arg(0));
    }
    GeneratedType type = function.type().substitute(instance);
    Phrase code = function.code();
    for (; type.is(Kind.ARROW); type = type.arg(1)) {
      GeneratedType parameter = type.arg(0);
      if (parameter.contains(part -> part.isOpaque() && variables(scope, part::equals).isEmpty())) {
        return Optional.empty();
      }
      code =
          code.apply(
              parameter.is(Kind.TUPLE)
                  ? construct(parameter, scope, depth)
                  : small(parameter, scope, depth));
    }
    return Optional.of(new Call(code, type));
  }

  /** Calls a function in scope; a result of another type goes into what follows. */
  private Phrase callOf(GeneratedType type, NamesInScope scope, int depth) {
    List<ValueInScope> functions =
        scope.values().stream()
            .filter(
                value -> value.hasState() && value.type().is(Kind.ARROW) && scope.canAfford(value))
            .toList();
    Optional<Call> made =
        functions.isEmpty() ? Optional.empty() : saturate(dice.pickRecent(functions), scope, depth);
    if (made.isEmpty()) {
      return type.equals(UNIT) ? write(scope, depth) : operation(type, scope, depth);
    }
    Call call = made.get();
    if (call.type().equals(type)) {
      return call.code();
    }
    if (type.equals(INT)) {
      return digest(call.code(), call.type(), scope);
    }
    String name = tools.names.variable(scope);
    NamesInScope inner = bind(scope, name, call.type());
    return Phrase.let(
        "val " + name + " = " + call.code(),
        type.equals(UNIT) ? write(inner, 0) : leaf(type, inner));
  }

  private Phrase let(NamesInScope scope, int depth, Function<NamesInScope, Phrase> body) {
    if (depth > 0 && dice.percent(40)) {
      return block(scope, depth, body);
    }
    List<ValueInScope> cells = cells(scope);
    GeneratedType type =
        aliases && !cells.isEmpty() && dice.percent(40) ? dice.pickRecent(cells).type() : plain();
    String name = tools.names.variable(scope);
    return Phrase.let(
        "val " + name + " = " + small(type, scope, depth), body.apply(bind(scope, name, type)));
  }

  private Phrase match(NamesInScope scope, int depth, Function<NamesInScope, Phrase> body) {
    List<ValueInScope> refs = variables(scope, type -> type.isRef() && !type.arg(0).holdsCells());
    boolean onCell = !refs.isEmpty() && dice.percent(aliases ? 60 : 15);
    ValueInScope cell = onCell ? dice.pickRecent(refs) : null;
    GeneratedType type = cell != null ? cell.type().arg(0) : plain();
    PatternGenerator first = tools.patterns(scope);
    PatternGenerator second = tools.patterns(scope);
    Phrase some = first.refutable(type).code();
    Phrase any = second.variable(type);
    if (cell != null) {
      tools.note(Feature.REF_PATTERN);
    }
    return Phrase.caseOf(
        cell != null ? cell.code() : small(type, scope, depth),
        List.of(
            Phrase.rule(cell != null ? call("ref", some) : some, body.apply(first.scope())),
            Phrase.rule(
                cell != null ? "(" + call("ref", any) + ")" : any, body.apply(second.scope()))));
  }

  private Phrase write(NamesInScope scope, int depth) {
    List<ValueInScope> cells = cells(scope);
    if (cells.isEmpty()) {
      return NOTHING;
    }
    ValueInScope cell = dice.pickRecent(cells);
    Phrase target = cell.code();
    GeneratedType type = cell.type();
    if (type.arg(0).isRef() && dice.percent(60)) {
      target = contents(cell, scope);
      type = type.arg(0);
    } else if (aliases && depth > 0 && type.isRef() && dice.percent(25)) {
      target = of(type, scope, 1);
    }
    GeneratedType held = type.arg(0);
    if (type.isArray()) {
      return dice.percent(8) && !held.holdsCells()
          ? call(
              "Array.copyVec",
              atom(
                  "{src = Vector.fromList ["
                      + small(held, scope, 0)
                      + "], dst = "
                      + target
                      + ", di = "
                      + index(target, scope, 0)
                      + "}"))
          : call(
              "Array.update", target, index(target, scope, depth - 1), small(held, scope, depth));
    }
    if (held.equals(INT) && dice.percent(65)) {
      Phrase step =
          dice.percent(40)
              ? target.read().infix("+", integer(1))
              : target
                  .read()
                  .infix("*", integer(2))
                  .infix("+", of(INT, scope, depth))
                  .modulo(MODULUS);
      return target.infix(":=", step);
    }
    if (held.isList() && dice.percent(65)) {
      return Phrase.conditional(
          call("List.length", target.read()).infix("<", integer(6)),
          target.infix(":=", small(held.arg(0), scope, depth).infix("::", target.read())),
          NOTHING);
    }
    return target.infix(":=", small(held, scope, depth));
  }

  /** It is never negative: Poly/ML 5.7 cannot compile an index that is a negative constant. */
  private Phrase index(Phrase array, NamesInScope scope, int depth) {
    return scope.mayRaise() && dice.percent(40)
        ? of(INT, scope, depth).modulo(5)
        : dice.percent(25)
            ? integer(0)
            : of(INT, scope, depth).infix("mod", call("Array.length", array));
  }

  private Phrase contents(ValueInScope cell, NamesInScope scope) {
    if (cell.type().isRef()) {
      return cell.code().read();
    }
    NamesInScope others =
        scope.withNames(
            scope.values().stream().filter(value -> !value.type().isArray()).toList(),
            scope.types());
    return call("Array.sub", cell.code(), index(cell.code(), others, 0));
  }

  private Phrase leaf(GeneratedType type, NamesInScope scope) {
    List<ValueInScope> holders =
        cells(scope).stream().filter(cell -> cell.type().arg(0).equals(type)).toList();
    if (!holders.isEmpty() && dice.percent(type.holdsCells() ? 30 : 55)) {
      return contents(dice.pickRecent(holders), scope);
    }
    if (!type.holdsCells()) {
      return type.equals(INT) || type.equals(BOOL) || dice.percent(50)
          ? tools.make(type, scope.raising(false), 0)
          : construct(type, scope, 0);
    }
    List<ValueInScope> variables = variables(scope, type::equals);
    return !variables.isEmpty() && (type.isOpaque() || dice.percent(85))
        ? dice.pickRecent(variables).code()
        : construct(type, scope, 0);
  }

  private Phrase operation(GeneratedType type, NamesInScope scope, int depth) {
    if (type.equals(INT)) {
      if (scope.mayRaise() && dice.percent(20)) {
        return of(INT, scope, depth).infix("div", of(INT, scope, depth).modulo(3));
      }
      if (dice.percent(20)) {
        GeneratedType other = plain();
        return digest(construct(other, scope, depth), other, scope);
      }
      return of(INT, scope, depth).infix(dice.oneOf("+", "-"), of(INT, scope, depth));
    }
    if (type.equals(BOOL)) {
      List<ValueInScope> cells = cells(scope);
      if (aliases && !cells.isEmpty() && dice.percent(40)) {
        tools.note(Feature.EQUALITY_OF_CELLS);
        GeneratedType cell = dice.pickRecent(cells).type();
        GeneratedType compared =
            dice.percent(80) ? cell : dice.percent(50) ? option(cell) : tuple(cell, BOOL);
        return of(compared, scope, depth).infix(dice.oneOf("=", "<>"), of(compared, scope, depth));
      }
      return dice.percent(35)
          ? of(BOOL, scope, depth).infix(dice.oneOf("andalso", "orelse"), of(BOOL, scope, depth))
          : of(INT, scope, depth)
              .modulo(3)
              .infix(dice.oneOf("<", "=", ">="), of(INT, scope, depth).modulo(3));
    }
    if (type.equals(STRING)) {
      return of(STRING, scope, depth)
          .infix("^", call("Int.toString", of(INT, scope, depth).modulo(10)));
    }
    return type.holdsCells() && (type.isOpaque() || dice.percent(60))
        ? leaf(type, scope)
        : construct(type, scope, depth);
  }

  /** A new cell, or data that is built from its parts. */
  Phrase construct(GeneratedType type, NamesInScope scope, int depth) {
    if (type.isRef()) {
      return call("ref", small(type.arg(0), scope, depth));
    }
    if (type.isArray()) {
      Phrase size = integer(dice.between(1, 4));
      return switch (dice.below(3)) {
        case 0 -> call("Array.array", size, small(type.arg(0), scope, depth));
        case 1 -> call("Array.tabulate", size, of(arrow(INT, type.arg(0)), scope, depth));
        default -> call("Array.fromList", construct(list(type.arg(0)), scope, depth));
      };
    }
    if (type.isList()) {
      return Phrase.list(dice.some(1, 3, () -> small(type.arg(0), scope, depth)));
    }
    if (type.isOption()) {
      return call("SOME", small(type.arg(0), scope, depth));
    }
    if (type.isProduct()) {
      return PatternGenerator.assemble(
          type, type.args().stream().map(part -> small(part, scope, depth)).toList(), dice);
    }
    return small(type, scope, depth);
  }

  static List<ValueInScope> cells(NamesInScope scope) {
    return variables(scope, type -> type.isRef() || type.isArray());
  }

  private static List<ValueInScope> variables(NamesInScope scope, Predicate<GeneratedType> wanted) {
    return scope.values().stream()
        .filter(
            value ->
                value.role() == ValueInScope.Role.STATE
                    && !value.type().is(Kind.ARROW)
                    && wanted.test(value.type()))
        .toList();
  }
}
