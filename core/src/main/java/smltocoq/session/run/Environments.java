package smltocoq.session.run;

import smltocoq.eval.compile.Environment;
import smltocoq.parse.Fixities;
import smltocoq.types.Env;

/** The SML half of a session's state: the Definition's infix, static and dynamic bases. */
public record Environments(Fixities fixities, Env types, Environment values) {
  public static final Environments INITIAL =
      new Environments(Fixities.initial(), Env.EMPTY, Environment.EMPTY);
}
