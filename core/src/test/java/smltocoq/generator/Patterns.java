package smltocoq.generator;

import static smltocoq.generator.Type.COUNT;
import static smltocoq.generator.Type.INT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import smltocoq.generator.Type.Kind;

/** Builds the patterns of one rule or clause, whose variables must differ. */
final class Patterns {
  /** A pattern, and how to write a value that it matches. */
  record Pattern(Code code, Function<Function<Type, Code>, Code> witness) {}

  private final Dice dice;
  private final Names names;
  private final Scope outer;
  private Scope scope;

  Patterns(Dice dice, Names names, Scope outer) {
    this.dice = dice;
    this.names = names;
    this.outer = outer;
    this.scope = outer;
  }

  /** The scope with the variables of all patterns built so far. */
  Scope scope() {
    return scope.withReserved(outer.reserved());
  }

  Code variable(Type type) {
    String name = names.variable(scope);
    scope = scope.bind(name, type.equals(COUNT) ? INT : type).reserve(name);
    return Code.atom(name);
  }

  /** A pattern that matches every value. */
  Code total(Type type) {
    return build(type, 2, false).code();
  }

  Pattern refutable(Type type) {
    return build(type, 2, true);
  }

  /** Patterns for a constructor and all of its arguments. */
  Code variant(Scope.Variant variant) {
    return variant.argument().isEmpty()
        ? variant.name()
        : variant.name().apply(total(variant.argument().get(0)));
  }

  private Pattern build(Type type, int depth, boolean refutable) {
    if (depth >= 0 && type.isProduct() && (refutable || dice.percent(75))) {
      return layered(type, product(type, depth, refutable));
    }
    if (refutable && depth >= 0) {
      if (Literals.existFor(type)) {
        return constant(Literals.of(type, dice));
      }
      if (type.isList()) {
        return layered(type, list(type, depth));
      }
      List<Scope.Variant> variants =
          type.isOption()
              ? List.of(
                  new Scope.Variant(Code.atom("NONE"), List.of()),
                  new Scope.Variant(Code.atom("SOME"), type.args()))
              : outer.variants(type).stream()
                  .filter(variant -> variant.argument().stream().allMatch(outer::canMake))
                  .toList();
      if (!variants.isEmpty()) {
        return layered(type, constructed(dice.pickRecent(variants), depth));
      }
    }
    Code code = !type.isOpaque() && dice.percent(12) ? Code.atom("_") : variable(type);
    return new Pattern(code, make -> make.apply(type));
  }

  private Pattern part(Type type, int depth, boolean refutable) {
    return build(type, depth - 1, refutable && dice.percent(50));
  }

  private static Pattern constant(Code code) {
    return new Pattern(code, make -> code);
  }

  private Pattern layered(Type type, Pattern inner) {
    return dice.percent(12)
        ? new Pattern(
            Code.atom("(" + variable(type) + " as " + inner.code() + ")"), inner.witness())
        : inner;
  }

  private Pattern constructed(Scope.Variant variant, int depth) {
    if (variant.argument().isEmpty()) {
      return constant(variant.name());
    }
    Type type = variant.argument().get(0);
    Pattern argument = type.isProduct() ? build(type, depth, true) : part(type, depth, true);
    return new Pattern(
        variant.name().apply(argument.code()),
        make -> variant.name().apply(argument.witness().apply(make)));
  }

  private Pattern list(Type type, int depth) {
    if (dice.percent(20) || !outer.canMake(type.arg(0))) {
      return constant(Code.atom(dice.oneOf("[]", "[]", "nil")));
    }
    if (dice.percent(30)) {
      List<Pattern> elements = dice.some(1, 2, () -> part(type.arg(0), depth, true));
      return new Pattern(Code.list(codes(elements)), make -> Code.list(witnesses(elements, make)));
    }
    Pattern head = part(type.arg(0), depth, true);
    Pattern tail = part(type, depth, true);
    return new Pattern(
        head.code().infix("::", tail.code()),
        make -> head.witness().apply(make).infix("::", tail.witness().apply(make)));
  }

  private Pattern product(Type type, int depth, boolean refutable) {
    int kept =
        type.is(Kind.RECORD) && outer.canWrite(type) && dice.percent(40)
            ? dice.below(type.args().size())
            : -1;
    List<Pattern> parts = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < type.args().size(); i++) {
      Type field = type.arg(i);
      String label = type.labels().get(i);
      if (kept >= 0 && i != kept) {
        parts.add(new Pattern(Code.atom("_"), make -> make.apply(field)));
      } else if (type.is(Kind.RECORD) && scope.canBind(label) && dice.percent(40)) {
        scope = scope.bind(label, field).reserve(label);
        parts.add(new Pattern(Code.atom(label), make -> make.apply(field)));
        rows.add(label);
      } else {
        parts.add(part(field, depth, refutable));
        rows.add(label + " = " + parts.get(i).code());
      }
    }
    Code code =
        type.is(Kind.TUPLE)
            ? Code.tuple(codes(parts))
            : kept < 0
                ? Code.atom("{" + Code.commas(dice.shuffled(rows)) + "}")
                : Code.atom("{" + rows.get(0) + ", ...}").typed(outer.write(type));
    return new Pattern(code, make -> assemble(type, witnesses(parts, make), dice));
  }

  /** A tuple, or a record with its fields in any order. */
  static Code assemble(Type type, List<Code> parts, Dice dice) {
    if (type.is(Kind.TUPLE)) {
      return Code.tuple(parts);
    }
    List<String> rows =
        IntStream.range(0, parts.size())
            .mapToObj(i -> type.labels().get(i) + " = " + parts.get(i))
            .toList();
    return Code.atom("{" + Code.commas(dice.shuffled(rows)) + "}");
  }

  private static List<Code> codes(List<Pattern> patterns) {
    return patterns.stream().map(Pattern::code).toList();
  }

  private static List<Code> witnesses(List<Pattern> patterns, Function<Type, Code> make) {
    return patterns.stream().map(pattern -> pattern.witness().apply(make)).toList();
  }
}
