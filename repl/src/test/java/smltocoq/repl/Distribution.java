package smltocoq.repl;

import java.nio.file.Path;

/** Where the build has put what the integration tests run. They start in the module's folder. */
final class Distribution {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
  static final Path ARCHIVE = Path.of("target/smltocoq.tar.gz").toAbsolutePath();

  /** The build's own, unless the property names that of an archive which is installed. */
  static final Path LAUNCHER =
      Path.of(System.getProperty("smltocoq.launcher", "target/smltocoq/smltocoq/bin/smltocoq"))
          .toAbsolutePath();

  static final Path LIBRARIES = LAUNCHER.getParent().resolveSibling("lib");

  private Distribution() {}
}
