package smltocoq.translate.ir;

/** A type variable, compared by identity. */
public final class TyVar {
  private final boolean equality;

  public TyVar(boolean equality) {
    this.equality = equality;
  }

  /** Whether it is {@code ''a}, which becomes an {@code Eq} constraint. */
  public boolean equality() {
    return equality;
  }
}
