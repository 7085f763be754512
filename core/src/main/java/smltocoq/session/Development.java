package smltocoq.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.coq.Script;

/** The Coq half of a session's state: the finished document, and any work still open. */
record Development(Document document, @Nullable Draft draft) {
  static final Development EMPTY = of(Document.EMPTY);

  static Development of(Document document) {
    return new Development(document, null);
  }

  /** The state in which the user's next sentence runs. */
  Script script() {
    return draft == null ? document.script() : draft.script();
  }

  List<Passage> openPassages() {
    return draft == null ? List.of() : draft.passages();
  }
}
