package smltocoq.translate.ir;

/** A Coq module, functor or module type. They share one namespace. */
public final class ModuleDef implements Entity {
  private final String name;
  private final boolean hidden;

  public ModuleDef(String name, boolean hidden) {
    this.name = name;
    this.hidden = hidden;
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
