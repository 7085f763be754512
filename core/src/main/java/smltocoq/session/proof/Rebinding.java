package smltocoq.session.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import smltocoq.eval.BoundContract;
import smltocoq.eval.Evaluator;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.Primitive;
import smltocoq.session.document.Claim;
import smltocoq.session.document.ClaimName;
import smltocoq.session.run.Environments;
import smltocoq.session.run.SmlRunner;
import smltocoq.typed.Contract;
import smltocoq.typed.Exp;
import smltocoq.typed.Node;
import smltocoq.typed.StrExp;
import smltocoq.typed.TopDec;
import smltocoq.types.Binding;
import smltocoq.types.Ref;
import smltocoq.types.Status;

/** Tells whether a contract's name still means the function that the contract is about. */
public record Rebinding(SmlRunner runner, Environments now) {
  /** Whether the name means another value by now, however it was bound again. */
  @SuppressWarnings("ReferenceEquality")
  public boolean hasReplaced(BoundContract contract) {
    if (contract.local() != null) {
      return false;
    } else if (contract.contract().isLaw()) {
      List<Node> nodes = new ArrayList<>();
      contract.contract().conditions().forEach(condition -> condition.forEach(nodes::add));
      return nodes.stream()
          .anyMatch(node -> node instanceof Exp.Var use && hasReplaced(contract, use));
    }
    Evaluator evaluator = runner.evaluator();
    Object subject = evaluator.value(contract.environment(), contract.contract().function());
    return meaning(contract.name())
        .filter(value -> evaluator.value(now.values(), value) != subject)
        .isPresent();
  }

  /** A law is about all the values that it names. An older one of the same name was only hidden. */
  private boolean hasReplaced(BoundContract law, Exp.Var use) {
    if (use.ref() instanceof Ref.Basis
        || !use.status().equals(Status.VARIABLE)
        || (use.ref() instanceof Ref.Bound own
            && law.definition().span().contains(own.symbol().span()))) {
      return false;
    }
    String written = use.span().text().replaceFirst("^op\\b\\s*", "");
    Evaluator evaluator = runner.evaluator();
    return meaning(law.qualify(written))
        .filter(value -> !(value.ref() instanceof Ref.Basis))
        .filter(
            value ->
                !(value.ref() instanceof Ref.Bound older && law.environment().has(older.symbol())))
        .filter(
            value ->
                !isSame(
                    evaluator.value(now.values(), value), evaluator.value(law.environment(), use)))
        .isPresent();
  }

  /** A constructor that a signature shows as a value is made anew for each use. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(Object one, Object other) {
    return one == other
        || (one instanceof Primitive && other instanceof Primitive)
        || (one instanceof Data a
            && other instanceof Data b
            && a.tag() == b.tag()
            && a.argument() == b.argument());
  }

  /**
   * The same of a claim in a functor, which has no value to tell by.
   *
   * @param owner the declaration of the functor
   */
  public boolean hasReplaced(Claim claim, TopDec owner) {
    String functor = claim.name().functor();
    if (functor.isEmpty()) {
      return false;
    }
    Binding.Functor current = now.types().functor(functor);
    List<Node> nodes = new ArrayList<>();
    owner.dec().forEach(nodes::add);
    return current == null
        || !owner.span().contains(current.symbol().span())
        || nodes.stream()
            .flatMap(node -> Contract.declaredBy(node).stream())
            .filter(contract -> contract.span().equals(claim.place()))
            .anyMatch(contract -> isHidden(contract, nodes));
  }

  /** Whether the innermost structure around a contract exports another value under its name. */
  private static boolean isHidden(Contract contract, List<Node> nodes) {
    Ref function = contract.function().ref();
    return nodes.stream()
        .filter(node -> node instanceof StrExp.Struct && node.span().contains(contract.span()))
        .reduce((outer, inner) -> inner)
        .map(struct -> ((StrExp.Struct) struct).env().value(function.name()))
        .filter(exported -> !exported.ref().equals(function))
        .isPresent();
  }

  /** The claim's name, with its functor if the plain one could be taken for another function. */
  public ClaimName shown(Claim claim, List<Claim> all) {
    ClaimName name = claim.name();
    boolean ambiguous =
        !name.functor().isEmpty()
            && (name.law()
                || meaning(name.function()).isPresent()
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
