package smltocoq.induction.reading;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.terms.CoqText;
import smltocoq.induction.terms.Datatype.Constructor;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Type;

/**
 * A goal as Gallina that computes whether it holds, with {@code Z} for each type variable.
 *
 * <p>A proposition becomes a function from {@code bool} to {@code bool}. Its argument is the answer
 * to give where computing cannot tell, as for a {@code forall} that only some values were tried on.
 * So a proposition is surely true if it gives {@code true} for {@code false}, and surely false if
 * it gives {@code false} for {@code true}.
 *
 * @param variables those that are to be given values, and then those that a premise defines
 * @param ranges the types of the inner quantifiers, whose values are to be named by {@link #range}
 * @param helpers the sentences that define what the code uses, to follow the ranges
 */
public record Testable(
    List<Variable> variables,
    List<Premise> premises,
    Formula conclusion,
    List<Type> ranges,
    List<String> helpers,
    Types types) {
  /** The type of the code for a proposition. */
  public static final String PROPOSITION = "(Datatypes.bool -> Datatypes.bool)";

  /**
   * A variable of the goal.
   *
   * @param typeText its type as the goal has it
   * @param definition the term that a premise says it is
   */
  public record Variable(String name, Type type, String typeText, @Nullable String definition) {}

  public record Premise(String name, String code) {}

  /**
   * A proposition with its parts, as far as they lie under no binder.
   *
   * @param text the proposition itself
   * @param sides the two terms that an equation or a comparison is about; otherwise none
   */
  public record Formula(
      Connective connective, String code, String text, List<Formula> parts, List<String> sides) {}

  public enum Connective {
    NONE,
    AND,
    OR,
    NOT,
    IMPLIES,
    IFF
  }

  /** The types whose values are not made from their constructors. */
  public enum Primitive {
    CHARACTER,
    REAL
  }

  /** What is known of the types in the goal. */
  public record Types(
      Definitions definitions, Map<String, String> spellings, Map<Type, Primitive> primitives) {
    private static final int LARGEST = 200;

    /** There are none for a type that is huge, as those of an irregular datatype become. */
    public List<Constructor> constructors(Type type) {
      return primitives.containsKey(type) || size(type) > LARGEST
          ? List.of()
          : definitions.constructors(type);
    }

    private static int size(Type type) {
      return type instanceof Type.Named named
          ? 1 + named.arguments().stream().mapToInt(Types::size).sum()
          : 1;
    }

    /** A type without variables, as an argument. */
    public String text(Type type) {
      if (type.equals(Type.PROP)) {
        return PROPOSITION;
      } else if (type.is(Type.ARROW)) {
        return "(" + text(type.argument(0)) + " -> " + text(type.argument(1)) + ")";
      }
      Type.Named named = (Type.Named) type;
      return applied(spellings.getOrDefault(CoqText.typeKey(named.name()), named.name()), named);
    }

    /** A constructor of a type, applied to the type's parameters. */
    public String constructor(Symbol symbol, Type type) {
      return applied(spellings.getOrDefault(symbol.name(), symbol.name()), (Type.Named) type);
    }

    private String applied(String name, Type.Named type) {
      StringBuilder text = new StringBuilder("@" + name);
      type.arguments().forEach(argument -> text.append(' ').append(text(argument)));
      return "(" + text + ")";
    }
  }

  /** The name of the list of values that an inner quantifier is tried on. */
  public static String range(int index) {
    return "sml'range" + index;
  }
}
