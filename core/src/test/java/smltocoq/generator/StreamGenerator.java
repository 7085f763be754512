package smltocoq.generator;

import static smltocoq.generator.GeneratedType.UNIT;
import static smltocoq.generator.GeneratedType.arrow;
import static smltocoq.generator.GeneratedType.tuple;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import smltocoq.generator.GeneratedType.Kind;
import smltocoq.generator.GeneratedType.Trait;
import smltocoq.generator.ValueInScope.Role;

/** Declares a type of endless streams, with a producer and a digest of the first elements. */
final class StreamGenerator {
  private final Generators tools;

  StreamGenerator(Generators tools) {
    this.tools = tools;
  }

  GeneratedDeclaration declare(NamesInScope outer) {
    Dice dice = tools.dice;
    GeneratedType a = GeneratedType.variable("'a", dice.stamp());
    String typeName = tools.names.unique("stream source flow");
    Set<Trait> traits = Set.of(Trait.LAZY, Trait.ENDLESS);
    GeneratedType stream =
        new GeneratedType(
            new GeneratedType.Head(Kind.DATA, typeName, dice.stamp(), false, 1, traits),
            List.of(a));
    List<GeneratedType> fields = List.of(a, arrow(UNIT, stream));
    GeneratedType cell = dice.percent(80) ? tuple(fields) : tools.types.recordOf(fields);
    String constructor = tools.names.constructor(new HashSet<>());
    NamesInScope scope =
        outer
            .bindType(typeName, stream)
            .bind(ValueInScope.constructor(constructor, arrow(cell, stream), List.of(a), 0));
    BinaryOperator<String> cons =
        (head, tail) ->
            constructor
                + " "
                + PatternGenerator.assemble(
                    cell, List.of(Phrase.atom(head), Phrase.atom(tail)), dice);
    String maker = tools.names.unique("from iterate forever");
    String digest = tools.names.unique("peek sample front");
    boolean iterates = dice.percent(50);
    String producer =
        iterates
            ? maker + " (x, f) = " + cons.apply("x", "fn () => " + maker + " (f x, f)")
            : maker + " x = " + cons.apply("x", "fn () => " + maker + " x");
    String consumer =
        dice.percent(50)
            ? "f (%s) = f x + (case r () of %s => 2 * f y)"
                .formatted(cons.apply("x", "r"), cons.apply("y", "_"))
            : ("f s =\n  let fun go 0 _ = 0\n        | go n (%s) = n * f x + go (n - 1) (r ())\n"
                    + "  in go 2 s end")
                .formatted(cons.apply("x", "r"));
    GeneratedType seed = iterates ? tuple(a, arrow(a, a)) : a;
    tools.note(Feature.LAZY_DATATYPE);
    return new GeneratedDeclaration(
        "datatype %s = %s of %s\nfun %s\nfun %s %s"
            .formatted(
                scope.write(stream), constructor, scope.write(cell), producer, digest, consumer),
        scope
            .bind(
                ValueInScope.function(maker, arrow(seed, stream), List.of(a), 0, false)
                    .as(Role.MAKER, 0))
            .bind(DigestGenerator.digest(digest, List.of(a), stream)));
  }
}
