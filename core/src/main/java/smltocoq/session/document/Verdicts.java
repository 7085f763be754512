package smltocoq.session.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import smltocoq.coq.Assumptions;
import smltocoq.coq.Assumptions.Assumption;
import smltocoq.coq.Enclosure;
import smltocoq.coq.Prover;
import smltocoq.coq.Script;
import smltocoq.coq.Vernacular;
import smltocoq.eval.BoundContract;
import smltocoq.session.Event.Status.Item;
import smltocoq.session.Standing;
import smltocoq.session.StandingCause;
import smltocoq.typed.ContractId;

/**
 * The one source of the word "proved". Each verdict is the kernel's, asked in the state just after
 * the proof ends. There the theorem's name can mean nothing else, and it has one even if a functor
 * or a signature hides it later.
 */
public final class Verdicts {
  /** How Equations names the obligations of a function. */
  private static final Pattern OBLIGATION = Pattern.compile("(.+)_obligations_obligation_\\d+");

  private static final Assumption OTHER_STATEMENT =
      new Assumption("a statement that is not the contract's", Assumptions.Kind.AXIOM);

  private final CoqLink coq;
  private final Document document;

  public Verdicts(CoqLink coq, Document document) {
    this.coq = coq;
    this.document = document;
  }

  /**
   * The standing of one of the document's claims. A contract's theorem has that of the whole
   * contract.
   *
   * @param function what the user calls its function
   */
  public StandingCause of(Claim claim, String function) {
    if (claim.isRefuted()) {
      return new StandingCause.Counterexample(claim.proof().text());
    } else if (claim.isAdmitted()) {
      // The function's name alone would open its plain theorem.
      String suffix = claim.name().kind() == ClaimName.Kind.PARTIAL ? "_PARTIAL" : "";
      return claim.isTheorem()
          ? new StandingCause.OpenContract(function + suffix)
          : new StandingCause.OpenTermination(function);
    }
    Optional<String> changed = claim.isTheorem() ? document.changedArray(claim) : Optional.empty();
    if (changed.isPresent()) {
      return new StandingCause.ChangedArray(changed.get());
    }
    List<String> restsOn = restsOn(claim);
    if (restsOn.isEmpty() && claim.needsReturning()) {
      Optional<Claim> returns = member(claim.group(), ClaimName.Kind.RETURNS);
      if (returns.filter(this::isClosed).isEmpty()) {
        return new StandingCause.HoldsIfReturns(function, returns.isPresent());
      }
    }
    List<String> given = restsOn.isEmpty() ? given(claim) : List.of();
    if (!given.isEmpty()) {
      return new StandingCause.ProofInFunctor(given);
    }
    return new StandingCause.Proof(claim.isAutomatic(), restsOn);
  }

  /**
   * The standing of a contract or a law. What a functor has proved from the laws of its parameter
   * holds of an application only if the argument is proved to meet them.
   */
  public StandingCause of(BoundContract bound) {
    Optional<Claim> claim = theoremOf(bound);
    if (claim.isEmpty()) {
      return new StandingCause.OpenContract(bound.name());
    }
    StandingCause own = of(claim.get(), bound.name());
    if (!(own instanceof StandingCause.ProofInFunctor
        || own instanceof StandingCause.HoldsIfReturns)) {
      return own;
    }
    List<String> given = given(claim.get());
    List<String> unmet =
        bound.hypotheses().stream()
            // A field may have a suffix, so this errs towards more laws.
            .filter(law -> given.stream().anyMatch(used -> last(used).startsWith(last(law.name()))))
            .filter(law -> of(law).standing() != Standing.PROVED)
            .map(BoundContract::name)
            .toList();
    return unmet.isEmpty() && own instanceof StandingCause.HoldsIfReturns
        ? own
        : new StandingCause.Proof(claim.get().isAutomatic(), unmet);
  }

  /** The theorem that stands for a contract or a law. */
  public Optional<Claim> theoremOf(BoundContract bound) {
    ContractId id = bound.contract().id();
    return document
        .claim(each -> each.is(ClaimName.Kind.THEOREM, id) && each.isCopyFor(bound))
        .or(
            () ->
                document.claim(
                    each ->
                        each.is(ClaimName.Kind.THEOREM, id)
                            && (each.copy() == null || !bound.standsAlone())))
        .map(this::deciding);
  }

  /** A contract's {@code f_THM}, or its {@code f_PARTIAL} if that has the better proof. */
  public Claim deciding(Claim theorem) {
    return document
        .claim(each -> each.isProved() && each.isAlternativeTo(theorem))
        .filter(
            partial ->
                theorem.isAdmitted()
                    || (theorem.isProved() && !isClosed(theorem) && isClosed(partial)))
        .orElse(theorem);
  }

  public Optional<Claim> member(Claim.Group group, ClaimName.Kind kind) {
    return document.claim(each -> each.name().kind() == kind && each.group().equals(group));
  }

  /**
   * The laws of the functor's parameter that a proved claim uses, or its proof of returning does.
   */
  private List<String> given(Claim claim) {
    List<String> laws = claim.step().subject().hypotheses();
    if (laws.isEmpty()) {
      return List.of();
    }
    List<String> used =
        Stream.concat(
                Stream.of(claim),
                member(claim.group(), ClaimName.Kind.RETURNS).filter(Claim::isProved).stream())
            .flatMap(each -> premises(each).stream())
            .filter(each -> each.kind() == Assumptions.Kind.PARAMETER)
            .map(each -> "." + each.name())
            .toList();
    return laws.stream().filter(law -> used.stream().anyMatch(("." + law)::endsWith)).toList();
  }

  private static String last(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** A claim's line in {@code :status}. */
  public Item item(Claim claim, ClaimName shown) {
    return new Item(shown.label(), of(claim, shown.function()));
  }

  /** Whether one of the document's claims has a proof that rests on nothing. */
  public boolean isClosed(Claim claim) {
    return claim.isProved() && restsOn(claim).isEmpty();
  }

  /** What the user has stated in one of the document's entries, and has not aborted. */
  public List<Item> lemmas(DocumentEntry.Authored entry) {
    List<Item> items = new ArrayList<>();
    Script script = document.before(entry::equals).script();
    Enclosure enclosure = Enclosure.NONE;
    List<String> waiting = List.of();
    for (String sentence : entry.sentences()) {
      if (Vernacular.isQuery(sentence)) {
        continue;
      }
      Prover.Result result = coq.prover().rerun(script, sentence, coq.limit());
      if (!result.reply().accepted()) {
        waiting.forEach(name -> items.add(new Item(name, new StandingCause.Unfinished())));
        break;
      }
      script = result.script();
      enclosure = enclosure.after(sentence);
      boolean inProof = result.reply().proof() != null;
      List<String> stated =
          Vernacular.isStatement(sentence) ? Vernacular.declared(sentence) : List.of();
      List<String> ended = List.of();
      if (Vernacular.assumes(sentence)) {
        ended = enclosure.isInSignature() ? ended : stated;
      } else if (inProof) {
        waiting = waiting.isEmpty() ? stated : waiting;
      } else {
        boolean kept =
            Vernacular.completesProof(sentence) || Vernacular.command(sentence).equals("Admitted");
        ended = kept ? waiting : stated;
        waiting = List.of();
      }
      for (String name : ended) {
        String shown = enclosure.qualify(name);
        lemma(script, enclosure, name).ifPresent(cause -> items.add(new Item(shown, cause)));
      }
    }
    return items;
  }

  /**
   * The standing of what the user has declared in the last sentence of a script; empty if that
   * declared no such constant.
   */
  public Optional<StandingCause> lemma(Script script, Enclosure enclosure, String name) {
    return coq.askKernel(
            script, enclosure, "lemma " + name, kernel -> premises(kernel, enclosure, name))
        .map(premises -> standing(name, premises));
  }

  /** A section's variables count, since the lemma keeps its name when they become its premises. */
  private static StandingCause standing(String name, List<Assumption> premises) {
    List<String> restsOn =
        describe(premises.stream().filter(each -> each.kind() != Assumptions.Kind.PARAMETER));
    if (restsOn.contains(name)) {
      return new StandingCause.Assumed();
    }
    return restsOn.isEmpty() && !premises.isEmpty()
        ? new StandingCause.ProofInFunctor(describe(premises.stream()))
        : new StandingCause.Proof(false, restsOn);
  }

  /** What a lemma rests on, without the variables and parameters that its statement shows. */
  private static Optional<List<Assumption>> premises(
      Assumptions kernel, Enclosure enclosure, String name) {
    if (kernel.fullName(name).filter(full -> enclosure.declares(name, full)).isEmpty()) {
      return Optional.empty();
    }
    List<Assumption> used = new ArrayList<>(kernel.of(name));
    if (used.stream().anyMatch(each -> each.kind() != Assumptions.Kind.AXIOM)) {
      used.removeAll(
          kernel.ofStatement(name).stream()
              .filter(each -> each.kind() != Assumptions.Kind.AXIOM)
              .toList());
    }
    return Optional.of(used);
  }

  /** A functor's parameter does not count: each application supplies it. */
  private List<String> restsOn(Claim claim) {
    return describe(
        premises(claim).stream().filter(each -> each.kind() != Assumptions.Kind.PARAMETER));
  }

  private List<Assumption> premises(Claim claim) {
    Document through = document.through(claim::isSame);
    if (!through.mayAssume() || !coq.isAvailable()) {
      // Coq has accepted nothing so far but our own sentences, and those admit nothing.
      return List.of();
    }
    String about = "claim " + claim.constant();
    return coq.askKernel(
            through.script(),
            claim.enclosure(),
            about,
            kernel -> Optional.of(premises(kernel, claim)))
        .orElseThrow();
  }

  private static List<Assumption> premises(Assumptions kernel, Claim claim) {
    return claim.statement().isThatOf(claim.constant(), kernel)
        ? kernel.of(claim.constant())
        : List.of(OTHER_STATEMENT);
  }

  /** The names, with a function's obligations as its termination. */
  private static List<String> describe(Stream<Assumption> assumptions) {
    return assumptions.map(each -> describe(each.name())).distinct().toList();
  }

  private static String describe(String constant) {
    Matcher obligation = OBLIGATION.matcher(constant);
    return obligation.matches()
        ? new ClaimName(ClaimName.Kind.TERMINATION, "", obligation.group(1)).label()
        : constant;
  }
}
