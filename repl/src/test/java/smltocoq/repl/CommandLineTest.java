package smltocoq.repl;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exit codes and streams that scripts rely on. */
class CommandLineTest {
  private static final String OPEN_CONTRACT =
      """
      (!! fermat (a, b, c) ==> r; REQUIRES: a > 0 andalso b > 0; ENSURES: r <> 0; !!)
      fun fermat (a, b, c) = a * a * a + b * b * b - c * c * c
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          translate -              | val x = 1                  | 0 | Definition x        |
          translate -              | val _ = print "noise"      | 0 | Require Import      | noise
          translate -              | val x = 1 + true           | 1 |                     | stdin:1:
          translate -              | val x = 1 div 0            | 1 |                     | Div
          translate --no-eval -    | val x = 1 div 0            | 0 | Definition x        |
          translate -              | val t = Time.now () val y = 2 | 3 | Definition y        | stdin:1:
          translate --timeout .2 - | val _ = while true do ()   | 1 |                     | stdin:1:
          translate --timeout 0 -  | val x = 1                  | 2 |                     | positive
          translate                |                            | 2 |                     | needs a file
          translate --dialect smlnj - | val v = #[1]            | 0 | vector_of_list      |
          translate --dialect nj - | val x = 1                  | 2 |                     | takes smlnj
          translate absent.sml     |                            | 2 |                     | no such file
          translate --fast -       |                            | 2 |                     | --fast
          translate - -o /no/out.v | val x = 1                  | 2 |                     | cannot write
          run -                    | print "hi"                 | 0 | hi                  |
          run -                    | print "hi"; raise Fail "f" | 1 | hi                  | Fail
          run -                    | val x = (                  | 1 |                     | stdin:1:10: error:
          typecheck -              | val x = 1 div 0            | 0 | val x : int         |
          typecheck -              | val x = y                  | 1 |                     | stdin:1:9: error:
          transalte x.sml          |                            | 2 |                     | did you mean 'translate'
          --no-coq                 | val x = 2;                 | 0 | val x = 2 : int     |
          --no-coq                 | :nonsense                  | 1 |                     | no command
          --no-coq run -           | print "hi"                 | 0 | hi                  |
          --dialect smlnj --no-eval translate - | val v = #[1]  | 0 | vector_of_list      |
          --no-coq check -         |                            | 2 |                     | it is for the prompt
          --no-coq - run           |                            | 2 |                     | goes before the files
          --help                   |                            | 0 | kernel install      |
          check --help             |                            | 0 | --strict            |
          --version                |                            | 0 | smltocoq            |
          doctor                   |                            | 0 | Equations  found    |
          """)
  void exitsWithItsCodeAndKeepsTheStreamsApart(
      String arguments, String input, int exitCode, String out, String err) {
    Result result = new InProcess(input == null ? "" : input).run(arguments.split(" "));
    assertThat(result.exitCode()).as(result.toString()).isEqualTo(exitCode);
    assertHolds(result.out(), out);
    assertHolds(result.err(), err);
  }

  @Test
  void translatesSeveralFilesAsOneProgram() throws IOException {
    String first = write("first.sml", "val x = 1");
    Path second = Files.writeString(folder.resolve("b.sml"), "(* é *)\r\nval y = x", UTF_16);
    Path target = folder.resolve("out.v");
    assertThat(
            new InProcess("").run("translate", first, second.toString(), "-o", target.toString()))
        .isEqualTo(new Result(0, "", ""));
    assertThat(target).content(UTF_8).contains("Definition x", "Definition y");
  }

  @Test
  void neverWritesOverAnInputOrAfterAnError() throws IOException {
    String source = write("a.sml", "val x = 1");
    assertThat(new InProcess("").run("translate", source, "-o", source).exitCode()).isEqualTo(2);
    assertThat(new InProcess("val").run("translate", "-", "-o", source).exitCode()).isEqualTo(1);
    assertThat(Path.of(source)).hasContent("val x = 1");
  }

  @Test
  void checksEachFileOfAFolderAlone() throws IOException {
    write("bad.sml", "val y = x");
    write("good.sml", "val x = 6 * 7");
    write("stateful.sml", "val r = ref not");
    write(".hidden.sml", "val");
    Result result = new InProcess("").run("check", folder.toString());
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out())
        .containsSubsequence("bad.sml: ", "good.sml: ok", "stateful.sml: ")
        .endsWith("3 programs: 1 ok, 1 with refusals, 1 failed\n");
    assertThat(result.err()).contains("[3/3]", "bad.sml:1:9: error:");
  }

  @Test
  void givesGradersNothingButJson() {
    Result result =
        new InProcess(OPEN_CONTRACT + "val x = (print \"noise\"; 42)")
            .run("check", "--json", "--strict", "-");
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.err()).contains("noise");
    JsonObject document = JsonParser.parseString(result.out()).getAsJsonObject();
    assertThat(document.getAsJsonArray("programs")).hasSize(1);
  }

  @Test
  void worksWithoutCoqExceptToCheck() {
    InProcess bare = new InProcess("val x = 1;".getBytes(UTF_8), Map.of("PATH", folder.toString()));
    assertThat(bare.run("translate", "-").exitCode()).isZero();
    Result prompt = bare.run();
    assertThat(prompt.exitCode()).isZero();
    assertThat(prompt.out()).contains("Definition x");
    assertThat(prompt.err()).hasLineCount(1).contains("apt install coq");
    for (String line : List.of("check -", "coq-flags", "doctor")) {
      Result result = bare.run(line.split(" "));
      assertThat(result.exitCode()).as(line).isEqualTo(2);
      assertThat(result.out() + result.err()).contains("apt install coq");
    }
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static void assertHolds(String stream, String part) {
    if (part == null) {
      assertThat(stream).isEmpty();
    } else {
      assertThat(stream).contains(part);
    }
  }
}
