package smltocoq.basis.sequences;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Lists;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code ListPair}. The functions whose names end in "Eq" insist on equal lengths. */
public final class ListPairUnit implements BasisUnit {
  private static final ExnName UNEQUAL_LENGTHS = new ExnName("UnequalLengths", null);

  @Override
  public String specs() {
    return """
        exception UnequalLengths
        val zip : 'a list * 'b list -> ('a * 'b) list
        val zipEq : 'a list * 'b list -> ('a * 'b) list
        val unzip : ('a * 'b) list -> 'a list * 'b list
        val app : ('a * 'b -> unit) -> 'a list * 'b list -> unit
        val appEq : ('a * 'b -> unit) -> 'a list * 'b list -> unit
        val map : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
        val mapEq : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
        val foldl : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
        val foldr : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
        val foldlEq : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
        val foldrEq : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
        val all : ('a * 'b -> bool) -> 'a list * 'b list -> bool
        val exists : ('a * 'b -> bool) -> 'a list * 'b list -> bool
        val allEq : ('a * 'b -> bool) -> 'a list * 'b list -> bool
        """;
  }

  /** The pairs of two lists, and whether either list has items left over. */
  private record Zipped(List<Object> pairs, boolean uneven) {
    static Zipped of(Machine machine, Object lists) {
      List<Object> pairs = new ArrayList<>();
      Object left = RuntimeValues.field(lists, 0);
      Object right = RuntimeValues.field(lists, 1);
      while (left instanceof Cons a && right instanceof Cons b) {
        machine.charge(1);
        pairs.add(RuntimeValues.tuple(a.head(), b.head()));
        left = a.tail();
        right = b.tail();
      }
      return new Zipped(pairs, left != right);
    }

    Zipped checked(boolean strict) {
      if (strict && uneven) {
        throw UNEQUAL_LENGTHS.raised();
      }
      return this;
    }

    boolean anyGives(Machine machine, Object predicate, boolean answer) {
      for (Object pair : pairs) {
        if (machine.test(predicate, pair) == answer) {
          return true;
        }
      }
      return false;
    }
  }

  @Override
  public Object value(String name) {
    boolean strict = name.endsWith("Eq");
    return switch (name) {
      case "UnequalLengths" -> UNEQUAL_LENGTHS;
      case "zip", "zipEq" ->
          Primitive.unary((m, lists) -> Lists.of(m, Zipped.of(m, lists).checked(strict).pairs()));
      case "unzip" ->
          Primitive.unary((m, list) -> RuntimeValues.tuple(column(m, list, 0), column(m, list, 1)));
      case "app", "appEq" ->
          Primitive.curried(
              (m, f, lists) -> {
                map(m, f, lists, strict);
                return RuntimeValues.UNIT;
              });
      case "map", "mapEq" -> Primitive.curried((m, f, lists) -> map(m, f, lists, strict));
      case "foldl", "foldlEq" ->
          Primitive.curried(
              (m, f, start, lists) -> {
                Zipped zipped = Zipped.of(m, lists);
                Object result = fold(m, f, start, zipped.pairs());
                zipped.checked(strict);
                return result;
              });
      case "foldr", "foldrEq" ->
          Primitive.curried(
              (m, f, start, lists) -> {
                List<Object> pairs = Zipped.of(m, lists).checked(strict).pairs();
                Collections.reverse(pairs);
                return fold(m, f, start, pairs);
              });
      case "exists" -> Primitive.curried((m, p, lists) -> Zipped.of(m, lists).anyGives(m, p, true));
      case "all", "allEq" ->
          Primitive.curried(
              (m, p, lists) -> {
                Zipped zipped = Zipped.of(m, lists);
                return !zipped.anyGives(m, p, false) && !(strict && zipped.uneven());
              });
      default -> throw BasisUnit.unknown(name);
    };
  }

  private static Object column(Machine machine, Object pairs, int index) {
    List<Object> items = Lists.items(machine, pairs);
    items.replaceAll(pair -> RuntimeValues.field(pair, index));
    return Lists.of(machine, items);
  }

  private static Object map(Machine machine, Object function, Object lists, boolean strict) {
    Zipped zipped = Zipped.of(machine, lists);
    zipped.pairs().replaceAll(pair -> machine.apply(function, pair));
    return Lists.of(machine, zipped.checked(strict).pairs());
  }

  private static Object fold(Machine machine, Object function, Object start, List<Object> pairs) {
    Object result = start;
    for (Object pair : pairs) {
      Object triple =
          RuntimeValues.tuple(RuntimeValues.field(pair, 0), RuntimeValues.field(pair, 1), result);
      result = machine.apply(function, triple);
    }
    return result;
  }
}
