package smltocoq.session.proof;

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
import smltocoq.coq.Vernacular;
import smltocoq.session.document.Claim;
import smltocoq.session.document.ClaimName;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Draft;
import smltocoq.session.document.Generated;
import smltocoq.session.document.Replay;
import smltocoq.session.run.InputFailure;
import smltocoq.source.Diagnostic.Cause;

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

  Draft open(Document document, ClaimName name) {
    Claim claim =
        document
            .claim(each -> each.name().equals(name))
            .filter(each -> !each.isRefuted())
            .orElseThrow(
                () ->
                    new InputFailure(
                        Cause.COMMAND, name.label() + " is no longer there to be proved"));
    Document before = document.before(claim::equals);
    List<DocumentEntry> later = new ArrayList<>(document.after(before));
    later.remove(0);
    Draft.Target target =
        canMove(claim, later) ? moved(claim, before, later) : inPlace(claim, before, later);
    boolean theorem = claim.isTheorem();
    String opening = theorem ? claim.statement() : NEXT_OBLIGATION;
    Script script = target.front().script();
    Prover.Result result = coq.prover().rerun(script, opening, coq.limit());
    Reply.Failure failure = result.reply().failure();
    if (failure != null) {
      throw new InputFailure(
          Cause.COQ, "Coq cannot open " + name.label() + ": " + failure.message());
    }
    return Draft.at(script).opened(result, theorem ? target : target.plus(opening, opening));
  }

  /** The document with the proof that a draft has finished; its dependents are still to be run. */
  Replay close(Draft draft, Draft.Target target) {
    Claim claim = target.claim();
    String constant = claim.constant();
    List<String> restsOn =
        coq.restsOn(draft.script(), claim.enclosure(), constant)
            .orElseThrow(() -> new InputFailure(Cause.COQ, "the proof did not define " + constant));
    Claim.Proof proof =
        new Claim.Proof(Claim.Author.USER, target.text().strip(), target.sentences(), restsOn);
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
            coq, document, entry -> List.of(entry.equals(claim) ? tried : entry), Set.of())
        .document();
  }

  private static boolean canMove(Claim claim, List<DocumentEntry> later) {
    return claim.isTheorem()
        && claim.enclosure().isEmpty()
        && Collections.disjoint(
            generatedNames(later), Generated.identifiers(List.of(claim.step())));
  }

  private Draft.Target moved(Claim claim, Document before, List<DocumentEntry> later) {
    Replay replay = Replay.of(coq, before, later, List.of(claim.constant()));
    return new Draft.Target(claim, replay.document(), List.of(), replay.setAside());
  }

  private Draft.Target inPlace(Claim claim, Document before, List<DocumentEntry> later) {
    Document outside = outsideModules(before);
    List<DocumentEntry> opening = before.after(outside);
    List<DocumentEntry> parked = new ArrayList<>(later);
    Document front = withLemmas(outside, claim, opening, later);
    parked.removeAll(front.after(outside));
    if (!opening.isEmpty()) {
      // Inside a module the lemmas are only copies: outside, they would go by other names.
      front =
          withLemmas(
              Replay.of(coq, front, opening, List.of()).document(), claim, List.of(), parked);
    }
    return new Draft.Target(claim, front, parked, List.of());
  }

  /** The document up to the outermost module that is still open at its end. */
  private static Document outsideModules(Document before) {
    List<DocumentEntry> entries = before.entries();
    Enclosure enclosure = Enclosure.NONE;
    int closed = 0;
    for (int i = 0; i < entries.size(); i++) {
      enclosure = entries.get(i).after(enclosure);
      closed = enclosure.isEmpty() ? i + 1 : closed;
    }
    return before.first(closed);
  }

  /** Adds the user's later lemmas, but none whose words would mean something else this early. */
  private Document withLemmas(
      Document front, Claim claim, List<DocumentEntry> skipped, List<DocumentEntry> later) {
    List<DocumentEntry> lemmas =
        later.stream().filter(DocumentEntry.Authored.class::isInstance).toList();
    Set<String> unsafe = generatedNames(later);
    unsafe.addAll(generatedNames(skipped));
    unsafe.retainAll(
        Vernacular.words(lemmas.stream().map(DocumentEntry::text).collect(joining("\n"))));
    unsafe.removeIf(name -> !coq.knowsName(front.script(), name));
    unsafe.add(claim.constant());
    return Replay.of(coq, front, lemmas, unsafe).document();
  }

  /** Every name that the translator declared in some entries, inside modules too. */
  private static Set<String> generatedNames(List<DocumentEntry> entries) {
    Set<String> names = new HashSet<>();
    for (DocumentEntry entry : entries) {
      if (!(entry instanceof DocumentEntry.Authored)) {
        entry.declared(Enclosure.NONE).forEach(each -> names.add(each.name()));
      }
    }
    return names;
  }
}
