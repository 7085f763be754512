package smltocoq.generator;

import static smltocoq.generator.GeneratedType.COUNT;
import static smltocoq.generator.GeneratedType.INT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import smltocoq.generator.GeneratedType.Kind;

/** Builds the patterns of one rule or clause, whose variables must differ. */
final class PatternGenerator {
  /** A pattern, and how to write a value that it matches. */
  record Pattern(Phrase code, Function<Function<GeneratedType, Phrase>, Phrase> witness) {}

  private final Dice dice;
  private final NameGenerator names;
  private final NamesInScope outer;
  private NamesInScope scope;

  PatternGenerator(Dice dice, NameGenerator names, NamesInScope outer) {
    this.dice = dice;
    this.names = names;
    this.outer = outer;
    this.scope = outer;
  }

  /** The scope with the variables of all patterns built so far. */
  NamesInScope scope() {
    return scope.withReserved(outer.reserved());
  }

  Phrase variable(GeneratedType type) {
    String name = names.variable(scope);
    scope = scope.bind(name, type.equals(COUNT) ? INT : type).reserve(name);
    return Phrase.atom(name);
  }

  /** A pattern that matches every value. */
  Phrase total(GeneratedType type) {
    return build(type, 2, false).code();
  }

  Pattern refutable(GeneratedType type) {
    return build(type, 2, true);
  }

  /** Patterns for a constructor and all of its arguments. */
  Phrase variant(NamesInScope.Variant variant) {
    return variant.argument().isEmpty()
        ? variant.name()
        : variant.name().apply(total(variant.argument().get(0)));
  }

  private Pattern build(GeneratedType type, int depth, boolean refutable) {
    if (depth >= 0 && type.isProduct() && (refutable || dice.percent(75))) {
      return layered(type, product(type, depth, refutable));
    }
    if (refutable && depth >= 0) {
      if (LiteralGenerator.existFor(type) && type.admitsEquality()) {
        return constant(LiteralGenerator.of(type, dice));
      }
      if (type.isList()) {
        return layered(type, list(type, depth));
      }
      List<NamesInScope.Variant> variants =
          type.isOption()
              ? List.of(
                  new NamesInScope.Variant(Phrase.atom("NONE"), List.of()),
                  new NamesInScope.Variant(Phrase.atom("SOME"), type.args()))
              : outer.variants(type);
      variants = variants.stream().filter(outer::canMake).toList();
      if (!variants.isEmpty()) {
        return layered(type, constructed(dice.pickRecent(variants), depth));
      }
    }
    Phrase code = !type.isOpaque() && dice.percent(12) ? Phrase.atom("_") : variable(type);
    return new Pattern(code, make -> make.apply(type));
  }

  private Pattern part(GeneratedType type, int depth, boolean refutable) {
    return build(type, depth - 1, refutable && dice.percent(50));
  }

  private static Pattern constant(Phrase code) {
    return new Pattern(code, make -> code);
  }

  private Pattern layered(GeneratedType type, Pattern inner) {
    return dice.percent(12)
        ? new Pattern(
            Phrase.atom("(" + variable(type) + " as " + inner.code() + ")"), inner.witness())
        : inner;
  }

  private Pattern constructed(NamesInScope.Variant variant, int depth) {
    if (variant.argument().isEmpty()) {
      return constant(variant.name());
    }
    GeneratedType type = variant.argument().get(0);
    Pattern argument = type.isProduct() ? build(type, depth, true) : part(type, depth, true);
    return new Pattern(
        variant.name().apply(argument.code()),
        make -> variant.name().apply(argument.witness().apply(make)));
  }

  private Pattern list(GeneratedType type, int depth) {
    if (dice.percent(20) || !outer.canMake(type.arg(0))) {
      return constant(Phrase.atom(dice.oneOf("[]", "[]", "nil")));
    }
    if (dice.percent(30)) {
      List<Pattern> elements = dice.some(1, 2, () -> part(type.arg(0), depth, true));
      return new Pattern(
          Phrase.list(codes(elements)), make -> Phrase.list(witnesses(elements, make)));
    }
    Pattern head = part(type.arg(0), depth, true);
    Pattern tail = part(type, depth, true);
    return new Pattern(
        head.code().infix("::", tail.code()),
        make -> head.witness().apply(make).infix("::", tail.witness().apply(make)));
  }

  private Pattern product(GeneratedType type, int depth, boolean refutable) {
    int kept =
        type.is(Kind.RECORD) && outer.canWrite(type) && dice.percent(40)
            ? dice.below(type.args().size())
            : -1;
    List<Pattern> parts = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < type.args().size(); i++) {
      GeneratedType field = type.arg(i);
      String label = type.labels().get(i);
      if (kept >= 0 && i != kept) {
        parts.add(new Pattern(Phrase.atom("_"), make -> make.apply(field)));
      } else if (type.is(Kind.RECORD) && scope.canBind(label) && dice.percent(40)) {
        scope = scope.bind(label, field).reserve(label);
        parts.add(new Pattern(Phrase.atom(label), make -> make.apply(field)));
        rows.add(label);
      } else {
        parts.add(part(field, depth, refutable));
        rows.add(label + " = " + parts.get(i).code());
      }
    }
    Phrase code =
        type.is(Kind.TUPLE)
            ? Phrase.tuple(codes(parts))
            : kept < 0
                ? Phrase.atom("{" + Phrase.commas(dice.shuffled(rows)) + "}")
                : Phrase.atom("{" + rows.get(0) + ", ...}").typed(outer.write(type));
    return new Pattern(code, make -> assemble(type, witnesses(parts, make), dice));
  }

  /** A tuple, or a record with its fields in any order. */
  static Phrase assemble(GeneratedType type, List<Phrase> parts, Dice dice) {
    if (type.is(Kind.TUPLE)) {
      return Phrase.tuple(parts);
    }
    List<String> rows =
        IntStream.range(0, parts.size())
            .mapToObj(i -> type.labels().get(i) + " = " + parts.get(i))
            .toList();
    return Phrase.atom("{" + Phrase.commas(dice.shuffled(rows)) + "}");
  }

  private static List<Phrase> codes(List<Pattern> patterns) {
    return patterns.stream().map(Pattern::code).toList();
  }

  private static List<Phrase> witnesses(
      List<Pattern> patterns, Function<GeneratedType, Phrase> make) {
    return patterns.stream().map(pattern -> pattern.witness().apply(make)).toList();
  }
}
