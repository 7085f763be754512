package smltocoq.session.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import smltocoq.eval.BoundContract;
import smltocoq.session.Code;
import smltocoq.session.Event;
import smltocoq.session.Event.Contract.Result;
import smltocoq.session.contracts.ContractTester;
import smltocoq.session.contracts.Counterexample;
import smltocoq.session.contracts.Effort;
import smltocoq.session.contracts.TestResult;
import smltocoq.session.document.Claim;
import smltocoq.session.document.ClaimName;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Replay;
import smltocoq.session.document.Trials;
import smltocoq.session.document.Verdicts;
import smltocoq.session.run.Environments;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.SmlRunner;
import smltocoq.session.run.TranslatedDeclaration;

/** Tests contracts, then tries to prove them, and puts what became of them in the document. */
public final class ContractTrials {

  private final CoqLink coq;
  private final EventChannel channel;
  private final SmlRunner runner;
  private final Services services;
  private final Environments environments;
  private boolean skipping;

  /** Counterexamples are written to be read in the given environments. */
  public ContractTrials(Services services, Environments environments) {
    this.coq = services.coq();
    this.channel = services.channel();
    this.runner = services.interpreter();
    this.services = services;
    this.environments = environments;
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
    // A law that has been stated again is passed over, so that its name has one result.
    Map<ClaimName, BoundContract> latest = new HashMap<>();
    bound.forEach(contract -> latest.put(ClaimName.of(contract), contract));
    Predicate<BoundContract> restated =
        each -> each.contract().isLaw() && !each.equals(latest.get(ClaimName.of(each)));
    left.removeIf(restated);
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
          document = skippable(document, before -> plus(before, entry));
        } else if (!claim.isTheorem()) {
          ClaimName shown = rebinding(declarations).shown(claim, claims);
          document = skippable(document, before -> settleTermination(before, claim, shown));
        } else {
          List<BoundContract> contracts = bound.stream().filter(claim::fallsWith).toList();
          Function<Claim.Group, TestResult> test =
              group -> testAll(claim.name().function(), contracts);
          document =
              skippable(
                  document,
                  before -> settle(before, claim, tests.computeIfAbsent(claim.group(), test)));
          if (claim.equals(lastOfContract.get(claim.group()))) {
            boolean hidden =
                claim.name().functor().isEmpty()
                    ? contracts.stream().anyMatch(replaced::contains)
                    : isReplacedInFunctor(claim, claims, declarations);
            ClaimName shown = rebinding(declarations).shown(claim, claims);
            boolean own = !contracts.isEmpty() && claim.name().functor().isEmpty();
            if (!own
                || !contracts.stream().allMatch(restated)
                || isRefuted(tests.computeIfAbsent(claim.group(), test))) {
              document = skippable(document, after -> report(after, whole, claim, shown, hidden));
            }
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
      TestResult result =
          effort == Effort.QUICK
              ? skippable(List.of(contract), each -> testAll(contract.name(), each))
              : test(contract, effort);
      String caveat =
          contract.applications().isEmpty() ? "" : "if the functor's argument always returns, ";
      Event.Contract verdict = ContractResults.of(coq, document, contract, result);
      emit(
          verdict.result() == Result.PROVED
              ? new Event.Contract(
                  contract.name(),
                  Result.PROVED,
                  caveat + "and " + result.detail(),
                  Code.sml(""),
                  false,
                  verdict.law(),
                  verdict.effort())
              : verdict,
          replaced.contains(contract));
      for (Claim claim : isRefuted(result) ? document.claims() : List.<Claim>of()) {
        if (claim.fallsWith(contract)) {
          refuted.put(
              claim, claim.refutedBy(result.counterexample()).with(Trials.NONE.with(result)));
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

  /**
   * Does a piece of work. At the prompt, an interrupt starts it again with all tests and searches
   * left out from then on, so that the declarations are kept.
   */
  private <T, R> R skippable(T before, Function<T, R> work) {
    try {
      return work.apply(before);
    } catch (CancellationException interrupted) {
      if (skipping || services.depth() != Depth.INLINE) {
        throw interrupted;
      }
      skipping = true;
      channel.emit(new Event.Progress("skipping the proof search", false));
      channel.carryOn();
      return work.apply(before);
    }
  }

  /** The document ends with the claim, and {@code whole} with the input that it is part of. */
  private Document report(
      Document document, Document whole, Claim claim, ClaimName name, boolean replaced) {
    Event.Contract verdict = ContractResults.of(coq, document, claim, name);
    emit(
        whole
            .changedArray(claim)
            .filter(array -> holds(verdict))
            .map(array -> ContractResults.changed(name, array))
            .orElse(verdict),
        replaced);
    if (document.claim(claim::isSame).filter(Claim::isRefuted).isPresent()) {
      String theorem =
          new ClaimName(ClaimName.Kind.THEOREM, "", name.function(), name.law()).label();
      boolean kept =
          document
              .claim(
                  each -> each.group().equals(claim.group()) && each.isStated() && each.isRefuted())
              .isPresent();
      channel.emit(
          Event.Notice.note(
              theorem
                  + (kept
                      ? " is false. Coq admits it for the signature's sake, and nothing that uses it counts as proved."
                      : " is false, so it is left out of Coq.")));
    }
    return document;
  }

  private void emit(Event.Contract verdict, boolean replaced) {
    channel.emit(
        (replaced && holds(verdict)) ? ContractResults.replaced(ClaimName.of(verdict)) : verdict);
  }

  private static boolean holds(Event.Contract verdict) {
    return verdict.result() == Result.PROVED || verdict.partial();
  }

  private Document settleTermination(Document before, Claim claim, ClaimName shown) {
    boolean closed = coq.isAvailable() && coq.prover().obligations(before.script()).isEmpty();
    Claim settled = closed ? claim.provedByTactic(claim.proof().sentences()) : claim;
    Document after = plus(before, settled);
    channel.emit(new Event.Status(List.of(new Verdicts(coq, after).item(settled, shown))));
    return after;
  }

  /** The document with the claim: refuted, proved, or with how the search for its proof ended. */
  private Document settle(Document before, Claim stated, TestResult test) {
    Claim claim = stated.with(Trials.NONE.with(test));
    if (isRefuted(test)) {
      return plus(before, claim.refutedBy(test.counterexample()));
    } else if (skipping) {
      return plus(before, claim.with(new Trials(test, Event.Contract.Search.SKIPPED, false, 0)));
    } else if (!coq.isAvailable()) {
      return plus(before, claim);
    }
    announce("proving " + claim.name().function());
    ProofSearch.Result result =
        new ProofSearch(services, services.depth(), before, claim)
            .run(new KnownFacts(coq, before, claim), Set.of());
    Document proved = result.document();
    return proved == null ? plus(before, result.claim()) : proved;
  }

  private void announce(String activity) {
    if (services.depth() == Depth.INLINE) {
      channel.emit(new Event.Progress(activity, true));
    }
  }

  private Document plus(Document before, DocumentEntry entry) {
    return Replay.of(coq, before, List.of(entry), List.of()).document();
  }

  private TestResult test(BoundContract contract, Effort effort) {
    TestResult result =
        ContractTester.test(
            runner.evaluator(), contract, environments.fixities(), effort, channel::isCancelled);
    return !isRefuted(result)
            || Counterexample.isShownBy(result.step(), contract, runner, environments)
        ? result
        : result.withStep("--refuted " + contract.name());
  }

  /** A contract in a functor is bound once for each application. */
  private TestResult testAll(String name, List<BoundContract> contracts) {
    if (skipping) {
      return new TestResult(TestResult.Verdict.UNTESTED, "not tested", "");
    }
    announce("testing " + name);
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
