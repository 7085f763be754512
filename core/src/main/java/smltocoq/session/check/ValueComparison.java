package smltocoq.session.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smltocoq.coq.Reply;
import smltocoq.coq.Script;
import smltocoq.eval.Evaluator;
import smltocoq.session.CheckReport;
import smltocoq.session.Event;
import smltocoq.session.document.CoqLink;
import smltocoq.session.proof.Services;
import smltocoq.session.run.Environments;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.translate.Bindings;
import smltocoq.typed.Dec;
import smltocoq.typed.TopDec;
import smltocoq.types.Binding;
import smltocoq.types.Ref;
import smltocoq.types.Status;

/** Has Coq compute each first-order {@code val} of a program, and compares it with SML's. */
final class ValueComparison {
  private static final int SHOWN_LENGTH = 300;

  /** Each later value that needs the same store would have Coq start on it again. */
  private static final int SHARE_AFTER_A_SLOW_VALUE = 20;

  private final CoqLink coq;
  private final EventChannel channel;
  private final Evaluator evaluator;
  private Duration limit;

  private final IdentityHashMap<TopDec, List<CheckReport.Value>> values = new IdentityHashMap<>();

  ValueComparison(Services services) {
    this.coq = services.coq();
    this.limit = coq.limit();
    this.channel = services.channel();
    this.evaluator = services.interpreter().evaluator();
  }

  /** The values of these declarations. Others may have been compared, and then taken back. */
  List<CheckReport.Value> values(List<TranslatedDeclaration> declarations) {
    return declarations.stream()
        .flatMap(each -> values.getOrDefault(each.dec(), List.of()).stream())
        .toList();
  }

  /** Compares in the state just after the declaration, where no later one hides its names. */
  void compare(TranslatedDeclaration declaration, Script script) {
    values.remove(declaration.dec());
    variables(declaration.dec())
        .forEach((name, binding) -> compare(name, binding, declaration, script));
  }

  /** The monomorphic variables, those in structures too, by their qualified names. */
  static Map<String, Binding.Value> variables(TopDec dec) {
    return dec.dec() instanceof Dec.Open ? Map.of() : variables("", dec.bindings());
  }

  private static Map<String, Binding.Value> variables(String qualifier, List<Binding> bindings) {
    Map<String, Binding.Value> variables = new LinkedHashMap<>();
    for (Binding binding : bindings) {
      if (binding instanceof Binding.Structure structure) {
        variables.putAll(variables(qualifier + structure.name() + ".", structure.opened()));
      } else if (binding instanceof Binding.Value value
          && value.status().equals(Status.VARIABLE)
          && isOwn(value.ref())
          && value.scheme().variables().isEmpty()) {
        variables.put(qualifier + value.name(), value);
      }
    }
    return variables;
  }

  private static boolean isOwn(Ref ref) {
    return ref instanceof Ref.Member member
        ? !member.structure().span().source().isLibrary()
        : !(ref instanceof Ref.Basis);
  }

  private void compare(
      String name, Binding.Value binding, TranslatedDeclaration declaration, Script script) {
    Optional<String> term = Bindings.name(declaration.context(), binding.ref());
    if (term.isEmpty()) {
      return;
    }
    Environments after = declaration.executed().after();
    ExpectedValue writer = new ExpectedValue(declaration.context());
    Optional<String> expected =
        writer.tactic(binding.scheme().body(), evaluator.value(after.values(), binding));
    Optional<Reply.Failure> failure =
        expected.flatMap(tactic -> objection(term.get(), tactic, script));
    Optional<String> objection = failure.map(Reply.Failure::message);
    if (writer.wasTooLarge()
        || objection.filter(text -> text.startsWith("Stack overflow")).isPresent()) {
      warn(declaration, name + " is too large for Coq to compare");
    } else if (failure.filter(Reply.Failure::slow).isPresent()
        && Bindings.hasCells(declaration.context())) {
      // A write costs Coq far more than it costs SML, so this is no sign of a wrong translation.
      warn(declaration, name + " takes Coq too long to compute, so it is not compared");
      limit = coq.limit().dividedBy(SHARE_AFTER_A_SLOW_VALUE);
    } else if (expected.isPresent()) {
      String sml = evaluator.show(after.values(), binding, after.fixities());
      String detail = objection.map(text -> disagreement(term.get(), text, script)).orElse("");
      values
          .computeIfAbsent(declaration.dec(), dec -> new ArrayList<>())
          .add(new CheckReport.Value(name, sml, objection.isEmpty(), detail));
    }
  }

  private void warn(TranslatedDeclaration declaration, String message) {
    channel.emit(
        new Event.Problem(
            Diagnostic.warning(declaration.dec().span(), message).withCause(Cause.LIMIT)));
  }

  /** Coq's error, unless the term computes to what the tactic builds. */
  private Optional<Reply.Failure> objection(String term, String tactic, Script script) {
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
            .formatted(term, tactic);
    return Optional.ofNullable(coq.prover().run(script, question, limit).reply().failure());
  }

  private String disagreement(String term, String objection, Script script) {
    // Our own words for a Coq that ran out of time or died; asking again would do the same.
    if (objection.startsWith("Coq ")) {
      return objection;
    }
    Reply reply = coq.prover().run(script, "Eval vm_compute in " + term + ".", coq.limit()).reply();
    String answer = reply.accepted() ? reply.text() : objection;
    String line = answer.strip().replaceAll("\\s+", " ").replaceFirst("^= ", "");
    return "Coq computes "
        + (line.length() > SHOWN_LENGTH ? line.substring(0, SHOWN_LENGTH) + " ..." : line);
  }
}
