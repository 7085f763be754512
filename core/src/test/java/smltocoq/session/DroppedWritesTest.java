package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smltocoq.source.Source;

/** Coq's store follows the writes of SML that has no Gallina. */
class DroppedWritesTest extends SharedSession {
  private static final String IN_STEP = "brought into step";
  private static final String COUNTER =
      "fun counter () = let val n = ref 0 in fn () => (n := !n + 1; !n) end val next = counter ()";

  @TempDir Path folder;

  @Test
  void afterAFailedInputAndAnUndo() throws IOException {
    user.type("val r = ref 0 val table = Array.array (9, 0) fun at i = Array.sub (table, i)");
    assertThat(user.fail("val x = (r := 7; 1 div 0)"))
        .endsWith("Coq's store is brought into step with the writes to `r`; it is now `store_2`.");
    assertThat(user.fail("Array.modifyi #1 table; 1 + true")).contains(IN_STEP);
    user.type("r := !r + 1");
    assertThat(user.type(":undo")).contains("Undone: r :=", IN_STEP);
    assertThat(user.fail("(r := 0; r := 8; raise Div) : unit")).doesNotContain(IN_STEP);
    user.type("val both = (!r, at 5)");
    assertThat(user.compute("both")).isEqualTo("(8, 5)");

    user.type(":save --no-library " + folder.resolve("a.v"));
    assertThat(LiveCoq.ask(Files.readString(folder.resolve("a.v")), "Compute both."))
        .contains("(8, 5)");
    assertThat(user.type(":save " + folder.resolve("a.sml"))).contains("lacks the writes");
    assertThat(folder.resolve("a.sml")).content().contains("wrote to cells");
  }

  @Test
  void aCellInAClosureFollowsByRunningTheInputInCoq() {
    user.type(COUNTER + " val n = 0");
    assertThat(
            user.failingCell(
                "a",
                "val n = next (); local val m = (next (); hd []) + next () in val n = next () end"))
        .contains(IN_STEP);
    user.cell("a", "val m = next ()");
    user.cell("a", "val m = next ()");
    user.delete("a");
    user.type(":undo");
    user.type("val last = next ()");
    assertThat(user.compute("(n, last)")).isEqualTo("(0, 5)");
  }

  @Test
  void afterAnInterrupt() {
    user.type("val r = ref 0");
    EventLog log = new EventLog();
    Outcome outcome =
        user.session()
            .submit(
                Input.sml("(r := 3; print \"now\\n\"; while true do ())"),
                log.andThen(
                    event -> {
                      if (event instanceof Event.Output) {
                        user.session().interrupt();
                      }
                    }));
    assertThat(outcome).isEqualTo(Outcome.INTERRUPTED);
    assertThat(log.text()).contains(IN_STEP);
    user.type("val x = !r");
    assertThat(user.compute("x")).isEqualTo("3");
  }

  @Test
  void aTestOrAStepLeavesTheCellsAsTheyWere() {
    user.type("val r = ref 0");
    String tested =
        user.type("(!! f x ==> y; REQUIRES: true; ENSURES: y = x; !!) fun f x = (r := x + 1; x)");
    assertThat(tested + user.type(":step f 4")).doesNotContain(IN_STEP);
    assertThat(
            user.type(
                "fun next () = (r := !r + 1; !r) (*!! LAW same (); ENSURES: next () = next (); !!*)"))
        .contains("the left side is 1, but the right side is 2");
    assertThat(user.type("val x = !r")).contains("val x = 0");
    assertThat(user.compute("x")).isEqualTo("0");
  }

  @Test
  void aResumedSessionHasTheWritesToo() {
    Options options = Options.defaults().withCoq(false).withJournalFolder(folder);
    try (Driver first = new Driver(options)) {
      first.type("val r = ref 1");
      first.fail("val r = ref 0; raise Div");
      first.fail("val two = 2; r := !r * two; raise Div; r := 0");
      first.type("r := !r + 1");
      first.type(":undo");
    }
    try (Driver second = new Driver(options)) {
      assertThat(second.session().resume(event -> {})).isEqualTo(Outcome.OK);
      assertThat(second.type("!r")).isEqualTo("val it = 3 : int");
    }
  }

  @Test
  void afterARefusedDeclaration() {
    CheckReport report =
        LiveCoq.check(
            """
            datatype node = End | Link of {item : string, next : node ref}
            structure Chain :> sig
              type t val it : t val tie : t -> unit val second : t -> string
            end = struct
              type t = int * node ref option list
              val it = (0, [NONE, SOME (ref End)])
              fun tie (_, [_, SOME first]) =
                    let val back = ref End
                    in back := Link {item = "b", next = back};
                       first := Link {item = "a", next = back}
                    end
                | tie _ = ()
              fun second (_, [_, SOME (ref (Link {next = ref (Link {item, ...}), ...}))]) = item
                | second _ = ""
            end
            val grid = Array2.array (2, 3, 0w0)
            val x = (Chain.tie Chain.it; Array2.update (grid, 1, 2, 0w7); Math.sin 1.0)
            val seen = (Chain.second Chain.it, Array2.sub (grid, 1, 2))
            functor Count (val step : int) = struct
              val r = ref 0
              val x = (r := step; Math.sin 1.0)
              val n = !r
            end
            structure A = Count (val step = 2)
            structure B = Count (val step = 3)
            val () = A.r := 9
            """);
    assertThat(report.compiled()).isTrue();
    assertThat(report.values())
        .allMatch(CheckReport.Value::agrees)
        .extracting(CheckReport.Value::name)
        .containsExactly("seen", "A.n", "B.n");
  }

  @Test
  void whatCannotFollowIsRefusedUntilItCan() {
    String program =
        COUNTER
            + """

            val unwritten = if true then Math.sin 1.0 else real (next ())
            val one = next ()
            val many : int list ref = ref []
            val x = (many := List.tabulate (20000, fn i => i); Math.sin 1.0)
            val early = length (!many)
            val () = many := [1]
            val late = length (!many)
            val y = (next (); Math.sin 1.0)
            val three = next ()
            """;
    CheckReport report = LiveCoq.check(program);
    assertThat(report.values())
        .allMatch(CheckReport.Value::agrees)
        .extracting(CheckReport.Value::name)
        .containsExactly("one", "late");
    EventLog log = new EventLog();
    Batch.translate(List.of(new Source("a.sml", program)), Options.defaults(), log);
    assertThat(log.text()).contains("more in cells than", IN_STEP, "that no name leads to");
  }
}
