package smltocoq.basis.sequences;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Lists;
import smltocoq.basis.support.Traversals;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** What SML/NJ has added to {@code List}. A name ending in "i" passes the index. */
final class LaterListMembers {
  static final String SPECS =
      """
      val unfoldl : ('s -> ('a * 's) option) -> 's -> 'a list
      val unfoldr : ('s -> ('a * 's) option) -> 's -> 'a list
      val reduce : ('a * 'a -> 'a) -> 'a -> 'a list -> 'a
      val appi : (int * 'a -> unit) -> 'a list -> unit
      val mapi : (int * 'a -> 'b) -> 'a list -> 'b list
      val mapPartiali : (int * 'a -> 'b option) -> 'a list -> 'b list
      val foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a list -> 'b
      val foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a list -> 'b
      val findi : (int * 'a -> bool) -> 'a list -> (int * 'a) option
      val revMap : ('a -> 'b) -> 'a list -> 'b list
      val revMapi : (int * 'a -> 'b) -> 'a list -> 'b list
      val revMapPartial : ('a -> 'b option) -> 'a list -> 'b list
      val revMapPartiali : (int * 'a -> 'b option) -> 'a list -> 'b list
      val concatMap : ('a -> 'b list) -> 'a list -> 'b list
      val concatMapi : (int * 'a -> 'b list) -> 'a list -> 'b list
      val foldMapl : ('b * 'c -> 'c) -> ('a -> 'b) -> 'c -> 'a list -> 'c
      val foldMapr : ('b * 'c -> 'c) -> ('a -> 'b) -> 'c -> 'a list -> 'c
      val splitAt : 'a list * int -> 'a list * 'a list
      val update : 'a list * int * 'a -> 'a list
      val sub : 'a list * int -> 'a
      """;

  private LaterListMembers() {}

  static Object value(String name) {
    return switch (name) {
      case "unfoldl", "unfoldr" ->
          Primitive.curried((m, next, state) -> unfold(m, next, state, name.equals("unfoldl")));
      case "reduce" ->
          Primitive.curried(
              (m, f, ifEmpty, list) ->
                  list instanceof Cons c ? ListUnit.foldl(m, f, c.head(), c.tail()) : ifEmpty);
      case "appi", "foldli", "foldri" -> Traversals.value(name, LaterListMembers::items);
      case "findi" -> Primitive.curried(LaterListMembers::findi);
      case "mapi",
          "mapPartiali",
          "revMap",
          "revMapi",
          "revMapPartial",
          "revMapPartiali",
          "concatMap",
          "concatMapi" ->
          Primitive.curried((m, f, list) -> map(m, f, list, name));
      case "foldMapl", "foldMapr" ->
          Primitive.unary(
              f ->
                  Primitive.curried(
                      (m, image, start, list) ->
                          foldMap(
                              m,
                              f,
                              image,
                              start,
                              name.endsWith("l") ? list : ListUnit.rev(m, list))));
      case "splitAt" ->
          Primitive.binary(
              (m, l, i) -> RuntimeValues.tuple(ListUnit.take(m, l, i), ListUnit.drop(m, l, i)));
      case "update" -> Primitive.ternary(LaterListMembers::update);
      default -> throw BasisUnit.unknown(name);
    };
  }

  /** For a traversal, which is charged for each item as it calls its function. */
  private static List<Object> items(Object list) {
    List<Object> items = new ArrayList<>();
    for (Object rest = list; rest instanceof Cons cons; rest = cons.tail()) {
      items.add(cons.head());
    }
    return items;
  }

  private static Object unfold(Machine machine, Object next, Object state, boolean inOrder) {
    Object backwards = Cons.NIL;
    Object step = RuntimeValues.contents(machine.apply(next, state));
    while (step != null) {
      backwards = new Cons(RuntimeValues.field(step, 0), backwards);
      step = RuntimeValues.contents(machine.apply(next, RuntimeValues.field(step, 1)));
    }
    return inOrder ? ListUnit.rev(machine, backwards) : backwards;
  }

  private static Object findi(Machine machine, Object predicate, Object list) {
    int index = 0;
    for (Object rest = list; rest instanceof Cons cons; rest = cons.tail()) {
      Object argument = Traversals.argument(cons.head(), index++, true);
      if (machine.test(predicate, argument)) {
        return RuntimeValues.some(argument);
      }
    }
    return RuntimeValues.NONE;
  }

  /** The parts of the name say what becomes of the images. */
  private static Object map(Machine machine, Object function, Object list, String name) {
    List<Object> results = new ArrayList<>();
    int index = 0;
    for (Object item : items(list)) {
      Object image =
          machine.apply(function, Traversals.argument(item, index++, name.endsWith("i")));
      Object kept = name.contains("Partial") ? RuntimeValues.contents(image) : image;
      if (name.startsWith("concat")) {
        results.addAll(Lists.items(machine, image));
      } else if (kept != null) {
        results.add(kept);
      }
    }
    if (name.startsWith("rev")) {
      Collections.reverse(results);
    }
    return Lists.of(machine, results);
  }

  private static Object foldMap(
      Machine machine, Object function, Object image, Object start, Object list) {
    Object result = start;
    for (Object item : items(list)) {
      result = machine.apply(function, RuntimeValues.tuple(machine.apply(image, item), result));
    }
    return result;
  }

  private static Object update(Machine machine, Object list, Object index, Object value) {
    Object after = ListUnit.first(ListUnit.drop(machine, list, index), ExnName.SUBSCRIPT).tail();
    List<Object> before = Lists.items(machine, ListUnit.take(machine, list, index));
    return Lists.onto(machine, before, new Cons(value, after));
  }
}
