package smltocoq.translate.define;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import smltocoq.basis.StandardBasis;
import smltocoq.elaborate.Elaborator;
import smltocoq.generator.Generator;
import smltocoq.parse.Fixities;
import smltocoq.parse.Parser;
import smltocoq.session.LiveCoq;
import smltocoq.source.Source;
import smltocoq.syntax.Fixity;
import smltocoq.translate.Samples;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Finding.Claim.Says;
import smltocoq.typed.Dec;
import smltocoq.typed.FunBind;
import smltocoq.typed.TopDec;
import smltocoq.types.Env;

/**
 * The theorem {@code f_RETURNS}: where there is one, and that it holds only if the call returns.
 */
class ReturnsTest {
  private static final Path PROGRAMS = Path.of("src/test/resources/smltocoq/proving");
  private static final String TRIVIAL = "(!! f x ==> r; REQUIRES: true; ENSURES: true; !!)\n";
  private static final Pattern RETURNS =
      Pattern.compile("(?s)(Theorem (\\w+)_RETURNS\\b.*?)Admitted\\.");

  @ParameterizedTest
  @CsvSource(
      delimiterString = "-->",
      textBlock =
          """
          fun f n = n div 2 + n mod ~3                                       --> ALL
          fun f n = n div n                                                  --> RESULT RETURNS
          fun f [] = 0 | f (x :: xs) = x + f xs                              --> ALL
          fun f n = if n <= 0 then 0 else f (n - 1)                          --> ALL
          fun f n = if n = 0 then 0 else f (n - 1)                           --> RESULT RETURNS
          fun f n = if n <= 0 then 0 else g (n - 1) and g n = f (n - 1)      --> ALL
          fun f g = map g [1, 2]                                             --> ALL
          fun f l = foldl (fn (x, y) => x div y) 1 l                         --> RESULT RETURNS
          fun f n = Fail n                                                   --> ALL
          fun f (x :: _) = x                                                 --> RESULT RETURNS
          fun f n = 1 div n handle _ => 0                                    --> RESULT RETURNS
          fun f g = g (fn x => x + 1) div 2                                  --> ALL
          fun f g = g (fn x => 1 div x) + 1                                  --> RESULT
          val f = hd                                                         --> RESULT RETURNS
          """)
  void onlyWhatMayFailHasASecondTheorem(String function, String expected) {
    assertThat(says(TRIVIAL + function)).isEqualTo(expected);
  }

  @Test
  void aProducerOfAStreamReturns() {
    assertThat(
            says(
                "datatype s = Cons of int * (unit -> s)\n"
                    + TRIVIAL
                    + "fun f n = Cons (n, fn () => f (n + 1))"))
        .isEqualTo("ALL");
  }

  @Test
  void twinsThatWouldTakeLongAreNotMade() {
    String chain =
        IntStream.range(0, 20)
            .mapToObj(i -> "fun g n = g n div n\n".replace("= g n", i == 0 ? "= 1" : "= h n"))
            .collect(Collectors.joining("val h = g\n"));
    String sml = chain + TRIVIAL + "fun f n = g n";
    assertThat(says(sml)).isEqualTo("RESULT");
    assertThat(Samples.sentences(sml)).doesNotContain("_checked");
  }

  static Stream<Named<String>> failing() throws IOException {
    return Stream.of(Files.readString(PROGRAMS.resolve("failing.txt")).split("(?=\\(\\* == )", -1))
        .skip(1)
        .map(section -> Named.of(section.lines().findFirst().orElseThrow(), section));
  }

  @ParameterizedTest
  @MethodSource("failing")
  void aCallThatFailsIsNotProvedToReturn(String section) {
    String sml = section.replaceAll("\\bR\\b", "(123456789 * 7 + 1)");
    List<Finding.Claim> claims =
        Samples.findings(sml, Finding.Claim.class).stream()
            .filter(claim -> claim.says() != Says.PARTIAL)
            .toList();
    Says last = claims.get(claims.size() - 1).says();
    assertThat(section).startsWith("(* == " + last + ":");
    assertThat(Samples.refusals(sml)).isEmpty();
    if (last == Says.RESULT) {
      assertThat(Samples.findings(sml, Finding.Note.class))
          .anyMatch(note -> note.rule().equals("contract stays open"));
    }
    String gallina = Samples.gallina(sml);
    LiveCoq.assertAccepts(
        last == Says.RESULT
            ? gallina
            : gallina.substring(0, gallina.indexOf("Admitted.", gallina.lastIndexOf("_RETURNS")))
                + "Proof. Fail sml_returns using @f_THM. Abort.");
  }

  @Test
  void coqRefutesThatADeadDivisionReturns() {
    LiveCoq.assertAccepts(
        Samples.gallina(TRIVIAL + "fun f n = (1 div (n - (123456789 * 7 + 1)); 0)")
            + """
            Goal ~ ltac:(let statement := type of f_RETURNS in exact statement).
            Proof. intro H. destruct (H (123456789 * 7 + 1)) as [r E]. discriminate E. Qed.
            """);
  }

  @Test
  void theTacticProvesOrdinaryCases() throws IOException {
    String gallina = Samples.gallina(Files.readString(PROGRAMS.resolve("returning.sml")));
    StringBuilder facts = new StringBuilder();
    LiveCoq.assertQuiet(
        RETURNS
            .matcher(gallina)
            .replaceAll(
                theorem -> {
                  String own = "@" + theorem.group(2) + "_THM";
                  String proof = "Proof. sml_returns using (" + facts + own + "). Qed.";
                  if (theorem.group(2).equals("fact")) {
                    facts.append("@fact_THM, @fact_RETURNS, ");
                  }
                  return Matcher.quoteReplacement(theorem.group(1) + proof);
                }));
  }

  @Test
  void theTwinOfAHandlerIsWhatItWouldBeWithoutTheContract() {
    String function = "fun f n = if n = 0 then raise Div else f (n - 1) + 1\n";
    String handler = "val caught = f 3 handle Div => 0";
    String twin = Samples.shown(function + handler).replace(Samples.shown(function), "");
    assertThat(Samples.shown(TRIVIAL + function + handler)).endsWith(twin).contains("f_exn");
  }

  @Test
  void theNamesGoToTheLatestFunctionAndSpareTheUsers() {
    String function = TRIVIAL + "fun f n = 1 div n\n";
    String sml =
        "val f_checked = 1 val f_RETURNS = 2 datatype t = Returns\n"
            + function
            + function
            + "val three = f_checked + f_RETURNS";
    LiveCoq.assertAccepts(
        Samples.gallina(sml) + "Goal three = 3 /\\ f_checked = 1. Proof. now split. Qed.");
  }

  @Test
  void aFunctorIsStillAppliedToAnArgumentThatMayFail() {
    String sml =
        "signature S = sig val g : int -> int end functor F (M : S) = struct\n"
            + TRIVIAL
            + "fun f n = M.g n end structure A = F (struct fun g n = 1 div n end)";
    assertThat(says(sml)).isEqualTo("ALL");
    assertThat(Samples.shown(sml)).contains("Module A := !F");
  }

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("returns.seeds", 6));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void coqAcceptsTheTheoremsOfGeneratedFunctions(long seed) {
    String plain = Generator.withExceptions(seed).text();
    String sml = withContracts(plain);
    assertThat(Samples.findings(sml, Finding.Refused.class))
        .hasSameSizeAs(Samples.findings(plain, Finding.Refused.class));
    LiveCoq.assertAccepts(Samples.gallina(sml));
  }

  /** The program with a trivial contract before each {@code fun}, at any depth. */
  private static String withContracts(String sml) {
    Map<Integer, String> contracts = new TreeMap<>(Comparator.reverseOrder());
    var parsed = Parser.parse(new Source("test.sml", sml), Fixities.initial());
    for (TopDec top :
        new Elaborator(new StandardBasis()).elaborate(Env.EMPTY, parsed.decs()).decs()) {
      top.dec()
          .forEach(
              node -> {
                if (node instanceof Dec.Fun fun
                    && fun.binds().get(0).fixity().equals(Fixity.NONFIX)) {
                  contracts.put(fun.span().start(), trivialContract(fun.binds().get(0)));
                }
              });
    }
    StringBuilder text = new StringBuilder(sml);
    contracts.forEach(text::insert);
    return text.toString();
  }

  private static String trivialContract(FunBind function) {
    return IntStream.range(0, function.arity())
        .mapToObj(i -> "input'" + i)
        .collect(
            Collectors.joining(
                " ",
                "(!! " + function.symbol().name() + " ",
                " ==> output'; REQUIRES: true; ENSURES: true; !!) "));
  }

  private static String says(String sml) {
    return Samples.findings(sml, Finding.Claim.class).stream()
        .map(claim -> claim.says().name())
        .collect(Collectors.joining(" "));
  }
}
