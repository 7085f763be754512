package smltocoq.session.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import smltocoq.eval.BoundContract;
import smltocoq.session.Event;
import smltocoq.session.document.Claim;
import smltocoq.session.document.ClaimName;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Verdicts;
import smltocoq.session.proof.ContractResults;
import smltocoq.session.proof.Rebinding;
import smltocoq.session.run.SmlRunner;
import smltocoq.session.run.Submission;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.typed.Dec;

/** Finds the contracts and claims that belong to the latest binding of each name. */
public final class CurrentClaims {
  private final SessionState state;
  private final Rebinding rebinding;

  public CurrentClaims(SessionState state, SmlRunner runner) {
    this.state = state;
    this.rebinding = new Rebinding(runner, state.environments());
  }

  /** The claims in order, without those of functions that have been declared again. */
  public List<Claim> current() {
    Map<ClaimName, Claim> latest = new LinkedHashMap<>();
    List<Claim> claims = state.development().document().claims();
    for (Claim claim : claims) {
      List<Claim> served = claims.stream().filter(other -> isTwinBeside(claim, other)).toList();
      if (served.isEmpty() ? !isOutdated(claim) : !served.stream().allMatch(this::isOutdated)) {
        latest.put(claim.name(), claim);
      }
    }
    return List.copyOf(latest.values());
  }

  /** Each current claim that passes the test, with its line in {@code :status}. */
  public Map<Claim, Event.Status.Item> standings(CoqLink coq, Predicate<Claim> wanted) {
    List<Claim> claims = current();
    Verdicts verdicts = new Verdicts(coq, state.development().document());
    Map<Claim, Event.Status.Item> items = new LinkedHashMap<>();
    for (Claim claim : claims) {
      // The counterexample stands on the contract's own line.
      boolean repeats = claim.isRefuted() && claim.name().kind() != ClaimName.Kind.THEOREM;
      if (wanted.test(claim) && !repeats && !isNeedless(claim)) {
        items.put(claim, verdicts.item(claim, rebinding.shown(claim, claims)));
      }
    }
    return items;
  }

  /** The result of each current contract that has a theorem. */
  public List<Event.Contract> contracts(CoqLink coq) {
    List<Claim> claims = current();
    return claims.stream()
        .filter(claim -> claim.name().kind() == ClaimName.Kind.THEOREM)
        .map(claim -> result(coq, claim, claims))
        .toList();
  }

  /** The result of the contract that a claim comes from. */
  Event.Contract result(CoqLink coq, Claim claim, List<Claim> current) {
    return ContractResults.of(
        coq, state.development().document(), claim, rebinding.shown(claim, current));
  }

  /** The theorems whose proofs {@code :auto} searches for. */
  public List<Claim> toSearch(Span name) {
    List<Claim> theorems = called(name.text()).stream().filter(Claim::isTheorem).toList();
    if (theorems.isEmpty()) {
      throw missing(name, "theorem to prove");
    }
    theorems.forEach(claim -> unlessRefuted(claim, name));
    return theorems;
  }

  /**
   * What {@code :prove} opens: what this cell opened before, else obligations that are still
   * admitted, else the theorem. A cell with no id that finds everything proved is being run again.
   */
  public Claim toProve(Span name, Submission origin, String proof) {
    List<Claim> all = called(name.text());
    if (all.isEmpty()) {
      throw missing(name, "theorem to prove");
    }
    Claim chosen =
        all.stream()
            .filter(claim -> wasOpenedBy(claim, origin, proof))
            .findFirst()
            .or(
                () ->
                    all.stream()
                        .filter(claim -> claim.isAdmitted() && !isNeedless(claim))
                        .findFirst())
            // With no id and no proof to tell by, the cell is more likely being run again.
            .or(
                () ->
                    openTwin(all)
                        .filter(
                            twin ->
                                !proof.isBlank()
                                    || all.stream()
                                        .noneMatch(claim -> mayHaveOpened(claim, origin))))
            .or(() -> all.stream().filter(claim -> mayHaveOpened(claim, origin)).findFirst())
            .or(
                () ->
                    all.stream()
                        .filter(claim -> claim.name().kind() == ClaimName.Kind.THEOREM)
                        .reduce((earlier, later) -> later))
            .orElse(all.get(all.size() - 1));
    return unlessRefuted(chosen, name);
  }

  /** The {@code f_THM} that {@code :prove f} passes over, though the user has not proved it. */
  public Optional<Claim> passedOver(Span name, Claim chosen) {
    return called(name.text()).stream()
        .filter(
            claim ->
                chosen.name().kind() == ClaimName.Kind.RETURNS
                    && claim.name().kind() == ClaimName.Kind.THEOREM
                    && claim.proof().author() != Claim.Author.USER)
        .findFirst();
  }

  private boolean isNeedless(Claim claim) {
    return state.development().document().isNeedless(claim);
  }

  private static Claim unlessRefuted(Claim chosen, Span name) {
    if (chosen.isRefuted()) {
      throw new SourceError(
          Cause.COMMAND,
          name,
          chosen.name().owner() + " is refuted, so it has no proof",
          "the counterexample is " + chosen.proof().text());
    }
    return chosen;
  }

  /** The contracts that {@code :test} tests. */
  public List<BoundContract> toTest(Span name) {
    Predicate<BoundContract> named = contract -> names(name.text(), contract.name());
    return state
        .latest(
            each ->
                redefines(each, name.text())
                    || each.executed().contracts().stream().anyMatch(named))
        .map(each -> each.executed().contracts().stream().filter(named).toList())
        .filter(contracts -> !contracts.isEmpty())
        .orElseThrow(() -> missing(name, "contract"));
  }

  /** The claims of that very name, or else those that have it but for their modules. */
  private List<Claim> called(String typed) {
    List<Claim> claims = current();
    List<Claim> exactly =
        claims.stream()
            .filter(claim -> spellings(claim.name().qualified()).anyMatch(typed::equals))
            .toList();
    return exactly.isEmpty()
        ? claims.stream()
            .filter(claim -> spellings(claim.name()).anyMatch(known -> names(typed, known)))
            .toList()
        : exactly;
  }

  private Optional<Claim> openTwin(List<Claim> claims) {
    return current().stream()
        .filter(
            twin ->
                twin.isAdmitted() && claims.stream().anyMatch(claim -> isTwinBeside(twin, claim)))
        .findFirst();
  }

  /** A twin's termination has no contract of its own, so its place is the whole declaration. */
  private static boolean isTwinBeside(Claim twin, Claim claim) {
    return !twin.isTheorem()
        && twin.place().contains(claim.place())
        && !twin.place().equals(claim.place());
  }

  private static Stream<String> spellings(ClaimName name) {
    return Stream.of(name.function(), name.label());
  }

  private boolean isOutdated(Claim claim) {
    ClaimName name = claim.name().qualified();
    Optional<TranslatedDeclaration> owner =
        state.latest(each -> each.dec().span().contains(claim.place()));
    Optional<BoundContract> bound =
        owner.stream()
            .flatMap(each -> each.executed().contracts().stream())
            .filter(contract -> contract.contract().id().equals(claim.contract()))
            .findFirst();
    return bound.filter(rebinding::hasReplaced).isPresent()
        || owner.filter(each -> rebinding.hasReplaced(claim, each.dec())).isPresent()
        || state
            .latest(each -> each.dec().span().contains(claim.place()) || redefines(each, name))
            .filter(each -> !each.dec().span().contains(claim.place()))
            .isPresent();
  }

  /** Laws and values have their own names, but both go with their structure. */
  private static boolean redefines(TranslatedDeclaration declaration, ClaimName name) {
    return (name.law() && !name.function().contains("."))
        ? declaration.executed().contracts().stream()
            .anyMatch(each -> each.contract().isLaw() && each.name().equals(name.function()))
        : redefines(declaration, name.function());
  }

  private static boolean redefines(TranslatedDeclaration declaration, String name) {
    return !(declaration.dec().dec() instanceof Dec.Open)
        && declaration.binds(name.split("\\.", -1)[0]);
  }

  private static boolean wasOpenedBy(Claim claim, Submission origin, String proof) {
    return origin.cell()
        && claim.attempt().stream()
            .limit(1)
            .anyMatch(
                first ->
                    origin.isSameCell(first.origin())
                        || (!proof.isBlank() && first.text().equals(proof.strip())));
  }

  private static boolean mayHaveOpened(Claim claim, Submission origin) {
    return origin.cell() && origin.cellId() == null && !claim.attempt().isEmpty();
  }

  /** Whether two names are the same, but for structures that one of them leaves out. */
  private static boolean names(String typed, String known) {
    return typed.equals(known) || known.endsWith("." + typed) || typed.endsWith("." + known);
  }

  private static SourceError missing(Span name, String what) {
    return new SourceError(
        Cause.COMMAND,
        name,
        name.text() + " has no " + what,
        "a contract stands before its function: (!! f x ==> y; REQUIRES: ...; ENSURES: ...; !!)",
        "a law stands by itself: (!! LAW name x; ENSURES: ...; !!)",
        ":status lists the theorems");
  }
}
