package smltocoq.basis;

import smltocoq.eval.Cell;
import smltocoq.eval.ExnName;
import smltocoq.eval.Machine;
import smltocoq.eval.Primitive;
import smltocoq.eval.Procedure;
import smltocoq.eval.ValuePrinter;
import smltocoq.eval.Values;

/** {@code General}. */
final class GeneralUnit implements Unit {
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
      case "o" -> Primitive.binary(Procedure::compose);
      case "before" -> Primitive.binary((first, second) -> first);
      case "ignore" -> Primitive.unary(ignored -> Values.UNIT);
      default -> throw Unit.unknown(name);
    };
  }

  static Object assign(Machine machine, Cell cell, Object value) {
    cell.set(machine, 0, value);
    return Values.UNIT;
  }
}
