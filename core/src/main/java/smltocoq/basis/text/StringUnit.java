package smltocoq.basis.text;

import java.util.List;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Bounds;
import smltocoq.basis.support.Lists;
import smltocoq.basis.support.Ordering;
import smltocoq.eval.print.Escapes;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.eval.runtime.Slice;

/** {@code String}. */
public final class StringUnit implements BasisUnit {
  @Override
  public String specs() {
    return """
        type string = string
        type char = char
        val maxSize : int
        val size : string -> int
        val sub : string * int -> char
        val extract : string * int * int option -> string
        val substring : string * int * int -> string
        val ^ : string * string -> string
        val concat : string list -> string
        val concatWith : string -> string list -> string
        val str : char -> string
        val implode : char list -> string
        val explode : string -> char list
        val map : (char -> char) -> string -> string
        val translate : (char -> string) -> string -> string
        val tokens : (char -> bool) -> string -> string list
        val fields : (char -> bool) -> string -> string list
        val isPrefix : string -> string -> bool
        val isSubstring : string -> string -> bool
        val isSuffix : string -> string -> bool
        val collate : (char * char -> order) -> string * string -> order
        val toString : string -> string
        val scan : (char, 'a) StringCvt.reader -> (string, 'a) StringCvt.reader
        val fromString : string -> string option
        val toCString : string -> string
        val fromCString : string -> string option
        """
        + Ordering.specs("string");
  }

  @Override
  public String laterSpecs() {
    return """
        val rev : string -> string
        val implodeRev : char list -> string
        val concatWithMap : string -> ('a -> string) -> 'a list -> string
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "maxSize" -> (long) Bounds.MAX_LENGTH;
      case "size" -> Primitive.unary((String s) -> (long) s.length());
      case "sub" -> Primitive.binary((String s, Object i) -> s.charAt(Bounds.index(i, s.length())));
      case "extract" ->
          Primitive.ternary(
              (Machine m, String s, Object i, Object n) ->
                  Texts.part(Slice.full(s), i, RuntimeValues.contents(n)).text());
      case "substring" ->
          Primitive.ternary(
              (Machine m, String s, Object i, Object n) -> Texts.part(Slice.full(s), i, n).text());
      case "^" -> Primitive.binary(StringUnit::append);
      case "concat", "implode" -> Primitive.unary((m, pieces) -> Texts.join(m, "", pieces));
      case "concatWith" -> Primitive.curried(Texts::join);
      case "rev" -> Primitive.unary(StringUnit::reverse);
      case "implodeRev" -> Primitive.unary((m, list) -> reverse(Texts.join(m, "", list)));
      case "concatWithMap" -> Primitive.curried(StringUnit::concatWithMap);
      case "str" -> Primitive.unary(Object::toString);
      case "explode" ->
          Primitive.unary((Machine m, String s) -> Lists.of(m, Texts.characters(Slice.full(s))));
      case "map", "translate" ->
          Primitive.curried(
              (Machine m, Object f, String s) ->
                  Texts.translate(m, Slice.full(s), c -> m.apply(f, c)));
      case "tokens" -> splitter(false);
      case "fields" -> splitter(true);
      case "isPrefix" ->
          Primitive.curried((Machine m, String part, String s) -> s.startsWith(part));
      case "isSubstring" ->
          Primitive.curried((Machine m, String part, String s) -> s.contains(part));
      case "isSuffix" -> Primitive.curried((Machine m, String part, String s) -> s.endsWith(part));
      case "collate" ->
          Primitive.curried(
              (Machine m, Object f, Object[] both) ->
                  Texts.collate(m, f, Slice.full((String) both[0]), Slice.full((String) both[1])));
      case "toString" ->
          Primitive.unary(
              (Machine m, String s) -> Texts.translate(m, Slice.full(s), c -> Escapes.of(c)));
      case "scan" -> Cursor.scan(CharSyntax::scanString);
      case "fromString" -> Cursor.fromString(CharSyntax::scanString);
      case "toCString" ->
          Primitive.unary(
              (Machine m, String s) -> Texts.translate(m, Slice.full(s), CharSyntax::toC));
      case "fromCString" -> Cursor.fromString(CharSyntax::scanCString);
      default -> Ordering.value(name, String::compareTo);
    };
  }

  private static String append(String left, String right) {
    Bounds.size((long) left.length() + right.length());
    return left.concat(right);
  }

  private static String reverse(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  private static String concatWithMap(Machine machine, String separator, Object show, Object list) {
    List<Object> pieces = Lists.items(machine, list);
    pieces.replaceAll(item -> machine.apply(show, item));
    return Texts.join(machine, separator, Lists.of(machine, pieces));
  }

  private static Primitive splitter(boolean keepEmpty) {
    return Primitive.curried(
        (Machine machine, Object isDelimiter, String text) -> {
          List<Slice> pieces = Texts.split(machine, isDelimiter, Slice.full(text), keepEmpty);
          return Lists.of(machine, pieces.stream().map(Slice::text).toList());
        });
  }
}
