package smltocoq.eval.print;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Grid;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Packet;
import smltocoq.eval.runtime.Procedure;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.eval.runtime.Slice;
import smltocoq.parse.Fixities;
import smltocoq.source.Dialect;
import smltocoq.types.Labels;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** Writes a value as SML, guided by its type. A value of an abstract type is a dash. */
public final class ValuePrinter {
  private static final String MORE = "...";
  private static final int DEEPEST = 5000;
  private static final int MOST_DIGITS = 2000;
  private static final int DIGITS_AT_EACH_END = 40;

  /** How a value is used, which decides whether it needs parentheses. */
  private enum Position {
    ALONE,
    OPERAND,
    ARGUMENT
  }

  /** How the reader sees types and constructors. */
  public interface View {
    /** What a type stands for. */
    default Type realise(Type type) {
      return type;
    }

    /** The structures through which a datatype's constructors are named. */
    default List<String> qualifiers(TyName datatype) {
      return List.of();
    }

    /** The variable that stands for a ref or an array, if one does. */
    default @Nullable String name(Cell cell, Type.App type) {
      return null;
    }

    /** An expression that gives a value of an abstract type, if one is known. */
    default @Nullable String expression(Object value, Type.App type, Fixities fixities) {
      return null;
    }
  }

  private final Fixities fixities;
  private final View view;
  private final Set<Cell> open = new HashSet<>();
  private final StringBuilder out = new StringBuilder();
  private int depth;
  private boolean whole;
  private Dialect dialect = Dialect.STANDARD;
  private PrintLimits limits = PrintLimits.USUAL;

  /** A printer that cuts long and deep values short, and writes infix constructors as such. */
  public ValuePrinter(Fixities fixities, View view) {
    this.fixities = fixities;
    this.view = view;
  }

  public ValuePrinter(Fixities fixities) {
    this(fixities, new View() {});
  }

  /** A printer that leaves nothing out, so that its text can be pasted back. */
  public static ValuePrinter whole(Fixities fixities, View view) {
    ValuePrinter printer = new ValuePrinter(fixities, view);
    printer.whole = true;
    return printer;
  }

  /** A printer that shows as much as {@code Control.Print} has been told to. */
  public static ValuePrinter within(PrintLimits limits, Fixities fixities, Dialect dialect) {
    ValuePrinter printer = new ValuePrinter(fixities);
    printer.limits = limits;
    printer.dialect = dialect;
    return printer;
  }

  /** An exception value. */
  public static String exception(Object exception) {
    return show(exception, Types.EXN);
  }

  /** A value as it prints where no infix has been declared. */
  public static String show(Object value, Type type) {
    return new ValuePrinter(Fixities.initial()).print(value, type);
  }

  public String print(Object value, Type type) {
    return print(value, type, Position.ALONE);
  }

  /** The value with the parentheses that it needs as a function's argument. */
  public String printArgument(Object value, Type type) {
    return print(value, type, Position.ARGUMENT);
  }

  private String print(Object value, Type type, Position position) {
    out.setLength(0);
    write(value, type, position);
    return out.toString();
  }

  private void write(Object value, Type type, Position position) {
    Type head = view.realise(type).head();
    if (isFull()) {
      out.append(MORE);
      return;
    } else if (hasOwnDepth() && depth >= limits.depth()) {
      out.append('#');
      return;
    }
    depth++;
    if (head instanceof Type.App app) {
      writeApplied(value, app, position);
    } else if (head instanceof Type.Rec rec) {
      writeRecord((Object[]) value, rec);
    } else if (head instanceof Type.Arrow) {
      String text = value instanceof Procedure function ? function.text() : null;
      out.append(text == null ? "fn" : position == Position.ALONE ? text : "(" + text + ")");
    } else {
      out.append('-');
    }
    depth--;
  }

  private boolean isFull() {
    return !whole
        && (depth > (hasOwnDepth() ? DEEPEST : limits.depth()) || out.length() > limits.total());
  }

  /** What lies below a depth that the program has set is shown as SML/NJ shows it. */
  private boolean hasOwnDepth() {
    return limits.depth() != PrintLimits.USUAL.depth();
  }

  private void writeApplied(Object value, Type.App type, Position position) {
    TyName name = type.name();
    switch (name.isBasis() ? name.name() : "") {
      case "int" -> out.append(integer(value));
      case "word" ->
          out.append("0wx").append(Long.toHexString((Long) value).toUpperCase(Locale.ROOT));
      case "real" -> out.append(RealFormat.general((Double) value, RealFormat.DEFAULT_DIGITS));
      case "bool" -> out.append(value);
      case "char" -> out.append("#\"").append(Escapes.of((Character) value)).append('"');
      case "string" -> writeString((String) value);
      case "substring" ->
          applied("Substring.full", position, () -> writeString(((Slice) value).text()));
      case "list" -> writeItems(firstItems(value), type);
      case "vector" -> writeVector(Arrays.asList((Object[]) value), type, position);
      case "ref", "array" -> {
        if (value instanceof Grid grid) {
          applied("Array2.fromList", position, () -> writeRows(grid, type));
        } else {
          writeCell((Cell) value, type, position);
        }
      }
      case "time" ->
          out.append(new BigDecimal(Ints.big(value), 6).toPlainString().replace('-', '~'));
      case "exn" -> writeException(value, position);
      default -> writeData(value, type, position);
    }
  }

  /** Of a huge int only the two ends are worked out, since all of it would take seconds. */
  private static String integer(Object value) {
    BigInteger size = Ints.big(value).abs();
    int roughly = (int) (size.bitLength() * Math.log10(2));
    if (roughly <= MOST_DIGITS) {
      return Ints.show(value);
    }
    int skipped = roughly - DIGITS_AT_EACH_END;
    String start = size.divide(BigInteger.TEN.pow(skipped)).toString();
    BigInteger end = size.mod(BigInteger.TEN.pow(DIGITS_AT_EACH_END));
    return String.format(
        Locale.ROOT,
        "%s%s...%0" + DIGITS_AT_EACH_END + "d (* %,d digits *)",
        Ints.clamped(value) < 0 ? "~" : "",
        start,
        end,
        skipped + start.length());
  }

  private void writeString(String text) {
    int shown = Math.min(text.length(), limits.characters());
    out.append('"').append(Escapes.of(text.substring(0, shown))).append('"');
    out.append(shown < text.length() ? MORE : "");
  }

  private void writeRecord(Object[] fields, Type.Rec type) {
    out.append(type.isTuple() ? '(' : '{');
    separated(
        fields.length,
        PrintLimits.USUAL.items(),
        i -> {
          out.append(type.isTuple() ? "" : type.labels().get(i) + " = ");
          write(fields[i], type.types().get(i), Position.ALONE);
        });
    out.append(type.isTuple() ? ')' : '}');
  }

  private List<Object> firstItems(Object list) {
    List<Object> items = new ArrayList<>();
    Object rest = list;
    while (rest instanceof Cons cons && items.size() <= limits.items()) {
      items.add(cons.head());
      rest = cons.tail();
    }
    return items;
  }

  private void writeVector(List<Object> items, Type.App type, Position position) {
    if (dialect == Dialect.SMLNJ) {
      out.append('#');
      writeItems(items, type);
    } else {
      applied("Vector.fromList", position, () -> writeItems(items, type));
    }
  }

  private void writeItems(List<Object> items, Type.App container) {
    out.append('[');
    separated(
        items.size(),
        limits.items(),
        i -> write(items.get(i), container.arguments().get(0), Position.ALONE));
    out.append(']');
  }

  private void separated(int count, int most, IntConsumer item) {
    for (int i = 0; i < count; i++) {
      out.append(i == 0 ? "" : ", ");
      if ((i == most && !whole) || isFull()) {
        out.append(MORE);
        return;
      }
      item.accept(i);
    }
  }

  private void writeCell(Cell cell, Type.App type, Position position) {
    String name = view.name(cell, type);
    if (name != null || !open.add(cell)) {
      out.append(Objects.requireNonNullElse(name, MORE));
      return;
    }
    if (type.is(TyName.REF)) {
      applied(
          "ref", position, () -> write(cell.get(0), type.arguments().get(0), Position.ARGUMENT));
    } else {
      applied("Array.fromList", position, () -> writeItems(cell.view(), type));
    }
    open.remove(cell);
  }

  private void writeRows(Grid grid, Type.App type) {
    out.append('[');
    separated(grid.rows(), limits.items(), i -> writeItems(grid.row(i), type));
    out.append(']');
  }

  private void writeException(Object value, Position position) {
    ExnName name = ExnName.of(value);
    Object argument = value instanceof Packet packet ? packet.argument() : RuntimeValues.UNIT;
    writeConstructed(name.name(), argument, name.argumentType(), position);
  }

  private void writeData(Object value, Type.App type, Position position) {
    if (!type.name().isConcealed() && value instanceof Data data) {
      for (TyName.Variant variant : type.name().variantsAt(type.arguments())) {
        if (variant.name().equals(data.name())) {
          List<String> name = new ArrayList<>(view.qualifiers(type.name()));
          name.add(data.name());
          writeConstructed(String.join(".", name), data.argument(), variant.argument(), position);
          return;
        }
      }
    }
    String text = Objects.requireNonNullElse(view.expression(value, type, fixities), "-");
    out.append(position != Position.ALONE && text.contains(" ") ? "(" + text + ")" : text);
  }

  private void writeConstructed(
      String name, Object argument, @Nullable Type type, Position position) {
    boolean infix = fixities.of(name).isInfix();
    String prefix = infix ? "op " + name : name;
    if (type == null) {
      out.append(prefix);
    } else if (infix
        && type.head() instanceof Type.Rec pair
        && pair.labels().equals(Labels.ofTuple(2))) {
      out.append(position == Position.ALONE ? "" : "(");
      write(RuntimeValues.field(argument, 0), pair.types().get(0), Position.OPERAND);
      out.append(' ').append(name).append(' ');
      write(RuntimeValues.field(argument, 1), pair.types().get(1), Position.OPERAND);
      out.append(position == Position.ALONE ? "" : ")");
    } else {
      applied(prefix, position, () -> write(argument, type, Position.ARGUMENT));
    }
  }

  private void applied(String function, Position position, Runnable argument) {
    out.append(position == Position.ARGUMENT ? "(" : "").append(function).append(' ');
    argument.run();
    out.append(position == Position.ARGUMENT ? ")" : "");
  }
}
