package smltocoq.basis.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Bounds;
import smltocoq.basis.support.Lists;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code List}. */
public final class ListUnit implements BasisUnit {
  @Override
  public String specs() {
    return """
        datatype list = datatype list
        exception Empty
        val null : 'a list -> bool
        val length : 'a list -> int
        val @ : 'a list * 'a list -> 'a list
        val hd : 'a list -> 'a
        val tl : 'a list -> 'a list
        val last : 'a list -> 'a
        val getItem : 'a list -> ('a * 'a list) option
        val nth : 'a list * int -> 'a
        val take : 'a list * int -> 'a list
        val drop : 'a list * int -> 'a list
        val rev : 'a list -> 'a list
        val concat : 'a list list -> 'a list
        val revAppend : 'a list * 'a list -> 'a list
        val app : ('a -> unit) -> 'a list -> unit
        val map : ('a -> 'b) -> 'a list -> 'b list
        val mapPartial : ('a -> 'b option) -> 'a list -> 'b list
        val find : ('a -> bool) -> 'a list -> 'a option
        val filter : ('a -> bool) -> 'a list -> 'a list
        val partition : ('a -> bool) -> 'a list -> 'a list * 'a list
        val foldl : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
        val foldr : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
        val exists : ('a -> bool) -> 'a list -> bool
        val all : ('a -> bool) -> 'a list -> bool
        val tabulate : int * (int -> 'a) -> 'a list
        val collate : ('a * 'a -> order) -> 'a list * 'a list -> order
        """;
  }

  @Override
  public String laterSpecs() {
    return LaterListMembers.SPECS;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "Empty" -> ExnName.EMPTY;
      case "null" -> Primitive.unary(list -> list == Cons.NIL);
      case "length" -> Primitive.unary(ListUnit::length);
      case "@" -> Primitive.binary((m, a, b) -> Lists.onto(m, Lists.items(m, a), b));
      case "hd" -> Primitive.unary(list -> first(list, ExnName.EMPTY).head());
      case "tl" -> Primitive.unary(list -> first(list, ExnName.EMPTY).tail());
      case "last" -> Primitive.unary((m, list) -> first(rev(m, list), ExnName.EMPTY).head());
      case "getItem" -> Primitive.unary(ListUnit::getItem);
      case "nth", "sub" ->
          Primitive.binary((m, l, i) -> first(drop(m, l, i), ExnName.SUBSCRIPT).head());
      case "take" -> Primitive.binary(ListUnit::take);
      case "drop" -> Primitive.binary(ListUnit::drop);
      case "rev" -> Primitive.unary(ListUnit::rev);
      case "concat" -> Primitive.unary(ListUnit::concat);
      case "revAppend" -> Primitive.binary(ListUnit::revAppend);
      case "app" -> Primitive.curried(ListUnit::app);
      case "map" -> Primitive.curried((m, f, list) -> collect(m, list, x -> m.apply(f, x)));
      case "mapPartial" ->
          Primitive.curried(
              (m, f, list) -> collect(m, list, x -> RuntimeValues.contents(m.apply(f, x))));
      case "find" ->
          Primitive.curried((m, p, list) -> RuntimeValues.option(find(m, p, list, true)));
      case "filter" ->
          Primitive.curried((m, p, list) -> collect(m, list, x -> m.test(p, x) ? x : null));
      case "partition" -> Primitive.curried(ListUnit::partition);
      case "foldl" -> Primitive.curried(ListUnit::foldl);
      case "foldr" -> Primitive.curried((m, f, start, list) -> foldl(m, f, start, rev(m, list)));
      case "exists" -> Primitive.curried((m, p, list) -> find(m, p, list, true) != null);
      case "all" -> Primitive.curried((m, p, list) -> find(m, p, list, false) == null);
      case "tabulate" -> Primitive.binary(ListUnit::tabulate);
      case "collate" ->
          Primitive.curried(
              (Machine m, Object f, Object[] both) ->
                  Lists.collate(m, f, Lists.items(m, both[0]), Lists.items(m, both[1])));
      default -> LaterListMembers.value(name);
    };
  }

  static Cons first(Object list, ExnName ifEmpty) {
    if (list instanceof Cons cons) {
      return cons;
    }
    throw ifEmpty.raised();
  }

  private static Object length(Machine machine, Object list) {
    long length = Cons.length(list);
    machine.charge(length);
    return length;
  }

  private static Object getItem(Object list) {
    return RuntimeValues.option(
        list instanceof Cons cons ? RuntimeValues.tuple(cons.head(), cons.tail()) : null);
  }

  static Object take(Machine machine, Object list, Object count) {
    List<Object> taken = new ArrayList<>();
    Object rest = list;
    for (int i = Bounds.upTo(count, Integer.MAX_VALUE); i > 0; i--) {
      Cons cons = first(rest, ExnName.SUBSCRIPT);
      taken.add(cons.head());
      rest = cons.tail();
    }
    return Lists.of(machine, taken);
  }

  static Object drop(Machine machine, Object list, Object count) {
    Object rest = list;
    for (int i = Bounds.upTo(count, Integer.MAX_VALUE); i > 0; i--) {
      machine.charge(1);
      rest = first(rest, ExnName.SUBSCRIPT).tail();
    }
    return rest;
  }

  static Object rev(Machine machine, Object list) {
    return revAppend(machine, list, Cons.NIL);
  }

  private static Object revAppend(Machine machine, Object list, Object tail) {
    Object result = tail;
    for (Object rest = list; rest instanceof Cons cons; rest = cons.tail()) {
      machine.charge(1);
      result = new Cons(cons.head(), result);
    }
    return result;
  }

  private static Object concat(Machine machine, Object lists) {
    Object result = Cons.NIL;
    for (Object rest = rev(machine, lists); rest instanceof Cons cons; rest = cons.tail()) {
      result = Lists.onto(machine, Lists.items(machine, cons.head()), result);
    }
    return result;
  }

  private static Object app(Machine machine, Object function, Object list) {
    for (Object rest = list; rest instanceof Cons cons; rest = cons.tail()) {
      machine.apply(function, cons.head());
    }
    return RuntimeValues.UNIT;
  }

  /** The images of the items that have one. */
  private static Object collect(
      Machine machine, Object list, Function<Object, @Nullable Object> image) {
    List<Object> images = new ArrayList<>();
    for (Object rest = list; rest instanceof Cons cons; rest = cons.tail()) {
      Object found = image.apply(cons.head());
      if (found != null) {
        images.add(found);
      }
    }
    return Lists.of(machine, images);
  }

  private static @Nullable Object find(
      Machine machine, Object predicate, Object list, boolean answer) {
    for (Object rest = list; rest instanceof Cons cons; rest = cons.tail()) {
      if (machine.test(predicate, cons.head()) == answer) {
        return cons.head();
      }
    }
    return null;
  }

  private static Object partition(Machine machine, Object predicate, Object list) {
    List<Object> accepted = new ArrayList<>();
    List<Object> rejected = new ArrayList<>();
    for (Object rest = list; rest instanceof Cons cons; rest = cons.tail()) {
      (machine.test(predicate, cons.head()) ? accepted : rejected).add(cons.head());
    }
    return RuntimeValues.tuple(Lists.of(machine, accepted), Lists.of(machine, rejected));
  }

  static Object foldl(Machine machine, Object function, Object start, Object list) {
    Object result = start;
    for (Object rest = list; rest instanceof Cons cons; rest = cons.tail()) {
      result = machine.apply(function, RuntimeValues.tuple(cons.head(), result));
    }
    return result;
  }

  private static Object tabulate(Machine machine, Object count, Object function) {
    int length = Ints.clamped(count);
    if (length < 0) {
      throw ExnName.SIZE.raised();
    }
    List<Object> items = new ArrayList<>();
    for (long i = 0; i < length; i++) {
      items.add(machine.apply(function, i));
    }
    return Lists.of(machine, items);
  }
}
