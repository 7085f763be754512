package smltocoq.session.proof;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.parse.Lexeme;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Generated;
import smltocoq.session.document.Replay;
import smltocoq.session.document.Shelter;
import smltocoq.source.SourceError;
import smltocoq.translate.steps.Step;

/**
 * Lets the user's Coq take a name from the Gallina of a program with refs or arrays. Notebooks and
 * journals from when such SML had no Gallina may define these names by hand.
 */
final class TakenNames {
  private static final Pattern EXISTS = Pattern.compile("(\\S+) already exists");
  private static final Pattern STATE = Pattern.compile("ref|while|!|:=|\\w*Array\\w*(\\..+)?");

  private TakenNames() {}

  /** The name that Coq refused to define a second time, if that is what the error says. */
  static Optional<String> wanted(SourceError rejected) {
    Matcher exists = EXISTS.matcher(rejected.diagnostic().message());
    return exists.lookingAt() ? Optional.of(exists.group(1)) : Optional.empty();
  }

  /**
   * The document with its Gallina in a shelter from the first use of state on. Empty unless that
   * frees the name, and keeps all of the user's work.
   */
  static Optional<Document> freeing(CoqLink coq, Document document, String name) {
    List<DocumentEntry> history = Shelter.history(document);
    int first =
        (int)
            history.stream()
                .takeWhile(entry -> steps(entry).stream().noneMatch(TakenNames::hasState))
                .count();
    if (history.stream()
        .skip(first)
        .flatMap(entry -> steps(entry).stream())
        .noneMatch(step -> step.modules().isEmpty() && step.declares().contains(name))) {
      return Optional.empty();
    }
    while (steps(history.get(first)).stream().limit(1).allMatch(TakenNames::isInModule)) {
      first--;
    }
    Replay replay =
        Replay.from(coq, document, Shelter.arrange(Shelter.from(first, history)), List.of());
    return replay.setAside().isEmpty() ? Optional.of(replay.document()) : Optional.empty();
  }

  private static boolean isInModule(Step step) {
    return !step.modules().isEmpty();
  }

  private static boolean hasState(Step step) {
    String sml = step.source().text();
    return Lexeme.scan(sml).stream()
        .anyMatch(word -> STATE.matcher(sml.substring(word.start(), word.end())).matches());
  }

  private static List<Step> steps(DocumentEntry entry) {
    return entry instanceof Generated generated ? generated.steps() : List.of();
  }
}
