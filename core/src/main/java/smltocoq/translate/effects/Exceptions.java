package smltocoq.translate.effects;

import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.state.Output;

/** Declares exceptions. */
public final class Exceptions {
  private Exceptions() {}

  public static void define(Output out, Global exception, Origin origin, boolean local) {
    if (exception.kind() == Global.Kind.EXCEPTION) {
      throw new Refusal(origin.span(), "declares an exception");
    }
  }
}
