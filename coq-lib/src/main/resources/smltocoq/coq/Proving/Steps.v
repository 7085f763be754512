(** The tactics of the scripts that the prover writes. None searches, and the prover has a
    model of each: a change here needs its counterpart in [induction.steps]. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Bool List Lia ZifyBool.
From Ltac2 Require Import Init.
From Ltac2 Require Array Constr Control Env Fresh Ident Int List Ltac1 Option Std String.
From SmlToCoq Require Import Types Equality Overloading Arithmetic ShortCircuits Recursion.
From SmlToCoq Require Import Basis.Lists Basis.Integers.

Local Set Default Proof Mode "Classic".
Local Open Scope Z_scope.

Module SmlSteps.
  Lemma length_nil A : List.length (@nil A) = 0.
  Proof. reflexivity. Qed.

  Lemma length_cons A (x : A) l : List.length (x :: l) = 1 + List.length l.
  Proof. unfold List.length; cbn [Datatypes.length]; lia. Qed.

  Lemma compare_pair a b :
    Int.compare (a, b) = if ltb a b then LESS else if eqb a b then EQUAL else GREATER.
  Proof.
    unfold Int.compare.
    destruct (Z.compare_spec a b), (ltb a b) eqn:?, (eqb a b) eqn:?; reflexivity || lia.
  Qed.

  Lemma if_dec A c (a b : A) : (if dec c then a else b) = if c then a else b.
  Proof. now destruct c. Qed.

  Lemma when_known_result A n (a : A) : when_known n a = a.
  Proof. unfold when_known; now destruct (is_computed n). Qed.

  Lemma bound m : exists k, 0 <= k /\ m < k.
  Proof. exists (Z.abs m + 1); lia. Qed.

  Ltac2 no () := Control.zero (Tactic_failure None).
  Ltac2 either a b := Control.once (fun () => Control.plus a (fun _ => b ())).

  Ltac2 rec some (items : 'a list) (use : 'a -> unit) :=
    match items with
    | [] => no ()
    | item :: rest => either (fun () => use item) (fun () => some rest use)
    end.

  Ltac2 rec spine (t : constr) :=
    match Constr.Unsafe.kind t with
    | Constr.Unsafe.App f arguments => (f, Array.to_list arguments)
    | Constr.Unsafe.Cast inner _ _ => spine inner
    | _ => (t, [])
    end.

  Ltac2 applied f arguments :=
    Constr.Unsafe.make (Constr.Unsafe.App f (Array.of_list arguments)).

  (** [f_equation_1], [f_equation_2] and so on, for the constant at [path]. *)
  Ltac2 equations (path : ident list) :=
    let beside := List.removelast path in
    let rec from name :=
      let name := Fresh.fresh (Fresh.Free.of_ids [name]) name in
      match Env.get (List.append beside [name]) with
      | None => []
      | Some found => Env.instantiate found :: from name
      end in
    let base := Ident.to_string (List.last path) in
    let suffix := "_equation_0" in
    let n := String.length base in
    let text := String.make (Int.add n (String.length suffix)) (String.get suffix 0) in
    let rec copy source at_ i :=
      match Int.lt i (String.length source) with
      | true => String.set text (Int.add at_ i) (String.get source i); copy source at_ (Int.add i 1)
      | false => ()
      end in
    copy base 0 0; copy suffix n 0;
    from (Option.get (Ident.of_string text)).

  (** Adds to [found] what makes the variables of a pattern the parts of a term. Only constructors
      are compared, since the rest is types and instances. *)
  Ltac2 rec fit (found : constr option array) (pattern : constr) (t : constr) :=
    match Constr.Unsafe.kind pattern with
    | Constr.Unsafe.Rel n =>
        let i := Int.sub (Array.length found) n in
        match Array.get found i with None => Array.set found i (Some t) | Some _ => () end
    | _ =>
        let (c, patterns) := spine pattern in
        match Constr.Unsafe.kind c with
        | Constr.Unsafe.Constructor _ _ =>
            let (d, parts) := spine t in
            match Constr.equal c d with true => fit_all found patterns parts | false => no () end
        | _ => ()
        end
    end
  with fit_all found patterns parts :=
    match patterns with
    | [] => ()
    | pattern :: patterns =>
        match parts with
        | [] => no ()
        | part :: parts => fit found pattern part; fit_all found patterns parts
        end
    end.

  (** The instance of an equation that is about a call with these arguments. *)
  Ltac2 instance (equation : constr) (arguments : constr list) :=
    let rec under statement count :=
      match Constr.Unsafe.kind statement with
      | Constr.Unsafe.Prod _ body => under body (Int.add count 1)
      | _ =>
          let (_, sides) := spine statement in
          let (_, patterns) := spine (List.nth sides 1) in
          let found := Array.make count None in
          fit_all found patterns arguments;
          let value part := match part with Some t => t | None => no () end in
          (applied equation (List.map value (Array.to_list found)),
           List.firstn (List.length patterns) arguments)
      end in
    under (Constr.type equation) 0.

  (** Fails if [body] can go no further until more is known of an argument of [call]. *)
  Ltac goes_on call body :=
    lazymatch body with
    | match ?subject with _ => _ end =>
        lazymatch subject with
        | match _ with _ => _ end => goes_on call subject
        | dec ?test => lazymatch call with context [test] => fail | _ => idtac end
        | _ => lazymatch call with context [subject] => fail | _ => idtac end
        end
    | _ => idtac
    end.

  Ltac reduced t :=
    let t := eval cbv beta iota zeta delta [left_operand inspect id] in t in
    lazymatch t with
    | context C [@lazy_existsb] => let t := context C [@existsb] in reduced t
    | context C [@lazy_forallb] => let t := context C [@forallb] in reduced t
    | _ => t
    end.

  (** [place] is a hypothesis, or [tt] for the goal. *)
  Ltac by_equation place call equation :=
    lazymatch type of equation with
    | _ = ?body =>
        let body := reduced body in
        goes_on call body;
        lazymatch place with
        | tt => rewrite (equation : call = body)
        | _ => rewrite (equation : call = body) in place
        end
    end.

  Ltac is_fixpoint t :=
    lazymatch t with
    | ?f _ => is_fixpoint f
    | _ => is_fix t
    end.

  Ltac with_head t head := lazymatch t with
                           | ?f ?x => let g := with_head f head in constr:(g x)
                           | _ => head
                           end.

  Ltac by_computation place f call :=
    let definition := eval cbv delta [f] in f in
    let opened := with_head call definition in
    let opened := eval cbv beta in opened in
    let body := match goal with
                | _ => let _ := match goal with _ => is_fixpoint opened end in eval cbn [f] in call
                | _ => opened
                end in
    let body := reduced body in
    lazymatch body with fun _ => _ => fail | _ => assert_fails (constr_eq body call) end;
    goes_on call body;
    lazymatch place with tt => change call with body | _ => change call with body in place end.

  Ltac2 unfold_call (place : constr) (f : constr) (path : ident list) (arguments : constr list) :=
    let clauses :=
      match Constr.equal f constr:(@List.length) with
      | true => [constr:(length_nil); constr:(length_cons)]
      | false =>
          match Constr.equal f constr:(Int.compare) with
          | true => [constr:(compare_pair)]
          | false => equations path
          end
      end in
    let of := Ltac1.of_constr in
    match clauses with
    | [] =>
        ltac1:(place f call |- by_computation place f call)
          (of place) (of f) (of (applied f arguments))
    | _ =>
        some clauses (fun clause =>
          let (equation, used) := instance clause arguments in
          ltac1:(place call equation |- by_equation place call equation)
            (of place) (of (applied f used)) (of equation))
    end.

  (** A name stands for each function that has it, other than the operators and tests on ints. *)
  Ltac2 is_among (names : ident list) (path : ident list) :=
    let has names name := List.exist (Ident.equal name) names in
    let primitive := [@BinInt; @BinIntDef; @Equality; @Overloading] in
    match has names (List.last path) with
    | true =>
        match List.exist (has primitive) path with true => false | false => true end
    | false => false
    end.

  (** Unfolds one call in [t], innermost first. It stays out of functions and of branches. *)
  Ltac2 rec unfold_in (names : ident list) (place : constr) (t : constr) :=
    let (f, arguments) := spine t in
    either (fun () => some arguments (unfold_in names place)) (fun () =>
      match Constr.Unsafe.kind f with
      | Constr.Unsafe.Case _ _ _ subject _ => unfold_in names place subject
      | Constr.Unsafe.Constant c _ =>
          let path := Env.path (Std.ConstRef c) in
          match is_among names path with
          | true => unfold_call place f path arguments
          | false => no ()
          end
      | _ => no ()
      end).

  Ltac2 idents (names : Ltac1.t) :=
    List.map (fun name => Option.get (Ltac1.to_ident name)) (Option.get (Ltac1.to_list names)).

  Ltac unfold_one :=
    ltac2:(names place t |-
      let place := Option.get (Ltac1.to_constr place) in
      unfold_in (idents names) place (Option.get (Ltac1.to_constr t))).

  Ltac unfold_statement names place T :=
    lazymatch T with
    | ?premise -> ?rest =>
        first [ unfold_statement names place premise | unfold_statement names place rest ]
    | _ => unfold_one names place T
    end.

  (** Removes one of the forms that only steer Coq. *)
  Ltac unmark place T :=
    let use lemma := lazymatch place with tt => rewrite lemma | _ => rewrite lemma in place end in
    match T with
    | context [dec] => use if_dec
    | context [@when_known] => use when_known_result
    end.

  Ltac evaluate_goal names :=
    repeat (cbv beta iota zeta delta [left_operand inspect id];
            lazymatch goal with |- ?G => try first [ unfold_statement names tt G | unmark tt G ] end).

  Ltac evaluate_hypothesis names H :=
    repeat (cbv beta iota zeta delta [left_operand inspect id] in H;
            let T := type of H in try first [ unfold_statement names H T | unmark H T ]).

  Ltac is_ground T :=
    lazymatch T with _ -> ?rest => is_ground rest | forall _, _ => fail | _ => idtac end.

  (** Runs [use] on each hypothesis that has no [forall]. *)
  Ltac each_hypothesis use :=
    let each := ltac2:(use |-
      Control.enter (fun () =>
        List.iter (fun hypothesis =>
                     let (name, _, _) := hypothesis in
                     Ltac1.apply use [Ltac1.of_constr (Control.hyp name)] Ltac1.run)
                  (Control.hyps ()))) in
    each ltac:(fun H =>
      let T := type of H in
      lazymatch type of T with Prop => tryif is_ground T then use H else idtac | _ => idtac end).

  Ltac evaluate names :=
    evaluate_goal names; each_hypothesis ltac:(fun H => evaluate_hypothesis names H).

  Ltac replace_call call equation :=
    lazymatch type of equation with
    | _ = ?body =>
        let body := reduced body in
        let E := constr:(equation : call = body) in
        let occurs T := lazymatch T with context [call] => idtac end in
        lazymatch goal with |- ?G => tryif occurs G then rewrite E else idtac end;
        each_hypothesis ltac:(fun H =>
          let T := type of H in tryif occurs T then rewrite E in H else idtac)
    end.

  Ltac2 unfold_by (call : constr) (clause : constr) :=
    let (_, arguments) := spine call in
    let (equation, _) := instance clause arguments in
    ltac1:(call equation |- replace_call call equation)
      (Ltac1.of_constr call) (Ltac1.of_constr equation).

  (** Coq would choose another name for a variable that hides a [val] of the program. *)
  Ltac introduce :=
    ltac2:(names |-
      Control.enter (fun () => List.iter (fun name => Std.intro (Some name) None) (idents names))).

  Ltac generalize_all :=
    ltac2:(names |- Control.enter (fun () => Std.revert (idents names))).
End SmlSteps.

(** [sml_eval f g] unfolds the calls of [f] and [g] in the goal and in the hypotheses that have no
    [forall], as far as their arguments say which clause and which branch to take. *)
Tactic Notation "sml_eval" ident_list(functions) := SmlSteps.evaluate functions.

(** [sml_unfold (f x) by equation] replaces that one call by its body, in the same places. *)
Tactic Notation "sml_unfold" constr(call) "by" constr(equation) :=
  let run := ltac2:(call clause |-
    SmlSteps.unfold_by (Option.get (Ltac1.to_constr call)) (Option.get (Ltac1.to_constr clause))) in
  let call := eval cbv beta in call in
  run call equation; sml_eval.

(** [sml_induction xs n by (m) as IH] lets the goal be assumed of all [xs] and [n] that make the int
    [m] smaller, if it is not negative now. *)
Tactic Notation "sml_induction" ne_ident_list(variables) "by" constr(m) "as" ident(IH) :=
  let k := fresh in let low := fresh in let high := fresh in
  destruct (SmlSteps.bound m) as [k [low high]]; revert low high;
  SmlSteps.generalize_all variables;
  induction k as [k IH] using (well_founded_induction below_wf);
  SmlSteps.introduce variables; intros low high;
  specialize (IH m (conj low high)); clear k low high.
