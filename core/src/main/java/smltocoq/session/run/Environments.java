package smltocoq.session.run;

import smltocoq.eval.compile.Environment;
import smltocoq.parse.Fixities;
import smltocoq.source.Dialect;
import smltocoq.types.Env;

/**
 * The SML half of a session's state: the Definition's infix, static and dynamic bases.
 *
 * @param dialect what the next text is read in
 * @param loaded the members of projects whose values it holds
 */
public record Environments(
    Fixities fixities, Env types, Environment values, Dialect dialect, LoadedMembers loaded) {
  public static final Environments INITIAL =
      new Environments(
          Fixities.initial(), Env.EMPTY, Environment.EMPTY, Dialect.STANDARD, LoadedMembers.NONE);

  public Environments in(Dialect other) {
    return new Environments(fixities, types, values, other, loaded);
  }

  /** The same values under other names. */
  public Environments seeing(Fixities otherFixities, Env otherTypes) {
    return new Environments(otherFixities, otherTypes, values, dialect, loaded);
  }

  Environments with(Environment otherValues) {
    return new Environments(fixities, types, otherValues, dialect, loaded);
  }

  public Environments with(LoadedMembers otherLoaded) {
    return new Environments(fixities, types, values, dialect, otherLoaded);
  }
}
