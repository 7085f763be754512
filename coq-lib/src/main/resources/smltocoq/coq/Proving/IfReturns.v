(** "If it returns, then": reasoning about a call of [f_checked] that is known to have returned. A
    generally recursive one is its body applied to itself over and over, starting from a function
    that never returns. So what holds of that function, and is kept by the body, holds of it. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Bool List Lia ZifyBool.
From SmlToCoq Require Import Types Failure Equality Overloading Tuples Handlers Divergence Recursion.
From SmlToCoq Require Import Proving.Calls Proving.Reflection Proving.Simplification.
From SmlToCoq Require Import Proving.Cases Proving.Induction Proving.Auto.

Module Partial.
  Local Transparent unroll.

  (** For two recursions that keep in step. *)
  Lemma induction2 {A B C D} `{Inhabited B} `{Inhabited D}
      (F : (A -> B) -> A -> B) (G : (C -> D) -> C -> D) (P : (A -> B) -> (C -> D) -> Prop) :
    P (fun _ => diverges) (fun _ => diverges) ->
    (forall f g, P f g -> P (F f) (G g)) ->
    P (recursive F) (recursive G).
  Proof.
    intros start step; unfold recursive; generalize 64%nat.
    enough (all : forall n f g, P f g -> P (unroll n F f) (unroll n G g)) by auto.
    induction n as [|n IH]; intros f g holds; [exact (step f g holds) | exact (IH _ _ (IH f g holds))].
  Qed.

  Lemma induction {A B} `{Inhabited B} (F : (A -> B) -> A -> B) (P : (A -> B) -> Prop) :
    P (fun _ => diverges) -> (forall f, P f -> P (F f)) -> P (recursive F).
  Proof. intros start step; apply (induction2 F F (fun f _ => P f)); auto. Qed.
End Partial.

(** * From a result back to the calls that gave it *)

(** Of [t], which [diverges] is at the bottom of, proves what [claim] says. *)
Local Ltac never t claim :=
  lazymatch t with
  | @diverges ?A ?default => apply (diverges_gives_no_result A default _ claim); discriminate
  | @fst ?A ?B ?p => never p (NoReturn.of_first A B _ claim)
  | @snd ?A ?B ?p => never p (NoReturn.of_second A B _ claim)
  | ?f ?x => never f (NoReturn.of_result _ _ _ x claim)
  end.

Local Ltac returned_step :=
  match goal with
  | H : ?t = @Returns ?B ?v |- _ =>
      lazymatch t with
      | Returns _ =>
          (* [injection] would run [simpl] on the value. *)
          apply (f_equal (fun o => match o with Returns x => x | _ => v end)) in H; cbv iota in H
      | Raises _ => discriminate H
      | and_then _ _ =>
          let E := fresh "E" in apply and_then_returns in H; destruct H as (? & E & H)
      | _ =>
          let f := head_of t in
          lazymatch f with
          | match ?x with _ => _ end => case_on x
          | _ =>
              first
                [ occurs (@diverges) t; exfalso; revert H; generalize v; never t (NoReturn.of_outcome B)
                | match goal with
                  | other : t = Returns _ |- _ => assert_fails (constr_eq H other); rewrite other in H
                  end ]
          end
      end
  end.

(** Gives one goal for each path by which a hypothesis [... = Returns r] can have come about, with a
    hypothesis for each call on it. *)
Ltac sml_returned := tidy; repeat (search_steps ltac:(12); returned_step; tidy).

(** * The induction *)

(** The constant that is defined by [recursive]: [f], or the group that [f] is a member of. *)
Local Ltac recursion_of f :=
  let body := eval cbv delta [f] in f in
  lazymatch body with
  | context [@recursive] => f
  | _ =>
      match body with
      | context [?group tt] =>
          let group := head_of group in
          let inner := eval cbv delta [group] in group in
          lazymatch inner with context [@recursive] => group end
      end
  end.

Local Ltac unfold_members group :=
  repeat match goal with
         | |- context [?c] =>
             is_const c; is_own c; assert_fails (constr_eq c group);
             let its := recursion_of c in constr_eq its group; unfold c
         end.

(** The hypothesis is to be about all values, and to start with the calls. *)
Local Ltac generalize_all :=
  repeat match goal with
         | H : ?T |- _ =>
             is_proposition T; assert_fails (idtac; is_general T);
             lazymatch T with EqReflects _ => fail | _ = Returns _ => fail | _ => revert H end
         end;
  repeat match goal with H : _ = Returns _ |- _ => revert H end;
  repeat match goal with
         | x : ?T |- ?G =>
             assert_fails (idtac; is_proposition T); occurs x G;
             lazymatch T with
             | Type => fail | Set => fail | Eq _ => fail | Inhabited _ => fail
             | _ => revert x
             end
         end.

Local Ltac reduce_calls :=
  cbv beta zeta delta [sel1of3 sel2of3 sel3of3 sel1of4 sel2of4 sel3of4 sel4of4]; cbn [fst snd].

Local Ltac nothing_returns := reduce_calls; solve [ repeat split_conjunction; sml_returned ].

(** Gives [use] the term [recursive F] that stands for [f] in the goal, and a name for its calls. *)
Local Ltac with_recursion f use :=
  let f := head_of f in
  let group := recursion_of f in
  unfold_members group;
  let rec whole t := lazymatch goal with
                     | |- context [t] =>
                         let body := eval cbv beta delta [group] in t in
                         lazymatch body with
                         | recursive _ => change t with body; let name := fresh "rec" in use body name
                         | _ => match goal with |- context [t ?A] => whole (t A) end
                         end
                     end in
  whole group.

Local Ltac fixpoint_induction f :=
  generalize_all;
  with_recursion f ltac:(fun r name =>
    let IH := fresh "IH" in
    pattern r; apply Partial.induction; [ nothing_returns | intros name IH; revert IH; reduce_calls; intro IH ]).

Local Ltac fixpoint_induction2 f g :=
  generalize_all;
  with_recursion f ltac:(fun r name => with_recursion g ltac:(fun s _ =>
    let IH := fresh "IH" in let other := fresh name "'" in
    pattern r, s; apply Partial.induction2;
    [ nothing_returns | intros name other IH; revert IH; reduce_calls; intro IH ])).

Local Ltac no_premise :=
  fail 1 "sml_fixpoint takes a generally recursive function such as f_checked,"
         "and a goal with the premise f_checked x = Returns r".

(** Replaces [f] by its body, in which [rec] stands for the recursive calls, and [IH] says the goal
    of those. *)
Tactic Notation "sml_fixpoint" uconstr(f) :=
  let f := open_constr:(f) in first [ fixpoint_induction f | no_premise ].
Tactic Notation "sml_fixpoint" uconstr(f) "," uconstr(g) :=
  let f := open_constr:(f) in let g := open_constr:(g) in
  first [ fixpoint_induction2 f g | no_premise ].

(** * The search *)

Local Ltac is_about_returns T := is_proposition T; lazymatch T with forall _, _ => occurs (@Returns) T end.

(** Gives [use] the fact past its premises [call = Returns r], for each way to meet them, and the
    hypotheses that do. *)
Local Ltac with_calls fact met use :=
  lazymatch type of fact with
  | ?pattern = Returns _ -> _ =>
      match goal with
      | H : ?call = Returns _ |- _ =>
          match_call pattern call;
          let applied := open_constr:(fact H) in with_calls applied (conj met H) use
      end
  | ?T =>
      tryif is_about_returns T
      then (let applied := open_constr:(fact _) in with_calls applied met use)
      else use fact met
  end.

(** What an induction's hypothesis asks for on the way to a call. *)
Local Ltac on_the_path :=
  lazymatch goal with
  | |- ?G =>
      tryif is_proposition G then first [ eassumption | reflexivity | lia | congruence ]
      else first [ assumption | exact inhabitant ]
  end.

Local Ltac use_facts :=
  repeat match goal with
         | fact : ?T |- _ =>
             is_about_returns T;
             unshelve with_calls fact fact ltac:(fun instance met =>
               lazymatch goal with
               | _ : Used met |- _ => fail
               | _ => pose proof (used met); pose proof instance
               end);
             [ on_the_path .. | ]
         end;
  repeat match goal with U : Used _ |- _ => clear U end.

Local Ltac forget_calls :=
  repeat match goal with
         | H : ?T |- _ => first [ is_about_returns T | lazymatch T with _ = Returns _ => idtac end ]; clear H
         end.

Local Ltac conclude := use_facts; forget_calls; solve [ finish ].

Local Ltac is_general_recursion f := is_const f; let _ := recursion_of f in idtac.

(** Unfolds the [_exn] and [_checked] versions that do not recurse. *)
Local Ltac follow_calls fuel :=
  sml_returned;
  lazymatch fuel with
  | O => idtac
  | S ?less =>
      tryif match goal with
            | _ : ?call = Returns _ |- _ =>
                let f := head_of call in
                is_const f; is_own f; assert_fails (idtac; first [ is_recursive f | is_general_recursion f ]);
                first [ unfold_call call | choose_clause call | progress unfold f in * ]
            end
      then follow_calls less
      else idtac
  end.

Local Ltac follow := follow_calls 12%nat.

Local Ltac each_case := follow; conclude.

(** What the goal says of one member of a group may hold of all that have the same result. *)
Local Ltac claim_of_members member P :=
  lazymatch type of member with
  | (_ * _)%type =>
      let a := claim_of_members (fst member) P in
      let b := claim_of_members (snd member) P in constr:(a /\ b)
  | _ => match goal with
         | _ => constr:(forall x r, member x = Returns r -> P r)
         | _ => constr:(True)
         end
  end.

Local Ltac by_group H f r :=
  let group := recursion_of f in
  assert_fails (constr_eq group f); is_var r;
  lazymatch goal with
  | |- ?G =>
      lazymatch eval pattern r in G with
      | ?P r =>
          let claim := claim_of_members (group tt) P in
          let all := fresh in
          assert (all : claim) by (clear H; fixpoint_induction group; repeat split_conjunction; each_case);
          unfold f in H; revert H; reduce_calls; tidy; conclude
      end
  end.

(** A helper that carries an accumulator may stop without reading any more. *)
Local Ltac weakened P :=
  match P with
  | context C [@ltb Z ord_Z] => context C [@leb Z ord_Z]
  | context C [Z.lt] => context C [Z.le]
  | _ => P
  end.

(** The calls of a group with a measure are a datatype. Says of each what the goal says of one. *)
Local Ltac claim_of_calls call x :=
  let T := type of call in
  lazymatch goal with
  | |- ?G =>
      lazymatch eval pattern x in G with
      | ?P _ =>
          let W := weakened P in
          let claim := constr:(fun c : T =>
            ltac:(let a := fresh in case c; intro a;
                  first [ exact (P a) | exact (W (snd a)) | exact (W (fst a)) | exact True ])) in
          change (claim call)
      end
  end.

(** Tries the call with a variable for its argument, too. *)
Local Ltac by_functional_induction H call :=
  first [ functional_induction call; solve [ each_case ]
        | lazymatch call with
          | ?f ?argument =>
              repeat match goal with other : ?T |- _ =>
                       is_proposition T; assert_fails (idtac; is_general T);
                       assert_fails (constr_eq other H); revert other
                     end;
              try lazymatch argument with _ ?x => is_var x; claim_of_calls argument x end;
              let y := fresh in
              revert H; generalize argument; intros y H; functional_induction (f y); solve [ each_case ]
          end ].

Local Ltac by_induction :=
  match goal with
  | _ : ?one = Returns _, _ : ?other = Returns _ |- _ =>
      let f := head_of one in let g := head_of other in
      assert_fails (constr_eq f g); fixpoint_induction2 f g; solve [ each_case ]
  | H : ?call = Returns ?r |- _ =>
      let f := head_of call in
      tryif is_general_recursion f
      then first [ fixpoint_induction f; solve [ each_case ] | by_group H f r ]
      else by_functional_induction H call
  end.

(** [vm_compute] need not stop. *)
Local Ltac by_computing :=
  match goal with
  | H : ?call = Returns ?r |- _ =>
      assert_fails (idtac; varies call);
      timeout 3 (idtac;
        let result := eval vm_compute in call in
        assert (call = result) by (vm_compute; reflexivity));
      each_case
  end.

(** Proves a theorem [f_PARTIAL], or fails. *)
Tactic Notation "sml_partial" :=
  tryif solve [ sml_returned; first [ conclude | follow; first [ conclude | by_computing | by_induction ] ] ]
  then idtac
  else fail "sml_partial found no proof; start with sml_fixpoint on the _checked function,"
            "or give it a lemma: sml_partial using my_lemma".
Tactic Notation "sml_partial" "using" constr(facts) := assume facts; sml_partial.
