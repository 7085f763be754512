package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StepTest {
  private final Driver user = new Driver(Options.defaults().withCoq(false));

  @BeforeEach
  void declare() {
    user.type("fun sum [] = 0 | sum (x :: xs) = x + sum xs  fun add x y = x + y");
  }

  @AfterEach
  void close() {
    user.close();
  }

  @Test
  void writesOneRewritingALineAndMarksWhatChanges() {
    assertThat(user.type(":step sum [4]"))
        .isEqualTo(
            """
              sum [4]
              ^^^^^^^
            → 4 + sum []
                  ^^^^^^
            → 4 + 0
              ^^^^^
            → 4\
            """);
  }

  @Test
  void functionsAreValuesAndTheBasisTakesOneStep() {
    user.type("fun adder n = fn x => x + n  val plus3 = adder 3  fun twice f x = f (f x)");
    assertThat(steps("twice (add 1) 5"))
        .containsSequence("twice (add 1) 5", "add 1 (add 1 5)", "add 1 (1 + 5)");
    assertThat(steps("adder 2")).containsExactly("adder 2", "fn x => x + 2");
    assertThat(steps("(plus3 o sum) []"))
        .containsExactly("(plus3 o sum) []", "plus3 (sum [])", "plus3 0", "0 + 3", "3");
    assertThat(steps("foldl op* 1 (map plus3 [1, 2])"))
        .containsExactly("foldl op * 1 (map plus3 [1, 2])", "foldl op * 1 [4, 5]", "20");
  }

  @Test
  void aClosureShowsTheFunctionsOfTheBasisThatItHolds() {
    user.type(
        "fun pipe f g x = g (f x)  val total = pipe (map #1) (foldl op+ 0) : (int * int) list -> int");
    assertThat(steps("total [(1, 2)]")).contains("foldl op + 0 (map #1 [(1, 2)])");
  }

  @Test
  void aVariableIsRenamedWhereItWouldCaptureAName() {
    user.type("val x = 5");
    assertThat(steps("(fn g => fn x => g x) (fn z => x + z)"))
        .endsWith("fn x' => (fn z => x + z) x'");
    assertThat(steps("(fn f => let fun sum l = f l in sum [] end) sum"))
        .containsSequence("let fun sum' l = sum l in sum' [] end", "sum' []", "sum []");
    assertThat(steps("let val x = x + 1 in x end")).startsWith("let val x = x + 1 in x end");
  }

  @Test
  void operatorsThatDoNotMixGetParentheses() {
    user.type("infix 5 ++  fun [] ++ ys = ys | (x :: xs) ++ ys = x :: (xs ++ ys)");
    assertThat(steps("(1 :: [0]) ++ [2]")).contains("(1 :: [0]) ++ [2]", "1 :: ([0] ++ [2])");
  }

  @Test
  void letAndCaseSubstitute() {
    assertThat(steps("let val x = 1 + 2 fun f y = [x, y] in case f 0 of [] => 0 | z :: _ => z end"))
        .endsWith(
            "let fun f y = [3, y] in case f 0 of [] => 0 | z :: _ => z end",
            "case f 0 of [] => 0 | z :: _ => z",
            "case [3, 0] of [] => 0 | z :: _ => z",
            "3");
  }

  @Test
  void anExceptionGoesToItsHandler() {
    assertThat(steps("((1 + 2 div 0) handle Empty => 0) handle Div => hd []"))
        .endsWith(
            "(1 + (raise Div) handle Empty => 0) handle Div => hd []",
            "((raise Div) handle Empty => 0) handle Div => hd []",
            "(raise Div) handle Div => hd []",
            "hd []",
            "raise Empty");
    assertThat(steps("let val SOME x = NONE in x + 1 end")).endsWith("raise Bind");
  }

  @Test
  void showsWritesAndOutputAndLeavesTheSessionAsItWas() {
    user.type("val r = ref 0; 7");
    assertThat(user.type(":step (while !r < 2 do r := !r + 1; print \"hi\"; !r)"))
        .contains("(* r = ref 1 *)", "(* r = ref 2 *)", "(* prints \"hi\" *)")
        .endsWith("→ 2");
    assertThat(user.events(Event.Output.class)).isEmpty();
    assertThat(steps("let val c = ref 1 in !c end")).endsWith("!c", "1");
    assertThat(user.type("(!r, it)")).contains("(0, 7)");
  }

  @Test
  void namesMeanWhatTheyDoInTheSession() {
    user.type(
        """
        signature M = sig type t val e : t val c : t * t -> t end
        functor Fold (M : M) = struct fun all [] = M.e | all (x :: xs) = M.c (x, all xs) end
        structure P = struct type t = {n : int} val e = {n = 0} fun c (a : t, _ : t) = a end
        structure F = Fold (P)
        structure Sealed :> M = P
        val k = 1  fun f x = x + k  val k = 2
        """);
    assertThat(steps("F.all [{n = 1}]"))
        .contains("P.c ({n = 1}, F.all [])", "P.c ({n = 1}, P.e)", "P.c ({n = 1}, {n = 0})");
    assertThat(steps("Sealed.e")).containsExactly("Sealed.e", "{n = 0}");
    assertThat(steps("f k")).containsExactly("f k", "f 2", "2 + 1", "3");
  }

  @Test
  void aLongTraceIsCutAndGoesOnWhereItStopped() {
    String cut = user.type(":step sum (List.tabulate (40, fn i => i))");
    List<String> first = lines();
    assertThat(first).hasSize(63).endsWith("", "780");
    user.type(cut.replaceAll("(?s).*for more, (.*?)\n.*", "$1"));
    assertThat(lines()).startsWith(first.get(60)).endsWith("780").doesNotContain("");
  }

  @Test
  void anEndlessTraceEndsWithShortLines() {
    user.type("fun up n = 1 + up (n + 1)");
    assertThat(user.type(":step --from 5000 --steps 2 up 0")).endsWith("may never end");
    assertThat(lines()).allMatch(line -> line.length() <= 400);
    assertThat(user.type(":step TextIO.openIn \"x\"")).contains("it uses a file");
  }

  @Test
  void anInterruptStopsItAndRestoresTheCells() {
    user.type("val r = ref 0");
    CompletableFuture<String> running =
        CompletableFuture.supplyAsync(
            () -> user.submit(Input.sml(":step --from 1000000 while true do r := !r + 1")));
    while (!running.isDone()) {
      user.session().interrupt();
      Thread.onSpinWait();
    }
    assertThat(user.outcome()).isEqualTo(Outcome.INTERRUPTED);
    assertThat(user.type("!r")).contains("val it = 0");
  }

  @Test
  void mistakesAreLocated() {
    assertThat(user.fail(":step 1 + true")).contains("stdin:1:11");
    assertThat(user.fail(":step --steps 3")).contains("needs an argument");
    assertThat(user.fail(":step --steps many 1")).contains("takes a number");
    assertThat(user.fail(":step --all 1")).contains("no option --all");
    assertThat(user.fail(":step val x = 1")).contains("expected an expression");
    assertThat(user.session().completeness(Language.SML, ":step --steps 3 (1,"))
        .isEqualTo(Completeness.INCOMPLETE);
  }

  @Test
  void aCounterexampleComesWithTheCommandThatShowsIt() {
    assertThat(refute("(!! f x ==> y; ENSURES: y > x; !!) fun f x = 2 * x")).isEqualTo(":step f 0");
    assertThat(lines()).endsWith("0");
    assertThat(refute("(*!! LAW l xs; ENSURES: sum xs = length xs; !!*)"))
        .isEqualTo(":step let val xs = [0] in sum xs = length xs end");
    assertThat(lines()).endsWith("0 = 1", "false");
    assertThat(
            refute(
                """
                structure S :> sig type t val e : t val up : t -> t val n : t -> int
                  (*!! LAW grows s; ENSURES: n (up s) > n s; !!*)
                end = struct type t = int val e = 0 fun up s = s fun n s = s end
                """))
        .isEqualTo(":step let open S val s = S.e in n (up s) > n s end");
    assertThat(lines()).endsWith("false");
  }

  @Test
  void aCounterexampleThatTheSessionCannotNameIsSteppedByItsContract() {
    assertThat(
            refute(
                """
                structure T : sig end = struct
                  (!! h f x ==> y; ENSURES: y = x; !!) fun h f (x : int) : int = f x
                end
                """))
        .isEqualTo(":step --refuted T.h");
    assertThat(lines().get(0)).startsWith("h (fn ");
    assertThat(
            refute("local (!! sum x ==> y; ENSURES: y > 0; !!) fun sum (x : int list) = 0 in end"))
        .isEqualTo(":step --refuted sum");
    assertThat(lines()).containsExactly("sum []", "0");
    refute("fun outer n = let (!! go k ==> r; ENSURES: r > n; !!) fun go k = k + n in go 1 end");
    assertThat(lines()).containsExactly("go 0", "0 + 0", "0");
  }

  /** Declares something false, and types the command that comes with its counterexample. */
  private String refute(String sml) {
    user.type(sml);
    String command = user.events(Event.Contract.class).get(0).step();
    user.type(command);
    return command;
  }

  private List<String> steps(String expression) {
    user.type(":step " + expression);
    return lines();
  }

  private List<String> lines() {
    return user.events(Event.Steps.class).get(0).lines().stream()
        .map(line -> line.code().text())
        .toList();
  }
}
