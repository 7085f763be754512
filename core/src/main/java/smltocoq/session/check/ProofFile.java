package smltocoq.session.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import smltocoq.coq.Sentences;
import smltocoq.coq.Sentences.Sentence;
import smltocoq.coq.Settings;
import smltocoq.coq.Vernacular;
import smltocoq.session.Event;
import smltocoq.session.document.Claim;
import smltocoq.session.document.Helpers;
import smltocoq.session.document.Passage;
import smltocoq.session.run.Submission;
import smltocoq.session.save.StandaloneFile;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.source.Span;

/**
 * Runs a {@code .v} file after a program's SML, a declaration with its proof at a time.
 *
 * <p>The file may be one that was translated or saved, and so repeat the program's Gallina. Those
 * sentences are passed over, even if they were changed, since Coq has ours. Of a theorem that has
 * the name of a contract's, only the proof is taken, and it is run against our statement. All else
 * is the author's own.
 */
final class ProofFile {
  private static final Set<String> ENDINGS = Set.of("Qed", "Defined", "Admitted", "Abort", "Save");
  private static final Set<String> GIVING_UP = Set.of("Admitted", "Abort");
  private static final Set<String> DEFINING =
      Set.of(
          "Definition",
          "Equations",
          "Fixpoint",
          "CoFixpoint",
          "Inductive",
          "CoInductive",
          "Record",
          "Instance");
  private static final Pattern NEXT_OBLIGATION = Pattern.compile("Next\\s+Obligation\\s*\\.");

  private final UnattendedSession session;
  private final Submission origin;
  private final Span text;
  private final Sentences split;
  private final List<Sentence> sentences;
  private final Restatement restated;

  /**
   * What stood inside our modules. It waits for the lemmas outside, of which it may hold copies.
   */
  private final List<Span> lemmasInModules = new ArrayList<>();

  private final List<Runnable> proofsInModules = new ArrayList<>();
  private final Set<String> declarations = new HashSet<>();

  ProofFile(UnattendedSession session, Submission origin, Source file) {
    this.session = session;
    this.origin = origin;
    this.text = StandaloneFile.withoutLibrary(Passage.of(origin, file.span(), null)).span();
    this.split = Sentences.split(text.text());
    this.sentences = split.complete();
    this.restated = new Restatement(session.state().development().document(), split.texts());
  }

  void run() {
    int at = 0;
    while (at < sentences.size() && !session.isOutOfTime()) {
      at = session.state().development().draft() == null ? next(at) : own(at);
    }
    lemmasInModules.forEach(this::runOnce);
    proofsInModules.forEach(Runnable::run);
    if (!split.isFinished()) {
      session.coq(Passage.of(origin, text, null).drop(split.unfinishedAt()));
    }
  }

  /** Deals with what starts at a sentence, and gives the sentence after it. */
  private int next(int start) {
    int repeated = restated.skip(start);
    if (repeated > start) {
      return repeated;
    }
    String first = sentences.get(start).text();
    List<Claim> current = session.claims();
    if (opensObligation(start)) {
      return restated
          .termination(current)
          .map(claim -> obligations(claim, start))
          .orElseGet(() -> own(start));
    }
    Optional<String> name = Vernacular.declared(first).stream().findFirst();
    if (name.isEmpty()) {
      return own(start);
    } else if (Vernacular.isStatement(first)) {
      int statement = afterHelpers(start, current);
      Optional<Claim> claim = restated.theorem(declared(statement), current);
      return claim.isPresent() ? theorem(claim.get(), current, start, statement) : own(start);
    } else if (DEFINING.contains(command(start)) && restated.skipDefinition(name.get())) {
      warn(start, name.get() + " is as the SML defines it, not as here", "this is passed over");
      return proofEnd(start);
    }
    return own(start);
  }

  /** The theorem that a run of helper lemmas from here leads up to; the start if there is none. */
  private int afterHelpers(int start, List<Claim> current) {
    int at = start;
    while (at < sentences.size() && Vernacular.isStatement(sentences.get(at).text())) {
      String name = declared(at);
      if (restated.theorem(name, current).isPresent()) {
        return areHelpers(split.texts().subList(start, at), name) ? at : start;
      } else if (!name.contains(Helpers.name("", ""))) {
        break;
      }
      at = proofEnd(at);
    }
    return start;
  }

  /** They will stand in the middle of the Gallina, so they may be nothing but lemmas so named. */
  private static boolean areHelpers(List<String> lemmas, String theorem) {
    return lemmas.stream()
        .allMatch(
            each ->
                !Settings.isSetting(each)
                    && (Vernacular.command(each).equals("Lemma")
                        ? Vernacular.declared(each).stream()
                            .allMatch(name -> Helpers.isNameFor(name, theorem))
                        : Vernacular.isProofStep(each) || Vernacular.command(each).equals("Qed")));
  }

  private String declared(int sentence) {
    return Vernacular.declared(sentences.get(sentence).text()).stream().findFirst().orElse("");
  }

  private void warn(int sentence, String message, String hint) {
    Diagnostic warning = Diagnostic.warning(span(sentence, sentence + 1), message, hint);
    session.report(new Event.Problem(warning.withCause(Cause.COQ)));
  }

  private int own(int start) {
    int end = proofEnd(start);
    Span piece = span(start, end);
    if (restated.isAmongCopies()) {
      return end;
    } else if (restated.isInModule()) {
      lemmasInModules.add(piece);
    } else {
      runOnce(piece);
    }
    return end;
  }

  /** A saved file has copies of lemmas, for the proofs that stand inside its modules. */
  private void runOnce(Span piece) {
    Passage passage = Passage.of(origin, piece, null);
    boolean mayBeCopy =
        session.state().development().draft() == null && !passage.declared().isEmpty();
    if (!mayBeCopy || declarations.add(piece.text())) {
      session.coq(passage);
    }
  }

  private int theorem(Claim claim, List<Claim> current, int helpers, int start) {
    int end = proofEnd(start);
    int proof = restated.afterOpening(claim, start);
    if (proof == start) {
      proof++;
      String message =
          "the statement of " + claim.name().label() + " is the contract's, not this one";
      warn(start, message, "only the proof is taken from here");
    }
    if (end > proof && current.stream().anyMatch(claim::isSame)) {
      List<String> lemmas = split.texts().subList(helpers, start);
      boolean others = !lemmas.isEmpty() && !lemmas.equals(claim.helpers().sentences());
      if (others && !GIVING_UP.contains(command(end - 1))) {
        Span place = span(helpers, start);
        session.supply(claim, new Helpers(place.text() + "\n\n", lemmas), place);
      }
      prove(others ? claim.withoutProof() : claim, proof, end);
    }
    return end;
  }

  private int obligations(Claim claim, int start) {
    int end = start;
    while (end < sentences.size() && opensObligation(end)) {
      end = proofEnd(end);
    }
    prove(claim, start, end);
    return end;
  }

  /** A proof that gives up, or that the claim has already, leaves the claim as it is. */
  private void prove(Claim claim, int start, int end) {
    List<String> proof = sentences.subList(start, end).stream().map(Sentence::text).toList();
    if (GIVING_UP.contains(command(end - 1)) || proof.equals(claim.proof().sentences())) {
      return;
    }
    Runnable proving = () -> session.coq(Passage.of(origin, span(start, end), claim.name()));
    if (restated.isInModule() || restated.isAmongCopies()) {
      proofsInModules.add(proving);
    } else {
      proving.run();
    }
  }

  /** The sentence after this one, and after its proof if one follows. */
  private int proofEnd(int start) {
    int end = start + 1;
    if (ENDINGS.contains(command(start))
        || end == sentences.size()
        || !Vernacular.isProofStep(sentences.get(end).text())) {
      return end;
    }
    while (end < sentences.size() && !Vernacular.isStatement(sentences.get(end).text())) {
      if (ENDINGS.contains(command(end++))) {
        break;
      }
    }
    return end;
  }

  private boolean opensObligation(int index) {
    return NEXT_OBLIGATION.matcher(sentences.get(index).text()).matches();
  }

  private String command(int index) {
    return Vernacular.command(sentences.get(index).text());
  }

  private Span span(int start, int end) {
    return new Span(
        text.source(),
        text.start() + sentences.get(start).start(),
        text.start() + sentences.get(end - 1).end());
  }
}
