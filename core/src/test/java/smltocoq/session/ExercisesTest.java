package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import smltocoq.source.Diagnostic;
import smltocoq.source.Source;

/**
 * Marks each lesson as a lecturer does, as it is handed out and with its solutions. Only the cells
 * that are tagged {@code given} or {@code exercise} are run, unless {@code -Dlessons.whole=true}.
 */
class ExercisesTest {
  private static final Path NOTEBOOKS = Path.of("../notebooks");
  private static final Path SOLUTIONS = Path.of("src/test/resources/smltocoq/session/lessons");

  static List<String> lessons() throws IOException {
    try (Stream<Path> files = Files.list(NOTEBOOKS)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".ipynb"))
          .map(name -> name.replace(".ipynb", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void onlyTheSolutionsPass(String lesson) throws IOException {
    Map<String, String> solutions = solutions(lesson);

    CheckReport unsolved = mark(lesson, Map.of());
    assertThat(unsolved.outcome()).isEqualTo(Outcome.FAILED);
    assertThat(proved(unsolved)).as(Marking.messages(unsolved)).isEmpty();
    assertThat(unsolved.events(Event.Problem.class))
        .as("errors in the lesson's own cells")
        .filteredOn(problem -> problem.diagnostic().severity() == Diagnostic.Severity.ERROR)
        .allMatch(problem -> problem.diagnostic().span().source().name().endsWith(".v"));

    CheckReport solved = mark(lesson, solutions);
    assertThat(proved(solved))
        .as(Marking.messages(solved))
        .containsExactlyElementsOf(solutions.keySet());
    assertThat(solved.outcome()).as(Marking.messages(solved)).isEqualTo(Outcome.OK);
  }

  private static List<String> proved(CheckReport report) {
    return report.theorems().stream()
        .filter(each -> each.name().startsWith("exercise_") && each.standing() == Standing.PROVED)
        .map(each -> each.name().replace('_', '-'))
        .toList();
  }

  /** The solved cells by their ids, each of which follows {@code ==} on a line of its own. */
  private static Map<String, String> solutions(String lesson) throws IOException {
    Map<String, String> cells = new LinkedHashMap<>();
    for (String part : Files.readString(SOLUTIONS.resolve(lesson + ".txt")).split("(?m)^== ", -1)) {
      if (!part.isEmpty()) {
        String[] idAndText = part.split("\n", 2);
        cells.put(idAndText[0], idAndText[1]);
      }
    }
    return cells;
  }

  private static CheckReport mark(String lesson, Map<String, String> answers) throws IOException {
    JsonObject notebook =
        JsonParser.parseString(Files.readString(NOTEBOOKS.resolve(lesson + ".ipynb")))
            .getAsJsonObject();
    List<String> cells = new ArrayList<>();
    for (JsonElement element : notebook.getAsJsonArray("cells")) {
      JsonObject cell = element.getAsJsonObject();
      if (cell.has("outputs")
          && (cell.getAsJsonObject("metadata").has("tags")
              || Boolean.getBoolean("lessons.whole"))) {
        String text =
            cell.getAsJsonArray("source").asList().stream()
                .map(JsonElement::getAsString)
                .collect(Collectors.joining());
        cells.add(answers.getOrDefault(cell.get("id").getAsString(), text));
      }
    }
    Path marking = NOTEBOOKS.resolve("marking/" + lesson + ".v");
    return Marking.check(
        Options.defaults().withStrict(true),
        Marking.notebook(cells.toArray(String[]::new)),
        new Source(lesson + ".v", Files.readString(marking)));
  }
}
