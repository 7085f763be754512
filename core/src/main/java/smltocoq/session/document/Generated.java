package smltocoq.session.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pcollections.TreePVector;
import smltocoq.coq.Enclosure;
import smltocoq.eval.BoundContract;
import smltocoq.gallina.Sentence;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.translate.state.Finding.Claim.Says;
import smltocoq.translate.steps.Step;
import smltocoq.typed.ContractId;
import smltocoq.types.Binding;

/** Steps of a translation that follow each other and leave nothing to prove; at least one. */
public record Generated(List<Step> steps) implements DocumentEntry {
  /** Groups a declaration's steps into entries, so that each claim is one by itself. */
  static List<DocumentEntry> entries(TranslatedDeclaration declaration) {
    List<Step> steps = declaration.translation().steps(true);
    List<DocumentEntry> entries = new ArrayList<>();
    int grouped = 0;
    int outermost = 0;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      outermost = step.modules().isEmpty() ? i : outermost;
      if (step.isClaim()) {
        // A cut before the module around the claim leaves a place for the user's lemmas.
        int cut = Math.max(grouped, outermost);
        add(steps.subList(grouped, cut), entries);
        add(steps.subList(cut, i), entries);
        entries.add(claim(declaration, steps, i));
        grouped = i + 1;
      }
    }
    add(steps.subList(grouped, steps.size()), entries);
    return entries;
  }

  private static Claim claim(TranslatedDeclaration declaration, List<Step> steps, int index) {
    Step step = steps.get(index);
    ContractId id = step.subject().contract();
    List<BoundContract> bound =
        declaration.executed().contracts().stream()
            .filter(each -> each.contract().id().equals(id))
            .toList();
    boolean applied = bound.stream().anyMatch(BoundContract::standsAlone);
    boolean inFunctor = step.modules().stream().anyMatch(module -> !module.parameters().isEmpty());
    Claim.Copy copy = null;
    if (!declaration.dec().span().contains(id.place()) || (applied && !inFunctor)) {
      // Only if every application was written out is it certain which one this is.
      boolean known =
          applied && theorems(steps, id) == bound.size() && step.kind() == Step.Kind.THEOREM;
      copy =
          new Claim.Copy(known ? bound.get(theorems(steps.subList(0, index + 1), id) - 1) : null);
    }
    String name = declaration.functionOf(step);
    if (copy != null && copy.of() != null) {
      name = copy.of().name();
    } else if (id.isLaw() && (applied || bound.isEmpty())) {
      Stream<String> modules =
          step.modules().stream()
              .dropWhile(module -> inFunctor && module.parameters().isEmpty())
              .skip(inFunctor ? 1 : 0)
              .map(Step.OpenModule::name);
      name = String.join(".", Stream.concat(modules, Stream.of(step.subject().name())).toList());
    }
    return Claim.admitted(step, functorOf(declaration, step), name, copy);
  }

  /** How often the steps state a contract. */
  private static int theorems(List<Step> steps, ContractId id) {
    return (int)
        steps.stream()
            .filter(
                step ->
                    step.kind() == Step.Kind.THEOREM
                        && step.subject().contract().equals(id)
                        && step.subject().says() != Says.RETURNS
                        && step.subject().says() != Says.PARTIAL)
            .count();
  }

  /** The functor in whose body a step stands; empty if it is in none. */
  private static String functorOf(TranslatedDeclaration declaration, Step step) {
    List<String> functors =
        declaration.dec().bindings().stream()
            .filter(Binding.Functor.class::isInstance)
            .map(Binding::name)
            .toList();
    return step.modules().stream()
        .map(Step.OpenModule::name)
        .filter(functors::contains)
        .findFirst()
        .orElse(functors.isEmpty() ? "" : functors.get(0));
  }

  static Enclosure enclosure(List<Step.OpenModule> modules) {
    return new Enclosure(
        TreePVector.from(
            modules.stream()
                .map(
                    module ->
                        new Enclosure.Block(
                            module.name(), Enclosure.Kind.MODULE, module.parameters()))
                .toList()));
  }

  @Override
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      // Of the gap before the entry, only the indentation belongs to it.
      text.append(text.isEmpty() ? step.gap().replace("\n", "") : step.gap()).append(step.text());
    }
    return text.toString();
  }

  @Override
  public List<String> sentences() {
    return steps.stream().flatMap(step -> step.commands().stream()).toList();
  }

  @Override
  public boolean mayAssume() {
    return holds(Sentence.Parameter.class);
  }

  @Override
  public Enclosure after(Enclosure before) {
    return enclosure(steps.get(steps.size() - 1).modulesAfter());
  }

  @Override
  public List<Name> declared(Enclosure before) {
    List<Name> names = new ArrayList<>();
    for (Step step : steps) {
      step.declares().forEach(name -> names.add(new Name(name, enclosure(step.modules()))));
    }
    return names;
  }

  /**
   * The identifiers that some steps declare or use: both {@code S} and {@code f} of {@code S.f}.
   */
  public static Set<String> identifiers(List<Step> steps) {
    Set<String> identifiers = new HashSet<>();
    for (Step step : steps) {
      identifiers.addAll(step.declares());
      step.uses().forEach(name -> identifiers.addAll(List.of(name.split("\\.", -1))));
    }
    return identifiers;
  }

  private boolean holds(Class<? extends Sentence> kind) {
    return steps.stream().anyMatch(step -> kind.isInstance(step.sentence()));
  }

  private static void add(List<Step> steps, List<DocumentEntry> entries) {
    if (!steps.isEmpty()) {
      entries.add(new Generated(steps));
    }
  }
}
