package smltocoq.induction.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.steps.Proof;
import smltocoq.induction.steps.Sequent;
import smltocoq.induction.steps.Step;

/** The steps that have led, without branching, to the goal that is left. */
record Trail(Sequent sequent, @Nullable Link last) {
  /** A step with the proofs of its side conditions. */
  record Link(Trail before, Step step, List<Proof> sides) {}

  static Trail at(Sequent sequent) {
    return new Trail(sequent, null);
  }

  /** Takes a step, if it applies and leaves one goal beside its side conditions. */
  @Nullable Trail then(Step step, List<Proof> sides) {
    List<Sequent> goals = step.apply(sequent);
    return goals == null || goals.size() != 1 + sides.size()
        ? null
        : new Trail(goals.get(0), new Link(this, step, sides));
  }

  @Nullable Trail then(Step step) {
    return then(step, List.of());
  }

  /** The whole proof, given one of the goal that is left. */
  Proof finish(Proof rest) {
    Proof proof = rest;
    for (Link link = last; link != null; link = link.before.last) {
      List<Proof> parts = new ArrayList<>(List.of(proof));
      parts.addAll(link.sides);
      proof = new Proof(link.step, parts);
    }
    return proof;
  }
}
