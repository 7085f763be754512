package smltocoq.translate.library;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;

/**
 * Refs and arrays in the Basis. coq-lib has an array in two forms: a plain one, which is a value,
 * and a stored one, which is an address in the store, as every ref is.
 */
public final class Cells {
  private static final Map<TypeDef, TypeDef> STORED =
      Map.of(
          Builtins.ARRAY, Builtins.STORED_ARRAY,
          Builtins.ARRAY_SLICE, Builtins.STORED_SLICE,
          Builtins.ARRAY2, Builtins.STORED_ARRAY2);

  /** The members whose vectors are strings in the structures over characters. */
  private static final Set<String> OVER_STRINGS =
      Set.of("vector", "toVector", "fromVector", "copyVec");

  /**
   * A Basis member as code that has the store calls it.
   *
   * @param stateful whether it gives a {@code stateful} once it has all its arguments
   */
  public record StoreForm(String coqName, boolean stateful) {}

  private Cells() {}

  /** What the expression does with cells, if it names a Basis member. */
  public static Access access(Expr expression) {
    BasisEntry entry = Library.member(expression);
    if (entry == null) {
      return Access.NONE;
    }
    return entry.has(Trait.GIVES_ARRAY) && isArray(result(expression.type()))
        ? Access.READS
        : entry.access();
  }

  /** Whether the Basis member of this name changes a cell. */
  public static boolean writes(String smlName) {
    return !Library.isOverloaded(smlName)
        && access(Exprs.ref(Global.basis(smlName, Builtins.UNIT, Global.Kind.VALUE), Builtins.UNIT))
            == Access.WRITES;
  }

  /** Whether the type itself is a ref, an array or a slice of one, plain or stored. */
  public static boolean isCell(Ty type) {
    return type.head() instanceof Ty.App app
        && (app.def() == Builtins.REF || isArray(app) || STORED.containsValue(app.def()));
  }

  /** Whether the type itself is a plain array, of one or two dimensions, or a slice of one. */
  public static boolean isArray(Ty type) {
    return type.head() instanceof Ty.App app && STORED.containsKey(app.def());
  }

  /**
   * Whether the type itself is a ref or a stored array, whose contents are no part of its values.
   */
  public static boolean isAddress(Ty type) {
    return isCell(type) && !isArray(type);
  }

  /** The stored counterpart of a plain array's type constructor; any other is its own. */
  public static TypeDef stored(TypeDef def) {
    return STORED.getOrDefault(def, def);
  }

  /**
   * A member that writes to an array, as one that returns the new plain array in place of unit.
   * Null if coq-lib has no such form.
   */
  public static Expr.@Nullable Ref functional(Expr.Ref writer) {
    BasisEntry entry = Library.member(writer);
    if (entry == null || !entry.has(Trait.GIVES_ARRAY)) {
      return null;
    }
    Global global = writer.global();
    return new Expr.Ref(
        global.retyped(givingArray(global.type())), givingArray(writer.type()), writer.origin());
  }

  /**
   * The store form of a member that touches cells, or takes or gives a function; null if it has
   * none.
   */
  public static @Nullable StoreForm storeForm(Expr.Ref member) {
    BasisEntry entry = Library.member(member);
    if (entry == null
        || entry.has(Trait.READS_ON)
        || takesScanner(member.global().type())
        || (entry.access() == Access.NONE
            && entry.raising() != Raising.RAISES_EARLY
            && !takesFunction(member.global().type()))) {
      return null;
    }
    return new StoreForm(
        entry.storeName(), entry.access() != Access.SHAPE || entry.raising().raises());
  }

  /**
   * The one name of a member that has several: {@code !} for {@code Ref.!}, and {@code Array.sub}
   * for {@code CharArray.sub}, whose type is an instance of that one's.
   */
  public static String commonName(String smlName) {
    int dot = smlName.lastIndexOf('.');
    String member = smlName.substring(dot + 1);
    String structure = smlName.substring(0, Math.max(dot, 0));
    return switch (structure) {
      case "General", "Ref" -> Set.of("ref", "!", ":=").contains(member) ? member : smlName;
      case "Word8Array", "Word8ArraySlice" -> smlName.substring("Word8".length());
      case "CharArray", "CharArraySlice" ->
          OVER_STRINGS.contains(member) ? smlName : smlName.substring("Char".length());
      default -> smlName;
    };
  }

  private static Ty result(Ty type) {
    return type.head() instanceof Ty.Arrow arrow ? result(arrow.result()) : type;
  }

  /** The array that is written is in the last argument: first, or else after what is copied. */
  private static Ty givingArray(Ty type) {
    Ty.Arrow arrow = (Ty.Arrow) type.head();
    if (arrow.result().head() instanceof Ty.Arrow) {
      return new Ty.Arrow(arrow.parameter(), givingArray(arrow.result()));
    }
    Ty written = arrow.parameter();
    if (written.head() instanceof Ty.Tuple tuple) {
      boolean copies =
          tuple.parts().get(0).is(Builtins.ARRAY_SLICE) || !isArray(tuple.parts().get(0));
      written = tuple.parts().get(copies ? 1 : 0);
    }
    return new Ty.Arrow(arrow.parameter(), written);
  }

  private static boolean takesFunction(Ty type) {
    return type.head() instanceof Ty.Arrow arrow
        && (holdsFunction(arrow.parameter()) || takesFunction(arrow.result()));
  }

  private static boolean takesScanner(Ty type) {
    return type.head() instanceof Ty.Arrow arrow && takesFunction(arrow.parameter());
  }

  private static boolean holdsFunction(Ty type) {
    return type.head() instanceof Ty.Arrow
        || type.head().parts().stream().anyMatch(Cells::holdsFunction);
  }
}
