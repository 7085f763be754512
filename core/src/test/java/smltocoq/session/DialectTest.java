package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smltocoq.source.Dialect;
import smltocoq.source.Source;

/** SML/NJ's dialect, against SML/NJ and Coq. */
class DialectTest {
  private static final Path PROGRAMS = Path.of("src/test/resources/smltocoq/dialect");
  private static final Options SMLNJ = Options.defaults().withDialect(Dialect.SMLNJ);
  private static final String FLAG = "--dialect smlnj";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"patterns.sml", "modules.sml", "ints.sml"})
  void coqComputesWhatSmlComputes(String file) throws IOException {
    String program = Files.readString(PROGRAMS.resolve(file));
    assertThat(LiveCoq.assertChecks(Dialect.SMLNJ.comment() + program).values())
        .filteredOn(value -> value.name().startsWith("case_"))
        .hasSize(cases(program))
        .extracting(CheckReport.Value::sml)
        .containsOnly("true");
  }

  @ParameterizedTest
  @ValueSource(strings = {"patterns.sml", "modules.sml", "ints.sml"})
  void smlnjComputesTheSame(String file) throws Exception {
    String program = Files.readString(PROGRAMS.resolve(file));
    assertThat(smlnj(program).lines().filter(line -> line.startsWith("val case_")))
        .hasSize(cases(program))
        .allMatch(line -> line.endsWith("= true : bool"));
  }

  @Test
  void eachProgramIsAcceptedOrRejectedAsListed() throws IOException {
    List<String[]> verdicts = verdicts();
    for (String[] line : verdicts) {
      String program = verdicts.get(0)[1] + ";\n" + line[1];
      EventLog log = new EventLog();
      assertThat(typecheck(program, SMLNJ, log).accepted())
          .as("%s%n%s", line[1], log.text())
          .isEqualTo(!line[0].equals("no"));
      assertThat(log.bugs()).isEmpty();
      if (!line[0].equals("no")) {
        assertThat(typecheck(program, Options.defaults(), log).accepted())
            .as(line[1])
            .isEqualTo(line[0].equals("yes"));
        assertThat(log.text().contains(FLAG)).as(line[1]).isEqualTo(line[0].equals("new"));
      }
    }
  }

  @Test
  void smlnjGivesTheListedVerdicts() throws Exception {
    List<String[]> verdicts = verdicts();
    StringBuilder script = new StringBuilder();
    for (int i = 0; i < verdicts.size(); i++) {
      Files.writeString(folder.resolve(i + ".sml"), verdicts.get(i)[1]);
      script.append(
          "print (\"\\n= \" ^ ((use \"%d.sml\"; \"yes\") handle _ => \"no\") ^ \"\\n\");\n"
              .formatted(i));
    }
    assertThat(smlnj(script.toString()).lines().filter(line -> line.matches("= (yes|no)")))
        .containsExactlyElementsOf(
            verdicts.stream().map(line -> "= " + line[0].replace("new", "yes")).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "funsig F (X : S) = S",
        "funsig F (X : S) = sig end",
        "signature A = sig functor F (X : S) : S end",
        "functor F (functor G (X : S) : S) = struct end",
        "functor F (X : S) (Y : S) = X",
        "functor G = F",
        "structure A = F (X) (Y)",
        "structure A = B.F (X)",
        "structure A = struct functor F () = struct end end",
        "functor F () = struct functor G () = struct end structure A = G () end"
      })
  void higherOrderFunctorsAreNamedAsUnsupported(String program) {
    for (Dialect dialect : Dialect.values()) {
      EventLog log = new EventLog();
      assertThat(typecheck(program, SMLNJ.withDialect(dialect), log)).isEqualTo(Outcome.FAILED);
      assertThat(log.text()).contains("higher-order functors", FLAG);
    }
  }

  @Test
  void theStandardDialectReadsAndAsTheNextBinding() {
    String program = "signature S = sig type t end signature A = S where type t = int and B = S";
    assertThat(BatchRun.of(program).gallina()).contains("Module Type B");
  }

  @Test
  void matchCheckingSeesAlternativesAndVectors() {
    assertThat(translate("fun f (true | false | true) = 1 fun g (#[] | #[_]) = 1").messages())
        .contains("1:23: warning: this alternative is redundant", "no case for `g #[_, _]`")
        .doesNotContain("`f` is not exhaustive");
    assertThat(translate("fun f " + "(1 | 2 | 3) ".repeat(7) + "= 1").messages())
        .contains("combine in more than 1000 ways");
    assertThat(translate("fun f " + "(1 | 2 | 3) ".repeat(50) + "= 1").outcome())
        .isEqualTo(Outcome.FAILED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max + 1",
        "(fn n => n + 1) max",
        "(fn n => n - 1) min",
        "min - max",
        "max * 2",
        "~ min",
        "abs min",
        "min div ~1",
        "Int.quot (min, ~1)",
        "let open Int in foldl op+ 1 [valOf maxInt] end",
        "Sum.twice max",
        "Int.fromLarge (Int.toLarge max + 1)",
        "IntInf.toInt (IntInf.pow (2, 62))",
        "Word.toInt (Word.notb 0w0)",
        "floor 1e19",
        "Real.toInt IEEEReal.TO_ZERO 1e19",
        "valOf (Int.fromString \"4611686018427387904\")",
        "(fn f => f ()) (fn () => max + max)"
      })
  void anOverflowIsRaisedAndItsHandlersAreRefused(String sum) {
    BatchRun run =
        translate(
            """
            val (SOME min, SOME max) = (Int.minInt, Int.maxInt)
            functor F (val + : int * int -> int) = struct fun twice n = n + n end
            structure Sum = F (Int)
            fun try f = f () handle Overflow => 7
            val named = (%1$s) handle Overflow => 7
            val any = (%1$s) handle _ => 7
            val passed = try (fn () => %1$s)
            val other = 1 + (%1$s handle Div => 0) handle Overflow => 0
            fun kept () = (%1$s) handle Div => 0
            val 21 = named + any + passed + other
            """
                .formatted(sum));
    assertThat(run.outcome()).as(run::messages).isEqualTo(Outcome.REFUSED);
    assertThat(run.log().events(Event.Refusal.class))
        .hasSize(4)
        .allMatch(refusal -> refusal.diagnostic().message().contains("`Overflow`"));
    assertThat(run.gallina()).contains("Equations try", "Equations kept");
  }

  @Test
  void withoutTheDialectIntIsUnboundedAndMaxIntGetsAHint() {
    assertThat(BatchRun.of("val n = 4611686018427387903 + 1 handle Overflow => 0").outcome())
        .isEqualTo(Outcome.OK);
    assertThat(BatchRun.of("val infinity = valOf Int.maxInt").messages())
        .contains("uncaught exception Option", FLAG);
  }

  @Test
  void anOverflowRefutesNoContractAndAProofSaysWhatItAssumes() {
    String program =
        """
        (!! power n ==> r; REQUIRES: n >= 0; ENSURES: r > 0; !!)
        fun power n = if n <= 0 then 1 else 1024 * power (n - 1)
        datatype side = L of IntInf.int | R of IntInf.int | N
        (!! twice (L n | R n) ==> r; ENSURES: r = 2 * n; !!)
        fun twice (L n | R n) = n + n | twice N = 0
        (!! down n ==> r; ENSURES: r <= 0; DECREASES: n; !!)
        fun down (n : IntInf.int) = if n <= 0 then n else down (n - 1)
        """;
    List<Event.Contract> contracts =
        LiveCoq.assertChecks(Dialect.SMLNJ.comment() + program).events(Event.Contract.class);
    assertThat(contracts)
        .extracting(Event.Contract::result)
        .hasSize(3)
        .containsOnly(Event.Contract.Result.PROVED);
    assertThat(contracts.get(0).detail()).endsWith("no int overflows, and one does for power 7");
    assertThat(contracts.get(1).detail()).doesNotContain("overflow");
  }

  @Test
  void theChoiceSurvivesUndoSavingAndTheJournal() throws IOException {
    Options options = Options.defaults().withCoq(false).withFolder(folder);
    Options journalled = options.withJournalFolder(folder.resolve("journals"));
    try (Driver user = new Driver(journalled.withDialect(Dialect.SMLNJ))) {
      user.type("val max = valOf Int.maxInt");
      user.type(":dialect standard");
      user.type("val big = max + 1");
      user.cell("1", "%dialect smlnj\nval v = #[max]");
      user.type(":d standard");
      user.type(":undo");
      assertThat(user.fail("max + 1")).contains("Overflow");
      assertThat(user.fail(":dialect mlton")).contains("there is no dialect mlton");
      user.type(":save s.sml");
      user.type(":save s.ipynb");
    }
    try (Driver user = new Driver(journalled)) {
      assertThat(user.session().resume(event -> {})).isEqualTo(Outcome.OK);
      assertThat(user.type("(big - 1, v)"))
          .contains("(4611686018427387903, #[4611686018427387903])");
      user.type(":reset");
      assertThat(user.type(":dialect")).contains("is standard");
      assertThat(user.type(":load s.sml")).contains("big = 4611686018427387904", "v = #[");
    }
    Source notebook = Checker.read("s.ipynb", options);
    assertThat(
            Checker.check(
                List.of(List.of(notebook)), options.withCoq(true), report -> {}, event -> {}))
        .extracting(CheckReport::outcome)
        .containsExactly(Outcome.OK);
  }

  @Test
  void printSettingsShowMoreInEitherDialectAndCostNoGallina() {
    try (Driver user = new Driver(Options.defaults().withCoq(false))) {
      user.type("Control.Print.printLength := 5000; Control.Print.printDepth := 100");
      assertThat(user.type("List.tabulate (3000, fn i => i)")).contains("2998, 2999]");
      assertThat(user.type("SOME (".repeat(50) + "7" + ")".repeat(50))).contains("(SOME 7)");
    }
    assertThat(BatchRun.of("Control.Print.printDepth := 9; val x = 1").outcome())
        .isEqualTo(Outcome.OK);
  }

  @Test
  void theSessionGoesAsThePageSays() throws IOException {
    try (Driver user = new Driver(Options.defaults().withCoq(false))) {
      String answer = "";
      for (String line : String.join("", DocPage.blocks("dialect.md", "text")).lines().toList()) {
        if (line.startsWith("sml> ")) {
          answer = user.type(line.substring("sml> ".length()));
        } else {
          assertThat(answer).contains(line);
        }
      }
    }
  }

  private static BatchRun translate(String program) {
    return BatchRun.of(new Source("t.sml", program), SMLNJ);
  }

  private static Outcome typecheck(String program, Options options, EventLog log) {
    return Batch.typecheck(List.of(new Source("t.sml", program)), options, log);
  }

  private static int cases(String program) {
    return (int) program.lines().filter(line -> line.startsWith("val case_")).count();
  }

  private static List<String[]> verdicts() throws IOException {
    return Files.readAllLines(PROGRAMS.resolve("verdicts.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" ", 2))
        .toList();
  }

  /** What SML/NJ prints for a program; the test is left out where there is none. */
  private String smlnj(String program) throws IOException, InterruptedException {
    assumeTrue(!Shell.run(folder, "command -v sml || true").isEmpty(), "this system has no sml");
    Files.writeString(folder.resolve("program.sml"), program);
    return Shell.run(folder, "timeout 120 sml program.sml </dev/null || true");
  }
}
