package smltocoq.induction.testing;

/** A test took too long, overflowed, or needed what cannot be computed, so it shows nothing. */
final class Inconclusive extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Inconclusive() {
    super(null, null, false, false);
  }
}
