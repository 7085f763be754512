package smltocoq.basis.general;

import java.util.Objects;
import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code Option}. */
public final class OptionUnit implements BasisUnit {
  @Override
  public String specs() {
    return """
        datatype option = datatype option
        exception Option
        val getOpt : 'a option * 'a -> 'a
        val isSome : 'a option -> bool
        val valOf : 'a option -> 'a
        val filter : ('a -> bool) -> 'a -> 'a option
        val join : 'a option option -> 'a option
        val app : ('a -> unit) -> 'a option -> unit
        val map : ('a -> 'b) -> 'a option -> 'b option
        val mapPartial : ('a -> 'b option) -> 'a option -> 'b option
        val compose : ('a -> 'b) * ('c -> 'a option) -> 'c -> 'b option
        val composePartial : ('a -> 'b option) * ('c -> 'a option) -> 'c -> 'b option
        """;
  }

  @Override
  public String laterSpecs() {
    return """
        val isNone : 'a option -> bool
        val fold : ('a * 'b -> 'b) -> 'b -> 'a option -> 'b
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "Option" -> ExnName.OPTION;
      case "getOpt" -> Primitive.binary(OptionUnit::getOpt);
      case "isSome" -> Primitive.unary(option -> RuntimeValues.contents(option) != null);
      case "isNone" -> Primitive.unary(option -> RuntimeValues.contents(option) == null);
      case "fold" -> Primitive.curried(OptionUnit::fold);
      case "valOf" -> Primitive.unary(OptionUnit::valOf);
      case "filter" ->
          Primitive.curried((m, p, x) -> RuntimeValues.option(m.test(p, x) ? x : null));
      case "join" -> Primitive.unary(option -> getOpt(option, RuntimeValues.NONE));
      case "app" -> Primitive.curried((m, f, x) -> getOpt(map(m, f, x), RuntimeValues.UNIT));
      case "map" -> Primitive.curried(OptionUnit::map);
      case "mapPartial" -> Primitive.curried(OptionUnit::mapPartial);
      case "compose" ->
          Primitive.binary((f, g) -> Primitive.unary((m, x) -> map(m, f, m.apply(g, x))));
      case "composePartial" ->
          Primitive.binary((f, g) -> Primitive.unary((m, x) -> mapPartial(m, f, m.apply(g, x))));
      default -> throw BasisUnit.unknown(name);
    };
  }

  private static Object getOpt(Object option, Object fallback) {
    return Objects.requireNonNullElse(RuntimeValues.contents(option), fallback);
  }

  private static Object valOf(Object option) {
    Object value = RuntimeValues.contents(option);
    if (value == null) {
      throw ExnName.OPTION.raised();
    }
    return value;
  }

  private static Object map(Machine machine, Object function, Object option) {
    Object value = RuntimeValues.contents(option);
    return value == null ? option : RuntimeValues.some(machine.apply(function, value));
  }

  private static Object fold(Machine machine, Object function, Object start, Object option) {
    Object value = RuntimeValues.contents(option);
    return value == null ? start : machine.apply(function, RuntimeValues.tuple(value, start));
  }

  private static Object mapPartial(Machine machine, Object function, Object option) {
    return getOpt(map(machine, function, option), RuntimeValues.NONE);
  }
}
