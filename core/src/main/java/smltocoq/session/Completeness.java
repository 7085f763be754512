package smltocoq.session;

/** Whether a text is ready to be submitted. */
public enum Completeness {
  /** More must follow, such as an {@code end}, a closing quote or a contract's function. */
  INCOMPLETE,
  /** SML that could stop here or go on; at a prompt, an empty line submits it. */
  COMPLETE,
  /** A command, SML up to a top-level semicolon, or whole Coq sentences. */
  TERMINATED
}
