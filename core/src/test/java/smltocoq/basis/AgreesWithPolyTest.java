package smltocoq.basis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import smltocoq.eval.Interpreter;
import smltocoq.generator.PolyMl;

/**
 * Each line of the tables is an expression that Poly/ML and the evaluator must give the same value,
 * or the same exception. A line that starts with {@code val}, {@code fun} or the like is a
 * declaration for the lines after it.
 */
class AgreesWithPolyTest {
  private static final String DECLARATION =
      "(val|fun|open|datatype|exception|structure|signature|functor|infix|local|abstype) .*";

  @TestFactory
  Stream<DynamicTest> basis(@TempDir Path folder) throws Exception {
    return compare("basis.sml", folder);
  }

  @TestFactory
  Stream<DynamicTest> language(@TempDir Path folder) throws Exception {
    return compare("language.sml", folder);
  }

  private static Stream<DynamicTest> compare(String table, Path folder) throws Exception {
    PolyMl.assumeInstalled();
    List<String> calls = new ArrayList<>();
    StringBuilder program = new StringBuilder();
    for (String line : lines(table)) {
      if (line.matches(DECLARATION)) {
        program.append(line).append(";\n");
      } else {
        calls.add(line);
        program.append("val () = print (\"\\n= \" ^ (PolyML.makestring (").append(line);
        program.append(") handle e => \"raise \" ^ exnName e) ^ \"\\n\");\n");
      }
    }
    List<String> expected = answers(poly(program.toString(), folder));
    List<String> actual =
        answers(new Interpreter(p -> p.withFiles(folder)).run(program.toString()).output());
    assertThat(expected).hasSameSizeAs(calls);
    return IntStream.range(0, calls.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    calls.get(i),
                    () -> assertThat(actual.get(i)).as(calls.get(i)).isEqualTo(expected.get(i))));
  }

  private static List<String> lines(String table) throws IOException {
    try (InputStream in = AgreesWithPolyTest.class.getResourceAsStream(table)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("(*"))
          .toList();
    }
  }

  private static List<String> answers(String output) {
    assertThat(output).doesNotContain(": error:");
    return output.lines().filter(line -> line.startsWith("= ")).toList();
  }

  private static String poly(String program, Path folder) throws Exception {
    Path script = Files.writeString(folder.resolve("table.sml"), program);
    Path output = folder.resolve("poly.txt");
    Process poly =
        new ProcessBuilder("poly", "--script", script.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      poly.getOutputStream().close();
      assertThat(poly.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      poly.destroyForcibly();
    }
    return Files.readString(output, StandardCharsets.ISO_8859_1);
  }
}
