package smltocoq.session.contracts;

/** How long to search for a counterexample. */
public enum Effort {
  QUICK,
  THOROUGH
}
