package smltocoq.session.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import smltocoq.eval.BoundContract;
import smltocoq.session.document.Claim;
import smltocoq.session.document.ClaimName;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.run.Submission;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.typed.Dec;

/** Finds the contracts and claims that belong to the latest binding of each name. */
public final class CurrentClaims {
  private final SessionState state;

  public CurrentClaims(SessionState state) {
    this.state = state;
  }

  /** The claims in order, without those of functions that have been declared again. */
  public List<Claim> current() {
    Map<ClaimName, Claim> latest = new LinkedHashMap<>();
    for (DocumentEntry entry : state.development().document().entries()) {
      if (entry instanceof Claim claim && !isOutdated(claim)) {
        latest.put(claim.name(), claim);
      }
    }
    return List.copyOf(latest.values());
  }

  /**
   * What {@code :prove} opens: what this cell opened before, else obligations that are still
   * admitted, else the theorem. A cell with no id that finds everything proved is being run again.
   */
  public Claim toProve(Span name, Submission origin, String proof) {
    List<Claim> claims =
        current().stream()
            .filter(
                claim ->
                    names(name.text(), claim.name().function())
                        || names(name.text(), claim.name().label()))
            .toList();
    if (claims.isEmpty()) {
      throw missing(name, "theorem to prove");
    }
    Claim chosen =
        claims.stream()
            .filter(claim -> wasOpenedBy(claim, origin, proof))
            .findFirst()
            .or(() -> claims.stream().filter(Claim::isAdmitted).findFirst())
            .or(() -> claims.stream().filter(claim -> mayHaveOpened(claim, origin)).findFirst())
            .orElse(claims.get(claims.size() - 1));
    if (chosen.isRefuted()) {
      throw new SourceError(
          Cause.COMMAND,
          name,
          "the contract of " + chosen.name().function() + " is refuted, so it has no proof",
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

  private boolean isOutdated(Claim claim) {
    return state
        .latest(
            each ->
                each.dec().span().contains(claim.place())
                    || redefines(each, claim.name().function()))
        .filter(each -> !each.dec().span().contains(claim.place()))
        .isPresent();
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
        ":status lists the theorems");
  }
}
