package smltocoq.induction.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.steps.Close;
import smltocoq.induction.steps.Evaluate;
import smltocoq.induction.steps.Induct;
import smltocoq.induction.steps.Instantiate;
import smltocoq.induction.steps.Proof;
import smltocoq.induction.steps.Rewrite;
import smltocoq.induction.steps.Sequent;
import smltocoq.induction.steps.Source;
import smltocoq.induction.steps.Specialize;
import smltocoq.induction.steps.Step;
import smltocoq.induction.terms.Term.Var;

/** Shortens a proof by leaving out each step that the rest of it does not need. */
final class Pruning {
  private Pruning() {}

  static Proof pruned(Sequent sequent, Proof proof) {
    for (Close close : Close.values()) {
      if (close != Close.BY_PRODUCTS
          && close.proves(sequent)
          && !(proof.step() instanceof Rewrite && close == Close.BY_CONGRUENCE && isShort(proof))) {
        return Proof.of(close);
      }
    }
    Step step = proof.step();
    for (Var variable :
        step instanceof Induct induct && induct.kind() != Induct.Kind.MEASURE
            ? induct.general()
            : List.<Var>of()) {
      Proof narrower = replayed(sequent, new Proof(((Induct) step).fixing(variable), proof.rest()));
      if (narrower != null) {
        return pruned(sequent, narrower);
      }
    }
    for (int i = 0; i < proof.rest().size() - step.sides() && !(step instanceof Evaluate); i++) {
      Proof without = replayed(sequent, proof.rest().get(i));
      if (without != null) {
        return pruned(sequent, without);
      }
    }
    if (step instanceof Instantiate copy && copy.source().kind() == Source.Kind.HYPOTHESIS) {
      Proof after =
          proof
              .rest()
              .get(0)
              .renamed(name -> name.equals(copy.name()) ? copy.source().name() : name);
      Proof inPlace =
          replayed(
              sequent, new Proof(new Specialize(copy.source(), copy.values()), List.of(after)));
      if (inPlace != null) {
        return pruned(sequent, inPlace);
      }
    }
    List<Sequent> goals = Objects.requireNonNull(step.apply(sequent));
    List<Proof> rest = new ArrayList<>();
    for (int i = 0; i < goals.size(); i++) {
      rest.add(pruned(goals.get(i), proof.rest().get(i)));
    }
    return new Proof(step, rest);
  }

  private static boolean isShort(Proof proof) {
    return proof.rest().get(0).step() == Close.BY_REFLEXIVITY;
  }

  /** The steps that still apply to another goal, if they prove it. */
  private static @Nullable Proof replayed(Sequent sequent, Proof proof) {
    Step step = proof.step();
    if (step instanceof Close) {
      return Stream.of(Close.values())
          .filter(each -> (each != Close.BY_PRODUCTS || each == step) && each.proves(sequent))
          .findFirst()
          .map(Proof::of)
          .orElse(null);
    }
    List<Sequent> goals = step.apply(sequent);
    if (goals == null || goals.size() != proof.rest().size()) {
      return proof.rest().size() == 1 + step.sides()
          ? replayed(sequent, proof.rest().get(0))
          : null;
    }
    List<Proof> rest = new ArrayList<>();
    for (int i = 0; i < goals.size(); i++) {
      Proof next = proof.rest().get(i);
      boolean unevaluated = !(step instanceof Evaluate || next.step() instanceof Evaluate);
      Proof each =
          replayed(goals.get(i), unevaluated ? new Proof(new Evaluate(), List.of(next)) : next);
      if (each == null) {
        return null;
      }
      rest.add(each);
    }
    return new Proof(step, rest);
  }
}
