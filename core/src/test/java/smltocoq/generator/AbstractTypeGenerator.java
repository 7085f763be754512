package smltocoq.generator;

import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.arrow;
import static smltocoq.generator.GeneratedType.list;
import static smltocoq.generator.GeneratedType.tuple;
import static smltocoq.generator.GeneratedType.vector;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import smltocoq.generator.ValueInScope.Role;

/** Builds the abstract types of signatures, with their operations, and implements them. */
final class AbstractTypeGenerator {
  /** A type with no parameter, or a container with one, and its three operations. */
  record AbstractType(String name, GeneratedType type, List<ValueInScope> operations) {
    /** The type as it is written, after a structure's prefix. */
    String written(String prefix) {
      return (type.args().isEmpty() ? "" : "'a ") + prefix + name;
    }

    String operation(int index) {
      return operations.get(index).name();
    }
  }

  /** Declarations of the type and its operations; a datatype has no other representation. */
  record Implementation(String text, Optional<GeneratedType> representation) {}

  private final Generators tools;

  AbstractTypeGenerator(Generators tools) {
    this.tools = tools;
  }

  AbstractType any() {
    Dice dice = tools.dice;
    NameGenerator names = tools.names;
    boolean equality = dice.percent(35);
    if (dice.percent(70)) {
      GeneratedType type = GeneratedType.opaque(dice.stamp(), equality, List.of());
      GeneratedType step = arrow(tuple(tools.types.base(), type), type);
      return new AbstractType(
          names.unique("t elem key move state"),
          type,
          List.of(
              ValueInScope.value(names.unique("start zero initial least"), type),
              ValueInScope.function(names.unique("succ play push add"), step, List.of(), 1, false),
              DigestGenerator.digest(names.unique("view hash score rank"), List.of(), type)));
    }
    tools.note(Feature.ABSTRACT_CONTAINER);
    GeneratedType a = GeneratedType.variable("'a", dice.stamp());
    GeneratedType b = GeneratedType.variable("'b", dice.stamp());
    GeneratedType type = GeneratedType.opaque(dice.stamp(), equality, List.of(a));
    GeneratedType map = arrow(arrow(a, b), arrow(type, type.substitute(Map.of(a, b))));
    return new AbstractType(
        names.unique("bag queue row table"),
        type,
        List.of(
            ValueInScope.function(
                    names.unique("fromList make collect"),
                    arrow(list(a), type),
                    List.of(a),
                    0,
                    false)
                .as(Role.MAKER, 0),
            ValueInScope.function(names.unique("mapAll each lift"), map, List.of(a, b), 1, false)
                .as(Role.MAP, 0),
            DigestGenerator.digest(names.unique("total weigh tally"), List.of(a), type)));
  }

  /** In the scope, the names of the structure's own types and operations are hidden. */
  Implementation implement(AbstractType specified, NamesInScope scope) {
    return specified.type().args().isEmpty() ? plain(specified, scope) : container(specified);
  }

  private Implementation plain(AbstractType specified, NamesInScope scope) {
    Dice dice = tools.dice;
    GeneratedType chosen =
        tools
            .types
            .named(scope, 0)
            .filter(unused -> dice.percent(70))
            .orElseGet(() -> tools.types.data(scope, 1));
    // A function that may raise must not leave its handler inside a value that is taken for data.
    GeneratedType type =
        (specified.type().admitsEquality() && !chosen.admitsEquality())
                || (tools.exceptions && chosen.hasFunction())
            ? INT
            : chosen;
    boolean boxed = dice.percent(25);
    String box = boxed ? tools.names.unique("Box Rep Sealed Hidden") : "";
    UnaryOperator<Phrase> wrap = inner -> boxed ? Phrase.atom(box).apply(inner) : inner;
    PatternGenerator stepped = tools.patterns(scope);
    Phrase input = stepped.variable(specified.operations().get(1).parameter(0).arg(0));
    Phrase state = wrap.apply(stepped.variable(type));
    PatternGenerator viewed = tools.patterns(scope);
    Phrase subject = viewed.variable(type);
    String text =
        String.join(
            "\n",
            (boxed ? "datatype " : "type ")
                + specified.name()
                + " = "
                + (boxed ? box + " of " : "")
                + scope.write(type),
            "val %s : %s = %s"
                .formatted(
                    specified.operation(0),
                    specified.name(),
                    wrap.apply(tools.make(type, scope, 0))),
            "fun %s (%s, %s) = %s"
                .formatted(
                    specified.operation(1),
                    input,
                    state,
                    wrap.apply(tools.make(type, stepped.scope(), 1))),
            "fun %s %s = %s"
                .formatted(
                    specified.operation(2),
                    wrap.apply(subject).atomic(),
                    tools.digests.of(subject, type, viewed.scope())));
    return new Implementation(text, boxed ? Optional.empty() : Optional.of(type));
  }

  private Implementation container(AbstractType specified) {
    Dice dice = tools.dice;
    GeneratedType a = specified.type().arg(0);
    String type = specified.written("");
    String make = specified.operation(0);
    String map = specified.operation(1);
    String sum = specified.operation(2);
    if (dice.percent(30)) {
      return new Implementation(
          """
          datatype %1$s = %2$s | %3$s of 'a * %1$s
          fun %4$s l = foldr %3$s %2$s l
          fun %5$s f %2$s = %2$s
            | %5$s f (%3$s (x, r)) = %3$s (f x, %5$s f r)
          fun %6$s f %2$s = 0
            | %6$s f (%3$s (x, r)) = (f x + 2 * %6$s f r) mod 1009"""
              .formatted(
                  type,
                  tools.names.unique("Done Last Bare"),
                  tools.names.unique("More Link Then"),
                  make,
                  map,
                  sum),
          Optional.empty());
    }
    boolean listed = dice.percent(50);
    String basis = listed ? "List" : "Vector";
    String mapped =
        basis
            + ".map f s"
            + (tools.exceptions && dice.percent(40) ? " handle Div => raise Size" : "");
    return new Implementation(
        String.join(
            "\n",
            "type " + type + " = 'a " + (listed ? "list" : "vector"),
            "fun " + make + " l = " + (listed ? "List.rev l" : "Vector.fromList l"),
            (dice.percent(50) ? "fun " + map + " f s = " : "val " + map + " = fn f => fn s => ")
                + mapped,
            "fun %s f s = %s.foldl (fn (x, n) => (f x + 2 * n) mod 1009) 0 s"
                .formatted(sum, basis)),
        Optional.of(listed ? list(a) : vector(a)));
  }
}
