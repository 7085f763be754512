package smltocoq.translate.library;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Cause.MissingFromLibrary.Gap;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;

/** What the translator knows of coq-lib: the Basis in Coq, and the names that the header takes. */
public final class Library {
  private static final Set<String> OVERLOADED =
      Set.of("+", "-", "*", "/", "div", "mod", "~", "abs", "<", "<=", ">", ">=");

  private static final Map<String, String> STRUCTURE_OF_TYPE =
      Map.of(
          "int", "Int",
          "real", "Real",
          "char", "Char",
          "string", "String",
          "word", "Word",
          "Word8.word", "Word8",
          "LargeWord.word", "LargeWord");

  private Library() {}

  /**
   * The Basis value, constructor or exception {@code smlName}, such as {@code List.map} or {@code
   * +}, at an instance of its type.
   *
   * @throws Refusal if Coq has no exact counterpart
   */
  public static Member value(String smlName, Ty instance) {
    return entry(smlName, instance).at(instance);
  }

  /**
   * A use of a Basis member. This is a plain reference, but for the few members whose type holds a
   * record.
   *
   * @throws Refusal if Coq has no exact counterpart
   */
  public static Expr use(Global member, Ty instance, Origin origin) {
    Entry entry = entry(member.name(), instance);
    return entry.kind() == Entry.Kind.BUILDS_RECORD || entry.kind() == Entry.Kind.READS_RECORD
        ? RecordAdapter.applied(entry, instance, origin)
        : new Expr.Ref(member, instance, origin);
  }

  /** Whether the member {@code smlName} has a counterpart in Coq. */
  public static boolean has(String smlName) {
    return OVERLOADED.contains(smlName) || find(smlName) != null;
  }

  /**
   * The Coq name of a Basis type constructor.
   *
   * @throws Refusal if Coq has no counterpart
   */
  public static String type(String smlName) {
    return switch (smlName) {
      case "int" -> "Z";
      case "real" -> "float";
      case "char" -> "ascii";
      case "string",
          "bool",
          "unit",
          "list",
          "option",
          "order",
          "vector",
          "exn",
          "outcome",
          "word" ->
          smlName;
      case "Word8.word" -> "word8";
      case "substring" -> "Substring.t";
      case "LargeWord.word",
          "StringCvt.radix",
          "StringCvt.realfmt",
          "StringCvt.cs",
          "IEEEReal.real_order",
          "IEEEReal.float_class",
          "IEEEReal.rounding_mode",
          "TextIO.outstream" ->
          smlName;
      default -> throw refusal(smlName);
    };
  }

  /**
   * The function that makes a word of {@code type} from its numeral, as in {@code Word.fromInt 5}.
   */
  public static String wordConstructor(Ty type) {
    return structureOf(type) + ".fromInt";
  }

  /** A spelling of a library's name that holds whatever the program has shadowed. */
  public static String qualified(String coqName) {
    String home = Header.homes().get(coqName);
    if (home == null) {
      home = Header.homes().get(coqName.substring(0, coqName.indexOf('.') + 1));
    }
    if (home == null) {
      return coqName;
    }
    // A module of Coq's library that is a file, such as List, is the last part of its own home.
    int dot = coqName.indexOf('.');
    boolean isFile = dot > 0 && home.endsWith("." + coqName.substring(0, dot));
    return home + "." + (isFile ? coqName.substring(dot + 1) : coqName);
  }

  /** Whether {@code name} cannot be a pattern variable, being a constructor or an abbreviation. */
  public static boolean isConstructor(String name) {
    return Header.constructors().contains(name);
  }

  /** Whether a word or a symbol is a token of Coq's grammar. */
  public static boolean isKeyword(String token) {
    return Header.KEYWORDS.contains(token);
  }

  private static Entry entry(String smlName, Ty instance) {
    Entry entry =
        find(
            OVERLOADED.contains(smlName)
                ? structureOf(operand(instance)) + "." + smlName
                : smlName);
    if (entry == null) {
      throw refusal(smlName);
    }
    return entry;
  }

  private static @Nullable Entry find(String smlName) {
    int dot = smlName.lastIndexOf('.');
    Structure structure =
        dot < 0 ? Structures.TOP : Structures.named().get(smlName.substring(0, dot));
    return structure == null ? null : structure.member(smlName.substring(dot + 1));
  }

  private static Ty operand(Ty operator) {
    Ty parameter = ((Ty.Arrow) operator.head()).parameter().head();
    return parameter instanceof Ty.Tuple pair ? pair.parts().get(0) : parameter;
  }

  private static String structureOf(Ty type) {
    return Objects.requireNonNull(STRUCTURE_OF_TYPE.get(((Ty.App) type.head()).def().name()));
  }

  private static Refusal refusal(String smlName) {
    return new Refusal(null, new Cause.MissingFromLibrary(smlName, whyMissing(smlName)));
  }

  /** An effect speaks for itself; anything else gets its reason. */
  private static Gap whyMissing(String smlName) {
    String member = smlName.substring(smlName.lastIndexOf('.') + 1);
    if (smlName.contains("Math.")) {
      return Gap.INEXACT;
    }
    if (smlName.startsWith("TextIO.") || member.equals("use")) {
      return Gap.INPUT;
    }
    return switch (member) {
      case "maxSize", "maxLen", "exnMessage" -> Gap.SYSTEM_DEPENDENT;
      case "setRoundingMode" -> Gap.ROUNDING;
      default -> smlName.startsWith("Array.") ? Gap.ARRAYS : Gap.EVIDENT;
    };
  }
}
