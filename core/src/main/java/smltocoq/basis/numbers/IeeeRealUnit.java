package smltocoq.basis.numbers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.ConstantConstructors;
import smltocoq.basis.text.Cursor;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Packet;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.Raised;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code IEEEReal}. The JVM rounds to nearest only, so no other mode can be set. */
public final class IeeeRealUnit implements BasisUnit {
  static final ExnName UNORDERED = new ExnName("Unordered", null);

  private static final List<String> ORDERS = List.of("LESS", "EQUAL", "GREATER", "UNORDERED");
  private static final List<String> CLASSES = List.of("NAN", "INF", "ZERO", "NORMAL", "SUBNORMAL");
  private static final List<String> MODES =
      List.of("TO_NEAREST", "TO_NEGINF", "TO_POSINF", "TO_ZERO");

  @Override
  public String specs() {
    return String.join(
        "\n",
        "datatype real_order = " + String.join(" | ", ORDERS),
        "datatype float_class = " + String.join(" | ", CLASSES),
        "datatype rounding_mode = " + String.join(" | ", MODES),
        """
        exception Unordered
        val setRoundingMode : rounding_mode -> unit
        val getRoundingMode : unit -> rounding_mode
        type decimal_approx = {class : float_class, sign : bool, digits : int list, exp : int}
        val toString : decimal_approx -> string
        val scan : (char, 'a) StringCvt.reader -> (decimal_approx, 'a) StringCvt.reader
        val fromString : string -> decimal_approx option
        """);
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "Unordered" -> UNORDERED;
      case "setRoundingMode" -> Primitive.unary(IeeeRealUnit::setRoundingMode);
      case "getRoundingMode" ->
          Primitive.unary(unit -> ConstantConstructors.of("TO_NEAREST", MODES));
      case "toString" -> Primitive.unary(IeeeRealUnit::text);
      case "scan" -> Cursor.scan(IeeeRealUnit::scan);
      case "fromString" -> Cursor.fromString(IeeeRealUnit::scan);
      default -> throw BasisUnit.unknown(name);
    };
  }

  static String classOf(double x) {
    if (!Double.isFinite(x)) {
      return Double.isNaN(x) ? "NAN" : "INF";
    }
    return x == 0 ? "ZERO" : Math.abs(x) < Double.MIN_NORMAL ? "SUBNORMAL" : "NORMAL";
  }

  static Data floatClass(String name) {
    return ConstantConstructors.of(name, CLASSES);
  }

  static Data realOrder(double a, double b) {
    return ConstantConstructors.of(
        a < b ? "LESS" : a > b ? "GREATER" : a == b ? "EQUAL" : "UNORDERED", ORDERS);
  }

  private static Object setRoundingMode(Data mode) {
    if (!mode.name().equals("TO_NEAREST")) {
      throw new Raised(new Packet(ExnName.FAIL, "only TO_NEAREST rounding is supported"));
    }
    return RuntimeValues.UNIT;
  }

  private static Object text(Machine machine, Object[] fields) {
    return Decimal.fromRecord(machine, fields).text();
  }

  private static @Nullable Object scan(Cursor cursor) {
    Decimal decimal = Decimal.scan(cursor);
    return decimal == null ? null : decimal.toRecord(cursor.machine());
  }
}
