package smltocoq.induction.reading;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.reading.Globals.Global;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Type;

/** The globals that the prover knows by their full names. */
final class Builtins {
  static final String DATA = "Coq.Init.Datatypes.";
  static final String LOGIC = "Coq.Init.Logic.";
  static final String NUMBERS = "Coq.Numbers.BinNums.";

  private static final Symbol LENGTH = Symbol.function("List.length");

  private static final Pattern ON_INTS = Pattern.compile("Coq\\..*\\.BinInt(?:Def)?\\.(Z\\.\\w+)");
  private static final Pattern PRIMITIVE =
      Pattern.compile("Coq\\..*\\.(Bin(Int|Pos|Nat)|PrimFloat|Float|Uint63|PrimInt63).*");

  private static final Map<String, String> TYPES =
      Map.of(
          NUMBERS + "Z",
          Type.INT.name(),
          DATA + "bool",
          Type.BOOL.name(),
          DATA + "list",
          Type.LIST,
          DATA + "prod",
          Type.PRODUCT);

  private static final Set<String> CLASSES =
      Set.of(
          "SmlToCoq.Equality.Eq",
          "SmlToCoq.Equality.EqReflects",
          "SmlToCoq.Overloading.Ord",
          "SmlToCoq.Overloading.Num",
          "SmlToCoq.Failure.Inhabited");

  /** Symbols with rules. */
  private static final Map<String, Symbol> DEFINED =
      Map.of(
          DATA + "true",
          Symbol.TRUE,
          DATA + "false",
          Symbol.FALSE,
          DATA + "pair",
          Symbol.PAIR,
          DATA + "nil",
          Symbol.NIL,
          DATA + "cons",
          Symbol.CONS,
          DATA + "app",
          Symbol.APPEND,
          DATA + "andb",
          Symbol.AND,
          DATA + "orb",
          Symbol.OR,
          DATA + "negb",
          Symbol.NOT,
          "SmlToCoq.Basis.Lists.List.length",
          LENGTH);

  private static final Map<String, Symbol> OPERATORS =
      Map.ofEntries(
          entry("SmlToCoq.Equality.eqb", Symbol.EQUAL),
          entry("SmlToCoq.Equality.neqb", Symbol.UNEQUAL),
          entry("SmlToCoq.Overloading.ltb", Symbol.LESS),
          entry("SmlToCoq.Overloading.leb", Symbol.AT_MOST),
          entry("SmlToCoq.Overloading.gtb", Symbol.GREATER),
          entry("SmlToCoq.Overloading.geb", Symbol.AT_LEAST),
          entry("Z.eqb", Symbol.EQUAL),
          entry("Z.ltb", Symbol.LESS),
          entry("Z.leb", Symbol.AT_MOST),
          entry("Z.gtb", Symbol.GREATER),
          entry("Z.geb", Symbol.AT_LEAST),
          entry("Z.lt", Symbol.IS_LESS),
          entry("Z.le", Symbol.IS_AT_MOST),
          entry("Z.gt", Symbol.IS_GREATER),
          entry("Z.ge", Symbol.IS_AT_LEAST),
          entry("Z.add", Symbol.ADD),
          entry("Z.sub", Symbol.SUBTRACT),
          entry("Z.mul", Symbol.MULTIPLY),
          entry("Z.div", Symbol.DIVIDE),
          entry("Z.modulo", Symbol.MODULO));

  /** Functions that give back one of their arguments, and are there to steer Coq. */
  private static final Set<String> MARKERS =
      Set.of(
          "SmlToCoq.ShortCircuits.left_operand",
          "SmlToCoq.Recursion.dec",
          "SmlToCoq.Recursion.when_known",
          DATA + "id");

  private Builtins() {}

  static String typeName(Global type) {
    String name = TYPES.get(type.path());
    return name != null ? name : TYPES.containsValue(type.name()) ? type.path() : type.name();
  }

  static Symbol symbol(Global global) {
    String path = shortPath(global);
    Symbol known = DEFINED.getOrDefault(path, OPERATORS.get(path));
    if (known != null) {
      return known;
    }
    String name =
        ON_INTS.matcher(global.path()).matches()
            ? path
            : global.name().startsWith("Z.")
                    || DEFINED.containsValue(Symbol.function(global.name()))
                ? global.path()
                : global.name();
    return new Symbol(name, global.kind() == Globals.Kind.CONSTRUCTOR);
  }

  /** Whether its definition would be of no use to the prover. */
  static boolean isPrimitive(Global global) {
    return OPERATORS.containsKey(global.path())
        || PRIMITIVE.matcher(global.path()).matches()
        || global.path().startsWith("SmlToCoq.Recursion.")
        || global.path().startsWith("SmlToCoq.Overloading.")
        || global.path().startsWith("SmlToCoq.Failure.")
        || global.path().startsWith("SmlToCoq.Divergence.")
        || global.is("SmlToCoq.Exceptions.raise");
  }

  static boolean isClass(Global global) {
    return CLASSES.contains(global.path());
  }

  static boolean isMarker(Global global) {
    return MARKERS.contains(global.path());
  }

  /** The library function that a form which stops early is convertible with. */
  static @Nullable String strictForm(Global global) {
    return switch (global.path()) {
      case "SmlToCoq.ShortCircuits.lazy_existsb" -> "Lists.List.existsb";
      case "SmlToCoq.ShortCircuits.lazy_forallb" -> "Lists.List.forallb";
      default -> null;
    };
  }

  private static String shortPath(Global global) {
    Matcher onInts = ON_INTS.matcher(global.path());
    return onInts.matches() ? onInts.group(1) : global.path();
  }
}
