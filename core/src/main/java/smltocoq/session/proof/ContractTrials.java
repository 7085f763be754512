package smltocoq.session.proof;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.coq.Script;
import smltocoq.eval.BoundContract;
import smltocoq.eval.Evaluator;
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
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.source.Span;
import smltocoq.translate.steps.Step;

/** Tests contracts, then tries to prove them, and puts what became of them in the document. */
public final class ContractTrials {

  private final CoqLink coq;
  private final EventChannel channel;
  private final Evaluator evaluator;
  private final Duration proofLimit;
  private final Fixities fixities;

  /** Counterexamples are written for the given fixities. */
  public ContractTrials(Services services, Fixities fixities) {
    this.coq = services.coq();
    this.channel = services.channel();
    this.evaluator = services.interpreter().evaluator();
    this.proofLimit = services.options().proofTimeout();
    this.fixities = fixities;
  }

  /**
   * Settles the claims that some declarations have just added after {@code front}.
   *
   * @return the document, and the work set aside because a functor's theorem proved false
   */
  public Replay settle(Document front, Document whole, List<TranslatedDeclaration> declarations) {
    Map<Span, List<BoundContract>> bound = new LinkedHashMap<>();
    for (TranslatedDeclaration declaration : declarations) {
      for (BoundContract contract : declaration.executed().contracts()) {
        bound.computeIfAbsent(contract.contract().span(), k -> new ArrayList<>()).add(contract);
      }
    }
    List<DocumentEntry> entries = whole.after(front);
    Document document = whole;
    if (entries.stream().anyMatch(Claim.class::isInstance)) {
      document = front;
      for (DocumentEntry entry : entries) {
        DocumentEntry settled =
            entry instanceof Claim claim ? settle(document, claim, bound) : entry;
        document = Replay.of(coq, document, List.of(settled), List.of()).document();
      }
    }
    // What is left has no new theorem: its function was refused, or comes from an older functor.
    return test(document, bound.values().stream().flatMap(List::stream).toList(), Effort.QUICK);
  }

  /** Tests contracts whose theorems, if they have any, are already in the document. */
  public Replay test(Document document, List<BoundContract> contracts, Effort effort) {
    Map<DocumentEntry, DocumentEntry> refuted = new HashMap<>();
    List<String> gone = new ArrayList<>();
    for (BoundContract contract : contracts) {
      TestResult result = test(contract, effort);
      Optional<Claim> claim =
          document.claim(each -> each.is(ClaimName.Kind.THEOREM, contract.contract().span()));
      boolean proved = claim.filter(Claim::isProved).isPresent();
      report(contract.name(), result, proved ? "and " + result.detail() : null);
      if (isRefuted(result) && claim.isPresent()) {
        refuted.put(claim.get(), claim.get().refutedBy(result.counterexample()));
        gone.add(claim.get().constant());
      }
    }
    return refuted.isEmpty()
        ? Replay.of(coq, document, List.of(), gone)
        : Replay.edited(coq, document, entry -> List.of(refuted.getOrDefault(entry, entry)), gone);
  }

  private Claim settle(Document before, Claim claim, Map<Span, List<BoundContract>> bound) {
    if (!claim.isTheorem()) {
      return settleTermination(before, claim);
    }
    if (claim.name().kind() == ClaimName.Kind.RETURNS) {
      Claim returns = prove(before, claim);
      channel.emit(new Event.Status(List.of(returns.status(List.of()))));
      return returns;
    }
    TestResult result =
        new TestResult(TestResult.Verdict.UNTESTED, "not tested: it has no value yet", "");
    for (BoundContract contract : bound.getOrDefault(claim.place(), List.of())) {
      result = isRefuted(result) ? result : test(contract, Effort.QUICK);
    }
    bound.remove(claim.place());
    Claim settled =
        isRefuted(result) ? claim.refutedBy(result.counterexample()) : prove(before, claim);
    String how = "by sml_auto";
    if (!settled.proof().restsOn().isEmpty()) {
      how +=
          ", resting on the admitted "
              + String.join(", ", Claim.describe(settled.proof().restsOn()));
    }
    report(claim.name().function(), result, settled.isProved() ? how : null);
    if (settled.isRefuted()) {
      channel.emit(
          Event.Notice.note(claim.name().label() + " is false, so it is left out of Coq."));
    }
    return settled;
  }

  private Claim settleTermination(Document before, Claim claim) {
    boolean closed = coq.isAvailable() && coq.prover().obligations(before.script()).isEmpty();
    Claim settled = closed ? claim.provedByTactic(claim.proof().sentences(), List.of()) : claim;
    channel.emit(new Event.Status(List.of(settled.status(List.of()))));
    return settled;
  }

  private Claim prove(Document before, Claim claim) {
    if (!coq.isAvailable()) {
      return claim;
    }
    try {
      Script stated = coq.extend(before.script(), List.of(claim.statement()), coq.limit());
      List<String> proof = List.of("Proof.", tactic(claim) + facts(before, claim) + ".", "Qed.");
      Script proved = coq.extend(stated, proof, proofLimit);
      Optional<List<String>> restsOn =
          before.mayAssume()
              ? coq.restsOn(proved, claim.enclosure(), claim.constant())
              : Optional.empty();
      return claim.provedByTactic(proof, restsOn.orElse(List.of()));
    } catch (CoqLink.Rejection stillOpen) {
      return claim;
    }
  }

  private static String tactic(Claim claim) {
    return claim.name().kind() == ClaimName.Kind.RETURNS ? "sml_returns" : "sml_auto";
  }

  /** Hands the tactic the proved contracts of the functions that this one or its contract calls. */
  private String facts(Document before, Claim claim) {
    List<DocumentEntry> entries = before.entries();
    Set<String> called = Generated.identifiers(List.of(claim.step()));
    called.addAll(Generated.identifiers(definition(entries)));
    Map<String, String> facts = new LinkedHashMap<>();
    for (DocumentEntry entry : entries) {
      if (entry instanceof Claim known
          && known.isProved()
          && known.proof().restsOn().isEmpty()
          && (known.name().kind() == ClaimName.Kind.THEOREM
              || known.name().kind() == claim.name().kind())
          && called.contains(known.step().subject().identifier())) {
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
    return ContractTester.test(evaluator, contract, fixities, effort, channel::isCancelled);
  }

  private void report(String function, TestResult test, @Nullable String proof) {
    Result result = isRefuted(test) ? Result.REFUTED : proof == null ? Result.OPEN : Result.PROVED;
    String detail = test.detail();
    if (result == Result.PROVED) {
      // A contract that hardly applies is easy to prove, and the user should know.
      detail = proof + (test.verdict() == TestResult.Verdict.VACUOUS ? "; " + detail : "");
    }
    channel.emit(new Event.Contract(function, result, detail, Code.sml(test.counterexample())));
  }

  private static boolean isRefuted(TestResult result) {
    return result.verdict() == TestResult.Verdict.REFUTED;
  }
}
