package smltocoq.elaborate.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Dialect;
import smltocoq.syntax.FunctorBind;
import smltocoq.syntax.LongId;
import smltocoq.types.Binding;

/** What the writer of an unbound name may have meant. */
public record Suggestions(Lookup lookup, LongId id) {
  private static final int LONGEST_COMPARED = 64;

  /** Whether the name is one of the standard signatures that the library lacks. */
  static boolean isStandardSignature(String name) {
    return Set.of(
            "MONO_ARRAY2",
            "OS",
            "OS_FILE_SYS",
            "OS_IO",
            "PACK_REAL",
            "POSIX",
            "SOCKET",
            "TEXT",
            "UNIX")
        .contains(name);
  }

  List<String> hints(Class<? extends Binding> kind, List<String> candidates) {
    boolean plainValue = kind == Binding.Value.class && !id.isQualified();
    String slip = plainValue ? slip() : null;
    if (slip != null) {
      return List.of(slip);
    }
    List<String> hints = new ArrayList<>();
    String owner = plainValue ? owner() : null;
    if (owner != null) {
      hints.add("did you mean `" + owner + "." + id.name() + "`?");
    }
    String near = nearest(id.name(), candidates);
    if (near != null) {
      hints.add("did you mean `" + new LongId(id.qualifiers(), near, id.span()) + "`?");
    }
    if (plainValue && looksAssigned()) {
      hints.add("to give a value a name, write `val " + id + " = ...`");
    }
    for (Binding other : lookup.meanings(id.toString())) {
      hints.add("there is a " + BindingPrinter.noun(other) + " of that name");
    }
    if (kind == Binding.Sig.class && continuesWhere()) {
      hints.add(
          "after `where type`, SML/NJ reads `and S = T` as a constraint on structures: "
              + Dialect.SMLNJ.hint());
    }
    return hints;
  }

  private boolean continuesWhere() {
    String before = id.span().source().text().substring(0, id.span().start());
    int where = before.lastIndexOf("where");
    return where > before.lastIndexOf("signature")
        && before.substring(where).matches("(?s).*\\sand\\s+\\w+\\s*=\\s*")
        && lookup.meanings(id.name()).stream().anyMatch(Binding.Structure.class::isInstance);
  }

  /** Whether the name starts its line, and {@code =} follows it. */
  private boolean looksAssigned() {
    String line = id.span().source().line(id.span().line());
    return id.span().column() == 1 && line.substring(id.name().length()).matches("\\s*=[^=>].*");
  }

  /** The habits of other languages, and symbols run together. */
  private @Nullable String slip() {
    return switch (id.name()) {
      case "==", "===" -> "equality is written `=`";
      case "!=", "/=", "~=" -> "inequality is written `<>`";
      case "&&", "&" -> "the conjunction of booleans is written `andalso`";
      case "||", "or" -> "the disjunction of booleans is written `orelse`";
      case "%" -> "the remainder is written `mod`";
      case "//" -> "integer division is written `div`, and a comment `(* like this *)`";
      case "++" -> "lists are joined with `@`, and strings with `^`";
      case "=<" -> "less than or equal is written `<=`";
      case "return" -> "SML has no `return`: a function's result is the value of its body";
      case "funsig" -> FunctorBind.HIGHER_ORDER_HINT;
      case "elif", "elsif" -> "write `else if`";
      default -> runTogether();
    };
  }

  private @Nullable String runTogether() {
    String name = id.name();
    if (name.length() < 2 || Character.isLetter(name.charAt(0))) {
      return null;
    }
    String first = name.substring(0, name.length() - 1);
    char last = name.charAt(name.length() - 1);
    if ("~!-#".indexOf(last) < 0 || lookup.findValue(first) == null) {
      return null;
    }
    return last == '-'
        ? "a negative number is written with `~`, after a space: `" + first + " ~1`"
        : "symbols in a row make one name: write `" + first + " " + last + "`";
  }

  /** A structure in scope that has a value of this name. */
  private @Nullable String owner() {
    List<String> structures = new ArrayList<>();
    lookup.env().bindings(Binding.Structure.class).forEach(each -> structures.add(0, each.name()));
    structures.addAll(List.of("List", "Int", "String", "Char", "Option", "ListPair", "Math"));
    for (String structure : structures) {
      if (lookup.meanings(structure + "." + id.name()).stream()
          .anyMatch(Binding.Value.class::isInstance)) {
        return structure;
      }
    }
    return null;
  }

  /**
   * The first of the candidates that the fewest slips of the hand turn into the name, if few do.
   */
  public static @Nullable String nearest(String name, List<String> candidates) {
    if (name.length() > LONGEST_COMPARED) {
      return null;
    }
    String best = null;
    int least = name.length() / 3 + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - name.length()) < least) {
        int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < least) {
          best = candidate;
          least = distance;
        }
      }
    }
    return best;
  }

  /** The edit distance, where swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
