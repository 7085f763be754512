package smltocoq.translate.library;

/**
 * Whether a Basis member raises exceptions, and whether coq-lib has a twin of it that returns them.
 * Every entry says so, because a handler around a member that cannot raise is dropped.
 */
public enum Raising {
  /** Raises nothing itself, and has no twin. A handler that reaches through it is refused. */
  NEVER(false, false),
  /** Raises nothing itself. Its twin passes on what the function that it is given raises. */
  PASSES_ON(false, true),
  /** May raise once it has all its arguments. */
  RAISES(true, true),
  /** May raise when it is given its first argument, and otherwise returns a function. */
  RAISES_EARLY(true, true),
  /** Takes a pair, and raises only if the second part is zero. */
  RAISES_ON_ZERO(true, true),
  /** May raise, and has no twin, so that a handler around it is refused. */
  RAISES_WITHOUT_TWIN(true, false);

  private final boolean raises;
  private final boolean hasTwin;

  Raising(boolean raises, boolean hasTwin) {
    this.raises = raises;
    this.hasTwin = hasTwin;
  }

  /** Whether the member may raise though no function that it is given does. */
  public boolean raises() {
    return raises;
  }

  public boolean hasTwin() {
    return hasTwin;
  }
}
