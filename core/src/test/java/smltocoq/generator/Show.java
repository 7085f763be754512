package smltocoq.generator;

import java.util.ArrayList;
import java.util.List;
import smltocoq.generator.GeneratedType.Kind;

/** SML that writes values in a form that does not depend on an implementation's own printer. */
final class Show {
  /** Comes before the program, which may rebind anything but these names. */
  static final String PRELUDE =
      """
      fun show'line name text = print (name ^ " = " ^ text ^ "\\n");
      fun show'group l r parts = l ^ String.concatWith ", " parts ^ r;
      fun show'int n = Int.toString n;
      fun show'bool b = Bool.toString b;
      fun show'unit () = "()";
      fun show'order LESS = "LESS" | show'order EQUAL = "EQUAL" | show'order GREATER = "GREATER";
      fun show'string s = "\\"" ^ String.toString s ^ "\\"";
      fun show'char c = "#" ^ show'string (str c);
      fun show'list f xs = show'group "[" "]" (map f xs);
      fun show'word w = Word.toString w;
      fun show'vector f v = "#" ^ show'list f (Vector.foldr op:: [] v);
      fun show'option f NONE = "NONE" | show'option f (SOME x) = "SOME (" ^ f x ^ ")";
      """;

  private Show() {}

  static boolean supports(GeneratedType type) {
    return !type.contains(
        part ->
            part.equals(GeneratedType.EXN)
                || part.equals(GeneratedType.REAL)
                || !(part.is(Kind.BUILT_IN) || part.isProduct()));
  }

  /** An atomic expression for a function from the type to strings. */
  static String function(GeneratedType type) {
    if (!type.isProduct()) {
      String name = "show'" + type.head().name();
      return type.args().isEmpty() ? name : "(" + name + " " + function(type.arg(0)) + ")";
    }
    boolean tuple = type.is(Kind.TUPLE);
    List<String> rows = new ArrayList<>();
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < type.args().size(); i++) {
      String label = tuple ? "" : type.labels().get(i) + " = ";
      rows.add(label + "v'" + i);
      parts.add((tuple ? "" : "\"" + label + "\" ^ ") + function(type.arg(i)) + " v'" + i);
    }
    String open = tuple ? "(" : "{";
    String close = tuple ? ")" : "}";
    return "(fn %s%s%s => show'group \"%s\" \"%s\" [%s])"
        .formatted(open, Phrase.commas(rows), close, open, close, Phrase.commas(parts));
  }
}
