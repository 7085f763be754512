package smltocoq.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the short cut for the commonest command lines to picocli. */
class InvocationTest {
  private static final List<String> WORDS =
      List.of("a.sml", "", "@b", "c=d e", "\"q\"", "-", "--", "-o", "--json");
  private static final int LONGEST = 4;

  @ParameterizedTest
  @EnumSource(Command.class)
  void whateverTheShortCutAcceptsPicocliReadsTheSameWay(Command command) {
    List<List<String>> lines = new ArrayList<>(List.of(List.of()));
    int compared = 0;
    for (int i = 0; i < lines.size(); i++) {
      List<String> line = lines.get(i);
      Optional<Invocation> quick = Invocation.withoutPicocli(command, line);
      if (quick.isPresent()) {
        assertThat(quick).as("%s", line).contains(Usage.parse(command, line));
        compared++;
      }
      if (line.size() < LONGEST) {
        WORDS.forEach(word -> lines.add(Stream.concat(line.stream(), Stream.of(word)).toList()));
      }
    }
    assertThat(compared).isPositive();
  }
}
