package smltocoq.induction.reading;

import java.util.List;
import smltocoq.induction.reading.Globals.Global;

/**
 * Clauses for the members of the Basis that coq-lib defines by way of {@code nat} or of Coq's
 * comparisons, where the prover could not follow them. In each text {@code %1$s} is the member.
 */
final class Restatements {
  private static final String LIST = "forall (A : Type) (x : A) (xs : Datatypes.list A)";
  private static final String INDEXED = LIST + " (n : BinNums.Z), ";
  private static final String IN_RANGE = "(0 <? n) && (n <=? 1 + Basis.Lists.List.length xs)";

  /** Splits on each test, and counts the index down by one. */
  private static final String BY_INDEX =
      "intros; unfold %1$s; repeat sml_case; try (exfalso; lia);"
          + " try (replace n with 0 by lia; reflexivity);"
          + " try replace (Z.to_nat n) with (Datatypes.S (Z.to_nat (n - 1))) by lia; reflexivity.";

  record Restatement(String name, String statement, String proof) {}

  private Restatements() {}

  static List<Restatement> of(Global global) {
    return switch (global.path()) {
      case "SmlToCoq.Basis.Lists.List.length" ->
          List.of(
              new Restatement("length_of_nil", "forall A : Type, @%1$s A [] = 0", "reflexivity."),
              new Restatement(
                  "length_of_cons",
                  LIST + ", %1$s (x :: xs) = 1 + %1$s xs",
                  "intros; unfold %1$s; cbn [Datatypes.length]; lia."));
      case "SmlToCoq.Basis.Text.String.size" ->
          List.of(
              new Restatement("size_of_empty", "%1$s EmptyString = 0", "reflexivity."),
              new Restatement(
                  "size_of_string",
                  "forall c s, %1$s (String c s) = 1 + %1$s s",
                  "intros; unfold %1$s; cbn [String.length]; lia."));
      case "SmlToCoq.Basis.Integers.Int.compare" ->
          List.of(
              new Restatement(
                  "compare_step",
                  "forall a b, %1$s (a, b) = if a <? b then LESS else if a =? b then EQUAL else GREATER",
                  "intros; unfold %1$s; destruct (BinInt.Z.compare_spec a b), (a <? b) eqn:?,"
                      + " (a =? b) eqn:?; reflexivity || lia."));
      case "SmlToCoq.Basis.Lists.List.take" -> sliced("take", "[]", "x :: %1$s (xs, n - 1)");
      case "SmlToCoq.Basis.Lists.List.drop" -> sliced("drop", "x :: xs", "%1$s (xs, n - 1)");
      case "SmlToCoq.Basis.Lists.List.nth" ->
          List.of(
              new Restatement(
                  "nth_of_nil",
                  "forall (A : Type) (H : Inhabited A) n, @%1$s A H ([], n) = raise Subscript",
                  "intros; unfold %1$s; sml_case; [destruct (Z.to_nat n)|]; reflexivity."),
              new Restatement(
                  "nth_of_cons",
                  LIST
                      + " (H : Inhabited A) n, %1$s (x :: xs, n) ="
                      + " if n =? 0 then x else if 0 <? n then %1$s (xs, n - 1) else raise Subscript",
                  BY_INDEX));
      default -> List.of();
    };
  }

  private static List<Restatement> sliced(String name, String atZero, String further) {
    return List.of(
        new Restatement(
            name + "_of_nil",
            "forall (A : Type) n, @%1$s A ([], n) = if n =? 0 then [] else raise Subscript",
            BY_INDEX),
        new Restatement(
            name + "_of_cons",
            INDEXED
                + "%1$s (x :: xs, n) = if n =? 0 then "
                + (atZero + " else if " + IN_RANGE + " then " + further + " else raise Subscript"),
            BY_INDEX));
  }
}
