package smltocoq.coq;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PackageManagerTest {
  @Test
  void adviceFitsTheSystem() {
    assertThat(PackageManager.of(Map.of(), "Linux", true).coq()).startsWith("sudo apt install coq");
    assertThat(PackageManager.of(Map.of("WSL_DISTRO_NAME", "Ubuntu"), "Linux", true).coq())
        .contains("apt install", "inside WSL");
    assertThat(PackageManager.of(Map.of(), "Linux", false).coq()).startsWith("opam install");
    PackageManager mac = PackageManager.of(Map.of(), "Mac OS X", false);
    assertThat(mac.coq()).startsWith("brew install opam").contains("rocq-equations");
    assertThat(mac.jupyter(Map.of())).isEqualTo("brew install jupyterlab");
  }

  @Test
  void equationsComesFromWhereCoqDid() {
    assertThat(equationsFor("/usr/bin/coqtop", "8.18.0")).contains("apt install");
    assertThat(equationsFor("/u/.opam/default/bin/coqtop", "8.18.0"))
        .isEqualTo("opam install coq-equations");
    assertThat(equationsFor("/u/.opam/default/bin/rocq", "9.0.0"))
        .isEqualTo("opam install rocq-equations");
  }

  private static String equationsFor(String program, String version) {
    return PackageManager.APT.equations(
        new Installation(List.of(program), List.of(), version, Map.of()));
  }
}
