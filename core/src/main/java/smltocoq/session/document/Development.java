package smltocoq.session.document;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.coq.Script;

/** The Coq half of a session's state: the finished document, and any work still open. */
public record Development(Document document, @Nullable Draft draft) {
  public static final Development EMPTY = of(Document.EMPTY);

  public static Development of(Document document) {
    return new Development(document, null);
  }

  /** The state in which the user's next sentence runs. */
  public Script script() {
    return draft == null ? document.script() : draft.script();
  }

  public List<Passage> openPassages() {
    return draft == null ? List.of() : draft.passages();
  }
}
