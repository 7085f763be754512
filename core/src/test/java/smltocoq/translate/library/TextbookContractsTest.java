package smltocoq.translate.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import smltocoq.session.Checker;
import smltocoq.session.Event;
import smltocoq.session.Event.Contract.Result;
import smltocoq.session.LiveCoq;
import smltocoq.session.Options;
import smltocoq.source.Source;

/**
 * Thirty textbook contracts. Each stands in a section that starts with {@code (* == title *)} and
 * ends with {@code (* bug: right --> wrong *)}, the edit that makes its buggy variant.
 */
class TextbookContractsTest {
  private static final Pattern BUG = Pattern.compile("\\(\\* bug: (.*) --> (.*) \\*\\)");
  private static final List<String> TEXTBOOK =
      List.of("arithmetic.sml", "lists.sml", "trees.sml", "sorting.sml");

  @Test
  void mostAreProvedAndNoneIsRefuted() {
    Map<Result, List<String>> results = check(TEXTBOOK, UnaryOperator.identity());
    assertThat(results).doesNotContainKey(Result.REFUTED);
    assertThat(results.get(Result.PROVED)).hasSizeGreaterThanOrEqualTo(27);
  }

  @Test
  void everyBuggyVariantIsRefuted() {
    assertThat(check(TEXTBOOK, TextbookContractsTest::withBug).get(Result.REFUTED)).hasSize(30);
  }

  /** The tactic is never tuned on these, so that its rate on them says how it does elsewhere. */
  @Test
  void everyBuggyVariantOfTheUntunedSetIsRefuted() {
    assertThat(check(List.of("untuned.sml"), TextbookContractsTest::withBug).get(Result.REFUTED))
        .hasSize(12);
  }

  private static String withBug(String section) {
    Matcher bug = BUG.matcher(section);
    if (!bug.find()) {
      return section;
    }
    String code = section.substring(0, bug.start());
    assertThat(code).containsOnlyOnce(bug.group(1));
    return code.replace(bug.group(1), bug.group(2));
  }

  /** The functions by the result of their contracts, with each section edited. */
  private static Map<Result, List<String>> check(List<String> names, UnaryOperator<String> edit) {
    List<Source> files = names.stream().map(name -> new Source(name, edited(name, edit))).toList();
    List<Event.Contract> contracts =
        LiveCoq.withoutFallback(
                Checker.check(List.of(files), Options.defaults(), report -> {}, event -> {}).get(0))
            .events(Event.Contract.class);
    return contracts.stream()
        .collect(
            Collectors.groupingBy(
                Event.Contract::result,
                Collectors.mapping(Event.Contract::function, Collectors.toList())));
  }

  private static String edited(String file, UnaryOperator<String> edit) {
    try (InputStream in =
        TextbookContractsTest.class.getResourceAsStream("/smltocoq/proving/" + file)) {
      String text = new String(in.readAllBytes(), UTF_8);
      return Stream.of(text.split("(?=\\(\\* == )", -1)).map(edit).collect(Collectors.joining());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
