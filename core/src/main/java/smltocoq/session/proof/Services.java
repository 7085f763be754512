package smltocoq.session.proof;

import smltocoq.session.Options;
import smltocoq.session.document.CoqLink;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.SmlRunner;

/** The long-lived tools that a session or a checker works with. None of them holds its state. */
public record Services(
    Options options,
    EventChannel channel,
    CoqLink coq,
    SmlRunner interpreter,
    Depth depth,
    HintMemory hints) {
  /** The depth is that of the search for the proof of each claim as it is declared. */
  public static Services of(Options options, EventChannel channel, CoqLink coq, Depth depth) {
    return new Services(
        options, channel, coq, new SmlRunner(options, channel), depth, new HintMemory());
  }
}
