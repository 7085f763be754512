package smltocoq.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import smltocoq.coq.Reply;
import smltocoq.coq.Script;
import smltocoq.eval.Evaluator;
import smltocoq.translate.Bindings;
import smltocoq.typed.Dec;
import smltocoq.types.Binding;
import smltocoq.types.Ref;
import smltocoq.types.Status;

/** Has Coq compute each first-order {@code val} of a declaration, and compares it with SML's. */
final class ValueComparison {
  private static final int SHOWN_LENGTH = 300;

  private final CoqLink coq;
  private final Evaluator evaluator;
  private final Declaration declaration;
  private final Script script;
  private final List<CheckReport.Value> values = new ArrayList<>();

  private ValueComparison(Services services, Declaration declaration, Script script) {
    this.coq = services.coq();
    this.evaluator = services.interpreter().evaluator();
    this.declaration = declaration;
    this.script = script;
  }

  /** Compares in the state just after the declaration, where no later one hides its names. */
  static List<CheckReport.Value> of(Services services, Declaration declaration, Script script) {
    ValueComparison comparison = new ValueComparison(services, declaration, script);
    if (!(declaration.dec().dec() instanceof Dec.Open)) {
      comparison.compareAll("", declaration.dec().bindings());
    }
    return comparison.values;
  }

  private void compareAll(String qualifier, List<Binding> bindings) {
    for (Binding binding : bindings) {
      if (binding instanceof Binding.Structure structure) {
        compareAll(qualifier + structure.name() + ".", structure.opened());
      } else if (binding instanceof Binding.Value value
          && value.status().equals(Status.VARIABLE)
          && !(value.ref() instanceof Ref.Basis)
          && value.scheme().variables().isEmpty()) {
        compare(qualifier + value.name(), value);
      }
    }
  }

  private void compare(String name, Binding.Value binding) {
    Environments after = declaration.executed().after();
    Optional<String> expected =
        ExpectedValue.tactic(binding.scheme().body(), evaluator.value(after.values(), binding));
    Optional<String> term =
        expected.flatMap(any -> Bindings.name(declaration.context(), binding.ref()));
    if (term.isEmpty()) {
      return;
    }
    // The names are of no SML program, and the sentence is never kept.
    String question =
        """
        Definition _sml_check : Coq.Init.Logic.True := ltac:(
          let _sml_type := type of (%1$s) in
          let _sml_value := constr:(ltac:(%2$s) : _sml_type) in
          let _ := constr:(@Coq.Init.Logic.eq_refl _sml_type _sml_value
                           <: @Coq.Init.Logic.eq _sml_type (%1$s) _sml_value) in
          exact Coq.Init.Logic.I).
        """
            .strip()
            .formatted(term.get(), expected.get());
    Reply.Failure failure = coq.prover().run(script, question, coq.limit()).reply().failure();
    String sml = evaluator.show(after.values(), binding, after.fixities());
    String detail = failure == null ? "" : disagreement(term.get(), failure);
    values.add(new CheckReport.Value(name, sml, failure == null, detail));
  }

  private String disagreement(String term, Reply.Failure failure) {
    if (failure.message().startsWith("Coq ")) {
      return failure.message();
    }
    Reply reply = coq.prover().run(script, "Eval vm_compute in " + term + ".", coq.limit()).reply();
    String answer = reply.accepted() ? reply.text() : failure.message();
    String line = answer.strip().replaceAll("\\s+", " ").replaceFirst("^= ", "");
    return "Coq computes "
        + (line.length() > SHOWN_LENGTH ? line.substring(0, SHOWN_LENGTH) + " ..." : line);
  }
}
