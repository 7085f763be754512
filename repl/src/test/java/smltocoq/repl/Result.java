package smltocoq.repl;

/** How a command ended, and what it wrote. */
record Result(int exitCode, String out, String err) {}
