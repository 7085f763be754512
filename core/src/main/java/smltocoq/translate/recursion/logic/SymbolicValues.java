package smltocoq.translate.recursion.logic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.BasisEntry;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Operation;
import smltocoq.translate.recursion.group.DatatypeFamilies;

/** Makes the {@link SymbolicValue}s of one analysis, one object for each term. */
public final class SymbolicValues {
  static final String NIL = "nil";
  public static final String CONS = "::";

  /** The structures whose members are the same Coq constants as their namesakes at top level. */
  private static final List<String> OPENED = List.of("Int.", "List.", "String.", "Bool.");

  private final Map<List<Object>, SymbolicValue> made = new HashMap<>();

  SymbolicValue of(SymbolicValue.Kind kind, Object label, List<SymbolicValue> parts, Ty type) {
    return made.computeIfAbsent(
        List.of(kind, label, parts), key -> new SymbolicValue(kind, label, parts, type, null));
  }

  /** The Basis member {@code smlName}, whose entry is {@code member}, applied to its arguments. */
  SymbolicValue basis(String smlName, BasisEntry member, List<SymbolicValue> arguments, Ty type) {
    String label =
        member.operation() == Operation.IS_SOME ? Operation.IS_SOME.smlName() : shortName(smlName);
    return made.computeIfAbsent(
        List.of(SymbolicValue.Kind.BASIS, label, arguments),
        key -> new SymbolicValue(SymbolicValue.Kind.BASIS, label, arguments, type, member));
  }

  /** The operation applied to its one argument, which may be a pair. */
  SymbolicValue operation(Operation operation, List<SymbolicValue> arguments, Ty type) {
    BasisEntry member =
        Library.value(operation.smlName(), new Ty.Arrow(arguments.get(0).type(), type));
    return basis(operation.smlName(), member, arguments, type);
  }

  /** A value that is unlike any other. */
  public static SymbolicValue unknown(Ty type) {
    return new SymbolicValue(SymbolicValue.Kind.UNKNOWN, "", List.of(), type, null);
  }

  public SymbolicValue parameter(Local local) {
    return of(SymbolicValue.Kind.UNKNOWN, local, List.of(), local.type());
  }

  /** The size of a value, as an int. */
  public SymbolicValue size(Weight weight, SymbolicValue value) {
    return of(SymbolicValue.Kind.SIZE, weight, List.of(value), Builtins.INT);
  }

  SymbolicValue product(List<SymbolicValue> parts, Ty type) {
    return of(SymbolicValue.Kind.PRODUCT, "", parts, type);
  }

  public SymbolicValue part(SymbolicValue whole, int index) {
    return whole.kind() == SymbolicValue.Kind.PRODUCT
        ? whole.part(index)
        : of(
            SymbolicValue.Kind.PART, index, List.of(whole), whole.type().head().parts().get(index));
  }

  /** The argument of {@code constructor} in a value that it built. */
  public SymbolicValue content(SymbolicValue whole, Global constructor) {
    return whole.is(SymbolicValue.Kind.BUILT, constructor.name())
        ? whole.part(0)
        : of(
            SymbolicValue.Kind.CONTENT,
            constructor.name(),
            List.of(whole),
            DatatypeFamilies.argument(constructor, whole.type()));
  }

  /** Whether some pattern has looked under {@code constructor} in the value. */
  public boolean isOpened(SymbolicValue whole, Global constructor) {
    return made.containsKey(
        List.of(SymbolicValue.Kind.CONTENT, constructor.name(), List.of(whole)));
  }

  /** Whether some pattern has asked if {@code constructor} built the value. */
  public boolean isTested(SymbolicValue whole, Global constructor) {
    return made.containsKey(List.of(SymbolicValue.Kind.TAG, constructor.name(), List.of(whole)));
  }

  SymbolicValue choice(SymbolicValue condition, SymbolicValue yes, SymbolicValue no) {
    return of(SymbolicValue.Kind.CHOICE, "", List.of(condition, yes, no), yes.type());
  }

  /** {@code operation}, on the operands of {@code other}. */
  public SymbolicValue sibling(Operation operation, SymbolicValue other) {
    return operation(operation, other.parts(), other.type());
  }

  /** One name for {@code tl} and {@code List.tl}. */
  private static String shortName(String smlName) {
    for (String prefix : OPENED) {
      if (smlName.startsWith(prefix)) {
        return smlName.substring(prefix.length());
      }
    }
    return smlName;
  }
}
