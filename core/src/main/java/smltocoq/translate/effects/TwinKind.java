package smltocoq.translate.effects;

import smltocoq.translate.ir.Global;

/** What a twin is for, which decides what it may leave to plain code. */
enum TwinKind {
  /**
   * For a handler. It shows every exception. It calls a function that can only loop as it is, and
   * cannot see into a functor's parameter.
   */
  HANDLED("_exn"),
  /**
   * For the theorem that a call returns. A loop shows too, as a {@code diverges} of type {@code
   * outcome}. A functor's parameter is taken to be pure and total.
   */
  CHECKED("_checked");

  private final String suffix;

  TwinKind(String suffix) {
    this.suffix = suffix;
  }

  /** What the twin's name has after its function's. */
  String suffix() {
    return suffix;
  }

  /** A global as one kind of twin sees it. */
  record Of(TwinKind kind, Global global) {}

  Of of(Global global) {
    return new Of(this, global);
  }
}
