package smltocoq.session.proof;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import smltocoq.coq.Script;
import smltocoq.eval.BoundContract;
import smltocoq.parse.Fixities;
import smltocoq.session.Code;
import smltocoq.session.Event;
import smltocoq.session.Event.Contract.Result;
import smltocoq.session.contracts.ContractTester;
import smltocoq.session.contracts.Effort;
import smltocoq.session.contracts.TestResult;
import smltocoq.session.document.Claim;
import smltocoq.session.document.ClaimName;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Generated;
import smltocoq.session.document.Replay;
import smltocoq.session.document.Verdicts;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.SmlRunner;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.translate.steps.Step;

/** Tests contracts, then tries to prove them, and puts what became of them in the document. */
public final class ContractTrials {

  private final CoqLink coq;
  private final EventChannel channel;
  private final SmlRunner runner;
  private final Duration proofLimit;
  private final Fixities fixities;

  /** Counterexamples are written for the given fixities. */
  public ContractTrials(Services services, Fixities fixities) {
    this.coq = services.coq();
    this.channel = services.channel();
    this.runner = services.interpreter();
    this.proofLimit = services.options().proofTimeout();
    this.fixities = fixities;
  }

  /**
   * Settles the claims that some declarations have just added after {@code front}.
   *
   * @return the document, and the work set aside because a functor's theorem proved false
   */
  public Replay settle(Document front, Document whole, List<TranslatedDeclaration> declarations) {
    List<BoundContract> bound =
        declarations.stream().flatMap(each -> each.executed().contracts().stream()).toList();
    Set<BoundContract> left = new LinkedHashSet<>(bound);
    // A law that has been stated again is passed over, so that the last result is the last law's.
    Map<ClaimName, BoundContract> latest = new HashMap<>();
    bound.forEach(contract -> latest.put(ClaimName.of(contract), contract));
    left.removeIf(each -> each.contract().isLaw() && !each.equals(latest.get(ClaimName.of(each))));
    Set<BoundContract> replaced = replaced(bound, declarations);
    List<DocumentEntry> entries = whole.after(front);
    Document document = whole;
    if (entries.stream().anyMatch(Claim.class::isInstance)) {
      List<Claim> claims = whole.claims();
      Map<Claim.Group, Claim> lastOfContract = new HashMap<>();
      claims.forEach(claim -> lastOfContract.put(claim.group(), claim));
      Map<Claim.Group, TestResult> tests = new HashMap<>();
      document = front;
      for (DocumentEntry entry : entries) {
        if (!(entry instanceof Claim claim)) {
          document = plus(document, entry);
        } else if (!claim.isTheorem()) {
          document =
              settleTermination(document, claim, rebinding(declarations).shown(claim, claims));
        } else {
          List<BoundContract> contracts = bound.stream().filter(claim::fallsWith).toList();
          TestResult test = tests.computeIfAbsent(claim.group(), group -> testAll(contracts));
          document =
              isRefuted(test)
                  ? plus(document, claim.refutedBy(test.counterexample()))
                  : prove(document, claim);
          if (claim.equals(lastOfContract.get(claim.group()))) {
            boolean hidden =
                claim.name().functor().isEmpty()
                    ? contracts.stream().anyMatch(replaced::contains)
                    : isReplacedInFunctor(claim, claims, declarations);
            report(
                document,
                claim.group(),
                rebinding(declarations).shown(claim, claims),
                test,
                hidden);
            contracts.stream()
                .filter(each -> !each.standsAlone() || claim.isCopyFor(each))
                .forEach(left::remove);
          }
        }
      }
    }
    // What is left has no new theorem: its function was refused, or comes from an older functor.
    return test(document, List.copyOf(left), Effort.QUICK, replaced);
  }

  /** Tests contracts whose theorems, if they have any, are already in the document. */
  public Replay test(Document document, List<BoundContract> contracts, Effort effort) {
    return test(document, contracts, effort, Set.of());
  }

  private Replay test(
      Document document,
      List<BoundContract> contracts,
      Effort effort,
      Set<BoundContract> replaced) {
    Map<DocumentEntry, DocumentEntry> refuted = new HashMap<>();
    List<String> gone = new ArrayList<>();
    for (BoundContract contract : contracts) {
      TestResult result = test(contract, effort);
      String caveat =
          contract.applications().isEmpty() ? "" : "if the functor's argument always returns, ";
      Event.Contract verdict =
          ContractResults.of(
              ClaimName.of(contract), new Verdicts(coq, document).of(contract), result);
      emit(
          verdict.result() == Result.PROVED
              ? new Event.Contract(
                  contract.name(),
                  Result.PROVED,
                  caveat + "and " + result.detail(),
                  Code.sml(""),
                  false,
                  verdict.law())
              : verdict,
          replaced.contains(contract));
      for (Claim claim : isRefuted(result) ? document.claims() : List.<Claim>of()) {
        if (claim.fallsWith(contract)) {
          refuted.put(claim, claim.refutedBy(result.counterexample()));
          gone.add(claim.constant());
        }
      }
    }
    return refuted.isEmpty()
        ? Replay.of(coq, document, List.of(), gone)
        : Replay.edited(coq, document, entry -> List.of(refuted.getOrDefault(entry, entry)), gone);
  }

  /** The contracts whose names end up meaning a function that has no contract among them. */
  private Set<BoundContract> replaced(
      List<BoundContract> bound, List<TranslatedDeclaration> declarations) {
    Set<BoundContract> replaced = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<ClaimName> covered = new HashSet<>();
    for (BoundContract contract : bound) {
      if (rebinding(declarations).hasReplaced(contract)) {
        replaced.add(contract);
        if (contract.contract().isLaw()) {
          covered.remove(ClaimName.of(contract));
        }
      } else {
        covered.add(ClaimName.of(contract));
      }
    }
    replaced.removeIf(contract -> covered.contains(ClaimName.of(contract)));
    return replaced;
  }

  /** As above, a later contract under the same name makes up for it. */
  private boolean isReplacedInFunctor(
      Claim claim, List<Claim> claims, List<TranslatedDeclaration> declarations) {
    Claim last =
        claims.stream()
            .filter(each -> each.name().equals(claim.name()))
            .reduce(claim, (earlier, later) -> later);
    return declarations.stream()
        .map(TranslatedDeclaration::dec)
        .filter(dec -> dec.span().contains(last.place()))
        .anyMatch(dec -> rebinding(declarations).hasReplaced(last, dec));
  }

  private Rebinding rebinding(List<TranslatedDeclaration> declarations) {
    return new Rebinding(runner, declarations.get(declarations.size() - 1).executed().after());
  }

  private void report(
      Document document, Claim.Group group, ClaimName name, TestResult test, boolean replaced) {
    emit(
        ContractResults.of(name, new Verdicts(coq, document).of(group, name.function()), test),
        replaced);
    if (isRefuted(test)) {
      String theorem =
          new ClaimName(ClaimName.Kind.THEOREM, "", name.function(), name.law()).label();
      boolean kept =
          document.claim(each -> each.group().equals(group) && each.isStated()).isPresent();
      channel.emit(
          Event.Notice.note(
              theorem
                  + (kept
                      ? " is false. Coq admits it for the signature's sake, and nothing that uses it counts as proved."
                      : " is false, so it is left out of Coq.")));
    }
  }

  private void emit(Event.Contract verdict, boolean replaced) {
    boolean holds = verdict.result() == Result.PROVED || verdict.partial();
    channel.emit(replaced && holds ? ContractResults.replaced(ClaimName.of(verdict)) : verdict);
  }

  private Document settleTermination(Document before, Claim claim, ClaimName shown) {
    boolean closed = coq.isAvailable() && coq.prover().obligations(before.script()).isEmpty();
    Claim settled = closed ? claim.provedByTactic(claim.proof().sentences()) : claim;
    Document after = plus(before, settled);
    channel.emit(new Event.Status(List.of(new Verdicts(coq, after).item(settled, shown))));
    return after;
  }

  /** The document with the claim, proved if the tactic can. */
  private Document prove(Document before, Claim claim) {
    if (!coq.isAvailable()) {
      return plus(before, claim);
    }
    String tactic = claim.name().kind() == ClaimName.Kind.RETURNS ? "sml_returns" : "sml_auto";
    List<String> proof = List.of("Proof.", tactic + facts(before, claim) + ".", "Qed.");
    try {
      Script stated = coq.extend(before.script(), claim.opening(), coq.limit());
      return before.plus(claim.provedByTactic(proof), coq.extend(stated, proof, proofLimit));
    } catch (CoqLink.Rejection stillOpen) {
      return plus(before, claim);
    }
  }

  private Document plus(Document before, DocumentEntry entry) {
    return Replay.of(coq, before, List.of(entry), List.of()).document();
  }

  /** Hands the tactic the proved contracts of the functions that this one or its contract calls. */
  private String facts(Document before, Claim claim) {
    List<DocumentEntry> entries = before.entries();
    Set<String> called = Generated.identifiers(List.of(claim.step()));
    called.addAll(Generated.identifiers(definition(entries)));
    Map<String, String> facts = new LinkedHashMap<>();
    for (DocumentEntry entry : entries) {
      if (entry instanceof Claim known
          && (known.name().kind() == ClaimName.Kind.THEOREM
              || known.name().kind() == claim.name().kind())
          && called.contains(known.step().subject().identifier())
          && new Verdicts(coq, before).isClosed(known)) {
        String name = known.constantFrom(claim.enclosure());
        if (coq.knows(before.script(), name)) {
          facts.put(known.name().label(), "@" + name);
        }
      }
    }
    return facts.isEmpty() ? "" : " using (" + String.join(", ", facts.values()) + ")";
  }

  /** The steps just before a theorem, which end with its function. */
  private static List<Step> definition(List<DocumentEntry> entries) {
    return entries.stream()
        .filter(Generated.class::isInstance)
        .reduce((earlier, later) -> later)
        .map(entry -> ((Generated) entry).steps())
        .orElse(List.of());
  }

  private TestResult test(BoundContract contract, Effort effort) {
    return ContractTester.test(
        runner.evaluator(), contract, fixities, effort, channel::isCancelled);
  }

  /** A contract in a functor is bound once for each application. */
  private TestResult testAll(List<BoundContract> contracts) {
    TestResult result =
        new TestResult(TestResult.Verdict.UNTESTED, "not tested: it has no value yet", "");
    for (BoundContract contract : contracts) {
      result = isRefuted(result) ? result : test(contract, Effort.QUICK);
    }
    return result;
  }

  private static boolean isRefuted(TestResult result) {
    return result.verdict() == TestResult.Verdict.REFUTED;
  }
}
