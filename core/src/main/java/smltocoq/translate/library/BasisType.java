package smltocoq.translate.library;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;

/**
 * All that the translator knows of one type constructor of the Basis.
 *
 * @param carried whether coq-lib can put its values in an exception
 * @param structure where the overloaded operators on it are, if it has any
 */
public record BasisType(
    String smlName, String coqName, boolean carried, @Nullable String structure) {
  private static final Map<String, BasisType> ALL =
      Stream.of(
              new BasisType("int", "Z", true, "Int"),
              new BasisType("real", "float", true, "Real"),
              new BasisType("char", "ascii", true, "Char"),
              new BasisType("string", "string", true, "String"),
              new BasisType("word", "word", true, "Word"),
              new BasisType("Word8.word", "word8", true, "Word8"),
              new BasisType("LargeWord.word", "LargeWord.word", true, "LargeWord"),
              sized("Word31.word"),
              sized("Word32.word"),
              sized("Int31.int"),
              sized("Int32.int"),
              sized("Int64.int"),
              new BasisType("VectorSlice.slice", "VectorSlice.t", false, null),
              namedAlike("ref", true),
              namedAlike("array", false),
              new BasisType("ArraySlice.slice", "ArraySlice.t", false, null),
              new BasisType("Array2.array", "Array2.t", false, null),
              namedAlike("Array2.traversal", false),
              namedAlike("Store.array", true),
              namedAlike("Store.slice", true),
              namedAlike("Store.array2", true),
              namedAlike("stateful", false),
              namedAlike("store", false),
              namedAlike("Time.time", true),
              namedAlike("OS.Process.status", true),
              new BasisType("substring", "Substring.t", false, null),
              namedAlike("bool", true),
              namedAlike("list", true),
              namedAlike("option", true),
              namedAlike("order", true),
              namedAlike("vector", true),
              namedAlike("exn", true),
              namedAlike("unit", false),
              namedAlike("outcome", false),
              namedAlike("StringCvt.radix", false),
              namedAlike("StringCvt.realfmt", false),
              namedAlike("StringCvt.cs", false),
              namedAlike("IEEEReal.real_order", false),
              namedAlike("IEEEReal.float_class", false),
              namedAlike("IEEEReal.rounding_mode", false),
              namedAlike("TextIO.outstream", false))
          .collect(Collectors.toUnmodifiableMap(BasisType::smlName, type -> type));

  /**
   * The type constructor of this name.
   *
   * @throws Refusal if Coq has no counterpart
   */
  public static BasisType named(String smlName) {
    BasisType type = ALL.get(smlName);
    if (type == null) {
      throw MissingMembers.refusal(smlName);
    }
    return type;
  }

  /** Whether coq-lib can put its values in a ref or a stored array. */
  public boolean stored() {
    return carried
        || Set.of("substring", "VectorSlice.slice", "TextIO.outstream").contains(smlName);
  }

  /** The structure that has the overloaded operators on this type. */
  static String structureOf(Ty type) {
    return Objects.requireNonNull(named(((Ty.App) type.head()).def().name()).structure());
  }

  private static BasisType sized(String name) {
    return new BasisType(name, name, true, name.substring(0, name.indexOf('.')));
  }

  private static BasisType namedAlike(String name, boolean carried) {
    return new BasisType(name, name, carried, null);
  }
}
