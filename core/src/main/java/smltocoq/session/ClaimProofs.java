package smltocoq.session;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import smltocoq.coq.Enclosure;
import smltocoq.coq.Prover;
import smltocoq.coq.Reply;
import smltocoq.coq.Script;
import smltocoq.coq.Sentences;
import smltocoq.coq.Vernacular;

/**
 * Reopens a claim for {@code :prove}, and puts the finished proof in the place of its admission.
 *
 * <p>The user's lemmas usually come after the claim that they help with. A top-level theorem
 * therefore moves to the end of the document. Obligations and theorems inside modules cannot move,
 * so the lemmas are brought in front of them instead.
 */
final class ClaimProofs {
  static final String NEXT_OBLIGATION = "Next Obligation.";

  private final CoqLink coq;

  ClaimProofs(CoqLink coq) {
    this.coq = coq;
  }

  Draft open(Document document, String name) {
    Claim claim =
        document
            .claim(each -> each.subject().name().equals(name))
            .filter(each -> !each.isRefuted())
            .orElseThrow(() -> new InputFailure(name + " is no longer there to be proved"));
    Document before = document.before(claim::equals);
    List<Step> later = new ArrayList<>(document.after(before));
    later.remove(0);
    Draft.Target target =
        canMove(claim, later) ? moved(claim, before, later) : inPlace(claim, before, later);
    boolean theorem = claim.subject().kind() == Claim.Kind.THEOREM;
    String opening =
        theorem ? Sentences.split(claim.subject().statement()).texts().get(0) : NEXT_OBLIGATION;
    Script script = target.front().script();
    Prover.Result result = coq.prover().rerun(script, opening, coq.limit());
    Reply.Failure failure = result.reply().failure();
    if (failure != null) {
      throw new InputFailure("Coq cannot open " + name + ": " + failure.message());
    }
    return Draft.at(script).after(opening, result).with(theorem ? target : target.plus(opening));
  }

  /** The document with the proof that a draft has finished; its dependents are still to be run. */
  Replay close(Draft draft, Draft.Target target) {
    Claim claim = target.claim();
    String constant = claim.subject().constant();
    List<String> restsOn =
        coq.restsOn(draft.script(), constant)
            .orElseThrow(() -> new InputFailure("the proof did not define " + constant));
    Claim.Proof proof = new Claim.Proof(Claim.Author.USER, target.text().strip(), restsOn);
    Document proved = target.front().plus(claim.with(proof, draft.passages()), draft.script());
    return Replay.of(coq, proved, target.parked(), List.of());
  }

  /** The document as it was, but remembering the attempt, so that its cells can be run again. */
  Document abandon(Document document, Draft draft, Claim claim) {
    if (!claim.isAdmitted()) {
      return document;
    }
    Claim tried = claim.with(claim.proof(), draft.passages());
    return Replay.edited(
            coq, document, step -> List.of(step.equals(claim) ? tried : step), Set.of())
        .document();
  }

  private static boolean canMove(Claim claim, List<Step> later) {
    Claim.Subject subject = claim.subject();
    return subject.kind() == Claim.Kind.THEOREM
        && subject.enclosure().isEmpty()
        && Collections.disjoint(generatedNames(later), Vernacular.words(subject.statement()));
  }

  private Draft.Target moved(Claim claim, Document before, List<Step> later) {
    Replay replay = Replay.of(coq, before, later, List.of(claim.subject().constant()));
    return new Draft.Target(claim, replay.document(), List.of(), replay.setAside(), "");
  }

  private Draft.Target inPlace(Claim claim, Document before, List<Step> later) {
    Document outside = outsideModules(before);
    List<Step> opening = before.after(outside);
    List<Step> parked = new ArrayList<>(later);
    Document front = withLemmas(outside, claim, opening, later);
    parked.removeAll(front.after(outside));
    if (!opening.isEmpty()) {
      // Inside a module the lemmas are only copies: outside, they would go by other names.
      front =
          withLemmas(
              Replay.of(coq, front, opening, List.of()).document(), claim, List.of(), parked);
    }
    return new Draft.Target(claim, front, parked, List.of(), "");
  }

  /** The document up to the outermost module that is still open at its end. */
  private static Document outsideModules(Document before) {
    List<Step> steps = before.steps();
    Enclosure enclosure = Enclosure.NONE;
    int closed = 0;
    for (int i = 0; i < steps.size(); i++) {
      for (String sentence : Sentences.split(steps.get(i).text()).texts()) {
        enclosure = enclosure.after(sentence);
      }
      closed = enclosure.isEmpty() ? i + 1 : closed;
    }
    return before.first(closed);
  }

  /** Adds the user's later lemmas, but none whose words would mean something else this early. */
  private Document withLemmas(Document front, Claim claim, List<Step> skipped, List<Step> later) {
    List<Step> lemmas = later.stream().filter(Step.Authored.class::isInstance).toList();
    Set<String> unsafe = generatedNames(later);
    unsafe.addAll(generatedNames(skipped));
    unsafe.retainAll(Vernacular.words(lemmas.stream().map(Step::text).collect(joining("\n"))));
    unsafe.removeIf(name -> !coq.knowsName(front.script(), name));
    unsafe.add(claim.subject().constant());
    return Replay.of(coq, front, lemmas, unsafe).document();
  }

  /** Every name that the translator declared in some steps, inside modules too. */
  private static Set<String> generatedNames(List<Step> steps) {
    Set<String> names = new HashSet<>();
    for (Step step : steps) {
      if (!(step instanceof Step.Authored)) {
        for (String sentence : Sentences.split(step.text()).texts()) {
          names.addAll(Vernacular.declared(List.of(sentence), Enclosure.NONE));
        }
      }
    }
    return names;
  }
}
