package smltocoq.session.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Data;
import smltocoq.translate.Bindings;
import smltocoq.translate.state.Context;
import smltocoq.types.NumberTypes;
import smltocoq.types.TyName;
import smltocoq.types.Type;

/**
 * Writes a value of the evaluator as a Coq tactic that builds it at whatever type the goal has.
 *
 * <p>Constructors are chosen by position and constants are spelt here, so that the comparison
 * shares nothing with the translator that it checks but the order of the constructors.
 */
public final class ExpectedValue {
  /** Coq takes some seconds to read a literal of this many parts. */
  private static final int MAX_NODES = 25_000;

  /** Coq's parser recurses over the items of a literal. */
  private static final int CHUNK = 500;

  private static final String INIT = "Coq.Init.Datatypes.";

  private static final Set<String> INTS_IN_COQ = Set.of("Time.time", "OS.Process.status");

  private final Context context;
  private int nodes;

  /** The value has a part that has no literal, such as a function. */
  private static final class Unwritable extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** A term, and a tactic for each of its holes. */
  private record Piece(String term, List<String> holes) {
    static Piece of(String term) {
      return new Piece(term, List.of());
    }

    static Piece join(String open, List<Piece> pieces, String separator, String close) {
      return new Piece(
          pieces.stream().map(Piece::term).collect(joining(separator, open, close)),
          pieces.stream().flatMap(piece -> piece.holes.stream()).toList());
    }

    String tactic() {
      return holes.isEmpty() ? "exact " + term : "refine " + term + branches(holes);
    }
  }

  public ExpectedValue(Context context) {
    this.context = context;
  }

  /** Whether {@link #tactic} gave up because of the value's size. */
  boolean wasTooLarge() {
    return nodes > MAX_NODES;
  }

  /** Empty unless the value is first-order and of a size to write out. */
  public Optional<String> tactic(Type type, Object value) {
    try {
      return Optional.of(piece(type, value).tactic());
    } catch (Unwritable unwritable) {
      return Optional.empty();
    }
  }

  private Piece piece(Type type, Object value) {
    if (++nodes > MAX_NODES) {
      throw new Unwritable();
    } else if (type.head() instanceof Type.Rec record) {
      return record(record, (Object[]) value);
    } else if (type.head() instanceof Type.App applied && !applied.name().isConcealed()) {
      return applied(applied, value);
    }
    throw new Unwritable();
  }

  private Piece applied(Type.App type, Object value) {
    if (type.is(TyName.INT)
        || type.is(NumberTypes.LARGE_INT)
        || (type.name().isBasis() && INTS_IN_COQ.contains(type.name().qualifiedName()))) {
      return Piece.of("(" + value + ")%Z");
    } else if (type.is(TyName.BOOL)) {
      return Piece.of(INIT + value);
    } else if (type.is(TyName.REAL)) {
      return Piece.of(real((Double) value));
    } else if (type.is(TyName.CHAR)) {
      return Piece.of("\"%03d\"%%char".formatted((int) (Character) value));
    } else if (type.is(TyName.STRING)) {
      return string((String) value);
    } else if (NumberTypes.WORDS.contains(type.name())) {
      return constructed(0, List.of(Piece.of(Long.toUnsignedString((Long) value) + "%Z")));
    } else if (NumberTypes.bits(type.name()) > 0) {
      return constructed(0, List.of(Piece.of("(" + value + ")%Z")));
    } else if (type.is(TyName.VECTOR)) {
      return constructed(0, List.of(list(type, Arrays.asList((Object[]) value))));
    } else if (type.is(TyName.LIST)) {
      List<Object> items = new ArrayList<>();
      for (Object rest = value; rest instanceof Cons cons; rest = cons.tail()) {
        items.add(cons.head());
      }
      return list(type, items);
    } else if (value instanceof Data data) {
      return data(type, data);
    }
    throw new Unwritable();
  }

  private Piece record(Type.Rec type, Object[] values) {
    List<Piece> fields = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      fields.add(piece(type.types().get(i), values[i]));
    }
    return type.isTuple() && !fields.isEmpty()
        ? Piece.join("(", fields, ", ", ")")
        : constructed(0, fields);
  }

  private Piece data(Type.App type, Data data) {
    List<TyName.Variant> variants = type.name().variantsAt(type.arguments());
    int index = variants.stream().map(TyName.Variant::name).toList().indexOf(data.name());
    if (index < 0 || (type.name().isBasis() && !type.is(TyName.OPTION) && !type.is(TyName.ORDER))) {
      throw new Unwritable();
    }
    Type argument = variants.get(index).argument();
    List<Piece> parts = argument == null ? List.of() : List.of(piece(argument, data.argument()));
    if (type.is(TyName.OPTION)) {
      return Piece.join("(" + INIT + (parts.isEmpty() ? "None" : "Some "), parts, "", ")");
    }
    return constructed(
        type.name().isBasis()
            ? index
            : Bindings.constructors(context, type.name()).indexOf(data.name()),
        parts);
  }

  private Piece list(Type.App type, List<Object> items) {
    List<Piece> pieces = new ArrayList<>();
    items.forEach(item -> pieces.add(piece(type.arguments().get(0), item)));
    List<Piece> chunks = new ArrayList<>();
    for (int at = 0; at < pieces.size(); at += CHUNK) {
      chunks.add(bracketed(pieces.subList(at, Math.min(pieces.size(), at + CHUNK))));
    }
    return chunks.size() <= 1
        ? bracketed(pieces)
        : Piece.join("(Coq.Lists.List.concat [", chunks, "; ", "])");
  }

  private static Piece bracketed(List<Piece> items) {
    return Piece.join("[", items, "; ", "]%list");
  }

  private static Piece constructed(int index, List<Piece> arguments) {
    List<String> tactics = arguments.stream().map(Piece::tactic).toList();
    return new Piece("_", List.of("constructor " + (index + 1) + branches(tactics)));
  }

  private static String branches(List<String> tactics) {
    return tactics.isEmpty() ? "" : "; [ " + String.join(" | ", tactics) + " ]";
  }

  private static Piece string(String bytes) {
    List<Piece> parts = new ArrayList<>();
    Matcher run = Pattern.compile("([ -~]{1," + CHUNK + "})|(?s:.)").matcher(bytes);
    while (run.find()) {
      parts.add(
          Piece.of(
              run.group(1) != null
                  ? '"' + run.group().replace("\"", "\"\"") + "\"%string"
                  : "Coq.Strings.String.String \"%03d\"%%char \"\"%%string"
                      .formatted((int) run.group().charAt(0))));
    }
    return parts.size() == 1 && parts.get(0).term().startsWith("\"")
        ? parts.get(0)
        : Piece.join("(Coq.Strings.String.concat \"\"%string [", parts, "; ", "]%list)");
  }

  private static String real(double value) {
    String floats = "Coq.Floats.PrimFloat.";
    if (Double.isFinite(value)) {
      return "(" + Double.toHexString(value) + ")%float";
    }
    return floats + (Double.isNaN(value) ? "nan" : value > 0 ? "infinity" : "neg_infinity");
  }
}
