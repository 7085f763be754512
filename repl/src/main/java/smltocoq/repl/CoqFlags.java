package smltocoq.repl;

import java.util.List;
import java.util.stream.Collectors;
import smltocoq.coq.Installation;
import smltocoq.coq.LibraryCache;
import smltocoq.session.Outcome;

/** The {@code coq-flags} subcommand. */
final class CoqFlags {
  private CoqFlags() {}

  static Outcome print(Host host) {
    List<String> flags =
        LibraryCache.flags(Installation.require(host.environment()), host.err()::line);
    host.out().line(flags.stream().map(CoqFlags::quoted).collect(Collectors.joining(" ")));
    return Outcome.OK;
  }

  /**
   * Quotes only where a shell needs it, so that {@code coqc $(smltocoq coq-flags)} mostly works.
   */
  private static String quoted(String word) {
    return word.matches("[^\\s'\"\\\\$`&;|<>()*?\\[\\]]+")
        ? word
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
