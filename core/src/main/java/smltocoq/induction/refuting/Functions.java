package smltocoq.induction.refuting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import smltocoq.induction.reading.Testable;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Type;

/** Makes a few functions of a type, each short enough to be read in a counterexample. */
final class Functions {
  private static final String NAMES = "xyzuvw";

  private final Testable.Types types;
  private final Samples samples;
  private final Map<String, Type> parameters = new LinkedHashMap<>();

  Functions(Testable.Types types, Samples samples) {
    this.types = types;
    this.samples = samples;
  }

  static Sample truth(boolean holds) {
    return new Sample(
        Type.PROP,
        "(fun _ : Datatypes.bool => Datatypes." + holds + ")",
        holds ? "Logic.True" : "Logic.False",
        0,
        List.of());
  }

  List<Sample> of(Type type) {
    StringBuilder start = new StringBuilder("(fun");
    Type result = type;
    for (; result.is(Type.ARROW); result = result.argument(1)) {
      Type parameter = result.argument(0);
      String pattern = pattern(parameter) + " : " + types.text(parameter);
      start.append(parameter.is(Type.PRODUCT) ? " '(" + pattern + ")" : " (" + pattern + ")");
    }
    List<Sample> functions = new ArrayList<>();
    for (Sample body : bodies(result)) {
      functions.add(
          new Sample(
              type,
              start + " => " + body.code() + ")",
              start + " => " + body.shown() + ")",
              (functions.size() + 1) / 2,
              List.of()));
    }
    return functions;
  }

  private String pattern(Type type) {
    if (type.is(Type.PRODUCT)) {
      return "(" + pattern(type.argument(0)) + ", " + pattern(type.argument(1)) + ")";
    }
    int count = parameters.size();
    String name = count < NAMES.length() ? NAMES.substring(count, count + 1) : "x" + count;
    parameters.put(name, type);
    return name;
  }

  private List<Sample> bodies(Type result) {
    List<Sample> bodies = new ArrayList<>();
    named(result).forEach(name -> bodies.add(Sample.leaf(result, name, 0)));
    bodies.addAll(samples.smallest(result, 2));
    for (String text : computed(result.equals(Type.PROP) ? Type.BOOL : result)) {
      bodies.add(
          result.equals(Type.PROP)
              ? new Sample(
                  result,
                  "(fun _ : Datatypes.bool => " + text + ")",
                  "Logic.eq (" + text + ") Datatypes.true",
                  0,
                  List.of())
              : Sample.leaf(result, text, 0));
    }
    return bodies;
  }

  /** Terms that depend on the first and the last parameter that is an int. */
  private List<String> computed(Type result) {
    List<String> ints = named(Type.INT);
    if (ints.isEmpty()) {
      return result.equals(Type.BOOL)
          ? named(result).stream().map(name -> "Datatypes.negb " + name).toList()
          : List.of();
    }
    List<String> shapes = new ArrayList<>();
    if (result.equals(Type.INT)) {
      shapes.addAll(
          ints.size() > 1
              ? List.of("Z.add %1$s %2$s", "Z.sub %1$s %2$s", "Z.mul %1$s %2$s")
              : List.of("Z.add %1$s 1", "Z.mul 2 %1$s", "Z.opp %1$s", "Z.mul %1$s %1$s"));
    } else if (result.equals(Type.BOOL)) {
      shapes.addAll(
          ints.size() > 1
              ? List.of("Z.leb %1$s %2$s", "Z.ltb %1$s %2$s", "Z.eqb %1$s %2$s", "Z.gtb %1$s %2$s")
              : List.of("Z.gtb %1$s 0", "Z.eqb %1$s 0", "Z.even %1$s"));
    } else if (result.equals(Type.list(Type.INT))) {
      String cons = types.constructor(Symbol.CONS, result) + " %1$s ";
      named(result).forEach(rest -> shapes.add(cons + rest));
      shapes.add(cons + types.constructor(Symbol.NIL, result));
    } else {
      List<Sample> two = samples.smallest(result, 2);
      if (two.size() == 2) {
        String choice = two.get(0).code() + " else " + two.get(1).code();
        shapes.add("if Z.gtb %1$s 0 then " + choice.replace("%", "%%"));
      }
    }
    return shapes.stream()
        .map(shape -> shape.formatted(ints.get(0), ints.get(ints.size() - 1)))
        .toList();
  }

  private List<String> named(Type type) {
    return parameters.keySet().stream().filter(name -> type.equals(parameters.get(name))).toList();
  }
}
