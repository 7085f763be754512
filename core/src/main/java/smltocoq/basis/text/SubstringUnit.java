package smltocoq.basis.text;

import java.util.function.BiFunction;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Bounds;
import smltocoq.basis.support.Lists;
import smltocoq.basis.support.Traversals;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.eval.runtime.Slice;

/** {@code Substring}. */
public final class SubstringUnit implements BasisUnit {
  @Override
  public String specs() {
    return """
        type substring = substring
        type char = char
        type string = string
        val sub : substring * int -> char
        val size : substring -> int
        val base : substring -> string * int * int
        val extract : string * int * int option -> substring
        val substring : string * int * int -> substring
        val full : string -> substring
        val string : substring -> string
        val isEmpty : substring -> bool
        val getc : substring -> (char * substring) option
        val first : substring -> char option
        val triml : int -> substring -> substring
        val trimr : int -> substring -> substring
        val slice : substring * int * int option -> substring
        val concat : substring list -> string
        val concatWith : string -> substring list -> string
        val explode : substring -> char list
        val isPrefix : string -> substring -> bool
        val isSubstring : string -> substring -> bool
        val isSuffix : string -> substring -> bool
        val compare : substring * substring -> order
        val collate : (char * char -> order) -> substring * substring -> order
        val splitl : (char -> bool) -> substring -> substring * substring
        val splitr : (char -> bool) -> substring -> substring * substring
        val splitAt : substring * int -> substring * substring
        val dropl : (char -> bool) -> substring -> substring
        val dropr : (char -> bool) -> substring -> substring
        val takel : (char -> bool) -> substring -> substring
        val taker : (char -> bool) -> substring -> substring
        val position : string -> substring -> substring * substring
        val span : substring * substring -> substring
        val translate : (char -> string) -> substring -> string
        val tokens : (char -> bool) -> substring -> substring list
        val fields : (char -> bool) -> substring -> substring list
        val app : (char -> unit) -> substring -> unit
        val foldl : (char * 'a -> 'a) -> 'a -> substring -> 'a
        val foldr : (char * 'a -> 'a) -> 'a -> substring -> 'a
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "sub" -> Primitive.binary((Slice s, Object i) -> s.charAt(Bounds.index(i, s.length())));
      case "size" -> Primitive.unary((Slice s) -> (long) s.length());
      case "base" ->
          Primitive.unary(
              (Slice s) -> RuntimeValues.tuple(s.base(), (long) s.start(), (long) s.length()));
      case "extract" ->
          Primitive.ternary(
              (Machine m, String s, Object i, Object n) ->
                  Texts.part(Slice.full(s), i, RuntimeValues.contents(n)));
      case "substring" ->
          Primitive.ternary(
              (Machine m, String s, Object i, Object n) -> Texts.part(Slice.full(s), i, n));
      case "full" -> Primitive.unary(Slice::full);
      case "string" -> Primitive.unary(Slice::text);
      case "isEmpty" -> Primitive.unary((Slice s) -> s.length() == 0);
      case "getc" ->
          Primitive.unary(
              (Slice s) ->
                  RuntimeValues.option(
                      s.length() == 0 ? null : RuntimeValues.tuple(s.charAt(0), s.drop(1))));
      case "first" ->
          Primitive.unary(
              (Slice s) -> s.length() == 0 ? RuntimeValues.NONE : RuntimeValues.some(s.charAt(0)));
      case "triml" -> trimmer((s, count) -> s.drop(count));
      case "trimr" -> trimmer((s, count) -> s.take(s.length() - count));
      case "slice" ->
          Primitive.ternary(
              (Machine m, Slice s, Object i, Object n) ->
                  Texts.part(s, i, RuntimeValues.contents(n)));
      case "concat" -> Primitive.unary((m, pieces) -> Texts.join(m, "", pieces));
      case "concatWith" -> Primitive.curried(Texts::join);
      case "explode" -> Primitive.unary((Machine m, Slice s) -> Lists.of(m, Texts.characters(s)));
      case "isPrefix" ->
          Primitive.curried((Machine m, String part, Slice s) -> occursAt(part, s, 0));
      case "isSubstring" ->
          Primitive.curried(
              (Machine m, String part, Slice s) -> occursAt(part, s, position(m, part, s)));
      case "isSuffix" ->
          Primitive.curried(
              (Machine m, String part, Slice s) -> occursAt(part, s, s.length() - part.length()));
      case "compare" ->
          Primitive.binary((Slice a, Slice b) -> RuntimeValues.order(a.text().compareTo(b.text())));
      case "collate" ->
          Primitive.curried(
              (Machine m, Object f, Object[] both) ->
                  Texts.collate(m, f, (Slice) both[0], (Slice) both[1]));
      case "splitl" -> scanner(true, SubstringUnit::splitAt);
      case "splitr" -> scanner(false, SubstringUnit::splitAt);
      case "splitAt" ->
          Primitive.binary((Slice s, Object i) -> splitAt(s, Bounds.upTo(i, s.length())));
      case "dropl" -> scanner(true, Slice::drop);
      case "dropr" -> scanner(false, Slice::take);
      case "takel" -> scanner(true, Slice::take);
      case "taker" -> scanner(false, Slice::drop);
      case "position" ->
          Primitive.curried((Machine m, String part, Slice s) -> splitAt(s, position(m, part, s)));
      case "span" -> Primitive.binary(SubstringUnit::span);
      case "translate" ->
          Primitive.curried(
              (Machine m, Object f, Slice s) -> Texts.translate(m, s, c -> m.apply(f, c)));
      case "tokens", "fields" ->
          Primitive.curried(
              (Machine m, Object p, Slice s) ->
                  Lists.of(m, Texts.split(m, p, s, name.equals("fields"))));
      default -> Traversals.value(name, s -> Texts.characters((Slice) s));
    };
  }

  private static Object splitAt(Slice slice, int index) {
    return RuntimeValues.tuple(slice.take(index), slice.drop(index));
  }

  private static Primitive trimmer(BiFunction<Slice, Integer, Object> trim) {
    return Primitive.unary(
        wanted -> {
          int count = Bounds.upTo(wanted, Integer.MAX_VALUE);
          return Primitive.unary((Slice s) -> trim.apply(s, Math.min(count, s.length())));
        });
  }

  /** Cuts a slice where the characters from one end stop satisfying a predicate. */
  private static Primitive scanner(boolean fromLeft, BiFunction<Slice, Integer, Object> cut) {
    return Primitive.curried(
        (Machine machine, Object predicate, Slice slice) -> {
          int length = slice.length();
          int run = 0;
          while (run < length
              && machine.test(predicate, slice.charAt(fromLeft ? run : length - 1 - run))) {
            run++;
          }
          return cut.apply(slice, fromLeft ? run : length - run);
        });
  }

  private static boolean occursAt(String part, Slice slice, int index) {
    return index >= 0
        && index + part.length() <= slice.length()
        && slice.base().startsWith(part, slice.start() + index);
  }

  /** Where the part first occurs, or else the end. */
  private static int position(Machine machine, String part, Slice slice) {
    int index = 0;
    while (index < slice.length() && !occursAt(part, slice, index)) {
      machine.charge(1);
      index++;
    }
    return index;
  }

  private static Object span(Slice from, Slice to) {
    if (!from.base().equals(to.base()) || to.end() < from.start()) {
      throw ExnName.SPAN.raised();
    }
    return new Slice(from.base(), from.start(), to.end());
  }
}
