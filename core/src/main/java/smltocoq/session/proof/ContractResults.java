package smltocoq.session.proof;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.BoundContract;
import smltocoq.session.Code;
import smltocoq.session.Event;
import smltocoq.session.Event.Contract.Result;
import smltocoq.session.Event.Contract.Search;
import smltocoq.session.Standing;
import smltocoq.session.StandingCause;
import smltocoq.session.contracts.TestResult;
import smltocoq.session.document.Claim;
import smltocoq.session.document.ClaimName;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Document;
import smltocoq.session.document.Trials;
import smltocoq.session.document.Verdicts;
import smltocoq.source.Dialect;

/** Words what has become of a contract, from its theorem's standing, its test and its search. */
public final class ContractResults {
  private final ClaimName name;
  private final Trials trials;

  private ContractResults(ClaimName name, Trials trials) {
    this.name = name;
    this.trials = trials;
  }

  /** The result of the contract that a claim comes from. It is proved only if plainly so. */
  public static Event.Contract of(CoqLink coq, Document document, Claim claim, ClaimName name) {
    Verdicts verdicts = new Verdicts(coq, document);
    Optional<Claim> theorem =
        verdicts.member(claim.group(), ClaimName.Kind.THEOREM).map(verdicts::deciding);
    StandingCause standing =
        theorem
            .map(each -> verdicts.of(each, name.function()))
            .orElseGet(() -> new StandingCause.OpenContract(name.function()));
    return new ContractResults(name, trials(verdicts, theorem, standing))
        .result(standing, theorem, verdicts);
  }

  /** The result of a contract for the value that it is bound to, given a newer test if any. */
  public static Event.Contract of(
      CoqLink coq, Document document, BoundContract contract, @Nullable TestResult test) {
    Verdicts verdicts = new Verdicts(coq, document);
    Optional<Claim> theorem = verdicts.theoremOf(contract);
    StandingCause standing = verdicts.of(contract);
    Trials trials = trials(verdicts, theorem, standing);
    return new ContractResults(ClaimName.of(contract), test == null ? trials : trials.with(test))
        .result(standing, theorem, verdicts);
  }

  /** Those of the theorem that is still open, if one is. */
  private static Trials trials(Verdicts verdicts, Optional<Claim> theorem, StandingCause standing) {
    return theorem
        .filter(claim -> standing instanceof StandingCause.HoldsIfReturns)
        .flatMap(claim -> verdicts.member(claim.group(), ClaimName.Kind.RETURNS))
        .or(() -> theorem)
        .map(Claim::trials)
        .orElse(Trials.NONE);
  }

  /** For what is about a function whose name has come to mean another. */
  public static Event.Contract replaced(ClaimName name) {
    String subject = name.law() ? "function" : name.function();
    return new ContractResults(name, Trials.NONE)
        .event(
            Result.OPEN, "it is about an earlier " + subject + ", which another declaration hides");
  }

  /** For what is proved of the first contents of an array. */
  static Event.Contract changed(ClaimName name, String array) {
    return new ContractResults(name, Trials.NONE).event(Result.OPEN, holdsUntil(array));
  }

  private static String holdsUntil(String array) {
    return "holds until %s changes; declare it again to state it for any contents".formatted(array);
  }

  private Event.Contract result(
      StandingCause standing, Optional<Claim> theorem, Verdicts verdicts) {
    TestResult test = trials.test();
    if (test.verdict() == TestResult.Verdict.REFUTED) {
      return event(Result.REFUTED, test.detail(), test.counterexample(), false);
    } else if (standing instanceof StandingCause.Counterexample refuted) {
      return event(Result.REFUTED, "", refuted.sml(), false);
    } else if (standing instanceof StandingCause.ChangedArray changed) {
      return event(Result.OPEN, holdsUntil(changed.array()));
    } else if (standing instanceof StandingCause.HoldsIfReturns partial) {
      String rest =
          partial.stated()
              ? ":prove %s to show that it does"
              : ":explain %s says why no more can be stated";
      return event(
          Result.OPEN, "holds whenever it returns; " + rest.formatted(name.function()), "", true);
    } else if (standing instanceof StandingCause.ProofInFunctor) {
      return event(Result.PROVED, standing.detail() + caveat(theorem));
    } else if (!(standing instanceof StandingCause.Proof proof)) {
      String partial =
          theorem
              .flatMap(each -> verdicts.member(each.group(), ClaimName.Kind.PARTIAL))
              .map(each -> "; :prove " + name.function() + "_PARTIAL for what holds if it returns")
              .orElse("");
      return event(Result.OPEN, test.detail() + ending() + partial);
    } else if (proof.standing() != Standing.PROVED) {
      return event(
          Result.OPEN, "its proof rests on the admitted " + String.join(", ", proof.restsOn()));
    }
    String how = theorem.map(ContractResults::how).orElse("");
    // A contract that hardly applies is easy to prove, and the user should know.
    return event(
        Result.PROVED,
        how + (test.warning().isEmpty() ? "" : "; " + test.warning()) + caveat(theorem));
  }

  /** Without a test, nothing is known of whether a function in SML/NJ's dialect can overflow. */
  private String caveat(Optional<Claim> theorem) {
    TestResult test = trials.test();
    boolean unknown =
        test.verdict() == TestResult.Verdict.UNTESTED
            && theorem
                .filter(claim -> claim.place().source().dialect() == Dialect.SMLNJ)
                .isPresent();
    String caveat = test.caveat().isEmpty() && unknown ? TestResult.NO_OVERFLOW : test.caveat();
    return caveat.isEmpty() ? "" : "; " + caveat;
  }

  private static String how(Claim theorem) {
    if (theorem.proof().author() != Claim.Author.SEARCH) {
      return theorem.proof().author() == Claim.Author.TACTIC
          ? "by " + ProofSearch.tactic(theorem)
          : "by hand";
    }
    int lemmas = theorem.helpers().names().size();
    return "automatically"
        + (lemmas == 0 ? "" : ", with " + lemmas + (lemmas == 1 ? " lemma" : " lemmas"));
  }

  private String ending() {
    String search = trials.deep() ? "; the proof search " : "; a short proof search ";
    String advice = trials.deep() ? "" : "; :auto " + name.function() + " searches in depth";
    return switch (trials.search()) {
      case NONE, FOUND -> "";
      case GAVE_UP -> search + "gave up" + advice;
      case RAN_OUT -> search + "ran out of steps" + advice;
      case TIMED_OUT -> search + "ran out of time" + advice;
      case SKIPPED -> "; the proof search was skipped" + advice;
    };
  }

  private Event.Contract event(Result result, String detail) {
    return event(result, detail, "", false);
  }

  private Event.Contract event(
      Result result, String detail, String counterexample, boolean partial) {
    TestResult test = trials.test();
    return new Event.Contract(
        name.function(),
        result,
        detail,
        Code.sml(counterexample),
        partial,
        name.law(),
        new Event.Contract.Effort(
            test.passed(),
            !test.warning().isEmpty(),
            result == Result.REFUTED ? Search.NONE : trials.search()),
        result == Result.REFUTED && !test.step().isEmpty() ? ":step " + test.step() : "");
  }
}
