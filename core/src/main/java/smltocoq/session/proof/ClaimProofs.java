package smltocoq.session.proof;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import smltocoq.coq.Enclosure;
import smltocoq.coq.Prover;
import smltocoq.coq.Reply;
import smltocoq.coq.Script;
import smltocoq.coq.Settings;
import smltocoq.coq.Vernacular;
import smltocoq.session.document.Claim;
import smltocoq.session.document.ClaimName;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Draft;
import smltocoq.session.document.Generated;
import smltocoq.session.document.Helpers;
import smltocoq.session.document.Replay;
import smltocoq.session.document.Shelter;
import smltocoq.session.document.Statement;
import smltocoq.session.run.InputFailure;
import smltocoq.source.Diagnostic.Cause;

/**
 * Reopens a claim for {@code :prove} or {@code :auto}, and puts the finished proof in the place of
 * its admission.
 *
 * <p>The user's lemmas usually come after the claim that they help with. A top-level theorem
 * therefore moves to the end of the document. Obligations and theorems inside modules cannot move,
 * so the lemmas are brought in front of them instead. Of the user's settings, only those come along
 * that a section can keep from the Gallina.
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
    Draft.Target target = target(document, claim);
    try {
      return open(target);
    } catch (InputFailure failure) {
      if (claim.helpers().equals(Helpers.NONE)) {
        throw failure;
      }
      // Among the user's settings, the lemmas that a search found may no longer hold.
      Claim alone = target.claim().with(Helpers.NONE);
      return open(new Draft.Target(alone, target.front(), target.parked(), target.dependents()));
    }
  }

  /** Where a claim is proved, with as many of the user's later lemmas before it as can be. */
  Draft.Target target(Document document, Claim claim) {
    List<DocumentEntry> history = Shelter.history(document);
    int index = history.indexOf(claim);
    List<DocumentEntry> later = history.subList(index + 1, history.size());
    if (canMove(claim, later)) {
      return moved(claim, document, history);
    } else if (!needsModule(claim, document, later)) {
      return inPlace(claim, document, history);
    }
    Replay replay =
        Replay.from(
            coq, document, Shelter.arrange(Shelter.fromDefinitionOf(claim, history)), List.of());
    Draft.Target inside = inPlace(claim, replay.document(), Shelter.history(replay.document()));
    return new Draft.Target(inside.claim(), inside.front(), inside.parked(), replay.setAside());
  }

  private Draft open(Draft.Target target) {
    Claim claim = target.claim();
    boolean theorem = claim.isTheorem();
    Draft draft = Draft.at(target.front().script());
    for (String opening : theorem ? claim.opening() : List.of(NEXT_OBLIGATION)) {
      Prover.Result result = coq.prover().rerun(draft.script(), opening, coq.limit());
      Reply.Failure failure = result.reply().failure();
      if (failure != null) {
        throw new InputFailure(
            Cause.COQ, "Coq cannot open " + claim.name().label() + ": " + failure.message());
      }
      draft = draft.opened(result, theorem ? target : target.plus(opening, opening));
    }
    return draft;
  }

  /** The document with the proof that a draft has finished; its dependents are still to be run. */
  Replay close(Draft draft, Draft.Target target) {
    Claim claim = target.claim();
    Claim.Proof proof =
        new Claim.Proof(Claim.Author.USER, target.text().strip(), target.sentences());
    Claim proved = claim.with(proof, draft.passages());
    List<String> helpers = claim.helpers().names();
    try {
      Script closed = coq.extend(draft.script(), claim.closing(), coq.limit());
      if (!helpers.isEmpty() && Collections.disjoint(helpers, Vernacular.words(proof.text()))) {
        proved = proved.with(Helpers.NONE);
        closed = coq.extend(target.front().script(), proved.sentences(), coq.limit());
      }
      return Replay.of(coq, target.front().plus(proved, closed), target.parked(), List.of());
    } catch (CoqLink.Rejection rejection) {
      throw new InputFailure(Cause.COQ, "Coq cannot close the proof: " + rejection.answer());
    }
  }

  /** The document as it was, but remembering the attempt, so that its cells can be run again. */
  Document abandon(Document document, Draft draft, Claim claim) {
    if (!claim.isAdmitted()) {
      return document;
    }
    return Replay.edited(
            coq,
            document,
            entry ->
                List.of(
                    entry instanceof Claim old && claim.isSame(old)
                        ? old.with(old.proof(), draft.passages())
                        : entry),
            Set.of())
        .document();
  }

  /** Whether every name in the statement still means the same at the end. */
  private static boolean canMove(Claim claim, List<DocumentEntry> later) {
    Set<String> names = generatedNames(later);
    later.forEach(entry -> entry.passages().forEach(passage -> names.addAll(passage.declared())));
    return claim.isTopLevelTheorem()
        && Collections.disjoint(names, Generated.identifiers(List.of(claim.step())));
  }

  /** Lemmas cannot be moved across a setting, and can be copied only into a module. */
  private static boolean needsModule(Claim claim, Document document, List<DocumentEntry> later) {
    return !claim.isTheorem()
        && claim.enclosure().isEmpty()
        && !Shelter.isOpen(document.before(claim::isSame))
        && later.stream().anyMatch(Shelter::isBarrier);
  }

  private Draft.Target moved(Claim claim, Document document, List<DocumentEntry> history) {
    List<DocumentEntry> entries = new ArrayList<>(history);
    entries.remove(claim);
    entries.add(
        claim
            .with(new Statement.SpelledOut())
            .with(new Claim.Proof(Claim.Author.USER, "", List.of()), List.of()));
    List<DocumentEntry> front = Shelter.arrange(entries);
    Claim last = (Claim) front.remove(front.size() - 1);
    Replay replay = Replay.from(coq, document, front, List.of(claim.constant()));
    return new Draft.Target(
        last.with(claim.proof(), claim.attempt()), replay.document(), List.of(), replay.setAside());
  }

  private Draft.Target inPlace(Claim claim, Document document, List<DocumentEntry> history) {
    Document before = document.before(claim::isSame);
    List<DocumentEntry> parked = new ArrayList<>(document.after(before));
    parked.remove(0);
    Document outside = outsideModules(before);
    List<DocumentEntry> opening = before.after(outside);
    Document front = before;
    boolean sheltered = Shelter.isOpen(before);
    if (!sheltered) {
      // A lemma that crossed a setting, or an export, could come to state something else.
      List<DocumentEntry> near =
          parked.stream().takeWhile(entry -> !Shelter.isBarrier(entry)).toList();
      front =
          withLemmas(
              outside,
              claim,
              opening,
              near,
              lemmas(near, claim, opening, ClaimProofs::isNoSetting));
      parked.removeAll(front.after(outside));
      front = Replay.of(coq, front, opening, List.of()).document();
    }
    Claim bare =
        claim.statement() instanceof Statement.InSection
            ? claim.with(new Statement.SpelledOut())
            : claim;
    if (!sheltered && opening.isEmpty()) {
      return new Draft.Target(bare, front, parked, List.of());
    }
    // Inside a module the lemmas are only copies: outside, they would go by other names.
    List<DocumentEntry> later = history.subList(history.indexOf(claim) + 1, history.size());
    List<DocumentEntry> missing = new ArrayList<>(history);
    missing.removeAll(front.entries());
    missing.remove(claim);
    Predicate<String> fit =
        claim.isTheorem() ? Settings::endsWithItsSection : ClaimProofs::isNoSetting;
    missing.replaceAll(
        entry ->
            entry instanceof DocumentEntry.Authored authored && !authored.copy()
                ? authored.keeping(fit)
                : entry);
    List<DocumentEntry> copies =
        lemmas(missing, claim, opening, fit).stream()
            .<DocumentEntry>map(lemma -> new DocumentEntry.Authored(lemma.passages(), true))
            .toList();
    if (copies.stream().noneMatch(DocumentEntry::holdsSetting)) {
      return new Draft.Target(
          bare, withLemmas(front, claim, List.of(), later, copies), parked, List.of());
    }
    return new Draft.Target(inSection(bare, front, later, copies), front, parked, List.of());
  }

  /** The claim, stated after those of the copies that Coq accepts in a section. */
  private Claim inSection(
      Claim claim, Document front, List<DocumentEntry> later, List<DocumentEntry> copies) {
    try {
      Script section =
          coq.extend(front.script(), Statement.InSection.start(claim.step()), coq.limit());
      Document trial = front.plus(claim, section);
      List<DocumentEntry> accepted =
          withLemmas(trial, claim, List.of(), later, copies).after(trial);
      return claim.with(
          new Statement.InSection(
              accepted.stream().flatMap(copy -> copy.sentences().stream()).toList()));
    } catch (CoqLink.Rejection nameTaken) {
      return claim;
    }
  }

  /**
   * The user's entries whose sentences are fit, and that hide no name from Gallina that they pass.
   */
  private static List<DocumentEntry> lemmas(
      List<DocumentEntry> later, Claim claim, List<DocumentEntry> opening, Predicate<String> fit) {
    Set<String> used = Generated.identifiers(List.of(claim.step()));
    opening.forEach(entry -> used.addAll(identifiers(entry)));
    List<DocumentEntry> lemmas = new ArrayList<>();
    for (DocumentEntry entry : later) {
      used.addAll(identifiers(entry));
      if (entry instanceof DocumentEntry.Authored authored
          && !authored.copy()
          && !entry.sentences().isEmpty()
          && entry.sentences().stream().allMatch(fit)
          && entry.passages().stream()
              .allMatch(each -> Collections.disjoint(each.declared(), used))) {
        lemmas.add(entry);
      }
    }
    return lemmas;
  }

  private static boolean isNoSetting(String sentence) {
    return !Settings.isSetting(sentence);
  }

  private static Set<String> identifiers(DocumentEntry entry) {
    if (entry instanceof Claim claim) {
      return Generated.identifiers(List.of(claim.step()));
    }
    return entry instanceof Generated generated
        ? Generated.identifiers(generated.steps())
        : Set.of();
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
      Document front,
      Claim claim,
      List<DocumentEntry> skipped,
      List<DocumentEntry> later,
      List<DocumentEntry> lemmas) {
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
