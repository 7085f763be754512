package smltocoq.coq;

/** Coq cannot be used. The message says why, and what to do about it. */
public final class CoqUnavailable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CoqUnavailable(String message) {
    super(message);
  }
}
