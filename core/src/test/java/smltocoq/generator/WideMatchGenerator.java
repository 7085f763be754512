package smltocoq.generator;

import static smltocoq.generator.GeneratedType.BOOL;
import static smltocoq.generator.GeneratedType.CHAR;
import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.ORDER;
import static smltocoq.generator.GeneratedType.STRING;
import static smltocoq.generator.GeneratedType.UNIT;
import static smltocoq.generator.GeneratedType.list;
import static smltocoq.generator.GeneratedType.option;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smltocoq.generator.GeneratedType.Kind;

/**
 * Builds one function over many columns, whose rows each look at a few of them, so that a decision
 * tree for it is far larger than its text. A value then calls it on some of the rows.
 */
final class WideMatchGenerator {
  /** How the columns make up the arguments. */
  private enum Shape {
    TUPLE,
    CURRIED,
    RECORD,
    LIST,
    OPTION
  }

  private final Generators tools;
  private final Dice dice;
  private final List<GeneratedType> columns = new ArrayList<>();
  private final List<List<Phrase>> witnesses = new ArrayList<>();
  private final GeneratedDeclaration enumeration;
  private final GeneratedType record;
  private final Shape shape;
  private final String name;
  private final NamesInScope scope;

  private WideMatchGenerator(Generators tools, NamesInScope outer) {
    this.tools = tools;
    dice = tools.dice;
    boolean manyConstructors = dice.percent(15);
    enumeration = enumeration(outer, manyConstructors ? dice.between(10, 24) : dice.between(2, 4));
    NamesInScope declared = enumeration.scope();
    GeneratedType cell = declared.types().get(declared.types().size() - 1).type();
    List<GeneratedType> kinds =
        List.of(cell, cell, cell, cell, BOOL, ORDER, option(cell), INT, CHAR, STRING, list(BOOL));
    GeneratedType common = manyConstructors ? cell : dice.pick(kinds);
    boolean alike = dice.percent(65);
    for (int left = manyConstructors ? dice.between(2, 4) : dice.between(6, 11); left > 0; left--) {
      columns.add(alike ? common : dice.pick(kinds));
    }
    Shape picked = dice.percent(40) ? Shape.TUPLE : dice.pick(List.of(Shape.values()));
    shape = picked == Shape.LIST && !alike ? Shape.TUPLE : picked;
    record = tools.types.recordOf(columns);
    name = tools.names.function(declared);
    scope = declared.inside(name).withLoops(0);
  }

  static GeneratedDeclaration declare(Generators tools, NamesInScope scope) {
    return new WideMatchGenerator(tools, scope).declare();
  }

  private GeneratedDeclaration enumeration(NamesInScope outer, int size) {
    Set<String> taken = new HashSet<>();
    String typeName = tools.names.type(taken);
    GeneratedType type =
        new GeneratedType(
            new GeneratedType.Head(Kind.DATA, typeName, dice.stamp(), true, size), List.of());
    List<String> constructors = dice.some(size, size, () -> tools.names.constructor(taken));
    NamesInScope declared = outer.bindType(typeName, type);
    for (int i = 0; i < size; i++) {
      declared = declared.bind(ValueInScope.constructor(constructors.get(i), type, List.of(), i));
    }
    return new GeneratedDeclaration(
        "datatype " + typeName + " = " + String.join(" | ", constructors), declared);
  }

  private GeneratedDeclaration declare() {
    boolean clausal = dice.percent(55);
    tools.note(clausal ? Feature.WIDE_CLAUSES : Feature.WIDE_CASE);
    PatternGenerator parameters = tools.patterns(scope);
    List<Phrase> count = dice.percent(20) ? List.of(parameters.variable(INT)) : List.of();
    NamesInScope inner = count.isEmpty() ? scope : parameters.scope().reserve(count.get(0).text());
    List<Phrase> whole =
        shape == Shape.CURRIED || (shape == Shape.TUPLE && dice.percent(50))
            ? arguments(columns.stream().map(parameters::variable).toList())
            : List.of(parameters.variable(UNIT));
    // Under a case, the parameters are out of the bodies' reach, and must not hide what is in it.
    for (ValueInScope parameter : parameters.scope().since(inner).values()) {
      inner = inner.inside(parameter.name());
    }
    List<String> rules = new ArrayList<>();
    for (int left = dice.between(5, 10); left > 0; left--) {
      PatternGenerator patterns = tools.patterns(inner);
      List<Phrase> row = arguments(row(patterns));
      Phrase body = Phrase.integer(left);
      if (dice.percent(15)) {
        body = body.infix("+", tools.digests.ofNearby(patterns.scope()));
      }
      rules.add(clausal ? head(count, row) + " = " + body : Phrase.rule(Phrase.tuple(row), body));
    }
    if (dice.percent(90)) {
      Phrase otherwise = otherwise(count, whole);
      rules.add(clausal ? head(count, whole) + " = " + otherwise : Phrase.rule("_", otherwise));
      witnesses.add(columns.stream().map(column -> tools.make(column, scope, -1)).toList());
    }
    String function =
        clausal
            ? String.join("\n  | ", rules)
            : head(count, whole) + " =\n  " + Phrase.caseOf(Phrase.tuple(whole), rules);
    List<Phrase> calls =
        dice.shuffled(witnesses).stream()
            .limit(4)
            .map(row -> head(count.isEmpty() ? count : List.of(Phrase.integer(2)), arguments(row)))
            .toList();
    String user = tools.names.variable(scope);
    return enumeration.then(
        new GeneratedDeclaration(
            "fun " + function + "\nval " + user + " = " + Phrase.list(calls),
            enumeration
                .scope()
                .inside(name)
                .withReserved(enumeration.scope().reserved())
                .bind(user, list(INT))));
  }

  private Phrase otherwise(List<Phrase> count, List<Phrase> whole) {
    if (count.isEmpty()) {
      return Phrase.integer(0);
    }
    Phrase n = count.get(0);
    Phrase again = head(List.of(n.infix("-", Phrase.integer(1))), whole);
    return Phrase.conditional(n + " <= 0", Phrase.integer(0), n.infix("+", again));
  }

  private List<Phrase> row(PatternGenerator patterns) {
    List<Integer> examined =
        dice.shuffled(IntStream.range(0, columns.size()).boxed().toList())
            .subList(0, Math.min(columns.size(), dice.between(2, 4)));
    List<Phrase> cells = new ArrayList<>();
    List<Phrase> witness = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      if (examined.contains(i)) {
        PatternGenerator.Pattern pattern = patterns.refutable(columns.get(i));
        cells.add(pattern.code());
        witness.add(pattern.witness().apply(part -> tools.make(part, scope, -1)));
      } else {
        cells.add(Phrase.atom("_"));
        witness.add(tools.expressions.construct(columns.get(i), scope, 0));
      }
    }
    witnesses.add(witness);
    return cells;
  }

  private List<Phrase> arguments(List<Phrase> cells) {
    return switch (shape) {
      case CURRIED -> cells;
      case TUPLE -> List.of(Phrase.tuple(cells));
      case RECORD -> List.of(PatternGenerator.assemble(record, cells, dice));
      case LIST -> List.of(Phrase.list(cells));
      case OPTION -> List.of(Phrase.atom("SOME").apply(Phrase.tuple(cells)));
    };
  }

  private Phrase head(List<Phrase> count, List<Phrase> arguments) {
    return FunctionGenerator.head(
        name, Stream.concat(count.stream(), arguments.stream()).toList(), false);
  }
}
