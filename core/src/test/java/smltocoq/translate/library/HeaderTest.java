package smltocoq.translate.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import smltocoq.session.LiveCoq;

/** Holds the lists of names that the header takes to what Coq says. */
class HeaderTest {
  @Test
  void everyConstructorInSightIsListed() {
    String names = LiveCoq.ask("Set Search Output Name Only.", "Search _.");
    String report =
        Arrays.stream(names.split(" ", -1))
            .filter(name -> !name.contains("."))
            .map("try (is_constructor (@%1$s); idtac \"%1$s\")"::formatted)
            .collect(Collectors.joining("; ", "Check ltac:(", "; exact I)."));
    String answer = LiveCoq.ask("Set Warnings \"-all\".", report).replace("I : True", "").strip();
    assertThat(answer.split(" ", -1))
        .as("belongs in constructors.txt")
        .contains("Some", "LESS")
        .allMatch(Library::isConstructor);
  }

  @Test
  void aQualifiedNameMeansWhatTheShortOneDoes() {
    String checks =
        Header.homes().keySet().stream()
            .filter(name -> !name.endsWith("."))
            .map(name -> "constr_eq (@%s) (@%s)".formatted(name, Library.qualified(name)))
            .collect(Collectors.joining(";\n", "Goal True.\n", ".\nAbort."));
    LiveCoq.assertAccepts(checks);
  }

  @Test
  void basisCallsSurviveAProgramThatTakesTheirNames() {
    LiveCoq.assertChecks(
        """
        structure L = List and S = String
        val keep = List.filter
        structure List = struct val length = 1 val filter = 2 val foldl = 3 val hd = 4 end
        structure String = struct val size = 5 val concat = 6 end
        structure Op = struct val cons = 7 end
        val (fst, negb, forallb) = (8, 9, 10)
        val x = (length [1], L.filter not [false], foldl op:: [] [1], hd [1], #1 (1, 2))
        val y = (S.size "a", concat ["a"], L.all not [true])
        """);
  }

  @Test
  void everydayNamesStayAsPatternVariables() {
    List<String> names =
        List.of("head", "tail", "list", "max", "min", "pred", "size", "str", "length", "plus");
    assertThat(names).noneMatch(Library::isConstructor);
    LiveCoq.assertAccepts(
        "Equations f (p : %s) : Z := f (%s) := %s."
            .formatted(
                String.join(" * ", Collections.nCopies(names.size(), "Z")),
                String.join(", ", names),
                String.join(" + ", names)));
  }

  @Test
  void eachListedWordIsAKeyword() {
    // Rocq takes Notation for a name, but the list has to serve Coq 8.16 too.
    assertThat(Header.KEYWORDS)
        .filteredOn(token -> Character.isLetter(token.charAt(0)) && !token.equals("Notation"))
        .allMatch(word -> LiveCoq.rejection("Definition " + word + " := 0.").isPresent());
  }
}
