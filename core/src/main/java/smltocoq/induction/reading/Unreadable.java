package smltocoq.induction.reading;

/** Coq printed something that the prover's language cannot hold. */
final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unreadable(String what) {
    super(what, null, false, false);
  }
}
