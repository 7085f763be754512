package smltocoq.translate.library;

import org.junit.jupiter.api.Test;
import smltocoq.session.LiveCoq;

/** Bodies on which the {@code simpl} that Equations runs would take exponential time. */
class KnownListsTest {
  @Test
  void coqAcceptsTraversalsOfListsThatAreSpelledOut() {
    LiveCoq.assertChecks(
        """
        val scores = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8, 9, 7, 9, 3, 2, 3, 8, 4, 6, 2, 6, 4, 3, 3,
                      8, 3, 2, 7, 9, 5, 0, 2, 8, 8, 4, 1, 9, 7]
        fun above n = List.filter (fn x => x > n) scores
        fun best n = foldl (fn (x, m) => if x > m then x else m) n scores
        fun letters p = implode (List.filter p (explode "abcdefghijklmnopqrstuvwxyz0123456789"))
        fun shifted n = map (fn i => i + n) (List.tabulate (5000, fn i => i))
        fun words p = String.tokens p "a sentence that is longer than Coq can bear to split"
        val results = (above 8, best 0, letters Char.isDigit, hd (shifted 1), words Char.isSpace)
        """);
  }

  @Test
  void coqAcceptsSearchesInLongTextsUnderAMeasure() {
    LiveCoq.assertChecks(
        """
        val text = "Rain had fallen on the harbour all night, and by morning the boats lay low."
        fun starts (n, s) =
          if n <= 0 then 0
          else if String.isPrefix s text orelse String.isSuffix s text then 1 + starts (n - 1, s)
          else case String.compare (text, s) of LESS => 0 | _ => starts (n - 1, s)
        fun tails n =
          if n <= 0 then ""
          else String.extract ("the gulls kept to the roofs, and the first ferry waited", n, NONE)
               ^ tails (n - 1)
        fun lower n =
          if n <= 0 then 0
          else length (#1 (List.partition (fn x => x < n)
                 [3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8, 9, 7, 9, 3, 2, 3, 8, 4, 6, 2, 6, 4, 3, 3]))
               + lower (n - 1)
        val results = (starts (2, "Rain"), tails 2, lower 3)
        """);
  }
}
