package smltocoq.eval.step;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.print.ValuePrinter;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Grid;
import smltocoq.eval.runtime.Packet;
import smltocoq.eval.runtime.Procedure;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.eval.runtime.Slice;
import smltocoq.parse.Fixities;
import smltocoq.syntax.Literal;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.Types;

/**
 * Writes values inside a trace. Unlike the prompt's printer it goes by the value itself, since a
 * trace looks inside polymorphic functions and abstract types.
 */
final class ValueWriter {
  private static final int MOST_ITEMS = 100;

  private final Text out;
  private final Names names;
  private final Representations representations;
  private final Fixities fixities;
  private final ObjIntConsumer<Value> functions;
  private final List<Value> cells = new ArrayList<>();

  /** The cells whose contents are being written; null if cells are written by name. */
  private @Nullable Set<Object> open;

  /**
   * @param functions writes a function, given the level that its place needs
   */
  ValueWriter(Text out, Tools tools, ObjIntConsumer<Value> functions) {
    this.out = out;
    this.names = tools.names();
    this.representations = tools.representations();
    this.fixities = tools.fixities();
    this.functions = functions;
  }

  static String constant(Literal literal, Type type) {
    return ValuePrinter.show(RuntimeValues.of(literal), type);
  }

  /** Whether there is no way to write the value, as for a stream or a map of the library. */
  static boolean isOpaque(Object value, Type type) {
    return KnownTypes.isOfLibrary(type)
        || !(scalarType(value) != null
            || Names.isCell(value)
            || value.equals(Cons.NIL)
            || value instanceof Cons
            || value instanceof Data
            || value instanceof Object[]
            || value instanceof Packet
            || value instanceof Procedure);
  }

  static String kindOfCell(Value cell) {
    boolean isRef =
        cell.object() instanceof Cell one && one.length() == 1 && !cell.type().is(TyName.ARRAY);
    return isRef ? "ref" : "array";
  }

  /** The cells that have been written by name. */
  List<Value> cells() {
    return cells;
  }

  /** Has a cell written as what it holds, as the prompt does, unless it is part of a cycle. */
  void openCells() {
    open = Collections.newSetFromMap(new IdentityHashMap<>());
  }

  void write(Value value, int needed) {
    Object object = value.object();
    Type type = representations.reveal(value.type());
    Type scalar = scalarType(object);
    if (isOpaque(object, type)) {
      String name = value.name() == null ? names.known(object) : value.name();
      out.add(name != null ? name : open == null ? "<abstract>" : "-");
    } else if (scalar != null) {
      scalar(object, scalar, type, needed);
    } else if (out.isFull()) {
      out.add(Text.MORE);
    } else if (Names.isCell(object)) {
      cell(new Value(object, type), needed);
    } else if (object instanceof Data data) {
      constructed(data.name(), new Value(data.argument(), argumentType(data, type)), needed);
    } else if (object instanceof Packet packet) {
      Type argument = packet.name().argumentType();
      constructed(
          packet.name().name(),
          new Value(packet.argument(), argument == null ? KnownTypes.NOTHING : argument),
          needed);
    } else if (object instanceof ExnName name) {
      out.add(names.prefix(name.name()));
    } else if (object instanceof Procedure) {
      functions.accept(value, needed);
    } else if (object instanceof Object[] fields) {
      record(List.of(fields), type, needed);
    } else {
      List<Object> items = new ArrayList<>();
      for (Object rest = object;
          rest instanceof Cons cons && items.size() <= MOST_ITEMS;
          rest = cons.tail()) {
        items.add(cons.head());
      }
      items(items, type);
    }
  }

  private static @Nullable Type scalarType(Object value) {
    if (value instanceof Long || value instanceof BigInteger) {
      return Types.INT;
    } else if (value instanceof Double) {
      return Types.REAL;
    } else if (value instanceof Boolean) {
      return Types.BOOL;
    } else if (value instanceof Character) {
      return Types.CHAR;
    }
    return value instanceof String
        ? Types.STRING
        : value instanceof Slice ? TyName.SUBSTRING.apply() : null;
  }

  /** Words and times are held as ints are. */
  private void scalar(Object value, Type held, Type known, int needed) {
    boolean isOther =
        value instanceof Long
            && known instanceof Type.App app
            && app.name().isBasis()
            && List.of("word", "time").contains(app.name().name());
    ValuePrinter printer = new ValuePrinter(fixities);
    Type type = isOther ? known : held;
    out.add(needed == Text.ATOM ? printer.printArgument(value, type) : printer.print(value, type));
  }

  /** A constructor without an argument holds a unit, of which nothing is then known. */
  private static Type argumentType(Data data, Type type) {
    if (type instanceof Type.App app) {
      for (TyName.Variant variant : app.name().variantsAt(app.arguments())) {
        if (variant.name().equals(data.name())) {
          return variant.argument() == null ? KnownTypes.NOTHING : variant.argument();
        }
      }
    }
    return KnownTypes.NOTHING;
  }

  private void constructed(String name, Value argument, int needed) {
    Object[] fields = argument.object() instanceof Object[] all ? all : null;
    if (fields != null
        && fields.length == 0
        && Types.identical(argument.type(), KnownTypes.NOTHING)) {
      out.add(names.prefix(name));
    } else if (fields != null
        && fields.length == 2
        && fixities.of(name).isInfix()
        && isTuple(argument.type())) {
      out.infix(
          name,
          fixities.of(name),
          needed,
          level -> write(new Value(fields[0], KnownTypes.part(argument.type(), 0)), level),
          level -> write(new Value(fields[1], KnownTypes.part(argument.type(), 1)), level));
    } else {
      applied(names.prefix(name), needed, () -> write(argument, Text.ATOM));
    }
  }

  private static boolean isTuple(Type type) {
    return !type.is(TyName.VECTOR) && !(type.head() instanceof Type.Rec rec && !rec.isTuple());
  }

  private void record(List<Object> fields, Type type, int needed) {
    IntConsumer field = i -> write(new Value(fields.get(i), KnownTypes.part(type, i)), Text.ANY);
    if (type.is(TyName.VECTOR)) {
      applied("Vector.fromList", needed, () -> items(fields, type));
    } else if (type instanceof Type.Rec rec
        && !rec.isTuple()
        && rec.labels().size() == fields.size()) {
      out.fields(rec.labels(), field);
    } else {
      out.separated("(", ", ", ")", fields.size(), field);
    }
  }

  private void items(List<Object> items, Type container) {
    Type element = KnownTypes.part(container, 0);
    out.separated(
        "[",
        ", ",
        "]",
        Math.min(items.size(), MOST_ITEMS + 1),
        i -> {
          if (i == MOST_ITEMS) {
            out.add(Text.MORE);
          } else {
            write(new Value(items.get(i), element), Text.ANY);
          }
        });
  }

  private void cell(Value cell, int needed) {
    if (open != null && open.add(cell.object())) {
      contents(cell, needed);
      open.remove(cell.object());
    } else {
      cells.add(cell);
      out.add(names.ofCell(cell.object(), kindOfCell(cell)));
    }
  }

  /** Writes the expression that would make a cell as it is now. */
  void contents(Value cell, int needed) {
    Type type = cell.type();
    if (cell.object() instanceof Grid grid) {
      applied(
          "Array2.fromList",
          needed,
          () -> out.separated("[", ", ", "]", grid.rows(), i -> items(grid.row(i), type)));
    } else if (kindOfCell(cell).equals("ref")) {
      Value held = new Value(((Cell) cell.object()).get(0), KnownTypes.part(type, 0));
      applied("ref", needed, () -> write(held, Text.ATOM));
    } else {
      applied("Array.fromList", needed, () -> items(((Cell) cell.object()).view(), type));
    }
  }

  private void applied(String function, int needed, Runnable argument) {
    out.enclosed(
        Text.APPLICATION,
        needed,
        () -> {
          out.add(function + " ");
          argument.run();
        });
  }
}
