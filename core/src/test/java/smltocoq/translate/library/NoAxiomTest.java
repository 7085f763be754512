package smltocoq.translate.library;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import smltocoq.coq.LibrarySources;
import smltocoq.session.LiveCoq;

/** Asks Coq what the definitions and lemmas of coq-lib rest on, all at once. */
class NoAxiomTest {
  @Test
  void coqLibAssumesNothing() {
    String modules =
        LibrarySources.bundled().files().keySet().stream()
            .map(file -> "SmlToCoq." + file.replace(".v", "").replace('/', '.'))
            .collect(joining(" "));
    String found = LiveCoq.ask("Set Search Output Name Only.", "Search _ inside " + modules + ".");
    List<String> names = List.of(found.split(" ", -1));
    assertThat(names).contains("patternFailure", "Real.toString", "foldl_app");
    String everything =
        names.stream()
            .map("let _ := @%s in\n"::formatted)
            .collect(joining("", "Definition everything :=\n", "tt."));
    assertThat(LiveCoq.admitted(everything, "everything")).isEmpty();
    String withAxiom = "Axiom wrong : False. " + everything.replace("tt.", "let _ := wrong in tt.");
    assertThat(LiveCoq.admitted(withAxiom, "everything")).containsExactly("wrong");
  }
}
