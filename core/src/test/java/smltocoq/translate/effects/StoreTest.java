package smltocoq.translate.effects;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smltocoq.session.LiveCoq;
import smltocoq.translate.Samples;
import smltocoq.translate.state.Finding;

/** What goes through the store, beyond the values that the programs in {@code traps} compute. */
class StoreTest {
  private static final String COUNTER = "val c = ref 0 fun next () = (c := !c + 1; !c) ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          val r = ref not # `r` keeps a function in a ref or an array
          fun box x = ref x val r = box not # `r` makes `box` keep a function
          fun pick b x = !(if b then ref x else ref x) fun same x = pick true x val f = same not # `f` makes `same` keep a function
          exception A of int array fun f e = case e of A a => Array.update (a, 0, next ()) | _ => () # cannot carry an array
          val r = ref StringCvt.HEX # keeps a `
          val a = Array.fromList [not] val () = Array.update (a, 0, not) val b = Array.sub (a, 0) true # `b` uses a ref or an array that
          val x = (next (); Math.sin 1.0) val y = !c # `y` uses a ref or an array that the untranslated `x` may have changed
          val w = Word8.fromString (Int.toString (!c)) # uses `Word8.fromString` together with refs
          val e = ref Div fun f () = let exception E in (raise !e) handle E => e := E end # new at each call
          (!! get (ref x) ==> y; REQUIRES: true; ENSURES: x = y; !!) fun get (r : int ref) = !r # has a `ref` pattern
          (!! f x ==> y; REQUIRES: true; ENSURES: y > 0; !!) val f = let val n = next () in fn () => n end # refs or arrays of its own
          """)
  void refusesWhatItCannotKeep(String program, String reason) {
    assertThat(Samples.refusals(COUNTER + program)).contains(reason);
  }

  @Test
  void aCellThatIsMadeAfterAnUnseenWriteIsIntact() {
    String sml = COUNTER + "val x = (next (); Math.sin 1.0) val d = ref 5 val y = !d";
    assertThat(LiveCoq.ask(Samples.sentences(sml), "Compute y.")).isEqualTo("= 5 : Z");
  }

  @Test
  void whatOnlyReadsDefinesNoStore() {
    assertThat(Samples.shown(COUNTER + "val x = !c val _ = !c val () = print \"a\""))
        .contains("store_1")
        .doesNotContain("store_2");
  }

  @Test
  void anArrayThatIsOnlyReadStaysAConstantBesideTheStore() {
    assertThat(
            Samples.shown(
                COUNTER + "val t = Array.fromList [1, 2] fun f () = Array.sub (t, next ())"))
        .doesNotContain("t_st");
  }

  @Test
  void aRecursionOverTheStoreKeepsItsMeasure() {
    String sml = COUNTER + "fun times n = if n <= 0 then () else (next (); times (n - 1))";
    assertThat(Samples.findings(sml, Finding.Rung.class))
        .extracting(Finding.Rung::kind)
        .containsExactly(Finding.Rung.Kind.MEASURE);
  }

  @Test
  void aContractIsProvedOnlyIfItHoldsOfEveryStoreAndReturns() {
    String sml =
        """
        (!! bump r ==> n; REQUIRES: true; ENSURES: n = !r; !!)
        fun bump r = (r := !r + 1; !r)
        (!! stale r ==> n; REQUIRES: true; ENSURES: n = !r; !!)
        fun stale r = !r before r := !r + 1
        (!! rare r ==> n; REQUIRES: true; ENSURES: n = !r; !!)
        fun rare r = if !r = 123456789 * 7 + 1 then raise Div else !r
        """;
    assertThat(LiveCoq.check(sml).summary())
        .contains("1 contract proved", "1 contract refuted", "1 contract open");
  }

  @Test
  void aLawThatMakesItsOwnCellsStartsFromTheEmptyStore() {
    String sml =
        """
        fun push (s, x) = s := x :: !s
        (!! LAW pushed (x : int); ENSURES: let val s = ref [] in push (s, x); hd (!s) = x end; !!)
        """;
    assertThat(Samples.shown(sml)).contains("Theorem pushed_RETURNS", "Store.empty");
    LiveCoq.assertAccepts(Samples.gallina(sml));
  }
}
