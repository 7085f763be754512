package smltocoq.basis.system;

import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Primitive;

/** {@code CommandLine}. The command line is smltocoq's own, so a program gets no arguments. */
public final class CommandLineUnit implements BasisUnit {
  @Override
  public String specs() {
    return """
        val name : unit -> string
        val arguments : unit -> string list
        """;
  }

  @Override
  public Object value(String name) {
    return Primitive.unary(unit -> name.equals("name") ? "smltocoq" : Cons.NIL);
  }
}
