package smltocoq.elaborate.context;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import smltocoq.elaborate.unify.Clash;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Span;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.TypePrinter;
import smltocoq.types.Types;

/** Words a failed unification for a student: both types, then why they differ. */
public final class Mismatch implements Clash.Visitor<List<String>> {
  private final TypePrinter printer;
  private final Type expected;
  private final Type found;
  private final Clash clash;

  public Mismatch(StaticContext context, Type expected, Type found, Clash clash) {
    this.printer = new TypePrinter(context.env());
    this.expected = expected;
    this.found = found;
    this.clash = clash;
    Types.variables(Types.pair(expected, found)).forEach(printer::keepName);
  }

  public Diagnostic at(Span span, String complaint) {
    String message = complaint + ": expected " + show(expected) + ", found " + show(found);
    return new Diagnostic(
        Diagnostic.Severity.ERROR, span, message, hints(), Cause.STATIC_SEMANTICS);
  }

  public List<String> hints() {
    return clash.accept(this);
  }

  private String show(Type type) {
    return show(printer, type);
  }

  /** A type in quotes, and what it stands for if it uses abbreviations. */
  public static String show(TypePrinter printer, Type type) {
    String written = printer.print(type);
    String expanded = printer.printExpanded(type);
    return "`" + written + (written.equals(expanded) ? "`" : "` (that is, `" + expanded + "`)");
  }

  @Override
  public List<String> visitDifferent(Clash.Different different) {
    Type wanted = different.expected();
    Type given = different.found();
    String hint = hint(wanted, given);
    if (hint == null) {
      hint = symmetricHint(wanted, given);
    }
    if (hint == null) {
      hint = symmetricHint(given, wanted);
    }
    return hint == null ? List.of() : List.of(hint);
  }

  private @Nullable String hint(Type wanted, Type given) {
    if (given instanceof Type.Arrow && Types.identical(given, found.head())) {
      return "this is a function: is an argument missing, or are parentheses around a call?";
    }
    if (given.is(TyName.OPTION) && Types.same(wanted, Types.parts(given).get(0))) {
      return "take the option apart with `case ... of SOME x => ... | NONE => ...`";
    }
    if (given.is(TyName.REF) && Types.same(wanted, Types.parts(given).get(0))) {
      return "the contents of a reference `r` are `!r`";
    }
    if (wanted.is(TyName.STRING) && given.is(TyName.INT)) {
      return "`Int.toString` turns an int into a string";
    }
    if (wanted instanceof Type.App one
        && given instanceof Type.App other
        && one.name().name().equals(other.name().name())
        && one.name().path().equals(other.name().path())) {
      return "these are two types named `%s`, one %s and one %s: each declaration makes a new type"
          .formatted(one.name().name(), origin(one.name()), origin(other.name()));
    }
    return null;
  }

  private @Nullable String symmetricHint(Type one, Type other) {
    if (one.is(TyName.INT) && other.is(TyName.REAL)) {
      return "ints and reals never mix: write `2.0` for `2`, or convert with `real`, `floor` or `round`";
    }
    if (one.is(TyName.CHAR) && other.is(TyName.STRING)) {
      return "`#\"a\"` is a char and `\"a\"` a string: `str` and `explode` convert";
    }
    if (one.is(TyName.UNDETERMINED)) {
      return "`_a` is a type that an earlier `val` left open (the value restriction):"
          + " write its type there";
    }
    if (one instanceof Type.Var) {
      return show(one) + " stands for any type at all, so it cannot be taken to be " + show(other);
    }
    if (one instanceof Type.App app && !app.name().isBasis() && app.name().variants().isEmpty()) {
      return show(one) + " is abstract here: only its signature's operations apply to it";
    }
    return null;
  }

  private static String origin(TyName name) {
    return name.span() == null ? "from the Basis" : "declared at " + name.span();
  }

  @Override
  public List<String> visitCircular(Clash.Circular circular) {
    return List.of(
        "a type would have to contain itself: look for a missing or extra argument,"
            + " or for `::` and `@` mixed up");
  }

  @Override
  public List<String> visitNoEquality(Clash.NoEquality lacking) {
    Type part = lacking.part();
    if (part.is(TyName.REAL)) {
      return List.of(
          "reals cannot be compared with `=` or `<>`: use `Real.== (x, y)`,"
              + " or test whether `abs (x - y)` is small");
    }
    if (part instanceof Type.Var variable) {
      return List.of(
          show(part)
              + " may be a type without equality: write `'"
              + variable.name()
              + "` to use `=`");
    }
    return List.of(
        part instanceof Type.Arrow
            ? "functions cannot be compared with `=` or `<>`"
            : show(part) + " is not an equality type: use pattern matching instead of `=`");
  }

  @Override
  public List<String> visitNotOverloaded(Clash.NotOverloaded outside) {
    return List.of(
        outside.allowed().stream()
            .filter(name -> name.path().isEmpty() || name == TyName.WORD8)
            .map(name -> "`" + name.qualifiedName() + "`")
            .collect(Collectors.joining(", ", "the type must be one of ", "")));
  }

  @Override
  public List<String> visitNoField(Clash.NoField missing) {
    String near = Suggestions.nearest(missing.label(), missing.rec().labels());
    return List.of(
        "there is no field `"
            + missing.label()
            + "`"
            + (near == null ? "" : ": did you mean `" + near + "`?"));
  }

  @Override
  public List<String> visitEscape(Clash.Escape escape) {
    return List.of(
        escape.part() instanceof Type.Var
            ? show(escape.part())
                + " must stand for any type, but here it is tied to one fixed outside its scope"
            : show(escape.part())
                + " is declared later than the value whose type would mention it");
  }
}
