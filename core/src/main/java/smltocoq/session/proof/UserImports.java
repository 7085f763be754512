package smltocoq.session.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import smltocoq.coq.Sentences;
import smltocoq.coq.Vernacular;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Development;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Passage;
import smltocoq.session.document.Preamble;
import smltocoq.session.document.Replay;
import smltocoq.session.document.Shelter;
import smltocoq.session.run.InputFailure;
import smltocoq.session.run.Submission;

/**
 * Loads the user's libraries ahead of coq-lib. Otherwise, after {@code Require Import Arith.},
 * {@code 1} would be a {@code nat} and {@code fact} the library's.
 */
final class UserImports {
  private static final Pattern LIBRARIES =
      Pattern.compile("(?:From\\s+\\S+\\s+)?Require\\s+(?:(?:Import|Export)\\s+)?([\\w.\\s]+)\\.");

  /** These may make Coq reject Gallina, which is noticed, but give none another meaning. */
  private static final Pattern STANDARD =
      Pattern.compile("Module (?:Coq|Stdlib|Corelib|Equations|SmlToCoq)\\.(?!ssr)");

  private final CoqLink coq;
  private final PassageRunner passages;

  UserImports(CoqLink coq, PassageRunner passages) {
    this.coq = coq;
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
    List<DocumentEntry> history = new ArrayList<>(front.entries());
    history.add(Preamble.HEADER);
    history.addAll(Shelter.history(document));
    boolean standard = requirements.sentences().stream().allMatch(each -> isStandard(each, front));
    Replay replay = standard ? replay(front, history) : sheltered(front, history);
    Development restored =
        passages.restore(Development.of(replay.document()), replay.setAside(), "other libraries");
    return passages.resume(restored, development.openPassages());
  }

  private Replay replay(Document front, List<DocumentEntry> history) {
    try {
      return Replay.from(coq, front, Shelter.arrange(history), List.of());
    } catch (InputFailure gallinaRejected) {
      return sheltered(front, history);
    }
  }

  private Replay sheltered(Document front, List<DocumentEntry> history) {
    return Replay.from(
        coq, front, Shelter.arrange(Shelter.fromTheFirstOfTheUser(history)), List.of());
  }

  private boolean isStandard(String sentence, Document loaded) {
    Matcher libraries = LIBRARIES.matcher(Sentences.codeOnly(sentence));
    return libraries.matches()
        && Stream.of(libraries.group(1).strip().split("\\s+"))
            .map(
                name ->
                    coq.prover().run(loaded.script(), "Locate Module " + name + ".", coq.limit()))
            .allMatch(
                located ->
                    STANDARD.matcher(located.reply().text().replaceAll("\\s+", " ")).lookingAt());
  }
}
