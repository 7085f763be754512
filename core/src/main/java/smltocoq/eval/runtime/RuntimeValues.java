package smltocoq.eval.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.syntax.Literal;
import smltocoq.types.Status;

/**
 * How SML values are held at run time.
 *
 * <p>An int is a {@link Long}, or a {@link BigInteger} if it does not fit; a word is a {@link
 * Long}; a real a {@link Double}; a char a {@link Character}; a string a {@link String} of bytes; a
 * bool a {@link Boolean}. A record is an {@code Object[]} in the order of its labels, and a vector
 * an {@code Object[]} too. The rest have classes: {@link Cons}, {@link Data}, {@link Cell}, {@link
 * Slice}, {@link ExnName}, {@link Packet} and {@link Procedure}.
 */
public final class RuntimeValues {
  public static final Object UNIT = new Object[0];

  // A tag is the rank of the name in its sorted family.
  public static final Data NONE = new Data(0, "NONE", UNIT);
  private static final Data EQUAL = new Data(0, "EQUAL", UNIT);
  private static final Data GREATER = new Data(1, "GREATER", UNIT);
  private static final Data LESS = new Data(2, "LESS", UNIT);

  private RuntimeValues() {}

  public static Object[] tuple(Object... fields) {
    return fields;
  }

  public static Object field(Object record, int index) {
    return ((Object[]) record)[index];
  }

  public static Data some(Object value) {
    return new Data(1, "SOME", value);
  }

  public static Data option(@Nullable Object value) {
    return value == null ? NONE : some(value);
  }

  /** What {@code SOME} holds, or null for {@code NONE}. */
  public static @Nullable Object contents(Object option) {
    Data data = (Data) option;
    return data.tag() == NONE.tag() ? null : data.argument();
  }

  /** The {@code order} that the sign of a comparison stands for. */
  public static Data order(int comparison) {
    return comparison < 0 ? LESS : comparison > 0 ? GREATER : EQUAL;
  }

  public static boolean isEqualOrder(Object order) {
    return ((Data) order).tag() == EQUAL.tag();
  }

  /** A constructor as a value: a constant, or a function if it takes an argument. */
  public static Object constructor(Status.Constructor status) {
    if (status.name().equals("ref")) {
      return Primitive.unary((Machine machine, Object value) -> Cell.ref(machine, value));
    }
    return status.hasArgument()
        ? Primitive.unary(argument -> construct(status, argument))
        : construct(status, UNIT);
  }

  /**
   * A constructor applied. No program can declare the five that are held specially, so their names
   * identify them (Definition 2.9).
   */
  public static Object construct(Status.Constructor status, Object argument) {
    return switch (status.name()) {
      case "true" -> true;
      case "false" -> false;
      case "nil" -> Cons.NIL;
      case "::" -> new Cons(field(argument, 0), field(argument, 1));
      case "ref" -> new Cell(argument);
      case "#[" -> vector(argument);
      default -> new Data(status.tag(), status.name(), argument);
    };
  }

  /** The value of a special constant. */
  public static Object of(Literal literal) {
    return literal.accept(
        new Literal.Visitor<Object>() {
          @Override
          public Object visitInt(Literal.Int constant) {
            return Ints.of(constant.value());
          }

          @Override
          public Object visitWord(Literal.Word constant) {
            return constant.value().longValue();
          }

          @Override
          public Object visitReal(Literal.Real constant) {
            return constant.value();
          }

          @Override
          public Object visitChar(Literal.Char constant) {
            return constant.value();
          }

          @Override
          public Object visitStr(Literal.Str constant) {
            return constant.value();
          }
        });
  }

  private static Object[] vector(Object list) {
    List<Object> items = new ArrayList<>();
    for (Object rest = list; rest instanceof Cons cons; rest = cons.tail()) {
      items.add(cons.head());
    }
    return items.toArray();
  }
}
