package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import smltocoq.source.Source;

/** Projects in Coq, at the prompt, in notebooks, in what is saved, and under {@code check}. */
class ProjectSessionsTest extends ProjectFolder {
  @BeforeEach
  void writeTwoLibrariesThatShareNames() throws IOException {
    write(
        """
        == app/sources.cm Library structure Main structure Util is main.sml left.cm right.cm
        == app/left.cm Library structure Left structure Util is left.sml util.sml
        == app/util.sml
        signature S = sig val n : int end
        structure Util : S = struct val n = 10 end
        == app/left.sml structure Left = struct datatype t = T val n = Util.n + length [T] end
        == app/right.cm Library structure Right is right.sml other.sml
        == app/other.sml
        signature S = sig val m : int end
        structure Util : S = struct val m = 2 end
        structure List = struct val none = 0 end
        == app/right.sml
        infix 5 ++
        structure Right = struct fun a ++ b = a * b val n = Util.m ++ 3 + List.none end
        == app/main.sml
        structure Main = struct
          val n = Left.n + Right.n + Util.n + List.length [1]
          val () = print "ran"
        end
        == p.mlb
        local one.sml in structure One = M signature T = S functor G = F end
        local two.sml in structure M end
        last.sml
        == one.sml
        signature S = sig val n : int end
        structure M = struct val n = 1 end
        functor F (X : S) = struct val n = X.n + 1 end
        fun length _ = 0
        == two.sml structure M = struct val n = 20 end
        == last.sml structure R : T = G (One) val total = R.n + M.n + length [1]
        """);
  }

  @Test
  void aNameMeansInCoqWhatItMeansInSml() throws IOException {
    String cm = BatchRun.of(file("app/sources.cm"), options()).gallina();
    assertThat(LiveCoq.ask(cm, "Compute (Main.n, Util.n).")).contains("(28, 10)");
    String mlb = BatchRun.of(file("p.mlb"), options()).gallina();
    assertThat(LiveCoq.ask(mlb + "Module Z2 : T := G M.", "Compute (total, One.n, M.n)."))
        .contains("(23, 1, 20)");
  }

  @Test
  void onlyWhatHasChangedIsLoadedAgain() throws IOException {
    try (Driver user = new Driver(offline())) {
      user.type("structure Right = struct val mine = 7 end");
      assertThat(user.type("CM.make \"app/sources.cm\";")).contains("ran");
      assertThat(user.type("Right.mine")).contains("= 7");
      assertThat(user.fail("Left.n")).contains("unbound structure");
      assertThat(user.type(":load app/left.cm")).contains("structure Left");
      assertThat(user.type(":show Left")).contains("Module Left");
      user.type("val kept = Left.T");
      assertThat(user.type(":load app/sources.cm")).contains("has not changed");
      write("== app/main.sml structure Main = struct fun f Left.T = 5 end");
      user.type(":load app/sources.cm");
      assertThat(user.type("Main.f kept")).contains("= 5");
      user.type(":undo");
      user.type(":undo");
      assertThat(user.type("Main.n")).contains("= 28");
    }
  }

  @Test
  void aCellShowsTheSameWhenItIsRunAgain() {
    try (Driver user = new Driver(offline())) {
      String make = "CM.make \"app/left.cm\";";
      String first = user.cell("a", make);
      assertThat(user.cell("a", make)).isEqualTo(first).contains("Module Left");
    }
  }

  @Test
  void whatIsSavedOrJournalledNeedsNoProject() throws IOException {
    Options journalled = offline().withJournalFolder(folder.resolve("journals"));
    String use = "print (Int.toString (Main.n + Util.n + total + One.n + List.length [0] - 1));";
    try (Driver user = new Driver(journalled)) {
      user.type(":load p.mlb");
      user.type(":load app/sources.cm");
      user.type("fun ++ x = x");
      user.type(":save saved.sml");
    }
    Files.move(folder.resolve("app"), folder.resolve("moved"));
    assertThat(output(offline(), new Source("s.sml", file("saved.sml").text() + use)))
        .isEqualTo("ran62");
    try (Driver user = new Driver(journalled)) {
      assertThat(user.session().resume(event -> {})).isEqualTo(Outcome.OK);
      assertThat(user.type(use)).contains("62");
    }
  }

  @Test
  void aProjectThatIsLoadedAgainIsSavedAgain() throws IOException {
    write("== q.cm Group is q.sml\n== q.sml structure Queue = struct val n = 1 end");
    try (Driver user = new Driver(offline())) {
      user.type(":load q.cm");
      write("== q.sml structure Queue = struct val n = 2 end");
      user.type(":load q.cm");
      user.type(":save saved.sml");
    }
    assertThat(file("saved.sml").text()).contains("n = 1", "n = 2").doesNotContain("CM.make");
  }

  @Test
  void aProjectWithNoFlatTextIsSavedByName() throws IOException {
    write("== q.mlb local $(HERE)/one.sml in functor G = F end");
    try (Driver user = new Driver(offline().withPaths(Map.of("HERE", ".")))) {
      user.type(":load q.mlb");
      user.type("structure A = G (val n = 4) val () = print (Int.toString A.n)");
      user.type(":save saved.sml");
    }
    assertThat(output("saved.sml")).isEqualTo("5");
  }

  @Test
  void aSpecificationSeesTheExports() throws IOException {
    Options options = options().withSpecification(new Source("spec.sml", "val n = Main.n"));
    CheckReport report = Marking.check(options, file("app/sources.cm"));
    assertThat(report.outcome()).as(Marking.messages(report)).isEqualTo(Outcome.OK);
    assertThat(report.values()).extracting(CheckReport.Value::name).contains("Right.n", "n");
  }

  @Test
  void aConfinedProjectReadsOnlyWhatIsAllowed() throws IOException {
    write(
        """
        == private/key.sml structure Key = struct val secret = 1 end
        == s/up.cm Group is ../private/key.sml
        == s/anchor.cm Group is $P/key.sml
        == s/bound.cm Group is anchor.cm (bind:(anchor:P value:../private))
        == s/link.mlb link.sml
        == s/home.mlb $(HOME)/key.sml
        == s/hint.sml val x = Key.secret
        """);
    Files.createSymbolicLink(folder.resolve("s/link.sml"), Path.of("../private/key.sml"));
    Options confined = options().withConfinement(true);
    for (String name : List.of("s/up.cm", "s/bound.cm", "s/link.mlb")) {
      assertThat(Marking.messages(Marking.check(confined, file(name))))
          .contains("outside the program's folder");
    }
    assertThat(Marking.messages(Marking.check(confined, file("s/home.mlb")))).contains("not set");
    assertThat(Marking.messages(Marking.check(confined, file("s/hint.sml"))))
        .doesNotContain("declares it");
    Options anchored = confined.withPaths(Map.of("P", "private"));
    assertThat(Marking.check(anchored, file("s/anchor.cm")).outcome()).isEqualTo(Outcome.OK);
  }

  @Test
  void inAFolderAMemberIsNoProgram() throws IOException {
    write(
        """
        == s/a.cm Group is b.cm x.sml ../t/y.sml $UNSET/z.cm
        == s/b.cm Group is a.cm
        """);
    List<String> files =
        List.of(
            "app/left.cm", "app/left.sml", "app/sources.cm", "app/test.sml", "one.sml", "p.mlb");
    assertThat(Checker.programs(files, options()))
        .containsExactly("app/sources.cm", "app/test.sml", "p.mlb");
    List<String> cycle = List.of("s/a.cm", "s/b.cm", "s/x.sml", "t/y.sml");
    assertThat(Checker.programs(cycle, options())).containsExactly("s/a.cm");
    assertThat(Checker.programs(cycle, options().withConfinement(true)))
        .containsExactly("s/a.cm", "t/y.sml");
  }
}
