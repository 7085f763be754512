package smltocoq.session.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import smltocoq.session.Event;
import smltocoq.session.Event.Status.Item;
import smltocoq.session.StandingCause;
import smltocoq.session.document.ClaimName;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Draft;
import smltocoq.session.document.Verdicts;
import smltocoq.session.proof.Services;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.session.state.CurrentClaims;
import smltocoq.session.state.SessionState;
import smltocoq.translate.state.Finding;

/** Answers {@code :status}. */
public final class StatusReport {
  private final Map<String, Item> items = new LinkedHashMap<>();

  private StatusReport() {}

  static Event of(SessionState state, Services services) {
    List<Item> items = items(state, services);
    return items.isEmpty()
        ? Event.Notice.note("There are no theorems yet, and nothing is refused.")
        : new Event.Status(items);
  }

  /** The standing of each theorem, and of each declaration that is refused or has no measure. */
  public static List<Item> items(SessionState state, Services services) {
    StatusReport report = new StatusReport();
    state.declarations().forEach(report::addDeclaration);
    new CurrentClaims(state, services.interpreter())
        .standings(services.coq(), claim -> true)
        .values()
        .forEach(report::add);
    Set<String> listed = Set.copyOf(report.items.keySet());
    Predicate<String> ours =
        name -> listed.contains(name) || looksLikeAContracts(name, state, services);
    Document document = state.development().document();
    Verdicts verdicts = new Verdicts(services.coq(), document);
    for (DocumentEntry entry : document.written()) {
      if (entry instanceof DocumentEntry.Authored authored && !authored.copy()) {
        for (Item lemma : verdicts.lemmas(authored)) {
          String name = lemma.name();
          report.add(new Item(ours.test(name) ? ClaimName.ofLemma(name) : name, lemma.cause()));
        }
      }
    }
    Draft draft = state.development().draft();
    if (draft != null) {
      String name = draft.title();
      boolean borrowed = draft.target() == null && ours.test(name);
      report.add(
          new Item(borrowed ? ClaimName.ofLemma(name) : name, new StandingCause.Unfinished()));
    }
    return List.copyOf(report.items.values());
  }

  /** The result of each current contract that has a theorem. */
  public static List<Event.Contract> contracts(SessionState state, Services services) {
    return new CurrentClaims(state, services.interpreter()).contracts(services.coq());
  }

  /** Whether a contract on one of the session's functions would have a theorem of this name. */
  private static boolean looksLikeAContracts(String name, SessionState state, Services services) {
    return ClaimName.functionOf(name)
        .filter(
            function ->
                !services
                    .interpreter()
                    .elaborator()
                    .lookup(state.environments().types(), function)
                    .isEmpty())
        .isPresent();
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

  private void add(Item item) {
    items.put(item.name(), item);
  }
}
