(** Finds the calls of the program's own functions in a goal, and their equations. [simp] will not
    do for automation: it has to be told the function, and it loops on [f n = if ... f (n - 1)]. *)
From Ltac2 Require Import Init.
From Ltac2 Require Constr Control Env Fresh Ident Ltac1 Option Std.

Local Ltac2 no () := Control.zero (Tactic_failure None).

Local Ltac2 path (f : Ltac1.t) : ident list :=
  match Constr.Unsafe.kind (Option.get (Ltac1.to_constr f)) with
  | Constr.Unsafe.Constant c _ => Env.path (Std.ConstRef c)
  | _ => no ()
  end.

Local Ltac2 rec outside (library : ident) (names : ident list) :=
  match names with
  | [] => ()
  | name :: rest =>
      match Ident.equal name library with true => no () | false => outside library rest end
  end.

(** Succeeds on a constant that no library defines. In a saved file, ours is a module within it. *)
Ltac is_own :=
  ltac2:(f |- let names := path f in
              let root := match names with first :: _ => [first] | [] => [] end in
              outside @Coq root; outside @Corelib root; outside @Stdlib root;
              outside @Equations root; outside @SmlToCoq names).

Local Ltac2 rec sibling (names : ident list) (name : ident) : ident list :=
  match names with
  | [] => []
  | first :: rest => match rest with [] => [name] | _ => first :: sibling rest name end
  end.

(** Runs [use] on the constant beside [f] that is numbered next after [name], and on failure on
    the one after that. *)
Local Ltac2 rec numbered (f : ident list) (name : ident) (use : Ltac1.t) :=
  let name := Fresh.fresh (Fresh.Free.of_ids [name]) name in
  match Env.get (sibling f name) with
  | None => no ()
  | Some found =>
      Control.plus
        (fun () => Ltac1.apply use [Ltac1.of_constr (Env.instantiate found)] Ltac1.run)
        (fun _ => numbered f name use)
  end.

Local Tactic Notation "with_numbered" constr(f) ident(name) tactic0(use) :=
  let run := ltac2:(f name use |- numbered (path f) (Option.get (Ltac1.to_ident name)) use) in
  run f name ltac:(fun equation => use equation).

(** Marks [n] steps of work. A session redefines it, to count how long a search has been. *)
Ltac search_steps n := idtac.

(** Tries [use] on [f_equation_1], [f_equation_2] and so on. *)
Ltac with_equation f use :=
  search_steps ltac:(2); let name := fresh f "_equation_0" in with_numbered f name use.

Ltac has_clauses f :=
  with_equation f ltac:(fun one => with_equation f ltac:(fun other =>
    assert_fails (constr_eq one other))).

Ltac head_of t := lazymatch t with ?f _ => head_of f | _ => t end.

(** Runs [use] on [f x] if that is a whole call of a function of the program. *)
Ltac if_call f x use :=
  search_steps ltac:(1);
  let g := head_of f in
  is_const g; is_own g;
  let call := constr:(f x) in
  lazymatch type of call with
  | forall _, _ => fail
  | Prop => fail
  | Set => fail
  | Type => fail
  | _ => use call
  end.

(** Tries [use] on each call in [t] until it succeeds. *)
Ltac some_call_in t use := match t with context [?f ?x] => if_call f x use end.

Ltac some_call_in_goal use := lazymatch goal with |- ?G => some_call_in G use end.

Ltac some_call use :=
  first [ some_call_in_goal use | match goal with _ : ?T |- _ => some_call_in T use end ].

Ltac is_call t := lazymatch t with ?f ?x => if_call f x ltac:(fun _ => idtac) end.

Ltac occurs part whole := lazymatch whole with context [part] => idtac end.

Ltac is_recursive f :=
  let rec calls_itself equation :=
    lazymatch type of equation with
    | _ = ?body => occurs f body
    | _ => let applied := open_constr:(equation _) in calls_itself applied
    end in
  assert_succeeds (idtac; with_equation f calls_itself).

Ltac is_argument x t :=
  lazymatch t with
  | x => idtac
  | (?a, ?b) => first [ is_argument x a | is_argument x b ]
  end.

Ltac takes x call := lazymatch call with ?f ?a => first [ is_argument x a | takes x f ] end.

Local Ltac listed x tuple := lazymatch tuple with (_, x) => idtac | (?others, _) => listed x others end.

Local Ltac calls_in t found :=
  match t with
  | context [?f ?x] =>
      let _ := match goal with
               | _ => if_call f x ltac:(fun call => assert_fails (idtac; listed call found))
               end in
      calls_in t (found, f x)
  | _ => found
  end.

Local Ltac some_listed tuple use :=
  lazymatch tuple with (?others, ?x) => first [ some_listed others use | use x ] end.

(** For a costly [use]: tries it once on each call in the goal, those in [preferred] first. *)
Ltac each_call preferred use :=
  let found := calls_in preferred tt in
  let found := lazymatch goal with |- ?G => calls_in G found end in
  some_listed found use.
