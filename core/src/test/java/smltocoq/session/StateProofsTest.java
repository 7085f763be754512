package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Contracts, laws and the user's own Coq about programs with refs and arrays. */
class StateProofsTest extends SharedSession {
  @Test
  void aProofAboutAConstantArrayHoldsUntilItChanges() {
    assertThat(
            user.type(
                """
                val table = Array.array (1, 0) val other = Array.array (1, 0)
                (!! size () ==> r; ENSURES: r = 1; !!) fun size () = Array.length other
                fun sum () = Array.foldl op+ 0 table (!! LAW zero (); ENSURES: sum () = 0; !!)
                """))
        .contains("law zero: proved");
    user.fail("(Array.update (table, 0, 7); raise Div) : unit");
    assertThat(user.type(":status"))
        .containsPattern("size_THM +proved")
        .containsPattern("zero +admitted +open: holds until table changes");
  }

  @Test
  void aLawComparesArraysByIdentity() {
    assertThat(
            user.type(
                """
                fun mk (n : int) = Array.fromList [n]
                (!! LAW same n; ENSURES: mk n = mk n; !!)
                signature S = sig type t val m : int -> t (!! LAW e n; ENSURES: m n = m n; !!) end
                structure A : S = struct type t = int array val m = mk end
                """))
        .contains("law same: refuted", "Store.value (m_st n)")
        .doesNotContain("Module A <: S");
  }

  @Test
  void aConditionMayHaveALoop() {
    assertThat(
            user.type(
                """
                (!! f n ==> r; ENSURES: let val i = ref 0 in while !i < n do i := !i + 1; !i = r end; !!)
                fun f (n : int) = n
                """))
        .contains("Equations f_loop", "contract of f: refuted");
  }

  @Test
  void aNewCellIsAnother() {
    assertThat(
            user.type(
                """
                val c = ref 0
                (!! stamp n ==> r; ENSURES: !c = 1; !!) fun stamp (n : int) = (c := 1; ref n)
                """))
        .contains("Store.has s c", "contract of stamp: proved");
  }

  @Test
  void aTestPassesOneCellTwice() {
    assertThat(
            user.type(
                "(!! f (a, b) ==> r; ENSURES: r = 1; !!) fun f (a, b) = (a := 1; b := 2; !a)"))
        .contains("let val shared = ref 0 in f (shared, shared) end");
  }

  @Test
  void theUserMayDefineWhatStateHasNamed() {
    user.type("val c = ref 0 fun next () = (c := !c + 1; !c)");
    user.type(":coq Definition next := 5. Definition store_1 := 6.");
    user.type("val one = next ()");
    assertThat(user.compute("(one, next, store_1)")).isEqualTo("(1, 5, 6)");
  }
}
