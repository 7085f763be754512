package smltocoq.translate.effects;

import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.store.StoreTerms;
import smltocoq.translate.store.StoreWorld;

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
  CHECKED("_checked"),
  /**
   * For code that has the store. It gives a {@code stateful} and shows every exception, and its
   * arrays are in the store.
   */
  STORED("_st");

  private final String suffix;

  TwinKind(String suffix) {
    this.suffix = suffix;
  }

  /** What the twin's name has after its function's. */
  String suffix() {
    return suffix;
  }

  /** Whether the type differs from its twin. */
  boolean changes(Ty type) {
    return TwinTypes.holdsFunction(type) || (this == STORED && StoreWorld.holdsArray(type));
  }

  /** What a twin gives where its function gives a {@code value}. */
  Ty result(Ty value) {
    return this == STORED ? StoreTerms.stateful(value) : Outcomes.of(value);
  }

  Expr returns(Expr value) {
    return this == STORED ? StoreTerms.returns(value) : Outcomes.returns(value);
  }

  Expr raises(Expr exception, Ty value) {
    return this == STORED ? StoreTerms.raises(exception, value) : Outcomes.raises(exception, value);
  }

  /** The code as one expression, of a {@link #result} type. */
  Expr whole(TwinCode code) {
    return this == STORED ? code.stateful() : code.outcome();
  }

  /** A global as one kind of twin sees it. */
  record Of(TwinKind kind, Global global) {}

  Of of(Global global) {
    return new Of(this, global);
  }
}
