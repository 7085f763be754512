package smltocoq.translate.ir;

/** A Coq module, functor or module type. They share one namespace. */
public final class ModuleDef implements Entity {
  private final String name;
  private final boolean hidden;

  private final boolean signature;

  /** A module or a functor. */
  public ModuleDef(String name, boolean hidden) {
    this(name, hidden, false);
  }

  private ModuleDef(String name, boolean hidden, boolean signature) {
    this.name = name;
    this.hidden = hidden;
    this.signature = signature;
  }

  /** A module type. */
  public static ModuleDef signature(String name, boolean hidden) {
    return new ModuleDef(name, hidden, true);
  }

  public boolean isSignature() {
    return signature;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean hidden() {
    return hidden;
  }
}
