package smltocoq.session.commands;

import smltocoq.eval.runtime.Policy;
import smltocoq.session.document.Passage;
import smltocoq.session.state.SmlInputs;

/** Sets the bounds of a conversation whose inputs are someone else's. */
public interface Supervisor {
  /** What the inputs' SML may touch, and for how long. */
  Policy policy();

  /** Runs SML under that policy. */
  SmlInputs smlInputs();

  /** Whether a command is run. One that is not is passed over. */
  boolean permits(SessionCommand command, Request request);

  /** Throws if some of the passage may not reach Coq. */
  void admit(Passage passage);
}
