package smltocoq.translate.recursion.logic;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.BasisEntry;
import smltocoq.translate.library.LengthFact;
import smltocoq.translate.library.Operation;

/**
 * A term over a function's parameters, as Coq sees it in an obligation once each {@code let} is
 * unfolded. {@link SymbolicValues} makes one object of each, so they are compared by identity.
 */
public final class SymbolicValue {
  /** What a value is, and what its label and parts are. */
  public enum Kind {
    /** Nothing is known of it. A parameter is labelled with its variable. */
    UNKNOWN,
    /** A literal, labelled with its int or its text. */
    LITERAL,
    /** A global of the program and its curried arguments. */
    CALL,
    /** A member of the Basis, by its short name, and its arguments. */
    BASIS,
    /** A constructor, by its name, and its argument if it takes one. */
    BUILT,
    /** A tuple or a record. */
    PRODUCT,
    /** A component of a product, by its index. */
    PART,
    /** What a pattern has found under a constructor. */
    CONTENT,
    /** One if a constructor built the value, else zero. */
    TAG,
    /** A condition, and the values if it holds and if not. */
    CHOICE,
    /** A size, by its {@link Weight}. */
    SIZE
  }

  private final Kind kind;
  private final Object label;
  private final List<SymbolicValue> parts;
  private final Ty type;
  private final @Nullable BasisEntry member;

  SymbolicValue(
      Kind kind, Object label, List<SymbolicValue> parts, Ty type, @Nullable BasisEntry member) {
    this.member = member;
    this.kind = kind;
    this.label = label;
    this.parts = parts;
    this.type = type;
  }

  public Kind kind() {
    return kind;
  }

  public <T> T label(Class<T> expected) {
    return expected.cast(label);
  }

  public boolean is(Kind otherKind, Object otherLabel) {
    return kind == otherKind && label.equals(otherLabel);
  }

  public List<SymbolicValue> parts() {
    return parts;
  }

  public SymbolicValue part(int index) {
    return parts.get(index);
  }

  public Ty type() {
    return type;
  }

  public boolean isInt() {
    return type.is(Builtins.INT.def());
  }

  /** The meaning of the Basis member that this applies, if it applies one. */
  public Operation operation() {
    return member == null ? Operation.NONE : member.operation();
  }

  /** What is known of the length of this value, if it applies a Basis member. */
  public LengthFact lengthFact() {
    return member == null ? LengthFact.NONE : member.lengthFact();
  }

  /** An operand of a Basis member that takes a tuple. */
  public SymbolicValue operand(int index) {
    return part(0).part(index);
  }

  public @Nullable BigInteger number() {
    return label instanceof BigInteger number ? number : null;
  }

  /** The parameter that this is, if it is one. */
  public @Nullable Local parameter() {
    return label instanceof Local local ? local : null;
  }

  /** Whether patterns and selectors alone lead here from a variable. */
  public boolean isPath() {
    return root().kind == Kind.UNKNOWN;
  }

  /** The value in which patterns and selectors have found this one. */
  public SymbolicValue root() {
    return kind == Kind.PART || kind == Kind.CONTENT ? part(0).root() : this;
  }
}
