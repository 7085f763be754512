package smltocoq.translate.recursion;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.BasisEntry;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Operation;

/** Makes the {@link Value}s of one analysis, one object for each term. */
final class Values {
  static final String NIL = "nil";
  static final String CONS = "::";

  /** The structures whose members are the same Coq constants as their namesakes at top level. */
  private static final List<String> OPENED = List.of("Int.", "List.", "String.", "Bool.");

  private final Map<List<Object>, Value> made = new HashMap<>();

  Value of(Value.Kind kind, Object label, List<Value> parts, Ty type) {
    return made.computeIfAbsent(
        List.of(kind, label, parts), key -> new Value(kind, label, parts, type, null));
  }

  /** The Basis member {@code smlName}, whose entry is {@code member}, applied to its arguments. */
  Value basis(String smlName, BasisEntry member, List<Value> arguments, Ty type) {
    String label = shortName(smlName);
    return made.computeIfAbsent(
        List.of(Value.Kind.BASIS, label, arguments),
        key -> new Value(Value.Kind.BASIS, label, arguments, type, member));
  }

  /** The operation applied to its one argument, which may be a pair. */
  Value operation(Operation operation, List<Value> arguments, Ty type) {
    BasisEntry member =
        Library.value(operation.smlName(), new Ty.Arrow(arguments.get(0).type(), type));
    return basis(operation.smlName(), member, arguments, type);
  }

  /** A value that is unlike any other. */
  static Value unknown(Ty type) {
    return new Value(Value.Kind.UNKNOWN, "", List.of(), type, null);
  }

  Value parameter(Local local) {
    return of(Value.Kind.UNKNOWN, local, List.of(), local.type());
  }

  Value product(List<Value> parts, Ty type) {
    return of(Value.Kind.PRODUCT, "", parts, type);
  }

  Value part(Value whole, int index) {
    return whole.kind() == Value.Kind.PRODUCT
        ? whole.part(index)
        : of(Value.Kind.PART, index, List.of(whole), whole.type().head().parts().get(index));
  }

  /** The argument of {@code constructor} in a value that it built. */
  Value content(Value whole, Global constructor) {
    return whole.is(Value.Kind.BUILT, constructor.name())
        ? whole.part(0)
        : of(
            Value.Kind.CONTENT,
            constructor.name(),
            List.of(whole),
            Families.argument(constructor, whole.type()));
  }

  /** Whether some pattern has looked under {@code constructor} in the value. */
  boolean isOpened(Value whole, Global constructor) {
    return made.containsKey(List.of(Value.Kind.CONTENT, constructor.name(), List.of(whole)));
  }

  Value choice(Value condition, Value yes, Value no) {
    return of(Value.Kind.CHOICE, "", List.of(condition, yes, no), yes.type());
  }

  /** {@code operation}, on the operands of {@code other}. */
  Value sibling(Operation operation, Value other) {
    return operation(operation, other.parts(), other.type());
  }

  /** One name for {@code tl} and {@code List.tl}. */
  private static String shortName(String smlName) {
    return OPENED.stream()
        .filter(smlName::startsWith)
        .map(prefix -> smlName.substring(prefix.length()))
        .findFirst()
        .orElse(smlName);
  }
}
