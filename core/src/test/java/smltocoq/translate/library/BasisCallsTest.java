package smltocoq.translate.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smltocoq.generator.PolyMl;
import smltocoq.generator.SmlNj;
import smltocoq.session.Batch;
import smltocoq.session.CheckReport;
import smltocoq.session.Event;
import smltocoq.session.LiveCoq;
import smltocoq.session.Options;
import smltocoq.session.Outcome;
import smltocoq.source.Source;

/** One table of Basis calls, {@code calls.txt}, on which Poly/ML, the evaluator and Coq agree. */
class BasisCallsTest {
  /** Structures that share their members' code with one that the table calls. */
  private static final Map<String, String> FAMILIES =
      Map.of(
          "Int|IntInf|LargeInt", "(Int|IntInf|LargeInt)",
          "Int\\d+", "Int32",
          "Word\\d*|LargeWord", "Word8?",
          "(Char|Word8)Array", "Array",
          "(Char|Word8)ArraySlice", "ArraySlice",
          "LargeReal", "Real",
          ".*\\.Math", "Math");

  /** Takes the place of the table's helpers, so that the calls which use them need the store. */
  private static final List<String> WITH_STATE =
      List.of(
          "val calls = ref 0",
          "fun counted x = (calls := !calls + 1; x)",
          "fun arr l = let val a = Array.fromList l in if a = a then counted a else a end",
          "fun grid l = let val m = Array2.fromList l in if m = m then counted m else m end",
          "fun inner l = ArraySlice.slice (arr (0 :: l @ [0]), 1, SOME (length l))",
          "fun even n = counted (n mod 2 = 0)",
          "fun half n = if even n then SOME (n div 2) else NONE",
          "fun minus (a, b) : int = counted (a - b)",
          "fun comma c = counted (c = #\",\")");

  private final String table = read("calls.txt");
  private final List<String> declarations = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** A row, as an SML expression that is true. */
  private record Row(int line, String test, String mark) {
    static Row of(int line, String text) {
      String mark = text.matches("(!|nj) .*") ? text.substring(0, text.indexOf(' ') + 1) : "";
      String row = text.substring(mark.length());
      String test =
          row.contains(" ==> ")
              ? "(" + row.replace(" ==> ", ") = (") + ")"
              : "(ignore (" + row.replace(" raises ", "); false) handle ") + " => true";
      return new Row(line, test, mark.strip());
    }

    String name() {
      return "line_" + line;
    }
  }

  BasisCallsTest() {
    List<String> lines = table.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith("fun ") || line.startsWith("val ")) {
        declarations.add(line);
      } else if (!line.isBlank() && !line.startsWith("#")) {
        rows.add(Row.of(i + 1, line));
      }
    }
  }

  @Test
  void polyMlGivesEachValue(@TempDir Path folder) throws IOException, InterruptedException {
    PolyMl.assumeInstalled();
    List<Row> asked = marked("");
    Path script = Files.writeString(folder.resolve("calls.sml"), printingProgram(asked));
    Process poly =
        new ProcessBuilder("poly", "--script", script.toString()).redirectErrorStream(true).start();
    poly.getOutputStream().close();
    String output = new String(poly.getInputStream().readAllBytes(), UTF_8);
    assertThat(poly.waitFor()).as(output).isZero();
    assertThat(output.lines()).containsAll(names(asked));
  }

  @Test
  void smlNjGivesEachValueOfItsOwn(@TempDir Path folder) throws IOException, InterruptedException {
    List<Row> asked = marked("nj");
    String output = SmlNj.run(folder, printingProgram(asked));
    assertThat(output.lines()).as(output).containsAll(names(asked));
  }

  @Test
  void theEvaluatorGivesEachValue() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Event> events = new ArrayList<>();
    List<Source> program = List.of(new Source("calls.sml", printingProgram(rows)));
    Outcome outcome = Batch.run(program, Options.defaults(), out, out, events::add);
    assertThat(outcome).as(events::toString).isEqualTo(Outcome.OK);
    assertThat(out.toString(UTF_8).lines()).containsAll(names(rows));
  }

  @Test
  void coqComputesEachValue() {
    assertCoqComputes(rows);
  }

  @Test
  void coqComputesTheSameValuesInTheStore() {
    declarations.addAll(WITH_STATE);
    // What takes a reader has no form for the store.
    Pattern helper =
        Pattern.compile("^(?!.*StringCvt).*\\b(arr|grid|inner|even|half|minus|comma)\\b");
    assertCoqComputes(rows.stream().filter(row -> helper.matcher(row.test()).find()).toList());
  }

  private void assertCoqComputes(List<Row> chosen) {
    List<String> holding =
        LiveCoq.assertChecks(program(chosen)).values().stream()
            .filter(value -> value.sml().equals("true"))
            .map(CheckReport.Value::name)
            .toList();
    assertThat(holding).containsAll(names(chosen));
  }

  @Test
  void theTableCallsEveryFunctionThatCoqHas() {
    List<String> uncalled = new ArrayList<>();
    for (BasisMembers.Value member : BasisMembers.all()) {
      String structure =
          FAMILIES.keySet().stream()
              .filter(member.structure()::matches)
              .map(FAMILIES::get)
              .findAny()
              .orElse(member.structure());
      String prefix = structure.isEmpty() ? "" : structure + "\\.";
      Pattern call = Pattern.compile(prefix + Pattern.quote(member.name()) + "(?![\\w<>=+-])");
      if (member.isVariable() && member.isInCoq() && !call.matcher(table).find()) {
        uncalled.add(member.qualifiedName());
      }
    }
    assertThat(uncalled).isEmpty();
  }

  private List<Row> marked(String mark) {
    return rows.stream().filter(row -> row.mark().equals(mark)).toList();
  }

  private String program(List<Row> chosen) {
    return String.join(";\n", declarations)
        + chosen.stream()
            .map(row -> ";\nval " + row.name() + " = " + row.test())
            .collect(Collectors.joining("", "", ";\n"));
  }

  /** Prints the name of each row that holds. */
  private String printingProgram(List<Row> chosen) {
    return program(chosen)
        + names(chosen).stream()
            .map("val () = if %1$s then print \"%1$s\\n\" else ();\n"::formatted)
            .collect(Collectors.joining());
  }

  private static List<String> names(List<Row> chosen) {
    return chosen.stream().map(Row::name).toList();
  }

  private static String read(String name) {
    try (InputStream in = BasisCallsTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
