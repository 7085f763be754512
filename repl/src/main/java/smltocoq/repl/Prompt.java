package smltocoq.repl;

import java.util.Optional;
import smltocoq.session.Input;
import smltocoq.session.Session;

/** A session, with where its inputs come from and where its events go. */
interface Prompt extends AutoCloseable {
  Session session();

  Display display();

  /** Waits for the next input; empty at the end. */
  Optional<Input> read();

  @Override
  void close();
}
