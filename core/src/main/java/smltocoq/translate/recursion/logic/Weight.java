package smltocoq.translate.recursion.logic;

import java.util.ArrayList;
import java.util.Collections;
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
 * @param datatype whose size function counts, for {@link Kind#DATA} and {@link Kind#FIELD}
 * @param constructor the position of the one that counts, for {@link Kind#FIELD}
 * @param parts the weights of the elements, of each component, or of the constructor's argument
 */
public record Weight(Kind kind, @Nullable TypeDef datatype, int constructor, List<Weight> parts) {
  private static final int MOST_FIELDS = 4;

  public static final Weight NOTHING = new Weight(Kind.NOTHING, null, List.of());
  public static final Weight LENGTH = new Weight(Kind.LIST, null, List.of(NOTHING));

  /** Lists and options count one for each element, besides its own weight. */
  public enum Kind {
    NOTHING,
    LIST,
    OPTION,
    PRODUCT,
    DATA,
    /** Counts one field of one constructor, or with no field, one for that constructor. */
    FIELD
  }

  private Weight(Kind kind, @Nullable TypeDef datatype, List<Weight> parts) {
    this(kind, datatype, 0, parts);
  }

  /** The weight of the datatype's size function. */
  public static Weight whole(TypeDef datatype) {
    return new Weight(Kind.DATA, datatype, List.of());
  }

  /** The weight of a list, an option or a product whose parts are weighed so. */
  public static Weight around(Kind kind, List<Weight> parts) {
    return new Weight(kind, null, parts);
  }

  /** Counts the elements of lists, and nothing else. */
  public static Weight lengths(Ty type) {
    Ty head = type.head();
    if (!SymbolicEvaluator.isProduct(head) && !head.is(Builtins.OPTION)) {
      return head.is(Builtins.LIST) ? LENGTH : NOTHING;
    }
    List<Weight> parts = head.parts().stream().map(Weight::lengths).toList();
    return parts.stream().anyMatch(Weight::counts)
        ? around(head.is(Builtins.OPTION) ? Kind.OPTION : Kind.PRODUCT, parts)
        : NOTHING;
  }

  /** One for {@code SOME}, or for the only constructor that counts beside others that do not. */
  public static Weight presence(Output out, Ty type) {
    if (type.is(Builtins.OPTION)) {
      return around(Kind.OPTION, List.of(NOTHING));
    }
    Weight whole = of(out, type);
    List<Global> all = whole.kind == Kind.DATA ? whole.def().constructors() : List.of();
    List<Global> counting = all.stream().filter(each -> under(out, each).counts()).toList();
    return counting.size() == 1 && all.size() > 1
        ? new Weight(Kind.FIELD, whole.datatype, all.indexOf(counting.get(0)), List.of(NOTHING))
        : NOTHING;
  }

  /** This weight once for each thing that it adds up in a product, counting that alone. */
  public List<Weight> separated() {
    if (kind == Kind.OPTION) {
      return parts.get(0).separated().stream().map(one -> around(kind, List.of(one))).toList();
    }
    if (kind != Kind.PRODUCT) {
      return counts() ? List.of(this) : List.of();
    }
    List<Weight> found = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      for (Weight one : parts.get(i).separated()) {
        List<Weight> alone = new ArrayList<>(Collections.nCopies(parts.size(), NOTHING));
        alone.set(i, one);
        found.add(around(kind, alone));
      }
    }
    return found;
  }

  /** For a datatype, a weight for each field that shares its constructor with another. */
  public List<Weight> byField(Output out) {
    List<Weight> found = new ArrayList<>();
    for (int i = 0; kind == Kind.DATA && i < def().constructors().size(); i++) {
      List<Weight> fields = under(out, def().constructors().get(i)).separated();
      for (Weight field : fields.size() > 1 ? fields : List.<Weight>of()) {
        found.add(new Weight(Kind.FIELD, datatype, i, List.of(field)));
      }
    }
    return found.size() <= MOST_FIELDS ? found : List.of();
  }

  /**
   * For a list of trees, the ways to count just one child of each. A stack of nodes that wait for
   * their right subtrees shrinks so, though their left ones are pushed on it.
   */
  public List<Weight> asStack(Output out) {
    return kind == Kind.LIST
        ? parts.get(0).byField(out).stream().map(one -> around(kind, List.of(one))).toList()
        : List.of();
  }

  /** This weight, with the lists of the stack's trees counted as that stack. */
  public Weight withStack(Weight stack) {
    if (kind == Kind.LIST) {
      return parts.get(0).datatype == stack.parts.get(0).datatype ? stack : this;
    }
    return kind == Kind.PRODUCT || kind == Kind.OPTION
        ? around(kind, parts.stream().map(part -> part.withStack(stack)).toList())
        : this;
  }

  /** The weight of the constructor's argument, in a datatype that is weighed so. */
  public Weight argument(Output out, Global built) {
    if (kind == Kind.DATA) {
      return under(out, built);
    }
    return built.same(counted()) ? parts.get(0) : NOTHING;
  }

  /** What the constructor itself adds, in a datatype that is weighed so. */
  public int own(Output out, Global built) {
    if (kind == Kind.DATA) {
      return under(out, built).fields();
    }
    return built.same(counted()) && !parts.get(0).counts() ? 1 : 0;
  }

  /** The constructor that a {@link Kind#FIELD} counts. */
  public Global counted() {
    return def().constructors().get(constructor);
  }

  /** Counts all that can be counted in a value of the type. */
  public static Weight of(Output out, Ty type) {
    Ty head = type.head();
    if (head instanceof Ty.App app && !app.def().isBasis()) {
      boolean grows =
          DatatypeFamilies.COUNTED.inside(app.def()).stream()
              .anyMatch(def -> !DatatypeFamilies.COUNTED.of(def).isEmpty());
      return grows && !Inhabitation.isCoinductive(out, head) ? whole(app.def()) : NOTHING;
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
        && constructor == that.constructor
        && parts.equals(that.parts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, datatype, constructor, parts);
  }
}
