package smltocoq.coq;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** None of these sentences is sent to Coq. */
class OutsideAccessTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          Load "a".                                        ==> Load
          Time Fail Timeout 5 Succeed Load Verbose a.      ==> Load
          Timeout 0x1Load a.                               ==> Load
          Time #[local] (* c *) Load a.                    ==> Load
          Time - Load a.                                   ==> Load
          all: { Load a.                                   ==> Load
          Instructions Redirect "a" Check 1.               ==> Redirect
          Profile "a" Check 1.                             ==> Profile
          Cd "a".                                          ==> Cd
          Drop.                                            ==> Drop
          Add Rec LoadPath "a" as A.                       ==> Add LoadPath
          Add ML Path "a".                                 ==> Add ML Path
          Local Declare (* *) ML Module "a".               ==> Declare ML Module
          Extraction "a.ml" f.                             ==> Extraction to a file
          Extraction TestCompile f.                        ==> Extraction TestCompile
          Recursive Extraction Library A.                  ==> Recursive Extraction Library
          Separate Extraction f.                           ==> Separate Extraction
          Print Sorted Universes "a".                      ==> Print Universes
          From Coq Extra Dependency "a" as a.              ==> Extra Dependency
          Locate File "a".                                 ==> Locate File
          Export Set Dump Arith "a".                       ==> Set Dump Arith
          Set NativeCompute Profile Filename "a".          ==> Set NativeCompute
          Set Lia Cache.                                   ==> Cache
          Ltac2 @external f : unit := "a" "b".             ==> Ltac2 external
          intros; native_compute.                          ==> native_compute
          Check (eq_refl <<: 1 = 1).                       ==> <<:
          psatz Z 2.                                       ==> psatz
          From other Require Import plugin.                ==> Require of other
          Require Import List other.plugin.                ==> Require of other.plugin
          Require other (* *) .plugin.                     ==> Require of
          Check 1 +(* 2. Load a. Check 1 *) 2.             ==> Load
          Check 1 +" 2. Cd. Check 1 +" 2.                  ==> Cd
          Check 1 +(* 2. Require other.plugin. *) 2.       ==> Require
          """)
  void refusesByName(String sentence, String name) {
    assertThat(OutsideAccess.objection(sentence)).get().asString().contains(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Inductive op := Load (n : Z) | Drop.",
        "Lemma drops s : run (Load 1 :: Drop :: nil) s = s.",
        "exists Drop.",
        "Compute (* Load it *) size \"Cd\".",
        "Require Import Lia Psatz Lists.List Coq.Sorting.Permutation.",
        "From Coq Require Import (notations) Arith.",
        "From Equations Require Import Equations.",
        "Print Universes.",
        "Recursive Extraction f.",
        "Set Implicit Arguments."
      })
  void leavesOrdinarySentencesAlone(String sentence) {
    assertThat(OutsideAccess.objection(sentence)).isEmpty();
  }
}
