package smltocoq.session.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import smltocoq.session.Event;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.state.Concession;
import smltocoq.translate.state.Concessions;
import smltocoq.translate.state.Site;
import smltocoq.translate.steps.Step;

/** What one declaration has given up so far to get past Coq, and how the user is told. */
final class Fallbacks {
  /**
   * The latest concession on a subject.
   *
   * @param first Coq's objection to the subject's first form
   * @param refusal whether something that the user wrote goes without Gallina
   */
  private record Made(
      Concession concession, String name, CoqLink.Rejection first, boolean refusal) {}

  private final Map<Object, Made> made = new LinkedHashMap<>();

  /** Gives up the next thing for a step that Coq did not take; false if there is nothing left. */
  boolean concede(TranslatedDeclaration declaration, Step step, CoqLink.Rejection rejection) {
    Optional<Concessions.Proposal> proposal =
        declaration
            .translation()
            .concessions()
            .propose(step.sentence(), rejection.slow(), cause(declaration, rejection));
    if (proposal.isEmpty()) {
      return false;
    }
    Concession next = proposal.get().concession();
    // All the Gallina of a bare expression counts as derived.
    boolean helper = proposal.get().derived() && !declaration.dec().isExpression();
    boolean refusal = next instanceof Concession.Refused && !helper;
    Made last = made.get(next.subject());
    made.put(
        next.subject(),
        new Made(next, proposal.get().name(), last == null ? rejection : last.first(), refusal));
    return last == null || !last.concession().equals(next);
  }

  List<Concession> concessions() {
    return made.values().stream().map(Made::concession).toList();
  }

  /** What Coq said of each part of the program that has ended with no Gallina. */
  List<String> objections() {
    return made.values().stream().filter(Made::refusal).map(each -> each.first().answer()).toList();
  }

  /** One event for each other concession, unless it was in vain. */
  List<Event.Fallback> events() {
    return made.values().stream()
        .filter(each -> !each.refusal() && !isInRefused(each.concession().site()))
        .map(Fallbacks::event)
        .toList();
  }

  private boolean isInRefused(@Nullable Site site) {
    return site != null
        && made.values().stream()
            .anyMatch(
                each ->
                    each.refusal()
                        && each.concession().subject() instanceof Site refused
                        && refused.covers(site));
  }

  private static Event.Fallback event(Made made) {
    boolean slow = made.first().slow();
    String summary =
        "%s: Coq %s %s"
            .formatted(
                made.name(), slow ? "took too long over" : "rejected", loss(made.concession()));
    return new Event.Fallback(made.name(), slow, summary, made.first().answer());
  }

  /** Blames an instance that has been left out if Coq's answer names its class and its type. */
  private static Cause.Bug cause(TranslatedDeclaration declaration, CoqLink.Rejection rejection) {
    String answer = rejection.answer();
    return Concessions.missingInstances(declaration.context()).entrySet().stream()
        .filter(instance -> hasWord(answer, instance.getValue()))
        .map(Map.Entry::getKey)
        .filter(name -> hasWord(answer, name.substring(name.indexOf('_') + 1)))
        .sorted()
        .findFirst()
        .<Cause.Bug>map(Cause.NeedsMissingInstance::new)
        .orElse(new Cause.RejectedByCoq());
  }

  private static boolean hasWord(String text, String word) {
    return Pattern.compile("(?<![\\w'])" + Pattern.quote(word) + "(?![\\w'])").matcher(text).find();
  }

  private static String loss(Concession concession) {
    if (concession instanceof Concession.Reshaped reshaped) {
      return "its usual form, so it " + form(reshaped);
    } else if (concession instanceof Concession.Unchecked unchecked) {
      return unchecked.expanded()
          ? "the functor's application, so the functor's body is written out"
          : "its signature, so only SML has checked that it matches";
    }
    return "this derived helper, so it is left out";
  }

  private static String form(Concession.Reshaped reshaped) {
    return switch (reshaped.shape()) {
      case FIRST, NO_PRINCIPLE -> "has no induction principle for funelim";
      case MEASURED -> "is defined by a measure that smltocoq found";
      case PLAIN ->
          reshaped.subject().kind() == Site.Kind.RECURSION
              ? "is defined by general recursion"
              : "is a plain Definition, which unfold opens";
    };
  }
}
