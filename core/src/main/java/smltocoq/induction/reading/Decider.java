package smltocoq.induction.reading;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import smltocoq.induction.reading.Globals.Global;

/**
 * The code, as {@link Testable} describes it, for the connectives and for the predicates of Coq's
 * library that are not definitions. In each, {@code u} is the answer for what computing cannot
 * tell.
 */
enum Decider {
  TRUE("Init.Logic.True", "", "true"),
  FALSE("Init.Logic.False", "", "false"),
  AND("Init.Logic.and", "(p q : prop)", "if p u then q u else false"),
  OR("Init.Logic.or", "(p q : prop)", "if p u then true else q u"),
  NOT("Init.Logic.not", "(p : prop)", "negb (p (negb u))"),
  IMPLIES("", "(p q : prop)", "if p (negb u) then q u else true"),
  IFF(
      "Init.Logic.iff",
      "(p q : prop)",
      "if (if p (negb u) then q u else true) then (if q (negb u) then p u else true) else false"),
  FORALL(
      "",
      "(A : Type) (l : list A) (p : A -> prop)",
      "if u then forallb (fun x => p x u) l else false"),
  EXISTS(
      "Init.Logic.ex",
      "(A : Type) (l : list A) (p : A -> prop)",
      "if u then true else existsb (fun x => p x u) l"),
  LESS("ZArith.BinInt.Z.lt", "a b", "BinInt.Z.ltb a b"),
  AT_MOST("ZArith.BinInt.Z.le", "a b", "BinInt.Z.leb a b"),
  GREATER("ZArith.BinInt.Z.gt", "a b", "BinInt.Z.ltb b a"),
  AT_LEAST("ZArith.BinInt.Z.ge", "a b", "BinInt.Z.leb b a"),
  DIVIDES("ZArith.BinInt.Z.divide", "a b", "BinInt.Z.eqb (BinInt.Z.mul (BinInt.Z.quot b a) a) b"),
  NATURAL_AT_MOST("Init.Peano.le", "a b", "PeanoNat.Nat.leb a b"),
  ON_ALL(
      "Lists.List(Def)?.Forall",
      "(A : Type) (p : A -> prop) (l : list A)",
      "forallb (fun x => p x u) l"),
  ON_SOME(
      "Lists.List(Def)?.Exists",
      "(A : Type) (p : A -> prop) (l : list A)",
      "existsb (fun x => p x u) l"),
  NO_DUPLICATES(
      "Lists.List.NoDup",
      "(A : Type) (same : A -> A -> prop) (l : list A)",
      "(fix go l := match l with nil => true | cons x r =>"
          + " if existsb (fun y => same x y (negb u)) r then false else go r end) l"),
  SORTED(
      "Sorting.Sorted.(Locally)?Sorted",
      "(A : Type) (p : A -> A -> prop) (l : list A)",
      "(fix go l := match l with cons x (cons y _ as r) =>"
          + " if p x y u then go r else false | _ => true end) l"),
  STRONGLY_SORTED(
      "Sorting.Sorted.StronglySorted",
      "(A : Type) (p : A -> A -> prop) (l : list A)",
      "(fix go l := match l with nil => true | cons x r =>"
          + " if forallb (fun y => p x y u) r then go r else false end) l"),
  PERMUTATION(
      "Sorting.Permutation.Permutation",
      "(A : Type) (same : A -> A -> prop) (l m : list A)",
      "let count v x k := Datatypes.length (filter (fun y => same x y v) k) in"
          + " forallb (fun x => if PeanoNat.Nat.eqb (count true x (app l m)) (count false x (app l m))"
          + " then PeanoNat.Nat.eqb (count u x l) (count u x m) else u) (app l m)");

  private static final Pattern DATATYPES =
      Pattern.compile("\\b(true|false|negb|list|nil|cons|app|bool)\\b");
  private static final Pattern LISTS = Pattern.compile("\\b(forallb|existsb|filter)\\b");

  private final String path;
  private final String parameters;
  private final String body;

  Decider(String path, String parameters, String body) {
    this.path = path;
    this.parameters = parameters;
    this.body = body;
  }

  static Optional<Decider> of(Global global) {
    return Arrays.stream(values())
        .filter(each -> global.path().matches("Coq\\." + each.path))
        .findFirst();
  }

  static boolean isMembership(Global global) {
    return global.is("Coq.Lists.List.In");
  }

  /** Whether it takes the code for equality after its type. */
  boolean compares() {
    return this == NO_DUPLICATES || this == PERMUTATION;
  }

  String constant() {
    return "sml'" + name().toLowerCase(Locale.ROOT);
  }

  /** The library's names are qualified, since the program may hide them. */
  String definition() {
    String text =
        DATATYPES.matcher(parameters + " (u : bool) := " + body).replaceAll("Datatypes.$1");
    return "Definition %s %s."
        .formatted(
            constant(),
            LISTS.matcher(text).replaceAll("Lists.List.$1").replace("prop", Testable.PROPOSITION));
  }
}
