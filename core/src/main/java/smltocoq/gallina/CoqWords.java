package smltocoq.gallina;

import java.util.Set;

/** The words of Coq that are highlighted and completed. */
public final class CoqWords {
  public static final Set<String> KEYWORDS =
      words(
          """
          Abort About Admit Admitted Arguments Axiom Check Class Close CoFixpoint CoInductive
          Compute Context Corollary Declare Defined Definition Derive End Equations Eval Example
          Existing Export Fact Fail Fixpoint From Global Goal Hint Hypothesis Import Include
          Inductive Infix Instance Lemma Let Local Locate Ltac Module Next Notation Obligation
          Obligations Opaque Open Parameter Print Program Proof Prop Qed Record Remark Require
          Scheme Scope Search Section Set Show Theorem Transparent Type Unset Variable Variant
          as at by cofix else end exists fix forall fun if in let match return struct then wf where
          with""");
  public static final Set<String> TACTICS =
      words(
          """
          admit apply assert assumption auto cbn cbv change clear congruence constructor
          contradiction destruct discriminate eapply eauto exact exfalso f_equal funelim generalize
          induction injection intro intros intuition inversion lia nia now pose reflexivity remember
          repeat replace revert rewrite ring simp simpl sml_auto specialize split subst symmetry
          tauto transitivity trivial try unfold vm_compute""");

  private CoqWords() {}

  private static Set<String> words(String text) {
    return Set.of(text.split("\\s+", -1));
  }
}
