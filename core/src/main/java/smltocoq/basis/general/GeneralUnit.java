package smltocoq.basis.general;

import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.code.Composition;
import smltocoq.eval.print.ValuePrinter;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code General}. */
public final class GeneralUnit implements BasisUnit {
  @Override
  public String specs() {
    return """
        type unit = unit
        type exn = exn
        datatype order = datatype order
        exception Bind
        exception Match
        exception Chr
        exception Div
        exception Domain
        exception Fail of string
        exception Overflow
        exception Size
        exception Span
        exception Subscript
        val exnName : exn -> string
        val exnMessage : exn -> string
        val ! : 'a ref -> 'a
        val := : 'a ref * 'a -> unit
        val o : ('b -> 'c) * ('a -> 'b) -> 'a -> 'c
        val before : 'a * unit -> 'a
        val ignore : 'a -> unit
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "Bind" -> ExnName.BIND;
      case "Match" -> ExnName.MATCH;
      case "Chr" -> ExnName.CHR;
      case "Div" -> ExnName.DIV;
      case "Domain" -> ExnName.DOMAIN;
      case "Fail" -> ExnName.FAIL;
      case "Overflow" -> ExnName.OVERFLOW;
      case "Size" -> ExnName.SIZE;
      case "Span" -> ExnName.SPAN;
      case "Subscript" -> ExnName.SUBSCRIPT;
      case "exnName" -> Primitive.unary(exception -> ExnName.of(exception).name());
      case "exnMessage" -> Primitive.unary(ValuePrinter::exception);
      case "!" -> Primitive.unary((Cell cell) -> cell.get(0));
      case ":=" -> Primitive.binary(GeneralUnit::assign);
      case "o" -> Primitive.binary(Composition::new);
      case "before" -> Primitive.binary((first, second) -> first);
      case "ignore" -> Primitive.unary(ignored -> RuntimeValues.UNIT);
      default -> throw BasisUnit.unknown(name);
    };
  }

  public static Object assign(Machine machine, Cell cell, Object value) {
    cell.set(machine, 0, value);
    return RuntimeValues.UNIT;
  }
}
