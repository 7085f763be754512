package smltocoq.generator;

import static smltocoq.generator.GeneratedType.COUNT;
import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.UNIT;
import static smltocoq.generator.GeneratedType.array;
import static smltocoq.generator.GeneratedType.arrow;
import static smltocoq.generator.GeneratedType.list;
import static smltocoq.generator.GeneratedType.ref;
import static smltocoq.generator.GeneratedType.tuple;
import static smltocoq.generator.Phrase.atom;
import static smltocoq.generator.Phrase.call;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import smltocoq.generator.CallGenerator.Call;
import smltocoq.generator.GeneratedType.Kind;

/** Picks the declarations of a program with state, and the expressions that observe them. */
final class StateGenerator {
  private final Generators tools;
  private final Dice dice;
  private final EffectGenerator effects;
  private final MutableTypeGenerator types;

  StateGenerator(Generators tools) {
    this.tools = tools;
    this.dice = tools.dice;
    this.effects = new EffectGenerator(tools, true);
    this.types = new MutableTypeGenerator(tools, effects);
  }

  List<GeneratedDeclaration> any(NamesInScope scope) {
    return switch (dice.below(18)) {
      case 0, 1 -> List.of(withLocalState(scope));
      case 2, 3, 4 -> topLevelCells(scope);
      case 5 -> List.of(hiddenCell(scope));
      case 6 -> List.of(memoTable(scope));
      case 7 -> constantArray(scope);
      case 8, 9 -> overCells(scope);
      case 10 -> polymorphic(scope);
      case 11, 12 -> types.datatype(scope);
      case 13 -> types.closures(scope);
      case 14 -> List.of(structure(scope));
      case 15 -> types.abstractStack(scope);
      case 16 -> types.functor(scope);
      default -> List.of(ascribed(scope));
    };
  }

  /** A function that is pure from outside. */
  GeneratedDeclaration withLocalState(NamesInScope outer) {
    boolean aliases = dice.percent(25);
    tools.note(aliases ? Feature.LOCAL_ALIASES : Feature.LOCAL_STATE);
    EffectGenerator local = new EffectGenerator(tools, aliases);
    NamesInScope pure = withoutState(outer);
    GeneratedType result = dice.percent(60) ? INT : tuple(INT, local.plain());
    GeneratedDeclaration function =
        function(
            pure,
            dice.some(1, 2, local::plain),
            result,
            inside ->
                local.block(
                    inside,
                    2,
                    scope ->
                        result.equals(INT)
                            ? local.summary(scope)
                            : Phrase.tuple(
                                List.of(
                                    local.summary(scope), local.small(result.arg(1), scope, 1)))));
    return new GeneratedDeclaration(
        function.text(), outer.include("", function.scope().since(pure)));
  }

  /** A top-level statement, or a new name for a cell or for what a call gives. */
  GeneratedDeclaration action(NamesInScope scope) {
    List<ValueInScope> cells = EffectGenerator.cells(scope);
    if (!cells.isEmpty() && dice.percent(30)) {
      GeneratedType cell = dice.pickRecent(cells).type();
      GeneratedType type =
          dice.percent(70) ? cell : dice.percent(50) ? list(cell) : tuple(cell, INT);
      return value(scope, type, effects.of(type, scope, 1));
    }
    boolean bare =
        dice.percent(30) && scope.values().stream().noneMatch(value -> value.name().equals("it"));
    return new GeneratedDeclaration(
        (bare ? "" : dice.oneOf("val () = ", "val _ = ")) + effects.statement(scope, 2), scope);
  }

  /** Calls of the latest functions among the bindings, and then the contents of their cells. */
  List<Call> uses(List<ValueInScope> bindings, NamesInScope scope) {
    List<ValueInScope> functions =
        bindings.stream().filter(value -> value.hasState() && value.type().is(Kind.ARROW)).toList();
    List<Call> parts = new ArrayList<>();
    for (int left = functions.isEmpty() ? 0 : dice.between(2, 3); left > 0; left--) {
      ValueInScope function = dice.pick(functions);
      effects
          .saturate(function, scope.withLoops(0).raising(function.raises()), dice.below(2))
          .map(
              call ->
                  call.type().holdsCells()
                      ? new Call(effects.digest(call.code(), call.type(), scope), INT)
                      : call)
          .map(
              call ->
                  function.raises()
                      ? new Call(effects.handled(call.code(), call.type(), scope), call.type())
                      : call)
          .ifPresent(parts::add);
    }
    for (ValueInScope value : bindings) {
      if (value.role() == ValueInScope.Role.STATE
          && !value.type().hasFunction()
          && !value.type().isOpaque()) {
        parts.add(
            value.type().isRef() && !value.type().arg(0).holdsCells()
                ? new Call(value.code().read(), value.type().arg(0))
                : new Call(effects.digest(value.code(), value.type(), scope), INT));
      }
    }
    return parts;
  }

  private GeneratedDeclaration function(
      NamesInScope outer,
      List<GeneratedType> parameters,
      GeneratedType result,
      Function<NamesInScope, Phrase> body) {
    String name = tools.names.function(outer);
    boolean raises = tools.exceptions && dice.percent(50);
    int loops = dice.between(1, 2);
    NamesInScope scope = outer.inside(name).withLoops(loops).raising(raises);
    List<Phrase> patterns = new ArrayList<>();
    for (GeneratedType type : parameters) {
      String parameter = tools.names.variable(scope);
      patterns.add(
          type.equals(UNIT) ? EffectGenerator.NOTHING : atom(parameter).typed(outer.write(type)));
      scope =
          type.equals(UNIT)
              ? scope
              : EffectGenerator.bind(scope, parameter, type).reserve(parameter);
    }
    boolean curried = dice.percent(30);
    String head =
        curried
            ? patterns.stream().map(Phrase::text).collect(Collectors.joining(" "))
            : Phrase.tuple(patterns).text();
    GeneratedType type =
        curried ? GeneratedType.curried(parameters, result) : arrow(tuple(parameters), result);
    ValueInScope function = EffectGenerator.function(name, type, loops, raises);
    return new GeneratedDeclaration(
        "fun %s %s%s =\n  %s"
            .formatted(
                name,
                head,
                result.holdsCells() ? " : " + outer.write(result) : "",
                body.apply(scope)),
        outer.bind(
            type.holdsCells() || dice.percent(60)
                ? function
                : function.as(ValueInScope.Role.PROCEDURE, 0)));
  }

  /** A function that works on whatever cells it is given or finds in scope. */
  private GeneratedDeclaration procedure(
      NamesInScope outer, List<GeneratedType> parameters, GeneratedType result) {
    return function(
        outer,
        parameters,
        result,
        scope ->
            Phrase.sequence(
                List.of(
                    effects.statement(scope, 2),
                    result.equals(INT) && dice.percent(50)
                        ? effects.summary(scope)
                        : effects.small(result, scope, 1))));
  }

  private GeneratedDeclaration procedure(NamesInScope scope) {
    return procedure(
        scope,
        dice.percent(35) ? List.of(UNIT) : dice.some(1, 2, effects::plain),
        dice.percent(25) ? UNIT : effects.plain());
  }

  private GeneratedDeclaration value(NamesInScope scope, GeneratedType type, Phrase value) {
    String name = tools.names.variable(scope);
    return new GeneratedDeclaration(
        "val %s : %s = %s".formatted(name, scope.write(type), value),
        EffectGenerator.bind(scope, name, type));
  }

  private GeneratedDeclaration cell(NamesInScope scope, GeneratedType type) {
    return value(scope, type, effects.construct(type, scope.withLoops(0), 0));
  }

  private List<GeneratedDeclaration> topLevelCells(NamesInScope scope) {
    tools.note(Feature.TOP_LEVEL_CELL);
    GeneratedDeclaration first = cell(scope, effects.cell());
    GeneratedDeclaration second =
        dice.percent(50) ? cell(first.scope(), effects.cell()) : action(first.scope());
    return List.of(first, second, procedure(second.scope()));
  }

  private GeneratedDeclaration hiddenCell(NamesInScope scope) {
    tools.note(Feature.HIDDEN_CELL);
    GeneratedDeclaration hidden = cell(scope, effects.cell());
    GeneratedDeclaration first = procedure(hidden.scope());
    GeneratedDeclaration shown = first.then(procedure(first.scope()));
    return new GeneratedDeclaration(
        "local\n%s\nin\n%s\nend"
            .formatted(
                DeclarationGenerator.indent(hidden.text()),
                DeclarationGenerator.indent(shown.text())),
        scope.include("", shown.scope().since(hidden.scope())));
  }

  private GeneratedDeclaration memoTable(NamesInScope scope) {
    tools.note(Feature.MEMO_TABLE);
    String name = tools.names.unique("cached ways fib");
    return new GeneratedDeclaration(
        """
        local val memo : int option array = Array.array (8, NONE)
        in fun %1$s index =
             if index < 2 then index
             else case Array.sub (memo, index) of
                    SOME known => known
                  | NONE => let val found = %1$s (index - 1) + %1$s (index - 2) + %2$s
                            in Array.update (memo, index, SOME found); found end
        end"""
            .formatted(name, effects.small(INT, scope.withLoops(0).bind("index", INT), 1).atomic()),
        scope.bind(EffectGenerator.function(name, arrow(COUNT, INT), 1, false)));
  }

  /** An array that is only read so far; what follows may write it. */
  private List<GeneratedDeclaration> constantArray(NamesInScope scope) {
    tools.note(Feature.CONSTANT_ARRAY);
    GeneratedType element = effects.plain();
    GeneratedDeclaration table =
        dice.percent(60)
            ? cell(scope, array(element))
            : value(scope, array(element), filled(element, scope));
    ValueInScope array = table.scope().since(scope).values().get(0);
    GeneratedDeclaration reader =
        function(
            table.scope().reserve(array.name()),
            List.of(INT),
            element,
            inside ->
                call(
                    "Array.sub",
                    array.code(),
                    tools
                        .make(INT, inside.raising(false), 0)
                        .infix("mod", call("Array.length", array.code()))));
    NamesInScope after = reader.scope().withReserved(scope.reserved());
    return List.of(
        table,
        new GeneratedDeclaration(reader.text(), after),
        value(after, INT, effects.digest(array.code(), array.type(), after)));
  }

  /** An array that is made, written and then given out. */
  private Phrase filled(GeneratedType element, NamesInScope outer) {
    EffectGenerator local = new EffectGenerator(tools, false);
    NamesInScope pure = withoutState(outer).withLoops(1);
    Phrase work = local.statement(EffectGenerator.bind(pure, "built", array(element)), 2);
    return Phrase.let(
        "val built = " + local.construct(array(element), pure, 0),
        Phrase.sequence(List.of(work, atom("built"))));
  }

  private static NamesInScope withoutState(NamesInScope scope) {
    return scope.withNames(
        scope.values().stream().filter(value -> !value.hasState()).toList(), scope.types());
  }

  private List<GeneratedDeclaration> overCells(NamesInScope scope) {
    GeneratedType type = effects.cell();
    boolean takes = dice.percent(75);
    boolean gives = !takes || dice.percent(35);
    if (takes) {
      tools.note(Feature.CELL_AS_ARGUMENT);
    }
    if (gives) {
      tools.note(Feature.CELL_AS_RESULT);
    }
    GeneratedDeclaration function =
        takes
            ? procedure(
                scope,
                List.of(type, dice.percent(60) ? type : effects.plain()),
                gives ? type : dice.percent(50) ? UNIT : INT)
            : function(
                scope,
                List.of(INT),
                type,
                inside -> effects.block(inside, 1, inner -> effects.of(type, inner, 1)));
    return dice.percent(75) ? List.of(function, cell(function.scope(), type)) : List.of(function);
  }

  private List<GeneratedDeclaration> polymorphic(NamesInScope scope) {
    tools.note(Feature.POLYMORPHIC_CELLS);
    GeneratedType a = GeneratedType.variable("'a", dice.stamp());
    record Helper(String name, String rest, GeneratedType type) {}
    List<Helper> helpers =
        List.of(
            new Helper(
                "swap",
                "(one, two) = let val kept = !one in one := !two; two := kept end",
                arrow(tuple(ref(a), ref(a)), UNIT)),
            new Helper(
                "exchange",
                "(cell as ref old) item = (cell := item; old)",
                arrow(ref(a), arrow(a, a))),
            new Helper("box", "item = ref item", arrow(a, ref(a))),
            new Helper(
                "applyTo",
                "change cell = cell := change (!cell)",
                arrow(arrow(a, a), arrow(ref(a), UNIT))),
            new Helper(
                "rotate",
                """
                items =
                  let val front = Array.sub (items, 0)
                      val last = Array.length items - 1
                      fun shift index =
                        if index < last then (Array.update (items, index, Array.sub (items, index + 1)); shift (index + 1))
                        else Array.update (items, last, front)
                  in shift 0 end""",
                arrow(array(a), UNIT)));
    List<GeneratedDeclaration> declarations = new ArrayList<>();
    NamesInScope next = scope;
    for (Helper helper : dice.shuffled(helpers).subList(0, 2)) {
      next =
          next.bind(
              ValueInScope.function(helper.name(), helper.type(), List.of(a), 0, false)
                  .as(ValueInScope.Role.STATE, 0));
      declarations.add(
          new GeneratedDeclaration("fun " + helper.name() + " " + helper.rest(), next));
    }
    declarations.add(cell(next, effects.cell()));
    return declarations;
  }

  private GeneratedDeclaration members(NamesInScope scope) {
    tools.note(Feature.STATE_IN_STRUCTURE);
    GeneratedDeclaration body = cell(scope, effects.cell());
    body = body.then(procedure(body.scope()));
    if (dice.percent(40)) {
      body =
          body.then(
              new GeneratedDeclaration(
                  "val () = " + effects.statement(body.scope(), 1), body.scope()));
    }
    return body.then(procedure(body.scope()));
  }

  private GeneratedDeclaration structure(NamesInScope scope) {
    String name = tools.names.module();
    GeneratedDeclaration body = members(scope);
    NamesInScope declared = body.scope().since(scope);
    NamesInScope after = scope.include(name + ".", declared);
    boolean opened = dice.percent(25);
    return new GeneratedDeclaration(
        "structure %s = struct\n%s\nend%s"
            .formatted(
                name, DeclarationGenerator.indent(body.text()), opened ? "\nopen " + name : ""),
        opened ? after.include("", declared) : after);
  }

  /** The signature hides the cell as often as not. */
  private GeneratedDeclaration ascribed(NamesInScope scope) {
    tools.note(Feature.STATE_BEHIND_SIGNATURE);
    String name = tools.names.module();
    String signature = tools.names.signature();
    GeneratedDeclaration body = members(scope);
    boolean hides = dice.percent(50);
    List<ValueInScope> shown =
        body.scope().since(scope).values().stream()
            .filter(value -> !hides || value.type().is(Kind.ARROW))
            .toList();
    String specifications =
        shown.stream()
            .map(value -> "  val " + value.name() + " : " + scope.write(value.type()) + "\n")
            .collect(Collectors.joining());
    return new GeneratedDeclaration(
        "signature %s = sig\n%send\nstructure %s %s %s = struct\n%s\nend"
            .formatted(
                signature,
                specifications,
                name,
                dice.oneOf(":", ":>"),
                signature,
                DeclarationGenerator.indent(body.text())),
        scope.include(name + ".", scope.withNames(shown, List.of())));
  }
}
