package smltocoq.induction.reading;

import java.util.ArrayList;
import java.util.List;
import smltocoq.induction.terms.Datatype.Constructor;
import smltocoq.induction.terms.Type;

/**
 * Writes the code for {@code =} at some types, as {@link Testable} describes it. The functions
 * recurse on fuel, which suits nested and mutual datatypes alike.
 */
final class Equalities {
  private static final int MOST_TYPES = 40;
  private static final int FUEL = 2000;

  private final Testable.Types types;
  private final List<Type> met = new ArrayList<>();

  Equalities(Testable.Types types) {
    this.types = types;
  }

  /** The name of the code for the type that is at this place in the list. */
  static String name(int index) {
    return "sml'equal" + index;
  }

  List<String> definitions(List<Type> wanted) {
    if (wanted.isEmpty()) {
      return List.of();
    }
    met.addAll(wanted);
    List<String> functions = new ArrayList<>();
    for (int i = 0; i < met.size(); i++) {
      functions.add(
          ("sml'same%d (sml'n : Datatypes.nat) (sml'u : Datatypes.bool) (sml'a sml'b : %s)"
                  + " {struct sml'n} : Datatypes.bool :="
                  + " match sml'n with Datatypes.O => sml'u | Datatypes.S sml'n => %s end")
              .formatted(i, types.text(met.get(i)), comparison(met.get(i))));
    }
    List<String> sentences = new ArrayList<>();
    sentences.add("Fixpoint " + String.join(" with ", functions) + ".");
    sentences.add("Definition sml'fuel := BinInt.Z.to_nat " + FUEL + "%Z.");
    for (int i = 0; i < wanted.size(); i++) {
      sentences.add("Definition %s a b u := sml'same%d sml'fuel u a b.".formatted(name(i), i));
    }
    return sentences;
  }

  private String comparison(Type type) {
    Testable.Primitive primitive = types.primitives().get(type);
    List<Constructor> constructors = types.constructors(type);
    if (type.equals(Type.INT)) {
      return "BinInt.Z.eqb sml'a sml'b";
    } else if (primitive == Testable.Primitive.CHARACTER) {
      return "Ascii.eqb sml'a sml'b";
    } else if (primitive == Testable.Primitive.REAL) {
      // Neither a NaN nor the two zeros can be told apart by their order.
      return "if Datatypes.orb (PrimFloat.ltb sml'a sml'b) (PrimFloat.ltb sml'b sml'a)"
          + " then Datatypes.false else sml'u";
    } else if (constructors.isEmpty() || met.size() > MOST_TYPES) {
      return "sml'u";
    }
    StringBuilder text = new StringBuilder("match sml'a with");
    for (Constructor constructor : constructors) {
      text.append(" | ").append(pattern(constructor, type, "sml'a"));
      text.append(" => match sml'b with ").append(pattern(constructor, type, "sml'b"));
      text.append(" => ").append(fields(constructor.fields(), 0));
      text.append(constructors.size() > 1 ? " | _ => Datatypes.false end" : " end");
    }
    return text + " end";
  }

  private String pattern(Constructor constructor, Type type, String stem) {
    String name = constructor.symbol().name();
    StringBuilder text = new StringBuilder("@" + types.spellings().getOrDefault(name, name));
    text.append(" _".repeat(((Type.Named) type).arguments().size()));
    for (int i = 0; i < constructor.fields().size(); i++) {
      text.append(' ').append(stem).append(i);
    }
    return text.toString();
  }

  private String fields(List<Type> fields, int from) {
    if (from == fields.size()) {
      return "Datatypes.true";
    } else if (!met.contains(fields.get(from))) {
      met.add(fields.get(from));
    }
    return "(if sml'same%d sml'n sml'u sml'a%d sml'b%d then %s else Datatypes.false)"
        .formatted(met.indexOf(fields.get(from)), from, from, fields(fields, from + 1));
  }
}
