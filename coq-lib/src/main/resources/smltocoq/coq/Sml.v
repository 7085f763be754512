(** The one import of translated code. Later exports shadow earlier ones. *)
Local Set Warnings "-deprecated".
From Coq Require Export ZArith Bool Ascii String List Lia ZifyBool.
From Equations Require Export Equations.
From SmlToCoq Require Export Types Failure Equality Overloading Tuples Notations ShortCircuits.
From SmlToCoq Require Export Arithmetic Domain Exceptions Derive Divergence Recursion.
From SmlToCoq Require Export Basis.Lists Basis.Text Basis.Substrings Basis.Integers.
From SmlToCoq Require Export Basis.Reals Basis.TopLevel Sizes Termination EquationsHooks.
From SmlToCoq Require Export Handlers Basis.Raising Basis.Traversals.
From SmlToCoq Require Export Basis.SizedNumbers Basis.Slices Basis.Times.
From SmlToCoq Require Export ArrayTrees Basis.Arrays Basis.State Basis.Stateful.
From SmlToCoq Require Export Proving.Reflection Proving.ListFacts Proving.Simplification.
From SmlToCoq Require Export Proving.Eliminators Proving.Funelim Proving.Auto Proving.Returning.
From SmlToCoq Require Export Proving.IfReturns Proving.StateFacts.
From SmlToCoq Require Export Proving.Steps.
From SmlToCoq Require Literals.
Export ListNotations.
Export(notations) PrimFloat Literals.

(** A decimal constant means the nearest float, in Coq as in SML. *)
#[export] Set Warnings "-inexact-float".

(** SML's patterns name what they do not use, and the elaborator has checked the names. *)
#[export] Set Warnings "-unused-pattern-matching-variable".

(** SML may give an infix operator a new meaning. *)
#[export] Set Warnings "-notation-overridden".

(** Rocq has new spellings for [Coq.Init.Datatypes.length] and for [Notation x := y], but Coq 8 knows
    only these, and one translation serves both. *)
#[export] Set Warnings "-deprecated-dirpath-Coq,-notation-for-abbreviation".

(** Coq 8.16 has no command that creates a database for [simp]. *)
#[export] Set Warnings "-implicit-create-rewrite-hint-db".

(** Otherwise [lia] leaves a file in the working folder. *)
#[export] Unset Lia Cache.
#[export] Unset Nia Cache.

Open Scope string_scope.
Open Scope list_scope.
Open Scope bool_scope.
Open Scope Z_scope.
Open Scope sml_scope.
