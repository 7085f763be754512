package smltocoq.coq;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What installs software on this system, and so which advice to give when something is missing. */
public enum PackageManager {
  APT,
  /** The apt of a Linux under Windows. What is installed in Windows itself is out of its reach. */
  WSL,
  HOMEBREW,
  OPAM;

  private static final String APT_COQ = "sudo apt install coq libcoq-equations";
  private static final String OPAM_COQ =
      "opam install rocq-prover rocq-equations (after the steps at rocq-prover.org/docs/using-opam)";

  /** The package manager of the system that this program runs on. */
  public static PackageManager of(Map<String, String> environment) {
    return of(
        environment, System.getProperty("os.name"), Files.exists(Path.of("/etc/debian_version")));
  }

  static PackageManager of(Map<String, String> environment, String system, boolean likeDebian) {
    if (likeDebian) {
      return environment.containsKey("WSL_DISTRO_NAME") ? WSL : APT;
    }
    return system.startsWith("Mac") || environment.containsKey("HOMEBREW_PREFIX") ? HOMEBREW : OPAM;
  }

  /** How to get Coq with Equations. Homebrew has no Equations, so there both come from opam. */
  public String coq() {
    return switch (this) {
      case APT -> APT_COQ;
      case WSL -> APT_COQ + " (inside WSL; a Coq installed in Windows will not do)";
      case HOMEBREW -> "brew install opam, then " + OPAM_COQ;
      case OPAM -> OPAM_COQ;
    };
  }

  /** How to get Equations for a Coq that is there. It has to come from where that Coq did. */
  String equations(Installation coq) {
    String opamSwitch = coq.environment().getOrDefault("OPAM_SWITCH_PREFIX", "");
    String program = coq.toplevel().get(0);
    boolean fromOpam =
        program.contains("/.opam/")
            || program.contains("/_opam/")
            || (!opamSwitch.isEmpty() && program.startsWith(opamSwitch));
    return fromOpam ? "opam install " + (coq.isRocq() ? "rocq" : "coq") + "-equations" : coq();
  }

  /** How to get JupyterLab, or the older Notebook where apt has only that. */
  public String jupyter(Map<String, String> environment) {
    return switch (this) {
      case APT, WSL ->
          "sudo apt install "
              + (aptHas("jupyterlab", environment) ? "jupyterlab" : "jupyter-notebook");
      case HOMEBREW -> "brew install jupyterlab";
      case OPAM -> "pipx install jupyterlab";
    };
  }

  private static boolean aptHas(String name, Map<String, String> environment) {
    return Run.of(List.of("/usr/bin/apt-cache", "show", name), "", environment)
        .output()
        .contains("Package: " + name);
  }
}
