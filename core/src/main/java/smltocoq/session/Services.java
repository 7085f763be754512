package smltocoq.session;

/** The long-lived tools that a session or a checker works with. None of them holds its state. */
record Services(Options options, Channel channel, CoqLink coq, Interpreter interpreter) {
  static Services of(Options options, Channel channel, CoqLink coq) {
    return new Services(options, channel, coq, new Interpreter(options, channel));
  }
}
