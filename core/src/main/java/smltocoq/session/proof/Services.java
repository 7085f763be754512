package smltocoq.session.proof;

import smltocoq.session.Options;
import smltocoq.session.document.CoqLink;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.SmlRunner;

/** The long-lived tools that a session or a checker works with. None of them holds its state. */
public record Services(Options options, EventChannel channel, CoqLink coq, SmlRunner interpreter) {
  public static Services of(Options options, EventChannel channel, CoqLink coq) {
    return new Services(options, channel, coq, new SmlRunner(options, channel));
  }
}
