package smltocoq.repl;

import java.nio.file.Path;

/** Where the build has put what the integration tests run. They start in the module's folder. */
final class Distribution {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
  static final Path ARCHIVE = Path.of("target/smltocoq.tar.gz").toAbsolutePath();
  static final Path LAUNCHER = Path.of("target/smltocoq/smltocoq/bin/smltocoq").toAbsolutePath();

  private Distribution() {}
}
