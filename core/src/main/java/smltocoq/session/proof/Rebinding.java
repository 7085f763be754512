package smltocoq.session.proof;

import java.util.List;
import java.util.Optional;
import smltocoq.eval.BoundContract;
import smltocoq.eval.Evaluator;
import smltocoq.session.document.Claim;
import smltocoq.session.document.ClaimName;
import smltocoq.session.run.Environments;
import smltocoq.session.run.SmlRunner;
import smltocoq.types.Binding;

/** Tells whether a contract's name still means the function that the contract is about. */
public record Rebinding(SmlRunner runner, Environments now) {
  /** Whether the name means another value by now, however it was bound again. */
  @SuppressWarnings("ReferenceEquality")
  public boolean hasReplaced(BoundContract contract) {
    Evaluator evaluator = runner.evaluator();
    Object subject = evaluator.value(contract.environment(), contract.contract().function());
    return meaning(contract.name())
        .filter(value -> evaluator.value(now.values(), value) != subject)
        .isPresent();
  }

  /** The claim's name, with its functor if the plain one could be taken for another function. */
  public ClaimName shown(Claim claim, List<Claim> all) {
    ClaimName name = claim.name();
    boolean ambiguous =
        !name.functor().isEmpty()
            && (meaning(name.function()).isPresent()
                || all.stream()
                    .map(Claim::name)
                    .anyMatch(
                        other ->
                            other.function().equals(name.function())
                                && !other.functor().equals(name.functor())));
    return ambiguous ? name.qualified() : name;
  }

  private Optional<Binding.Value> meaning(String name) {
    return runner.elaborator().lookup(now.types(), name).stream()
        .filter(Binding.Value.class::isInstance)
        .map(Binding.Value.class::cast)
        .findFirst();
  }
}
