package smltocoq.session;

/** The two languages of a session. */
public enum Language {
  SML,
  COQ
}
