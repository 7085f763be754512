package smltocoq.translate.ir;

/** A Coq constant or abbreviation with no definition in SML, such as an instance or a theorem. */
public final class Helper implements Entity {
  private final String name;
  private final boolean hidden;

  /** A helper that never takes a name in use. */
  public Helper(String name) {
    this(name, true);
  }

  private Helper(String name, boolean hidden) {
    this.name = name;
    this.hidden = hidden;
  }

  /** A helper that users know by name, so that it takes the name over from an older one. */
  public static Helper rebinding(String name) {
    return new Helper(name, false);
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
