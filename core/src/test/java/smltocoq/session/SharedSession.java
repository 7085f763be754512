package smltocoq.session;

import org.junit.jupiter.api.BeforeEach;

/** A base for tests that share one session and its Coq; each starts after {@code :reset}. */
abstract class SharedSession {
  static final String LEN = "fun len [] = 0 | len (_ :: xs) = 1 + len xs";
  static final String NONNEG = "Lemma nonneg (l : list Z) : len l >= 0.";
  static final String BY_INDUCTION = "induction l; simp len; lia. Qed.";

  private static final Driver SHARED = new Driver(Options.defaults());

  final Driver user = SHARED;

  @BeforeEach
  final void startAfresh() {
    user.reset();
  }
}
