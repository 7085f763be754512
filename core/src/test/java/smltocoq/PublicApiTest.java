package smltocoq;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Fences the API of docs/library.md. The listing {@code released.txt} never loses a line. What has
 * come since is in {@code added.txt}, which {@code -Dexpected.update=true} rewrites.
 */
class PublicApiTest {
  private static final Path LISTINGS = Path.of("src/test/resources/smltocoq/api");
  private static final Pattern OUR_TYPE =
      Pattern.compile("smltocoq(\\.[a-z]+)+\\.[A-Z][\\w$]*(\\.[A-Z][a-z]\\w*)*");
  private static final Pattern FRONT_ENDS_OWN = Pattern.compile("smltocoq\\.(repl|kernel)\\..*");

  /**
   * The commands that set up and examine Coq use its package; piped input is cut by SML's tokens.
   */
  private static final Pattern LENT_TO_FRONT_ENDS =
      Pattern.compile("smltocoq\\.(coq\\..*|parse\\.Lexeme)");

  private final Set<String> signatures = PublicApi.signatures();
  private final List<String> names = PublicApi.types().stream().map(Class::getName).toList();

  @Test
  void allThatWasReleasedIsStillThere() throws IOException {
    assertThat(signatures).containsAll(listing("released.txt"));
  }

  @Test
  void whatHasBeenAddedIsListed() throws IOException {
    if (Boolean.getBoolean("expected.update")) {
      Files.write(LISTINGS.resolve("added.txt"), added());
    }
    assertThat(added()).containsExactlyElementsOf(listing("added.txt"));
  }

  @Test
  void noAdditionBreaksAReleasedVisitorOrSwitch() throws IOException {
    List<String> released = listing("released.txt");
    for (String line : added()) {
      String type = line.substring(0, line.indexOf(": "));
      if (released.stream().anyMatch(each -> each.startsWith(type + ": "))) {
        assertThat(line).doesNotContain(": abstract ");
      }
      if (released.contains(type + ": enum")) {
        assertThat(line).doesNotContain(": static final " + type + " ");
      }
    }
  }

  @Test
  void theSignaturesExposeOnlyTheApi() {
    assertThat(ourTypes(String.join("\n", signatures))).isNotEmpty().isSubsetOf(names);
  }

  @Test
  void theFrontEndsUseOnlyTheApi() throws IOException {
    for (String module : List.of("repl", "kernel")) {
      List<String> used = new ArrayList<>();
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          used.addAll(ourTypes(Files.readString(file)));
        }
      }
      used.removeIf(FRONT_ENDS_OWN.asMatchPredicate().or(LENT_TO_FRONT_ENDS.asMatchPredicate()));
      assertThat(used).as(module).isNotEmpty().allMatch(this::isOrHoldsApi);
    }
  }

  /** Java names a nested type through the one around it. */
  private boolean isOrHoldsApi(String name) {
    return names.stream().anyMatch(each -> each.equals(name) || each.startsWith(name + "$"));
  }

  private List<String> added() throws IOException {
    List<String> added = new ArrayList<>(signatures);
    added.removeAll(listing("released.txt"));
    return added;
  }

  /** The types of ours that a text names in full, by their binary names. */
  private static List<String> ourTypes(String text) {
    return OUR_TYPE
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .map(name -> name.replaceAll("(?<=[A-Z]\\w{0,80})\\.", "\\$"))
        .toList();
  }

  private static List<String> listing(String name) throws IOException {
    return Files.readAllLines(LISTINGS.resolve(name));
  }
}
