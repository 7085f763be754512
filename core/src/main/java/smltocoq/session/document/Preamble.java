package smltocoq.session.document;

import java.util.List;
import smltocoq.session.run.TranslatedDeclaration;

/** What puts coq-lib back in force after the user has loaded libraries. */
public enum Preamble implements DocumentEntry {
  /** The line that imports coq-lib. */
  HEADER;

  @Override
  public String text() {
    return TranslatedDeclaration.header();
  }

  @Override
  public List<String> sentences() {
    return List.of(text());
  }
}
