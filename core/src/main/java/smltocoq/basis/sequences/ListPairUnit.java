package smltocoq.basis.sequences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Lists;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/**
 * {@code ListPair}. The functions whose names end in "Eq" insist on equal lengths, and an "i" at
 * the end or before that passes the index.
 */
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

  @Override
  public String laterSpecs() {
    String each =
        """
        val appi@ : (int * 'a * 'b -> unit) -> 'a list * 'b list -> unit
        val mapi@ : (int * 'a * 'b -> 'c) -> 'a list * 'b list -> 'c list
        val mapPartial@ : ('a * 'b -> 'c option) -> 'a list * 'b list -> 'c list
        val mapPartiali@ : (int * 'a * 'b -> 'c option) -> 'a list * 'b list -> 'c list
        val foldli@ : (int * 'a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
        val foldri@ : (int * 'a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
        """;
    return each.replace("@", "") + each.replace("@", "Eq");
  }

  /** The pairs of two lists, and whether either list has items left over. */
  private record Zipped(List<Object> pairs, boolean uneven) {
    static Zipped of(Machine machine, Object lists) {
      return of(machine, lists, false);
    }

    static Zipped of(Machine machine, Object lists, boolean indexed) {
      List<Object> pairs = new ArrayList<>();
      Object left = RuntimeValues.field(lists, 0);
      Object right = RuntimeValues.field(lists, 1);
      while (left instanceof Cons a && right instanceof Cons b) {
        machine.charge(1);
        pairs.add(
            indexed
                ? RuntimeValues.tuple((long) pairs.size(), a.head(), b.head())
                : RuntimeValues.tuple(a.head(), b.head()));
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
    String plain = strict ? name.substring(0, name.length() - 2) : name;
    boolean indexed = plain.endsWith("i");
    return switch (plain) {
      case "UnequalLengths" -> UNEQUAL_LENGTHS;
      case "zip" ->
          Primitive.unary((m, lists) -> Lists.of(m, Zipped.of(m, lists).checked(strict).pairs()));
      case "unzip" ->
          Primitive.unary((m, list) -> RuntimeValues.tuple(column(m, list, 0), column(m, list, 1)));
      case "app", "appi" ->
          Primitive.curried(
              (m, f, lists) -> {
                map(m, f, Zipped.of(m, lists, indexed), strict);
                return RuntimeValues.UNIT;
              });
      case "map", "mapi" ->
          Primitive.curried(
              (m, f, lists) -> Lists.of(m, map(m, f, Zipped.of(m, lists, indexed), strict)));
      case "mapPartial", "mapPartiali" ->
          Primitive.curried(
              (m, f, lists) -> present(m, map(m, f, Zipped.of(m, lists, indexed), strict)));
      case "foldl", "foldli" ->
          Primitive.curried(
              (m, f, start, lists) -> {
                Zipped zipped = Zipped.of(m, lists, indexed);
                Object result = fold(m, f, start, zipped.pairs());
                zipped.checked(strict);
                return result;
              });
      case "foldr", "foldri" ->
          Primitive.curried(
              (m, f, start, lists) -> {
                List<Object> pairs = Zipped.of(m, lists, indexed).checked(strict).pairs();
                Collections.reverse(pairs);
                return fold(m, f, start, pairs);
              });
      case "exists" -> Primitive.curried((m, p, lists) -> Zipped.of(m, lists).anyGives(m, p, true));
      case "all" ->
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

  private static List<Object> map(Machine machine, Object function, Zipped zipped, boolean strict) {
    zipped.pairs().replaceAll(pair -> machine.apply(function, pair));
    return zipped.checked(strict).pairs();
  }

  /** The list of what the options hold. */
  private static Object present(Machine machine, List<Object> options) {
    options.removeIf(option -> RuntimeValues.contents(option) == null);
    options.replaceAll(option -> ((Data) option).argument());
    return Lists.of(machine, options);
  }

  private static Object fold(Machine machine, Object function, Object start, List<Object> pairs) {
    Object result = start;
    for (Object pair : pairs) {
      Object[] argument = Arrays.copyOf((Object[]) pair, ((Object[]) pair).length + 1);
      argument[argument.length - 1] = result;
      result = machine.apply(function, argument);
    }
    return result;
  }
}
