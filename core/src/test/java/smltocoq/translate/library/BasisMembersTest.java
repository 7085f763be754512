package smltocoq.translate.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smltocoq.session.Event;
import smltocoq.session.LiveCoq;

/** Holds the evaluator's Basis, the translator's table, coq-lib and the manual to each other. */
class BasisMembersTest {
  private final List<BasisMembers.Value> members = BasisMembers.all();

  @Test
  void theManualListsWhatEachSideHas() throws IOException {
    Map<String, List<BasisMembers.Value>> structures = new LinkedHashMap<>();
    members.forEach(m -> structures.computeIfAbsent(m.structure(), s -> new ArrayList<>()).add(m));
    Map<String, List<String>> alike = new LinkedHashMap<>();
    structures.forEach(
        (name, values) ->
            alike
                .computeIfAbsent(
                    cell(values, true) + " | " + cell(values, false), c -> new ArrayList<>())
                .add(name.isEmpty() ? "top level" : name));
    StringBuilder table = new StringBuilder();
    alike.forEach(
        (cells, names) -> table.append("| %s | %s |\n".formatted(String.join(", ", names), cells)));
    assertThat(Files.readString(Path.of("../docs/basis.md"))).endsWith("--- |\n" + table);
  }

  @Test
  void theTranslatorListsNothingThatSmlLacks() {
    List<String> listed = new ArrayList<>();
    BasisTable.named()
        .forEach((name, table) -> table.memberNames().forEach(m -> listed.add(name + "." + m)));
    assertThat(members.stream().map(BasisMembers.Value::qualifiedName)).containsAll(listed);
  }

  /** Passing a member bare makes Coq check its name, its type and its implicit arguments. */
  @Test
  void coqHasEachMemberAtItsSmlType() {
    List<BasisMembers.Value> inCoq = members.stream().filter(BasisMembers.Value::isInCoq).toList();
    StringBuilder program = new StringBuilder();
    for (int i = 0; i < inCoq.size(); i++) {
      program.append("val m%d = SOME (op %s );\n".formatted(i, inCoq.get(i).qualifiedName()));
    }
    LiveCoq.assertChecks(program.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          val x = Math.sin 1.0           | `Math.sin` (Coq's floats have no exact counterpart
          val x = exnMessage Div         | `exnMessage` (its value differs between SML systems)
          val f = Time.now               | `Time.now` (clocks)
          val f = Date.fromTimeLocal     | which uses the local time zone
          val f = OS.Process.system      | `OS.Process.system` (the operating system)
          val f = SMLofNJ.Cont.callcc    | `SMLofNJ.Cont.callcc`
          val x = Math.pow (3.0, 40.0)   | `Math.pow` (Coq's floats have no exact counterpart
          val f = BinIO.openIn           | `BinIO.openIn` (input and files)
          val f = IEEEReal.setRoundingMode | always round to nearest
          val f = TextIO.inputLine       | `TextIO.in
          """)
  void aMemberWithNoCounterpartIsRefusedByName(String program, String reason) {
    assertThat(LiveCoq.check(program).events())
        .filteredOn(Event.Refusal.class::isInstance)
        .singleElement()
        .satisfies(refusal -> assertThat(refusal.plain()).contains(reason));
  }

  private static String cell(List<BasisMembers.Value> values, boolean inCoq) {
    String names =
        values.stream()
            .filter(value -> value.isInCoq() == inCoq)
            .map(BasisMembers.Value::name)
            .sorted()
            .collect(Collectors.joining(" "));
    return names.isEmpty() ? "" : "`" + names + "`";
  }
}
