package smltocoq.translate.ir;

/** A variable bound by a pattern, compared by identity. It is never polymorphic. */
public final class Local {
  private final String name;
  private final Ty type;
  private final boolean generated;
  private final boolean rebound;

  private Local(String name, Ty type, boolean generated, boolean rebound) {
    this.rebound = rebound;
    this.name = name;
    this.type = type;
    this.generated = generated;
  }

  /** A variable of the user's, which keeps its name where Coq allows. */
  public static Local named(String name, Ty type) {
    return new Local(name, type, false, false);
  }

  /** A variable of ours, printed as {@code hint} or a numbered variant that shadows nothing. */
  public static Local fresh(String hint, Ty type) {
    return new Local(hint, type, true, false);
  }

  /** A variable that holds the contents of the user's cell of this name, until its next write. */
  public static Local rebound(String name, Ty type) {
    return new Local(name, type, false, true);
  }

  public boolean isRebound() {
    return rebound;
  }

  public Local retyped(Ty newType) {
    return new Local(name, newType, generated, rebound);
  }

  public String name() {
    return name;
  }

  public Ty type() {
    return type;
  }

  public boolean generated() {
    return generated;
  }

  @Override
  public String toString() {
    return name;
  }
}
