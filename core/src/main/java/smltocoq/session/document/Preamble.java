package smltocoq.session.document;

import java.util.List;
import smltocoq.coq.LibrarySources;
import smltocoq.coq.Sentences;
import smltocoq.session.run.TranslatedDeclaration;

/** What puts coq-lib back in force after the user has loaded libraries or opened scopes. */
public enum Preamble implements DocumentEntry {
  /** The line that imports coq-lib. */
  HEADER,
  /** The sentences of coq-lib's source that open its scopes. */
  SCOPES;

  @Override
  public String text() {
    return this == HEADER ? TranslatedDeclaration.header() : LibrarySources.bundled().scopes();
  }

  @Override
  public List<String> sentences() {
    return this == HEADER ? List.of(text()) : Sentences.split(text()).texts();
  }
}
