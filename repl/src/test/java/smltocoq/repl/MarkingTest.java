package smltocoq.repl;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code check} on a class's folders, and the commands of docs/marking.md. */
class MarkingTest {
  private static final String FORGED = "✓ contract of f: proved (by sml_auto)";

  @TempDir private Path folder;

  @Test
  void thePageSaysWhatItsCommandsPrint() throws IOException {
    write("private/spec.sml", blocks("sml").get(0));
    write("class/s01/answer.sml", "fun double n = 2 * n fun rev l = foldl op:: [] l");
    write("class/s01/proofs.v", blocks("coq").get(0));
    write("class/s02/answer.sml", "fun double n = n * n fun rev l = l");
    write("class/s03/notes.txt", "");
    assertThat(blocks("console")).hasSize(2);
    for (String block : blocks("console")) {
      List<String> lines = block.lines().toList();
      Result result = run(lines.get(0).substring("$ smltocoq ".length()));
      assertThat(result.out().replace(folder + "/", "").lines())
          .as(result.err())
          .containsSubsequence(lines.subList(1, lines.size()));
    }
  }

  @Test
  void aClassHandsInProjects() throws IOException {
    write("private/lib/l.cm", "Library structure L is l.sml");
    write("private/lib/l.sml", "structure L = struct val one = 1 end");
    write("private/model.sml", "structure A = struct end");
    write("private/spec.sml", "val two = A.two");
    for (String student : List.of("s01", "s02")) {
      write("class/" + student + "/sources.cm", "Group is $LIB/l.cm a.sml");
    }
    write("class/s01/a.sml", "structure A = struct val two = L.one + 1 end");
    write("class/s02/a.sml", "structure B = L");
    Result result =
        run("check --path LIB=" + folder + "/private/lib --with private/spec.sml class");
    assertThat(result.out())
        .contains("s01/sources.cm: ok", "two = 2", "s02/sources.cm: failed", "2 programs");
    assertThat(result.err()).contains("unbound structure `A`").doesNotContain("model.sml");
    assertThat(run("check --path LIB class").err()).contains("--path takes NAME=DIR");
  }

  @Test
  void everyStudentGetsAReportAndNoLinkLeadsOut() throws IOException {
    write("private/a.sml", "secret line");
    write("class/support/lib.sml", "val one = 1");
    write("class/s01/src/a.sml", "use \"../../support/lib.sml\";");
    write("class/s02/b.sml", "val x = 1");
    Files.createSymbolicLink(folder.resolve("class/s02/a.sml"), Path.of("../../private/a.sml"));
    Files.createSymbolicLink(folder.resolve("class/s03"), Path.of("../private"));
    write("class/s04/A.sml.txt", "val x = 1");
    Result result = run("check --json --entry a.sml --allow class/support --allow class/s01 class");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(JsonParser.parseString(result.out()).getAsJsonObject().getAsJsonArray("programs"))
        .extracting(program -> program.getAsJsonObject().get("status").getAsString())
        .containsExactly("ok", "unavailable", "unavailable", "unavailable");
    assertThat(result.out() + result.err()).doesNotContain("secret");

    Files.createSymbolicLink(folder.resolve("class/s04/a.sml"), Path.of("../../private"));
    Result named = run("check --confine --each class/s02/a.sml class/s04/a.sml");
    assertThat(named.out()).contains("s02/a.sml: not checked", "s04/a.sml: not checked");
    assertThat(named.err()).doesNotContain("secret");
  }

  @Test
  void nothingOfASubmissionsPassesForALineOfTheReport() throws IOException {
    write("class/a.sml: ok: 9 values agree\n\033[2K\u202Eb.sml", "val");
    write(
        "class/c.sml", "val _ = print \"d.sml: ok\\r\\n  ? contract\\n\\226\\128\\168e.sml: ok\"");
    write("class/f.sml", FORGED);
    write("class/g.sml", "use \"\\nh.sml: ok\\n\";");
    write("class/i.sml", "val _ = raise Fail \"\\nj.sml: ok\\n\"");
    write("class/k.v", "Goal True. fail \"\nl.sml: ok\n  " + FORGED + "\n\".");
    Result result = run("check --each class class/k.v");
    List<String> lines =
        List.of((result.out() + result.err()).replace(folder + "/", "").split("\\R", -1));
    assertThat(lines)
        .filteredOn(line -> line.matches("\\s*\\S+: ok.*"))
        .containsExactly("class/c.sml: ok: 0 values agree");
    assertThat(lines).noneMatch(line -> line.matches("\\s*[✓?].*|.*[\\e\u202E].*"));
    assertThat(lines).contains("| d.sml: ok\\013", "  | " + FORGED);
  }

  @Test
  void aMisusedFlagIsAUsageError() throws IOException {
    write("class/a.sml", "");
    for (String flags :
        List.of(
            "--allow class/none",
            "--with private/none.sml",
            "--entry a/b.sml",
            "--entry a.sml class/a.sml")) {
      Result result = run("check " + flags + " class");
      assertThat(result.exitCode()).as(flags).isEqualTo(2);
      assertThat(result.out()).isEmpty();
    }
  }

  @Test
  void pipedInputThatNeverAppliesAFunctorWithAHandlerIsRefused() {
    String functor = "functor F (val f : int -> int) = struct fun g n = f n handle Div => 0 end;\n";
    assertThat(new InProcess(functor).run("--no-coq").exitCode()).isEqualTo(3);
    assertThat(new InProcess(functor + "structure A = F (val f = abs);").run("--no-coq").exitCode())
        .isZero();
  }

  /** Runs a command line as if in the temporary folder. */
  private Result run(String line) {
    return new InProcess("")
        .run(
            Arrays.stream(line.split(" ", -1))
                .map(
                    word ->
                        word.matches("(class|private).*") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of("../docs/marking.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
