(** Lets [lia] see through the overloaded tests, and keeps [simpl] from undoing that. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Lia ZifyBool ZifyClasses.
From SmlToCoq Require Import Equality Overloading.

#[export] Instance zify_eqb : BinOp (@eqb Z eq_Z) :=
  { TBOp := Z.eqb; TBOpInj _ _ := eq_refl }.
Add Zify BinOp zify_eqb.
#[export] Instance zify_neqb : BinOp (@neqb Z eq_Z) :=
  { TBOp x y := negb (Z.eqb x y); TBOpInj _ _ := eq_refl }.
Add Zify BinOp zify_neqb.
#[export] Instance zify_ltb : BinOp (@ltb Z ord_Z) :=
  { TBOp := Z.ltb; TBOpInj _ _ := eq_refl }.
Add Zify BinOp zify_ltb.
#[export] Instance zify_leb : BinOp (@leb Z ord_Z) :=
  { TBOp := Z.leb; TBOpInj _ _ := eq_refl }.
Add Zify BinOp zify_leb.
#[export] Instance zify_gtb : BinOp (@gtb Z ord_Z) :=
  { TBOp := Z.gtb; TBOpInj _ _ := eq_refl }.
Add Zify BinOp zify_gtb.
#[export] Instance zify_geb : BinOp (@geb Z ord_Z) :=
  { TBOp := Z.geb; TBOpInj _ _ := eq_refl }.
Add Zify BinOp zify_geb.
#[export] Instance zify_eqb_bool : BinOp (@eqb bool eq_bool) :=
  { TBOp := Bool.eqb; TBOpInj _ _ := eq_refl }.
Add Zify BinOp zify_eqb_bool.

Ltac Zify.zify_post_hook ::= Z.to_euclidean_division_equations.

(** Otherwise [simpl] and [funelim] turn arithmetic into matches on binary digits. *)
#[global] Arguments Z.add : simpl never.
#[global] Arguments Z.sub : simpl never.
#[global] Arguments Z.mul : simpl never.
#[global] Arguments Z.div : simpl never.
#[global] Arguments Z.modulo : simpl never.
#[global] Arguments Z.pow : simpl never.
#[global] Arguments Z.to_nat : simpl never.
#[global] Arguments Z.of_nat : simpl never.
#[global] Arguments eqb : simpl never.
#[global] Arguments neqb : simpl never.
#[global] Arguments ltb : simpl never.
#[global] Arguments leb : simpl never.
#[global] Arguments gtb : simpl never.
#[global] Arguments geb : simpl never.
