package smltocoq.session.run;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import smltocoq.eval.BoundContract;
import smltocoq.gallina.Printer;
import smltocoq.gallina.Sentence;
import smltocoq.session.Code;
import smltocoq.session.Event;
import smltocoq.session.Outcome;
import smltocoq.session.writes.EvaluatedTranslation;
import smltocoq.source.Diagnostic;
import smltocoq.source.SourceError;
import smltocoq.translate.Translation;
import smltocoq.translate.Translator;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.modules.FunctorGaps;
import smltocoq.translate.state.Concession;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Finding;
import smltocoq.translate.steps.Step;
import smltocoq.typed.TopDec;
import smltocoq.types.Binding;

/**
 * A top-level declaration with its translation.
 *
 * @param fallbacks what the translation does without, because Coq did not take it
 */
public record TranslatedDeclaration(
    ExecutedDeclaration executed, Translation translation, List<Event.Fallback> fallbacks) {

  /** Translates declarations in order. */
  public static List<TranslatedDeclaration> translate(
      Context start, List<ExecutedDeclaration> program, EventChannel channel) {
    List<TranslatedDeclaration> declarations = new ArrayList<>();
    Context context = start;
    for (ExecutedDeclaration executed : program) {
      channel.checkCancelled();
      TranslatedDeclaration declaration = translate(context, executed, List.of(), List.of());
      declarations.add(declaration);
      context = declaration.context();
    }
    return declarations;
  }

  /** A declaration that gets no Gallina through a fault of ours. */
  public static TranslatedDeclaration refusedByBug(
      Context context, ExecutedDeclaration executed, Cause.Bug bug) {
    return new TranslatedDeclaration(
        executed,
        EvaluatedTranslation.refused(context, executed.dec(), executed.execution(), bug),
        List.of());
  }

  /** The line with which all Gallina starts. */
  public static String header() {
    return Printer.text(Translator.HEADER);
  }

  /** The texts, with a blank line between them. */
  public static String paragraphs(Stream<String> texts) {
    return texts.filter(text -> !text.isEmpty()).collect(joining("\n\n"));
  }

  /** The Gallina as front ends show it: the helpers in a block of their own. */
  public static Event.Gallina folded(
      List<TranslatedDeclaration> declarations, Function<TranslatedDeclaration, String> text) {
    List<Event.Gallina.Block> blocks = new ArrayList<>();
    String shown = paragraphs(declarations.stream().map(text));
    String derived =
        paragraphs(
            declarations.stream().map(each -> Printer.text(derived(each.sentences()), true)));
    if (!shown.isEmpty()) {
      blocks.add(new Event.Gallina.Block(Code.coq(shown), false));
    }
    if (!derived.isEmpty()) {
      blocks.add(new Event.Gallina.Block(Code.coq(derived), true));
    }
    return new Event.Gallina(blocks);
  }

  /**
   * At a prompt, a bare expression is typed for its value, and its Gallina is not shown. Nor is
   * that of the library.
   */
  public static List<TranslatedDeclaration> withoutExpressions(
      List<TranslatedDeclaration> declarations) {
    return declarations.stream()
        .filter(each -> !each.dec().isExpression() && !each.isLibrary())
        .toList();
  }

  public static List<Binding> bindings(List<TranslatedDeclaration> declarations) {
    return declarations.stream().flatMap(each -> each.dec().bindings().stream()).toList();
  }

  /** What has no Gallina at the end of a program, because its functor was never applied. */
  public static List<Event.Refusal> unapplied(Context context) {
    String hint = "apply the functor, and this is translated for that argument";
    return FunctorGaps.unfilled(context).stream()
        .map(
            gap ->
                new Event.Refusal(
                    gap.names(), gap.diagnostic().withHint(hint).withCause(cause(gap))))
        .toList();
  }

  public static Outcome outcome(List<TranslatedDeclaration> declarations) {
    return declarations.stream().allMatch(each -> each.refusals().isEmpty())
        ? Outcome.OK
        : Outcome.REFUSED;
  }

  /** For showing only: the declaration without the modules that let it take a name again. */
  public TranslatedDeclaration unwrapped() {
    List<Sentence> bare = new ArrayList<>();
    for (Sentence sentence : sentences()) {
      Sentence last = bare.isEmpty() ? sentence : bare.get(bare.size() - 1);
      if (last instanceof Sentence.ModuleDef wrapper
          && sentence.equals(Sentence.export(wrapper.name()))) {
        bare.remove(bare.size() - 1);
        bare.addAll(wrapper.body());
      } else {
        bare.add(sentence);
      }
    }
    return new TranslatedDeclaration(
        executed,
        new Translation(
            context(),
            bare,
            translation.findings(),
            translation.source(),
            translation.concessions()),
        fallbacks);
  }

  /** Whether it is a unit of the library, which the program has named. */
  public boolean isLibrary() {
    return dec().span().source().isLibrary();
  }

  /** Whether it leaves something to be proved. */
  public boolean hasClaims() {
    return translation.findings().stream()
        .anyMatch(each -> each instanceof Finding.Claim || each instanceof Finding.Obligations);
  }

  public TopDec dec() {
    return executed.dec();
  }

  /** The translator's context afterwards. */
  public Context context() {
    return translation.context();
  }

  public List<Sentence> sentences() {
    return translation.sentences();
  }

  /** The function that a claim is about, by its SML name with its structures. */
  public String functionOf(Step claim) {
    return executed.contracts().stream()
        .filter(bound -> bound.contract().id().equals(claim.subject().contract()))
        .map(BoundContract::name)
        .findFirst()
        .orElse(claim.subject().name());
  }

  public String gallina(boolean withDerived) {
    return Printer.text(sentences(), withDerived);
  }

  /** What only brings back the names of a project that was loaded before has no text. */
  public boolean binds(String name) {
    return dec().span().start() < dec().span().end()
        && dec().bindings().stream().anyMatch(binding -> binding.name().equals(name));
  }

  public <F extends Finding> List<F> findings(Class<F> kind) {
    return translation.findings().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public List<Event.Refusal> refusals() {
    return findings(Finding.Refused.class).stream()
        .map(
            refused ->
                new Event.Refusal(refused.names(), refused.diagnostic().withCause(cause(refused))))
        .toList();
  }

  /** What became of writes that have no Gallina, each as a line of a session. */
  public List<Event.Notice> storeNotices() {
    return findings(Finding.Writes.class).stream()
        .map(
            each ->
                each.followed()
                    ? Event.Notice.note(each.text())
                    : Event.Notice.warning(each.text()))
        .toList();
  }

  /** The same, each at its place in a file. */
  public List<Event.Problem> storeProblems() {
    return findings(Finding.Writes.class).stream()
        .map(
            each ->
                each.followed()
                    ? Diagnostic.note(each.place(), each.text())
                    : Diagnostic.warning(each.place(), each.text()))
        .map(diagnostic -> new Event.Problem(diagnostic.withCause(Diagnostic.Cause.UNTRANSLATABLE)))
        .toList();
  }

  /** A refusal's cause as the API tells it. */
  public static Diagnostic.Cause cause(Finding.Refused refused) {
    if (refused.cause() instanceof Cause.Crashed) {
      return Diagnostic.Cause.TRANSLATOR_CRASH;
    }
    return refused.cause() instanceof Cause.Bug
        ? Diagnostic.Cause.REJECTED_TRANSLATION
        : Diagnostic.Cause.UNTRANSLATABLE;
  }

  public List<Event.Recursion> rungs() {
    return findings(Finding.Rung.class).stream()
        .map(rung -> new Event.Recursion(rung.function().name(), rung.kind(), rung.summary()))
        .toList();
  }

  /**
   * Translates one declaration, with the concessions that the fallbacks tell of. If it trips the
   * translator, it does not take the program's others with it.
   */
  public static TranslatedDeclaration translate(
      Context context,
      ExecutedDeclaration executed,
      List<Concession> conceded,
      List<Event.Fallback> fallbacks) {
    try {
      return new TranslatedDeclaration(
          executed,
          EvaluatedTranslation.of(context, executed.dec(), executed.execution(), conceded),
          fallbacks);
    } catch (SourceError | CancellationException meant) {
      throw meant;
    } catch (RuntimeException crash) {
      return refusedByBug(context, executed, new Cause.Crashed(FailureGuard.site(crash)));
    }
  }

  private static List<Sentence> derived(List<Sentence> sentences) {
    List<Sentence> derived = new ArrayList<>();
    for (Sentence sentence : sentences) {
      if (sentence.isDerived()) {
        derived.add(sentence);
      } else if (sentence.bare() instanceof Sentence.ModuleDef module) {
        derived.addAll(derived(module.body()));
      }
    }
    return derived;
  }
}
