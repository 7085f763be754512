package smltocoq.repl;

/** The version of this build. */
final class Version {
  private Version() {}

  static String line() {
    String version = Version.class.getPackage().getImplementationVersion();
    return "smltocoq " + (version == null ? "(unpackaged)" : version);
  }
}
