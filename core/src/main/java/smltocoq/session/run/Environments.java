package smltocoq.session.run;

import smltocoq.eval.compile.Environment;
import smltocoq.parse.Fixities;
import smltocoq.source.Dialect;
import smltocoq.types.Env;

/**
 * The SML half of a session's state: the Definition's infix, static and dynamic bases.
 *
 * @param dialect what the next text is read in
 */
public record Environments(Fixities fixities, Env types, Environment values, Dialect dialect) {
  public static final Environments INITIAL =
      new Environments(Fixities.initial(), Env.EMPTY, Environment.EMPTY, Dialect.STANDARD);

  public Environments in(Dialect other) {
    return new Environments(fixities, types, values, other);
  }
}
