package smltocoq.session;

/** How far a theorem, a function or another declaration can be trusted. */
public enum Standing {
  PROVED("proved"),
  /** Proved, but the proof rests on something admitted. */
  CONDITIONAL("proved from admitted"),
  ADMITTED("admitted"),
  /** Its proof has been started and not finished. */
  IN_PROGRESS("in progress"),
  REFUTED("refuted"),
  REFUSED("refused"),
  /** Generally recursive: it computes, but has no induction principle. */
  GENERAL("generally recursive");

  private final String label;

  Standing(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
