package smltocoq.session.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smltocoq.coq.Enclosure;
import smltocoq.coq.Script;
import smltocoq.coq.Vernacular;
import smltocoq.session.Event;
import smltocoq.session.Event.Status.Item;
import smltocoq.session.StandingCause;
import smltocoq.session.document.Claim;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Draft;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.session.state.CurrentClaims;
import smltocoq.session.state.SessionState;
import smltocoq.translate.state.Finding;

/** Answers {@code :status}. */
final class StatusReport {

  private final SessionState state;
  private final CoqLink coq;
  private final boolean anythingAdmitted;
  private final Map<String, Item> items = new LinkedHashMap<>();

  private StatusReport(SessionState state, CoqLink coq) {
    this.state = state;
    this.coq = coq;
    this.anythingAdmitted = state.development().document().mayAssume();
  }

  static Event of(SessionState state, CoqLink coq) {
    StatusReport report = new StatusReport(state, coq);
    state.declarations().forEach(report::addDeclaration);
    new CurrentClaims(state).current().forEach(report::addClaim);
    for (DocumentEntry entry : state.development().document().entries()) {
      if (entry instanceof DocumentEntry.Authored) {
        report.addLemmas(entry);
      }
    }
    Draft draft = state.development().draft();
    if (draft != null) {
      report.add(new Item(draft.title(), new StandingCause.Unfinished()));
    }
    return report.items.isEmpty()
        ? Event.Notice.note("There are no theorems yet, and nothing is refused.")
        : new Event.Status(List.copyOf(report.items.values()));
  }

  private void addDeclaration(TranslatedDeclaration declaration) {
    declaration.dec().bindings().forEach(binding -> items.remove(binding.name()));
    for (Event.Recursion rung : declaration.rungs()) {
      if (rung.general()) {
        add(new Item(rung.function(), new StandingCause.NoMeasure()));
      }
    }
    for (Finding.Refused refusal : declaration.findings(Finding.Refused.class)) {
      StandingCause cause =
          new StandingCause.Untranslated(TranslatedDeclaration.cause(refusal), refusal.reason());
      refusal.names().stream()
          .filter(name -> !name.equals("it"))
          .forEach(name -> add(new Item(name, cause)));
    }
  }

  private void addClaim(Claim claim) {
    String constant = claim.constantFrom(Enclosure.NONE);
    List<String> recorded = claim.proof().restsOn();
    add(claim.status(claim.isProved() ? restsOn(constant).orElse(recorded) : recorded));
  }

  private void addLemmas(DocumentEntry entry) {
    Enclosure enclosure = Enclosure.NONE;
    for (String sentence : entry.typed()) {
      enclosure = enclosure.after(sentence);
      if (Vernacular.isStatement(sentence)) {
        Vernacular.declared(sentence).stream().map(enclosure::qualify).forEach(this::addLemma);
      }
    }
  }

  /** Coq does not know a lemma that was aborted, so that one is left out. */
  private void addLemma(String name) {
    if (coq.knows(state.development().document().script(), name)) {
      List<String> admitted = restsOn(name).orElse(List.of());
      add(
          admitted.stream().anyMatch(each -> name.equals(each) || name.endsWith("." + each))
              ? new Item(name, new StandingCause.Assumed())
              : new Item(name, new StandingCause.Proof(false, Claim.describe(admitted))));
    }
  }

  /** Empty where Coq has no name for the constant, as inside a functor. */
  private Optional<List<String>> restsOn(String constant) {
    Script script = state.development().document().script();
    return anythingAdmitted
        ? coq.restsOn(script, Enclosure.NONE, constant)
        : Optional.of(List.of());
  }

  private void add(Item item) {
    items.put(item.name(), item);
  }
}
