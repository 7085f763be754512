package smltocoq.session;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smltocoq.session.commands.SessionCommand;

class CommandsTest {
  @TempDir Path folder;
  private Driver user;

  @BeforeEach
  void open() {
    user = new Driver(Options.defaults().withCoq(false).withFolder(folder));
  }

  @AfterEach
  void close() {
    user.close();
  }

  @Test
  void typeEvaluatesNothing() {
    assertThat(user.type(":type (print \"no\"; map)"))
        .isEqualTo("('a -> 'b) -> 'a list -> 'b list");
    assertThat(user.fail(":type 1 + true")).contains("stdin:1:");
  }

  @Test
  void showFoldsWhatIsDerived() {
    user.type("datatype t = A | B of t * t");
    assertThat(user.type(":show t"))
        .contains("datatype t", "Inductive t")
        .doesNotContain("Instance");
    assertThat(user.type(":show --all B")).contains("Instance");
    assertThat(user.type(":show List.rev")).contains("'a list -> 'a list");
    assertThat(user.fail(":show nothing")).contains("not declared");
  }

  @Test
  void explainLinksPiecesOfTheTwoSidesAndGivesReasons() {
    user.type("fun first (x :: _) = x + 1");
    assertThat(user.type("%explain")).contains("SML", "Gallina", "• ");
    Event.Explanation explanation = user.events(Event.Explanation.class).get(0);
    assertThat(explanation.links())
        .extracting(
            link ->
                explanation.sml().text().substring(link.smlStart(), link.smlEnd())
                    + " | "
                    + explanation
                        .gallina()
                        .text()
                        .substring(link.gallinaStart(), link.gallinaEnd()))
        .contains("x + 1 | x + 1");
  }

  @Test
  void contextListsRecordsAndInfixes() {
    user.type("val p = {name = \"a\", age = 1} infix 5 plus fun x plus y = x + y");
    assertThat(user.type(":context records")).contains("rid_1", "age, name");
    assertThat(user.type(":context")).contains("modules:", "infix:", "x plus y");
  }

  @Test
  void misusedCommandsSayHowToUseThem() {
    assertThat(user.fail(":shwo")).contains("did you mean :show?");
    assertThat(user.fail(":load")).contains(":load FILE");
    assertThat(user.fail(":undo 3")).contains("takes no argument");
    assertThat(user.fail(":undo")).contains("nothing to undo");
    assertThat(user.fail(":show --everything")).contains("no option --everything");
    assertThat(user.fail(":context colours")).contains("records|modules|infix");
    assertThat(user.fail(":coq Check 1.")).contains("without Coq");
    assertThat(user.type(":help")).contains(":prove NAME");
    assertThat(user.fail(":t 1")).contains(":type or :test");
    user.type(":q");
    assertThat(user.outcome()).isEqualTo(Outcome.QUIT);
  }

  @Test
  void helpFitsEightyColumnsAndHasExamplesOfEachCommand() {
    assertThat(user.type(":help").lines()).allMatch(line -> line.length() <= 80);
    for (SessionCommand command : SessionCommand.values()) {
      assertThat(user.type(":help " + command.word()))
          .startsWith(command.usage())
          .contains("\n  :" + command.word());
    }
    assertThat(user.fail(":help me")).contains("no command me");
  }

  @Test
  void explainShowsTheGallinaOfABareExpression() {
    user.type("1 < 2");
    assertThat(user.type(":explain")).contains("Definition it := 1 <? 2.");
  }

  @Test
  void laysGallinaOutForANarrowDisplay() {
    try (Driver narrow = new Driver(Options.defaults().withCoq(false).withColumns(() -> 40))) {
      String shown = narrow.type("fun f (one, two) = if one > two then one * two else two - one");
      assertThat(shown.lines()).hasSizeGreaterThan(3).allMatch(line -> line.length() <= 40);
    }
  }

  @Test
  void useLooksBesideTheFileAndThenInTheWorkingFolder() throws IOException {
    Files.createDirectory(folder.resolve("my é"));
    Files.writeString(
        folder.resolve("my é/main.sml"), "use \"a.sml\"; app use [\"b.sml\"]; val c = a + b");
    Files.writeString(folder.resolve("my é/a.sml"), "val a = 1");
    Files.writeString(folder.resolve("a.sml"), "val a = 100");
    Files.writeString(folder.resolve("b.sml"), "val b = 2");
    assertThat(user.type(":load my é/main.sml")).contains("val c = 3", "Definition c");
    assertThat(user.fail("use \"none.sml\";")).contains("stdin:1:1: error: cannot read none.sml");
  }

  @Test
  void aFileThatUsesItselfIsRefusedWithTheChain() throws IOException {
    Files.writeString(folder.resolve("a.sml"), "val a = 1; use \"b.sml\";");
    Files.writeString(folder.resolve("b.sml"), "use \"./a.sml\";");
    assertThat(user.fail("use \"a.sml\";")).contains("b.sml:1:1: error", "a.sml uses b.sml uses");
    user.fail("a");
  }

  @Test
  void outputIsDecodedAcrossWrites() {
    user.type("app (print o str) (explode \"é!\")");
    assertThat(user.events(Event.Output.class).stream().map(Event.Output::text).collect(joining()))
        .isEqualTo("é!");
  }

  @Test
  void completesCommandsNamesAndPaths() throws IOException {
    Files.writeString(folder.resolve("notes.sml"), "");
    user.type("structure Stack = struct val empty = [1] end");
    assertThat(complete(":ex")).containsExactly(":explain");
    assertThat(complete("val x = Stack.e")).containsExactly("Stack.empty");
    assertThat(complete("List.fil")).containsExactly("List.filter");
    assertThat(complete("use \"no")).containsExactly("notes.sml");
    assertThat(complete(":save --force no")).containsExactly("notes.sml");
    assertThat(complete("%%coq\nfunel")).containsExactly("funelim");
    assertThat(complete("%%coq\nCheck Stack.em")).containsExactly("Stack.empty");
  }

  @Test
  void inspectsTheNameAtTheCursor() {
    user.type("fun double n = 2 * n");
    assertThat(user.session().inspect(Language.SML, "1 + double 2", 6))
        .extracting(Event::plain)
        .startsWith("val double : int -> int", "fun double n = 2 * n");
    assertThat(user.session().inspect(Language.SML, "unknown", 2)).isEmpty();
  }

  @Test
  void knowsWhenAnInputIsComplete() {
    Map<Completeness, List<String>> cases =
        Map.of(
            Completeness.INCOMPLETE,
            List.of(
                "let val x = 1;", ":coq Check", "%%coq\n(* a. ", ":type (1,", ":prove f intros"),
            Completeness.COMPLETE,
            List.of("val x = 1", "fun f x = x (* ; *)"),
            Completeness.TERMINATED,
            List.of("val x = 1;", ":help", ":coq", ":coq Check 1.", ":prove f", ":nonsense"));
    cases.forEach(
        (expected, texts) ->
            texts.forEach(
                text ->
                    assertThat(user.session().completeness(Language.SML, text))
                        .as(text)
                        .isEqualTo(expected)));
  }

  private List<String> complete(String text) {
    return user.session().complete(Language.SML, text, text.length()).candidates();
  }
}
