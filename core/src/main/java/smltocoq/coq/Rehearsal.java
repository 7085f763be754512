package smltocoq.coq;

import java.time.Duration;

/**
 * A definition that Coq makes and takes back. Its first one with a measure takes several times as
 * long as later ones, and nobody need wait for that.
 */
final class Rehearsal {
  private static final String DEFINITION =
      """
      Equations rehearsal (p : Z * list Z) : Z by wf (length (snd p)) lt :=
        rehearsal (n, []) := n;
        rehearsal (n, x :: xs) := if n <? x then rehearsal (x, xs) else rehearsal (n, tl xs).\
      """;

  private Rehearsal() {}

  /** Leaves the process in the state that it was in, or else closed. */
  static void perform(Toplevel toplevel, Duration limit) {
    int before = toplevel.state();
    try {
      toplevel.send(DEFINITION, limit, () -> false);
      toplevel.send("BackTo " + before + ".", limit, () -> false);
    } catch (Toplevel.Lost lost) {
      toplevel.close();
    }
    if (toplevel.state() != before) {
      toplevel.close();
    }
  }
}
