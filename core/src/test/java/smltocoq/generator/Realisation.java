package smltocoq.generator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the types of a signature or a functor are in one use of it. A type that was declared after
 * the mark, and is given no image, becomes a new one.
 */
final class Realisation {
  private record Image(List<GeneratedType> parameters, GeneratedType body) {}

  private final Dice dice;
  private final int mark;
  private final Map<GeneratedType.Head, Image> given = new HashMap<>();
  private final Map<GeneratedType.Head, GeneratedType.Head> fresh = new HashMap<>();

  Realisation(Dice dice, int mark) {
    this.dice = dice;
    this.mark = mark;
  }

  /** The first type is a declared one applied to its own parameters, which the image may use. */
  void put(GeneratedType declared, GeneratedType image) {
    given.put(declared.head(), new Image(declared.args(), image));
  }

  GeneratedType of(GeneratedType type) {
    List<GeneratedType> args = type.args().stream().map(this::of).toList();
    Image image = given.get(type.head());
    if (image != null) {
      Map<GeneratedType, GeneratedType> arguments = new HashMap<>();
      for (int i = 0; i < args.size(); i++) {
        arguments.put(image.parameters().get(i), args.get(i));
      }
      return image.body().substitute(arguments);
    }
    return new GeneratedType(
        type.isDeclared() && type.head().stamp() > mark
            ? fresh.computeIfAbsent(type.head(), head -> head.stamped(dice.stamp()))
            : type.head(),
        args);
  }

  /** The members at their types in this use, where their exceptions are new ones too. */
  NamesInScope of(NamesInScope members) {
    return members.withNames(
        members.values().stream()
            .map(value -> value.isException() ? value.as(value.role(), dice.stamp()) : value)
            .map(value -> value.withType(of(value.type())))
            .toList(),
        members.types().stream()
            .map(
                known ->
                    new NamesInScope.TypeName(
                        known.name(),
                        given.containsKey(known.type().head())
                            ? NamesInScope.UNKNOWN
                            : of(known.type())))
            .toList());
  }
}
