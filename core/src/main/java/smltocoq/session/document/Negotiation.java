package smltocoq.session.document;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import smltocoq.coq.Script;
import smltocoq.gallina.Sentence;
import smltocoq.session.run.InputFailure;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.source.Diagnostic;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.state.Concession;
import smltocoq.translate.state.Context;
import smltocoq.translate.steps.Step;

/**
 * Gets one declaration past Coq. At each step that Coq does not take, the declaration is translated
 * again with one more of its {@link Fallbacks}.
 */
final class Negotiation {
  /** What has a simpler form, or can be done without, gets the usual limit divided by this. */
  private static final int IMPATIENCE = 4;

  private final CoqLink coq;
  private final Document front;
  private final Context context;
  private final Fallbacks fallbacks = new Fallbacks();

  /** Two shapes may come to the same text, and Coq is not kept at that twice. */
  private final Map<Offer, CoqLink.Rejection> rejected = new HashMap<>();

  /** The digests of states with no open obligation. To ask again would undo what follows them. */
  private final Set<String> complete = new HashSet<>();

  /**
   * The declaration as Coq took it, and the document that ends with it.
   *
   * @param objections what Coq said of each part that it took in no form
   * @param changed whether that is another translation than the one planned
   */
  record Result(
      TranslatedDeclaration declaration,
      Document document,
      List<String> objections,
      boolean changed) {}

  private record Offer(String state, List<String> commands) {}

  /** Coq did not take a step. */
  private static final class Setback extends Exception {
    private static final long serialVersionUID = 1L;
    private final transient Step step;
    private final CoqLink.Rejection rejection;

    Setback(Step step, CoqLink.Rejection rejection) {
      super(rejection.answer(), null, false, false);
      this.step = step;
      this.rejection = rejection;
    }
  }

  /** For the declaration that follows a document and was translated in a context. */
  Negotiation(CoqLink coq, Document front, Context context) {
    this.coq = coq;
    this.front = front;
    this.context = context;
  }

  Result settle(TranslatedDeclaration planned) {
    TranslatedDeclaration declaration = planned;
    for (boolean changed = false; ; changed = true) {
      try {
        return new Result(declaration, append(declaration), fallbacks.objections(), changed);
      } catch (Setback setback) {
        if (!fallbacks.concede(declaration, setback.step, setback.rejection)) {
          return refuse(planned, setback.rejection);
        }
      }
      declaration =
          TranslatedDeclaration.translate(
              context, planned.executed(), fallbacks.concessions(), fallbacks.events());
    }
  }

  private Result refuse(TranslatedDeclaration planned, CoqLink.Rejection rejection) {
    TranslatedDeclaration refused =
        TranslatedDeclaration.refusedByBug(context, planned.executed(), new Cause.RejectedByCoq());
    try {
      return new Result(refused, append(refused), List.of(rejection.answer()), true);
    } catch (Setback setback) {
      throw new InputFailure(
          Diagnostic.Cause.COQ, "Coq accepts nothing at this point: " + setback.rejection.answer());
    }
  }

  private Document append(TranslatedDeclaration declaration) throws Setback {
    List<DocumentEntry> entries = Generated.entries(declaration);
    List<Step> all = new ArrayList<>();
    entries.forEach(entry -> all.addAll(steps(entry)));
    Document document = front;
    int next = 0;
    for (DocumentEntry entry : entries) {
      Script script = document.script();
      for (Step step : coq.isAvailable() ? steps(entry) : List.<Step>of()) {
        script = offer(script, step, limit(step, declaration));
        next++;
        if (next == all.size() || all.get(next).kind() != Step.Kind.OBLIGATION) {
          requireDefined(script, step);
        }
      }
      document = document.plus(entry, script);
    }
    return document;
  }

  private Script offer(Script script, Step step, Duration limit) throws Setback {
    Offer offer = new Offer(script.digest(), step.commands());
    CoqLink.Rejection rejection = rejected.get(offer);
    if (rejection == null) {
      try {
        return coq.extend(script, step.commands(), limit);
      } catch (CoqLink.Rejection fresh) {
        rejection = fresh;
        rejected.put(offer, fresh);
      }
    }
    throw new Setback(step, rejection);
  }

  /**
   * Asked at once, or a later step would get the blame, or admit these obligations with its own.
   */
  private void requireDefined(Script script, Step step) throws Setback {
    boolean defines =
        step.sentence() instanceof Sentence.Equations || step.kind() == Step.Kind.OBLIGATION;
    if (defines && !complete.contains(script.digest())) {
      try {
        coq.requireNoObligations(script);
      } catch (CoqLink.Rejection rejection) {
        throw new Setback(step, rejection);
      }
      complete.add(script.digest());
    }
  }

  /** What is in its last form, and an instance, which later code may need, get all of the time. */
  private Duration limit(Step step, TranslatedDeclaration declaration) {
    Concession next =
        declaration
            .translation()
            .concessions()
            .propose(step.sentence(), true, new Cause.RejectedByCoq())
            .map(proposal -> proposal.concession())
            .orElse(null);
    boolean dispensable =
        (next instanceof Concession.Reshaped && step.sentence() instanceof Sentence.Equations)
            || (next instanceof Concession.Omitted omitted && !omitted.instance());
    return dispensable ? coq.limit().dividedBy(IMPATIENCE) : coq.limit();
  }

  private static List<Step> steps(DocumentEntry entry) {
    return entry instanceof Claim claim ? List.of(claim.step()) : ((Generated) entry).steps();
  }
}
