(** The tactic that closes what Equations asks of a translated function.

    The translator picks a measure only if its own arithmetic proves each obligation from the facts
    that are posed here, so the two lists change together: see [TacticFacts] in the translator. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Lia ZifyBool Bool List.
From Equations Require Import Equations.
From SmlToCoq Require Import Types Equality Tuples Arithmetic Recursion Sizes.
From SmlToCoq Require Import Basis.Lists Basis.Text Basis.Integers Basis.Arrays.

(** What a generated lemma says of the lengths in the result of [call]. *)
Class Shrinks {A} (call : A) (fact : Prop) := shrinks : fact.

(** What a generated lemma says of the sizes in the arguments and the result of [call]. *)
Class Sized {A} (call : A) (fact : Prop) := sized : fact.

Module Termination.
  Ltac head_of t := lazymatch t with ?f _ => head_of f | _ => t end.
  Ltac is_built t :=
    lazymatch t with ?f _ _ => is_built f | ?f _ => is_built f | _ => is_constructor t end.

  (** ** Computing on what is written out *)

  Ltac is_type_former T :=
    lazymatch T with Set => idtac | Type => idtac | _ -> ?U => is_type_former U end.

  (** [lia] compares terms as they are written, so one type must have one spelling. *)
  Ltac unfold_abbreviations :=
    repeat match goal with
           | |- context [?c] =>
               is_const c; let T := type of c in is_type_former T; progress unfold c
           end.

  (** No SML type is [nat], so a function into it is a size function. *)
  Ltac reduce_at f x :=
    is_built x;
    let c := head_of f in is_const c;
    let t := constr:(f x) in
    lazymatch type of t with
    | nat => let value := eval cbn [c] in t in progress change t with value
    | _ => let field := eval cbv beta iota delta [c] in t in
           lazymatch x with context [field] => progress change t with field end
    end.

  Ltac select := autounfold with sml_selectors; cbn [fst snd tl length list_size option_size].

  Ltac reduce := repeat (select; try match goal with |- context [?f ?x] => reduce_at f x end).

  (** ** The equations that [inspect] gives *)

  Definition used (P : Prop) := P.
  Ltac put_aside H := let P := type of H in first [ clear H | change (used P) in H ].

  (** Runs [t] with the known equations as premises of the goal. *)
  Ltac on_premises t :=
    repeat match goal with H : _ = _ |- _ => generalize H; put_aside H end; t; intros.

  Lemma pair_parts {A B} (p : A * B) a b : p = (a, b) -> fst p = a /\ snd p = b.
  Proof. now intros ->. Qed.

  Ltac use_equation H e p :=
    first
      [ is_var e; subst e
      | is_built e; first [ discriminate H | injection H; intros | idtac ]; put_aside H
      | destruct (pair_parts _ _ _ H); put_aside H
      | let E := fresh in pose proof (compare_order _ _ _ H) as E; cbv iota in E; put_aside H
      | try rewrite H in *; try pose proof (f_equal (@length _) H); put_aside H ].

  Ltac use_equations :=
    repeat (match goal with
            | H : @eq ?T ?e ?p |- _ =>
                first [ is_var p; subst p
                      | lazymatch T with bool => fail | Z => fail | nat => fail | _ => idtac end;
                        use_equation H e p ]
            end;
            on_premises reduce).

  (** ** Facts about the Basis *)

  Ltac unfold_basis :=
    cbv beta iota delta [neqb List.length Int.min Int.max Int.quot Int.rem String.extract
                         Option.getOpt];
    repeat first [ rewrite eqb_nil_r | rewrite eqb_nil_l | rewrite eqb_empty_r ];
    rewrite ?null_length;
    repeat match goal with
           | |- context [Option.isSome (Some ?x)] => change (Option.isSome (Some x)) with true
           | |- context [@eqb ?T ?E (Some ?x) None] => change (@eqb T E (Some x) None) with false
           end.

  Ltac split_conditionals :=
    repeat match goal with
           | |- context [if ?c then _ else _] =>
               lazymatch type of c with
               | bool => let E := fresh in destruct c eqn:E; revert E
               end
           end.

  Ltac call_in t :=
    lazymatch t with fst ?p => call_in p | snd ?p => call_in p | _ => t end.

  Ltac pose_length_facts t :=
    lazymatch t with
    | tl ?l => generalize (length_tl l)
    | map ?f ?l => generalize (map_length f l)
    | List.mapPartial ?f ?l => generalize (length_mapPartial f l)
    | List.take (?l, ?i) => generalize (length_take l i)
    | List.drop (?l, ?i) => generalize (length_drop l i)
    | _ => let call := call_in t in
           try (let fact := constr:(_ : Shrinks call _) in
                generalize fact; unfold Shrinks, List.length)
    end.

  Ltac pose_size_facts weight t :=
    lazymatch t with
    | ?l ++ ?m => generalize (list_size_app weight l m)
    | rev ?l => generalize (list_size_rev weight l)
    | filter ?p ?l => generalize (list_size_filter weight p l)
    | _ (partition ?p ?l) => generalize (list_size_partition weight p l)
    | _ => idtac
    end;
    lazymatch weight with
    | fun _ => 0%nat => tryif is_var t then idtac else pose_length_facts t
    | _ => generalize (list_size_empty weight t);
           lazymatch t with tl ?l => generalize (list_size_tl weight l) | _ => idtac end
    end.

  (** The terms whose facts have been posed are renamed to these. *)
  Definition counted {A} := @list_size A.
  Definition string_size s := Z.of_nat (String.length s).
  Definition array_size {A} := @Array.length A.
  Definition slice_size {A} := @ArraySlice.length A.
  Definition rows {A} := @Array2.nRows A.
  Definition columns {A} := @Array2.nCols A.
  Definition quotient := Z.div.
  Definition square n := (n * n)%Z.

  (** Runs [t] with the goal out of sight, since [reduce] takes long over all that it sees. *)
  Ltac on_new_facts t :=
    let rest := fresh in
    lazymatch goal with |- ?G => pose (rest := G); change rest end; t; subst rest.

  Ltac reduce_to_sizes := reduce; try change (@length ?A) with (@list_size A (fun _ => 0%nat)).

  Ltac pose_list_facts :=
    reduce_to_sizes;
    repeat match goal with
           | |- context [@list_size ?A ?weight ?t] =>
               lazymatch goal with
               | |- context [@counted A weight t] => idtac
               | |- _ => on_new_facts ltac:(pose_size_facts weight t; reduce_to_sizes)
               end;
               change (@list_size A weight t) with (@counted A weight t)
           end.

  Ltac pose_int_facts :=
    repeat match goal with
           | |- context [String.size ?t] =>
               lazymatch t with
               | String.substring (?s, ?i, ?n) => generalize (size_substring s i n)
               | _ => idtac
               end;
               change (String.size t) with (string_size t)
           | |- context [@Array.length ?A ?t] =>
               generalize (Array.length_nonneg t);
               lazymatch t with
               | Array.update (?a, ?i, ?x) => generalize (Array.length_update a i x)
               | Array.array (?n, ?x) => generalize (Array.length_array n x)
               | Array.tabulate (?n, ?f) => generalize (Array.length_tabulate n f)
               | _ => idtac
               end;
               change (@Array.length A t) with (@array_size A t)
           | |- context [@ArraySlice.length ?A ?t] =>
               generalize (ArraySlice.length_nonneg t);
               lazymatch t with
               | ArraySlice.subslice (?s, ?i, Some ?n) => generalize (ArraySlice.length_subslice s i n)
               | ArraySlice.subslice (?s, ?i, None) => generalize (ArraySlice.length_rest s i)
               | _ => idtac
               end;
               change (@ArraySlice.length A t) with (@slice_size A t)
           | |- context [@Array2.nRows ?A ?t] =>
               generalize (Array2.nRows_nonneg t);
               lazymatch t with
               | Array2.update (?m, ?i, ?j, ?x) => generalize (Array2.nRows_update m i j x)
               | _ => idtac
               end;
               change (@Array2.nRows A t) with (@rows A t)
           | |- context [@Array2.nCols ?A ?t] =>
               generalize (Array2.nCols_nonneg t);
               lazymatch t with
               | Array2.update (?m, ?i, ?j, ?x) => generalize (Array2.nCols_update m i j x)
               | _ => idtac
               end;
               change (@Array2.nCols A t) with (@columns A t)
           | |- context [(?a / ?b)%Z] =>
               lazymatch isZcst b with false => idtac end;
               generalize (quotient_bounds a b); change (a / b)%Z with (quotient a b)
           | |- context [(?a * ?a)%Z] =>
               generalize (square_bounds a); change (a * a)%Z with (square a)
           end;
    unfold string_size, square.

  Ltac unfold_order := unfold below3, below2, below; cbn [fst snd].

  (** An implication that [intros] leaves in the goal, where the facts are looked for. *)
  Definition given (P Q : Prop) := P -> Q.

  Ltac revert_bounds :=
    repeat match goal with
           | H : context [Shrinks] |- ?G => let P := type of H in revert H; change (given P G)
           end.

  Ltac split_matches :=
    repeat match goal with
           | |- context [match ?e with _ => _ end] =>
               lazymatch e with
               | dec ?c => let E := fresh in destruct (dec c) as [E | E]; revert E
               | _ => tryif is_var e then destruct e
                      else (let E := fresh in destruct e eqn:E; revert E)
               end; cbv beta iota zeta
           end.

  (** Proves linear arithmetic over ints and sizes. *)
  Ltac by_basis_facts :=
    on_premises ltac:(unfold_abbreviations; reduce);
    use_equations;
    repeat match goal with H : _ = _ |- _ => generalize H; put_aside H end;
    unfold given, Shrinks; unfold_basis;
    split_conditionals; pose_list_facts; pose_int_facts; unfold_abbreviations; lia.

  (** Most calls on a computed list need only what is known of that list. *)
  Ltac by_own_facts :=
    lazymatch goal with
    | |- (@length ?A (?f ?x) < _)%nat =>
        progress pose_size_facts (fun _ : A => 0%nat) (f x); cbn [length];
        change (@length ?B) with (@list_size B (fun _ => 0%nat)); cbn [list_size]; lia
    end.

  (** Most cases of a lemma on lengths need only the hypothesis, and are far quicker so. *)
  Ltac by_lengths_alone :=
    unfold given, Shrinks, List.length; intros;
    repeat match goal with H : _ = (_, _) |- _ => rewrite H in *; clear H end;
    cbn [fst snd length] in *; lia.

  (** ** Facts about the program's own functions *)

  (** Runs [action] on each call of a constant in [t] that is under no binder. *)
  Ltac each_call t action :=
    lazymatch t with
    | if ?c then ?a else ?b => each_call c action; each_call a action; each_call b action
    | ?P -> ?Q => each_call P action; each_call Q action
    | ?a = ?b => each_call a action; each_call b action
    | (?a, ?b) => each_call a action; each_call b action
    | fst ?p => each_call p action
    | snd ?p => each_call p action
    | _ _ =>
        let rec arguments u :=
          lazymatch u with
          | ?f ?x => each_call x action; arguments f
          | _ => tryif is_const u then action t else idtac
          end in
        arguments t
    | _ => idtac
    end.

  Ltac pose_sized call :=
    lazymatch goal with
    | _ : Sized call _ |- _ => idtac
    | _ => try (let fact := constr:(_ : Sized call _) in pose proof fact)
    end.

  (** A hypothesis of [funelim] is quantified over all that the matches around its call bind. *)
  Ltac pose_sized_or_hypothesis call :=
    pose_sized call;
    lazymatch goal with
    | _ : Sized call _ |- _ => idtac
    | _ => let f := head_of call in
           try match goal with
               | H : forall _, _ |- _ =>
                   lazymatch type of H with context [f] => idtac end;
                   eassert (Sized call _)
                     by (unshelve (eapply H; multimatch goal with X : _ |- _ => exact X end);
                         assumption)
               end
    end.

  Ltac pose_in_goal action :=
    repeat match goal with H : _ = _ |- _ => generalize H; put_aside H end;
    lazymatch goal with |- ?G => each_call G action end; intros.

  (** The hypothesis for a call under [dec] asks for the test's equation, while that is at hand. *)
  Ltac pose_hypotheses :=
    repeat match goal with H : ?test = ?b -> _, E : ?test = ?b |- _ => specialize (H E) end.

  (** Splits the tests from the outside in, with the facts on each before it is taken apart. *)
  Ltac split_with_sizes :=
    repeat match goal with
           | |- context [match ?e with _ => _ end] =>
               each_call e pose_sized_or_hypothesis;
               lazymatch e with
               | dec ?c => destruct (dec c)
               | _ => pose proof e; tryif is_var e then destruct e else destruct e eqn:?
               end; cbv beta iota zeta
           end.

  (** Most goals need no fact about the Basis, and are far quicker with each call as a variable. *)
  Ltac by_sizes_alone :=
    repeat match goal with
           | H : Sized ?call ?P |- _ =>
               change P in H; revert H;
               try (let f := head_of call in is_const f;
                    let x := fresh in set (x := call) in *; clearbody x)
           end;
    unfold given; intros;
    repeat match goal with
           | H : ?e = ?p |- _ =>
               first [ is_var e; subst e
                     | is_var p; subst p
                     | is_built e; injection H; clear H; intros
                     | lazymatch type of e with bool => fail | Z => fail | _ => clear H end ]
           end;
    cbn - [Z.of_nat Z.add Z.sub Z.mul Z.div Z.modulo Z.ltb Z.leb Z.eqb] in *; lia.

  Ltac by_posed_sizes :=
    first [ by_sizes_alone
          | repeat match goal with H : Sized _ ?P |- ?G => revert H; change (given P G) end;
            by_basis_facts ].

  (** Proves the same, with the lemmas on sizes too. *)
  Ltac by_facts :=
    pose_in_goal pose_sized;
    lazymatch goal with _ : Sized _ _ |- _ => by_posed_sizes | _ => by_basis_facts end.

  (** Refutes the precondition of a partial function, in the clause that has no body. *)
  Ltac outside_domain :=
    exfalso;
    repeat match goal with
           | H : exists _, _ |- _ => destruct H
           | H : _ /\ _ |- _ => destruct H
           | H : _ \/ _ |- _ => destruct H
           end;
    discriminate.

  (** Keeps [vm_compute] out of a proof, where it would compute the measure at every call. *)
  Lemma unevaluated (P : unit -> Prop) : (forall u, P u) -> P tt.
  Proof. auto. Qed.
End Termination.

Ltac sml_decreases :=
  lazymatch goal with
  | |- ?G => refine (Termination.unevaluated (fun _ => G) (fun _ => _))
  end;
  repeat match goal with x := _ |- _ => subst x | x : above _ ?U |- _ => change U in x end;
  cbv zeta in *; Termination.select; Termination.unfold_order;
  first [ lia | Termination.by_own_facts | progress Termination.reduce; lia
        | Termination.by_facts ].

(** Proves a generated lemma on lengths, by the function's own induction principle. *)
Ltac sml_lengths :=
  lazymatch goal with |- Shrinks ?call _ => apply_funelim call end;
  cbv zeta; intros; Termination.revert_bounds; Termination.split_matches;
  first [ Termination.by_lengths_alone | Termination.by_basis_facts ].

(** Proves a generated lemma on sizes in the same way. *)
Ltac sml_sizes :=
  lazymatch goal with |- Sized ?call _ => apply_funelim call end;
  cbv zeta; intros;
  lazymatch goal with |- Sized _ ?P => refine ((_ : Termination.given True P) I) end;
  Termination.split_with_sizes; Termination.pose_hypotheses;
  Termination.pose_in_goal Termination.pose_sized_or_hypothesis;
  Termination.by_posed_sizes.

(** Equations proves [funelim]'s principle from the obligations, and cannot use one that speaks of
    a variable which the call does not. *)
#[export] Hint Extern 9 (below _ _) => sml_decreases : rec_decision.
#[export] Hint Extern 9 (below2 _ _) => sml_decreases : rec_decision.
#[export] Hint Extern 9 (below3 _ _) => sml_decreases : rec_decision.
#[export] Hint Extern 9 (_ < _)%nat => sml_decreases : rec_decision.

(** For what is not the translator's. [EquationsHooks] makes it Equations' own tactic. *)
Ltac other_obligation := simpl in *; Program.Tactics.program_simpl.

Ltac sml_obligation :=
  cbv zeta; intros;
  let decreasing := (idtac; first [ sml_decreases | Termination.unfold_order ]) in
  lazymatch goal with
  | |- below _ _ => decreasing
  | |- below2 _ _ => decreasing
  | |- below3 _ _ => decreasing
  | |- _ =>
      first [ lazymatch goal with |- (_ < _)%nat => sml_decreases end
            | Termination.outside_domain
            | other_obligation ]
  end.
#[global] Obligation Tactic := sml_obligation.
