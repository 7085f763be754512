package smltocoq.session.proof;

import java.util.ArrayList;
import java.util.List;
import smltocoq.coq.Sentences;
import smltocoq.coq.Vernacular;
import smltocoq.session.Event;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Development;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Passage;
import smltocoq.session.document.Preamble;
import smltocoq.session.document.Replay;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.Submission;

/**
 * Keeps the user's imports and scopes from changing what generated Gallina means. After {@code
 * Require Import Arith.}, {@code 1} would be a {@code nat} and {@code fact} the library's.
 */
public final class UserImports {
  private final CoqLink coq;
  private final EventChannel channel;
  private final PassageRunner passages;

  public UserImports(CoqLink coq, EventChannel channel, PassageRunner passages) {
    this.coq = coq;
    this.channel = channel;
    this.passages = passages;
  }

  /** The length of the {@code Require} sentences with which a passage starts. */
  static int requirements(Passage passage) {
    return Sentences.split(passage.span().text()).complete().stream()
        .takeWhile(sentence -> passage.proves() == null && Vernacular.requires(sentence.text()))
        .mapToInt(Sentences.Sentence::end)
        .max()
        .orElse(0);
  }

  /** Loads libraries at the very start, so that coq-lib and the session shadow them. */
  Development require(Development development, Passage requirements) {
    Document document = development.document();
    if (document.written().stream()
        .anyMatch(
            entry ->
                entry instanceof DocumentEntry.Authored
                    && entry.text().equals(requirements.text()))) {
      return development;
    }
    // No later run of the cell takes a library back.
    Submission origin = requirements.origin();
    Submission lasting = new Submission(origin.run(), origin.name(), origin.cell(), null);
    Document front =
        passages.run(Development.EMPTY, Passage.of(lasting, requirements.span(), null)).document();
    List<DocumentEntry> rest = new ArrayList<>(document.entries());
    rest.add(0, Preamble.HEADER);
    Replay replay = Replay.of(coq, front, rest, List.of());
    Development restored =
        passages.restore(Development.of(replay.document()), replay.setAside(), "other libraries");
    return passages.resume(restored, development.openPassages());
  }

  /** The document with coq-lib's scopes open again, if the user has opened others. */
  public Document forGallina(Document document) {
    if (!document.hasUserScopes()) {
      return document;
    }
    channel.emit(Event.Notice.note("The scopes that the Gallina needs are opened again."));
    return Replay.of(coq, document, List.of(Preamble.SCOPES), List.of()).document();
  }
}
