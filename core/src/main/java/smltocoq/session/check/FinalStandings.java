package smltocoq.session.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import smltocoq.eval.BoundContract;
import smltocoq.session.CheckReport;
import smltocoq.session.Event;
import smltocoq.session.Event.Contract.Result;
import smltocoq.session.Standing;
import smltocoq.session.StandingCause;
import smltocoq.session.commands.StatusReport;
import smltocoq.session.document.Claim;
import smltocoq.session.document.ClaimName;
import smltocoq.session.document.Statement;
import smltocoq.session.proof.ContractResults;
import smltocoq.session.proof.Rebinding;
import smltocoq.session.proof.Services;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.session.state.CurrentClaims;
import smltocoq.session.state.SessionState;

/** What stands at the end of a checked program. Every verdict is that of {@code :status}. */
final class FinalStandings {
  private final SessionState state;
  private final Services services;
  private final Map<Claim, Event.Status.Item> claims;

  FinalStandings(SessionState state, Services services) {
    this.state = state;
    this.services = services;
    this.claims =
        new CurrentClaims(state, services.interpreter()).standings(services.coq(), claim -> true);
  }

  List<CheckReport.Theorem> theorems() {
    Map<String, String> statements = new HashMap<>();
    claims.forEach(
        (claim, item) ->
            statements.put(
                item.name(), String.join(" ", claim.with(new Statement.SpelledOut()).stating())));
    List<CheckReport.Theorem> theorems = new ArrayList<>();
    for (Event.Status.Item item : StatusReport.items(state, services)) {
      if (item.standing() != Standing.REFUSED && item.standing() != Standing.GENERAL) {
        theorems.add(
            new CheckReport.Theorem(
                item.name(),
                item.standing(),
                restsOn(item.cause()),
                statements.containsKey(item.name()),
                statements.getOrDefault(item.name(), "")));
      }
    }
    return theorems;
  }

  /**
   * The events that a session reports input by input, as they are now. A later input may have
   * proved a contract, or taken a declaration back.
   *
   * @param tried what was reported of contracts on the way
   */
  List<Event> events(List<Event.Contract> tried) {
    List<Event> events = new ArrayList<>();
    for (SessionState.SmlInput input : state.inputs()) {
      for (TranslatedDeclaration declaration : input.declarations()) {
        events.addAll(declaration.fallbacks());
        events.addAll(declaration.rungs());
        if (!input.origin().cell() || !declaration.dec().isExpression()) {
          events.addAll(declaration.refusals());
        }
      }
    }
    events.addAll(contracts(tried));
    claims.values().stream()
        .filter(item -> item.cause() instanceof StandingCause.OpenTermination)
        .forEach(item -> events.add(new Event.Status(List.of(item))));
    return events;
  }

  private List<Event.Contract> contracts(List<Event.Contract> tried) {
    Map<ClaimName, BoundContract> declared = new HashMap<>();
    for (TranslatedDeclaration declaration : state.declarations()) {
      declaration.executed().contracts().forEach(each -> declared.put(ClaimName.of(each), each));
    }
    Map<ClaimName, Event.Contract> contracts = new LinkedHashMap<>();
    for (Event.Contract tested : tried) {
      BoundContract contract = declared.get(ClaimName.of(tested));
      if (contract != null) {
        contracts.put(
            ClaimName.of(tested), tested.result() == Result.REFUTED ? tested : now(contract));
      }
    }
    for (Event.Contract verdict : StatusReport.contracts(state, services)) {
      contracts.merge(ClaimName.of(verdict), verdict, FinalStandings::withTests);
    }
    return List.copyOf(contracts.values());
  }

  /** For a contract that {@code :status} may not list: its name is hidden, or a functor made it. */
  private Event.Contract now(BoundContract contract) {
    if (new Rebinding(services.interpreter(), state.environments()).hasReplaced(contract)) {
      return ContractResults.replaced(ClaimName.of(contract));
    }
    return ContractResults.of(services.coq(), state.development().document(), contract, null);
  }

  /** The first report of a refutation has what the function gave. */
  private static Event.Contract withTests(Event.Contract tested, Event.Contract verdict) {
    return verdict.result() == Result.REFUTED
            && tested.counterexample().equals(verdict.counterexample())
        ? tested
        : verdict;
  }

  private static List<String> restsOn(StandingCause cause) {
    if (cause instanceof StandingCause.ProofInFunctor proof) {
      return proof.given();
    }
    return cause instanceof StandingCause.Proof proof ? proof.restsOn() : List.of();
  }
}
