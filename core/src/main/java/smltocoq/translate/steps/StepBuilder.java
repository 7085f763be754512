package smltocoq.translate.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import smltocoq.gallina.Printed;
import smltocoq.gallina.Printed.Role;
import smltocoq.gallina.Sentence;
import smltocoq.source.Span;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.state.Finding;
import smltocoq.typed.ContractId;

/** Makes steps of a printed tree, given the translator's findings on which nodes are claims. */
public final class StepBuilder {
  private final Span declaration;
  private final IdentityHashMap<Sentence, Finding.Claim> theorems = new IdentityHashMap<>();
  private final IdentityHashMap<Sentence, Finding.Obligations> obligations =
      new IdentityHashMap<>();
  private final IdentityHashMap<Sentence, Finding.Outdated> outdated = new IdentityHashMap<>();
  private final Map<String, Span> contracts = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private PVector<Step.OpenModule> modules = TreePVector.empty();

  private StepBuilder(Span declaration, List<Finding> findings) {
    this.declaration = declaration;
    for (Finding finding : findings) {
      if (finding instanceof Finding.Claim claim) {
        theorems.put(claim.sentence(), claim);
        if (!claim.contract().isLaw()) {
          contracts.putIfAbsent(claim.subject(), claim.contract().place());
        }
      } else if (finding instanceof Finding.Obligations open) {
        open.sentences().forEach(sentence -> obligations.put(sentence, open));
      } else if (finding instanceof Finding.Outdated change) {
        outdated.put(change.comment(), change);
      }
    }
  }

  /** The steps in order. One that has no narrower source gets the whole declaration. */
  public static List<Step> build(List<Printed> pieces, List<Finding> findings, Span declaration) {
    StepBuilder builder = new StepBuilder(declaration, findings);
    int start = 0;
    for (int end = 1; end <= pieces.size(); end++) {
      if (end == pieces.size() || pieces.get(end).part().role() != Role.PROOF) {
        builder.steps.add(builder.step(pieces.subList(start, end)));
        start = end;
      }
    }
    return List.copyOf(builder.steps);
  }

  private Step step(List<Printed> pieces) {
    Printed.Part part = pieces.get(0).part();
    Finding.Claim theorem = theorems.get(part.sentence());
    if (theorem != null) {
      String name = theorem.subject();
      Step.Subject subject =
          new Step.Subject(
              name,
              Spelling.identifier(name),
              theorem.says(),
              theorem.contract(),
              theorem.field(),
              theorem.hypotheses());
      return new Step(
          Step.Kind.THEOREM, pieces, modules, modules, theorem.contract().place(), subject, null);
    }
    Finding.Obligations open = obligations.get(part.sentence());
    if (open != null) {
      String name = open.function().name();
      Span contract = contracts.getOrDefault(name, declaration);
      Step.Subject subject =
          new Step.Subject(
              name, lastEquations(), null, ContractId.ofContract(contract), false, List.of());
      return new Step(Step.Kind.OBLIGATION, pieces, modules, modules, contract, subject, null);
    }
    List<Step.OpenModule> before = modules;
    if (part.role() == Role.MODULE_START) {
      modules = modules.plus(opened(part.sentence()));
    } else if (part.role() == Role.MODULE_END) {
      modules = modules.minus(modules.size() - 1);
    }
    Span source = Objects.requireNonNullElse(part.source(), declaration);
    return new Step(
        kind(part), pieces, before, modules, source, null, outdated.get(part.sentence()));
  }

  private static Step.Kind kind(Printed.Part part) {
    if (part.role() == Role.COMMENT) {
      return Step.Kind.COMMENT;
    }
    return part.derived() ? Step.Kind.HELPER : Step.Kind.DEFINITION;
  }

  /** The function whose obligations are open, which may be a worker for the user's own. */
  private String lastEquations() {
    for (int i = steps.size() - 1; ; i--) {
      if (steps.get(i).sentence() instanceof Sentence.Equations equations) {
        return equations.functions().get(0).name();
      }
    }
  }

  private static Step.OpenModule opened(Sentence sentence) {
    if (sentence instanceof Sentence.ModuleType type) {
      return opened(type.name(), type.parameters());
    }
    Sentence.ModuleDef module = (Sentence.ModuleDef) sentence;
    return opened(module.name(), module.parameters());
  }

  private static Step.OpenModule opened(String name, List<Sentence.ModuleParameter> parameters) {
    return new Step.OpenModule(
        name, parameters.stream().map(Sentence.ModuleParameter::name).toList());
  }
}
