package smltocoq.translate.recursion.logic;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.recursion.group.DatatypeFamilies;
import smltocoq.translate.state.Output;

/**
 * A way to count the size of values of some type.
 *
 * @param datatype whose size function counts, for {@link Kind#DATA}
 * @param parts the weights of the elements, or of each component
 */
public record Weight(Kind kind, @Nullable TypeDef datatype, List<Weight> parts) {
  public static final Weight NOTHING = new Weight(Kind.NOTHING, null, List.of());
  public static final Weight LENGTH = new Weight(Kind.LIST, null, List.of(NOTHING));

  /** Lists and options count one for each element, besides its own weight. */
  public enum Kind {
    NOTHING,
    LIST,
    OPTION,
    PRODUCT,
    DATA
  }

  /** Counts all that can be counted in a value of the type. */
  public static Weight of(Output out, Ty type) {
    Ty head = type.head();
    if (head instanceof Ty.App app && !app.def().isBasis()) {
      boolean grows =
          DatatypeFamilies.COUNTED.inside(app.def()).stream()
              .anyMatch(def -> !DatatypeFamilies.COUNTED.of(def).isEmpty());
      return grows && !Inhabitation.isCoinductive(out, head)
          ? new Weight(Kind.DATA, app.def(), List.of())
          : NOTHING;
    }
    boolean product = SymbolicEvaluator.isProduct(head);
    if (!product && !head.is(Builtins.LIST) && !head.is(Builtins.OPTION)) {
      return NOTHING;
    }
    List<Weight> parts = head.parts().stream().map(part -> of(out, part)).toList();
    if (parts.stream().noneMatch(Weight::counts)) {
      return head.is(Builtins.LIST) ? LENGTH : NOTHING;
    }
    Kind kind = product ? Kind.PRODUCT : head.is(Builtins.LIST) ? Kind.LIST : Kind.OPTION;
    return new Weight(kind, null, parts);
  }

  /** The weight of a constructor's argument, as its datatype's size function counts it. */
  public static Weight under(Output out, Global constructor) {
    return constructor.type() instanceof Ty.Arrow arrow ? of(out, arrow.parameter()) : NOTHING;
  }

  public boolean counts() {
    return kind != Kind.NOTHING;
  }

  public boolean isLength() {
    return kind == Kind.LIST && !parts.get(0).counts();
  }

  /**
   * What a constructor adds to an argument of this weight: one for each field that counts, so that
   * a list of trees shrinks when a node gives way to its children.
   */
  public int fields() {
    return kind == Kind.PRODUCT ? parts.stream().mapToInt(Weight::fields).sum() : counts() ? 1 : 0;
  }

  public TypeDef def() {
    return Objects.requireNonNull(datatype);
  }

  // Written out, because the generated ones cost a cold start tens of milliseconds.
  @Override
  public boolean equals(Object other) {
    return other instanceof Weight that
        && kind == that.kind
        && datatype == that.datatype
        && parts.equals(that.parts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, datatype, parts);
  }
}
