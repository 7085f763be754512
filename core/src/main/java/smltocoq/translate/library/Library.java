package smltocoq.translate.library;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;

/** What the translator knows of coq-lib: the Basis in Coq, and the names that the header takes. */
public final class Library {
  private Library() {}

  /**
   * The Basis value, constructor or exception {@code smlName}, such as {@code List.map} or {@code
   * +}, at an instance of its type.
   *
   * @throws Refusal if Coq has no exact counterpart
   */
  public static BasisEntry value(String smlName, Ty instance) {
    BasisEntry entry = find(smlName, instance);
    if (entry == null) {
      throw MissingMembers.refusal(smlName);
    }
    return entry;
  }

  /** The entry of the Basis member that the expression names; null if it is anything else. */
  public static @Nullable BasisEntry member(Expr expression) {
    return expression instanceof Expr.Ref ref && ref.global().home() == Global.Home.BASIS
        ? find(ref.global().name(), ref.type())
        : null;
  }

  /** Whether the expression names a Basis member that has the trait. */
  public static boolean is(Expr expression, Trait trait) {
    BasisEntry entry = member(expression);
    return entry != null && entry.has(trait);
  }

  /** Whether {@code smlName}, which is not overloaded, is a Basis member that has the trait. */
  public static boolean is(String smlName, Trait trait) {
    BasisEntry entry = find(smlName);
    return entry != null && entry.has(trait);
  }

  /** What the expression means to the termination analysis, if it names a Basis member. */
  public static Operation operation(Expr expression) {
    BasisEntry entry = member(expression);
    return entry == null ? Operation.NONE : entry.operation();
  }

  /**
   * The entry of the Basis member whose twin or form for the store the expression names; null if
   * there is none.
   */
  public static @Nullable BasisEntry twinned(Expr expression) {
    return expression instanceof Expr.Ref ref && ref.global().home() == Global.Home.LIBRARY
        ? Twins.BY_NAME.get(ref.global().name())
        : null;
  }

  /** Built when a recursive function first calls a constant of coq-lib. */
  private static final class Twins {
    static final Map<String, BasisEntry> BY_NAME =
        entries()
            .filter(entry -> entry.raising().hasTwin())
            .flatMap(
                entry ->
                    Stream.of(
                        Map.entry(entry.twinName(), entry), Map.entry(entry.storeName(), entry)))
            .collect(
                Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue, (a, b) -> a));
  }

  /** The Coq names of the structures' members that have the trait, in alphabetical order. */
  public static List<String> namesWith(Trait trait) {
    return entries()
        .filter(entry -> entry.has(trait))
        .map(BasisEntry::name)
        .distinct()
        .sorted()
        .toList();
  }

  /** Whether the member's meaning, and so its type, depends on where it is used. */
  public static boolean isOverloaded(String smlName) {
    return BasisTable.OVERLOADED.containsKey(smlName);
  }

  /** Whether the name is a member's with no structure before it. */
  public static boolean isTopLevel(String smlName) {
    return BasisTable.OVERLOADED.containsKey(smlName) || BasisTable.TOP.member(smlName) != null;
  }

  /**
   * A use of a Basis member. This is a plain reference, but for the few members whose type holds a
   * record.
   *
   * @throws Refusal if Coq has no exact counterpart
   */
  public static Expr use(Global member, Ty instance, Origin origin) {
    BasisEntry entry = value(member.name(), instance);
    return entry.has(Trait.BUILDS_RECORD) || entry.has(Trait.READS_RECORD)
        ? RecordAdapter.applied(entry, instance, origin)
        : new Expr.Ref(member, instance, origin);
  }

  /** Whether the member {@code smlName} has a counterpart in Coq. */
  public static boolean has(String smlName) {
    return BasisTable.OVERLOADED.containsKey(smlName) || find(smlName) != null;
  }

  /**
   * The function that makes a word or a sized int of {@code type} from its numeral, as in {@code
   * Word.fromInt 5}.
   */
  public static String wordConstructor(Ty type) {
    return BasisType.structureOf(type) + ".fromInt";
  }

  /** A spelling of a library's name that holds whatever the program has shadowed. */
  public static String qualified(String coqName) {
    String home = Header.homes().get(coqName);
    for (int end = coqName.lastIndexOf('.');
        home == null && end > 0;
        end = coqName.lastIndexOf('.', end - 1)) {
      home = Header.homes().get(coqName.substring(0, end + 1));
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

  private static @Nullable BasisEntry find(String smlName, Ty instance) {
    List<Trait> more = BasisTable.OVERLOADED.get(smlName);
    if (more == null) {
      return find(smlName);
    }
    BasisEntry entry = find(BasisType.structureOf(operand(instance)) + "." + smlName);
    return entry == null || entry.raising().raises() ? entry : entry.as(entry.name(), more);
  }

  private static @Nullable BasisEntry find(String anyName) {
    String smlName = Cells.commonName(anyName);
    int dot = smlName.lastIndexOf('.');
    StructureTable structure =
        dot < 0 ? BasisTable.TOP : BasisTable.named().get(smlName.substring(0, dot));
    return structure == null ? null : structure.member(smlName.substring(dot + 1));
  }

  private static Stream<BasisEntry> entries() {
    return BasisTable.named().values().stream().flatMap(table -> table.entries().stream());
  }

  private static Ty operand(Ty operator) {
    Ty parameter = ((Ty.Arrow) operator.head()).parameter().head();
    return parameter instanceof Ty.Tuple pair ? pair.parts().get(0) : parameter;
  }
}
