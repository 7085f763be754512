package smltocoq.translate.library;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Operator;
import smltocoq.translate.ir.Ty;

/** All that the translator knows of one Basis member. {@link BasisTable} has one for each. */
public final class BasisEntry {
  private final String name;
  private final String twinPrefix;
  private final String storeName;
  private final Raising raising;
  private final List<Property> properties;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  BasisEntry(
      String name,
      String twinPrefix,
      String storeName,
      Raising raising,
      List<Property> properties) {
    this.name = name;
    this.twinPrefix = twinPrefix;
    this.storeName = storeName;
    this.raising = raising;
    this.properties = properties;
    for (Property property : properties) {
      if (property instanceof Trait trait) {
        traits.add(trait);
      }
    }
  }

  /** The same member under another Coq name, with more properties. */
  BasisEntry as(String otherName, List<? extends Property> more) {
    List<Property> all = new ArrayList<>(properties);
    all.addAll(more);
    return new BasisEntry(otherName, twinPrefix, storeName, raising, all);
  }

  /** A Coq constant with SML's calling convention, which can be passed bare. */
  public String name() {
    return name;
  }

  public Raising raising() {
    return raising;
  }

  /** The name in coq-lib of its twin, if its {@link #raising} says that it has one. */
  public String twinName() {
    return (has(Trait.BARE_TWIN) ? "" : twinPrefix) + lastName() + "_exn";
  }

  /** The name in coq-lib of its store form, if it has one. */
  String storeName() {
    return storeName;
  }

  Access access() {
    Access access = property(Access.class);
    return access == null ? Access.NONE : access;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public Operation operation() {
    Operation operation = property(Operation.class);
    return operation == null ? Operation.NONE : operation;
  }

  public LengthFact lengthFact() {
    LengthFact fact = property(LengthFact.class);
    return fact == null ? LengthFact.NONE : fact;
  }

  /** The notation for the member applied to a pair. */
  public @Nullable Operator infix() {
    Property.Infix infix = property(Property.Infix.class);
    return infix == null ? null : infix.operator();
  }

  /** The notation for the member applied to its one operand. */
  public @Nullable Operator prefix() {
    Property.Prefix prefix = property(Property.Prefix.class);
    return prefix == null ? null : prefix.operator();
  }

  /** The types of which it needs {@code Inhabited}, at an instance of its type. */
  public List<Ty> inhabited(Ty instance) {
    return has(Trait.PARTIAL) ? List.of(((Ty.Arrow) instance.head()).result()) : List.of();
  }

  /** Its Coq name without the module. */
  private String lastName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private <P extends Property> @Nullable P property(Class<P> kind) {
    for (Property property : properties) {
      if (kind.isInstance(property)) {
        return kind.cast(property);
      }
    }
    return null;
  }
}
