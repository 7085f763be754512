package smltocoq.generator;

import static smltocoq.generator.GeneratedType.BOOL;
import static smltocoq.generator.GeneratedType.CHAR;
import static smltocoq.generator.GeneratedType.COUNT;
import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.STRING;
import static smltocoq.generator.GeneratedType.arrow;
import static smltocoq.generator.GeneratedType.list;
import static smltocoq.generator.GeneratedType.option;
import static smltocoq.generator.GeneratedType.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The total Basis functions that programs call, and the partial ones for use under handlers. */
final class BasisFunctions {
  private static final GeneratedType A = GeneratedType.variable("'a", 0);
  private static final GeneratedType B = GeneratedType.variable("'b", 0);

  private final List<ValueInScope> values = new ArrayList<>();

  private BasisFunctions() {}

  static NamesInScope scope() {
    BasisFunctions basis = new BasisFunctions();
    basis.scalars();
    basis.containers();
    basis.failures();
    return new NamesInScope(basis.values, List.of(), Set.of(), 2, false);
  }

  private void scalars() {
    add("Int.abs ~ Int.sign", 0, INT, INT);
    add("Int.min Int.max", 0, tuple(INT, INT), INT);
    add("Int.compare", 0, tuple(INT, INT), GeneratedType.ORDER);
    add("Int.toString", 0, INT, STRING);
    add("Int.fromString", 0, STRING, option(INT));
    add("not", 0, BOOL, BOOL);
    add("Bool.toString", 0, BOOL, STRING);
    add("ord", 0, CHAR, INT);
    add("str Char.toString", 0, CHAR, STRING);
    add("Char.toUpper Char.toLower", 0, CHAR, CHAR);
    add("Char.isDigit Char.isAlpha", 0, CHAR, BOOL);
    add("size", 0, STRING, INT);
    add("explode", 0, STRING, list(CHAR));
    add("implode", 0, list(CHAR), STRING);
    add("String.concat", 0, list(STRING), STRING);
    add("String.concatWith", 0, STRING, list(STRING), STRING);
    add("String.compare", 0, tuple(STRING, STRING), GeneratedType.ORDER);
    add("String.isPrefix", 0, STRING, STRING, BOOL);
    add("String.map", 1, arrow(CHAR, CHAR), STRING, STRING);
    add("String.tokens", 1, arrow(CHAR, BOOL), STRING, list(STRING));
  }

  private void containers() {
    add("length List.length", 0, list(A), INT);
    add("null", 0, list(A), BOOL);
    add("rev", 0, list(A), list(A));
    add("List.concat", 0, list(list(A)), list(A));
    add("map List.map", 1, arrow(A, B), list(A), list(B));
    add("List.filter", 1, arrow(A, BOOL), list(A), list(A));
    add("List.exists List.all", 1, arrow(A, BOOL), list(A), BOOL);
    add("List.find", 1, arrow(A, BOOL), list(A), option(A));
    add("List.partition", 1, arrow(A, BOOL), list(A), tuple(list(A), list(A)));
    add("List.mapPartial", 1, arrow(A, option(B)), list(A), list(B));
    add("List.tabulate", 1, tuple(COUNT, arrow(INT, A)), list(A));
    add("foldl foldr", 1, arrow(tuple(A, INT), INT), INT, list(A), INT);
    add("ListPair.zip", 0, tuple(list(A), list(B)), list(tuple(A, B)));
    add("ListPair.unzip", 0, list(tuple(A, B)), tuple(list(A), list(B)));
    add("isSome", 0, option(A), BOOL);
    add("getOpt", 0, tuple(option(A), A), A);
    add("Option.map", 0, arrow(A, B), option(A), option(B));
  }

  private void failures() {
    partial("hd", list(A), A);
    partial("tl", list(A), list(A));
    partial("valOf", option(A), A);
    partial("List.nth", tuple(list(A), COUNT), A);
    partial("List.take", tuple(list(A), COUNT), list(A));
    partial("String.sub", tuple(STRING, COUNT), CHAR);
    partial("chr", INT, CHAR);
    int index = 0;
    for (String name :
        List.of("Div", "Match", "Bind", "List.Empty", "Option", "Subscript", "Chr")) {
      values.add(ValueInScope.constructor(name, GeneratedType.EXN, List.of(), index++));
    }
    values.add(
        ValueInScope.constructor("Fail", arrow(STRING, GeneratedType.EXN), List.of(), index));
  }

  private void add(String names, int loops, GeneratedType... signature) {
    int last = signature.length - 1;
    GeneratedType type =
        GeneratedType.curried(List.of(signature).subList(0, last), signature[last]);
    for (String name : names.split(" ", -1)) {
      values.add(ValueInScope.function(name, type, List.of(A, B), loops, false));
    }
  }

  private void partial(String name, GeneratedType from, GeneratedType to) {
    values.add(ValueInScope.function(name, arrow(from, to), List.of(A), 0, true));
  }
}
