package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MLton's ML Basis files. */
class MlbProjectsTest extends ProjectFolder {
  private static final String PARTS =
      """
      == a.sml structure A = struct end val () = print "a"
      == b.sml structure B = A val b = 1
      == f.fun signature S = sig end functor F (X : S) = X
      == a.mlb $(SML_LIB)/basis/basis.mlb a.sml
      == b.mlb b.sml
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.sml; \"b.sml\" | structure A, structure B, val b | a",
        "local a.mlb in b.sml end | structure B, val b | a",
        "a.mlb a.mlb | structure A | a",
        "a.sml a.sml | structure A | aa",
        "basis X = bas a.sml end and Y = let f.fun in bas functor F end end open Y | functor F | a",
        "basis X = bas a.sml end basis Y = X open Y | structure A | a",
        "ann \"warnUnused true\" \"forceUsed\" in a.sml end | structure A | a",
        "local a.sml f.fun in structure C = A and A signature T = S functor G = F end"
            + " | structure A, structure C, signature T, functor G | a",
        "local a.sml in structure L = List structure Int end | structure L | a"
      })
  void declarations(String text, String exported, String printed) throws IOException {
    write(PARTS + "== p.mlb " + text);
    assertThat(String.join(", ", bindings("p.mlb"))).isEqualTo(exported);
    assertThat(output("p.mlb")).isEqualTo(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.sml b.mlb | b.sml:1:15: error: unbound structure `A`",
        "local a.sml in end b.sml | hint: a.sml declares it, but the project does not put it",
        "local a.sml in b.sml | p.mlb:1:1: error: this `local` has no `end`",
        "a.sml end | p.mlb:1:7: error: expected a file's name or a declaration",
        "open X | p.mlb:1:6: error: unbound basis `X`",
        "signature A | p.mlb:1:11: error: unbound signature `A`",
        "gone.sml | p.mlb:1:1: error: cannot read the member gone.sml",
        "x.cm | p.mlb:1:1: error: an ML Basis file lists only",
        "$(LIB)/a.mlb | p.mlb:1:1: error: the path variable `$(LIB)` is not set",
        "calc.grm.sml | hint: run `mlyacc calc.grm`",
        "A.sml | hint: there is a.sml, and case counts",
        "p.mlb | p.mlb:1:1: error: the project files form a cycle"
      })
  void aFaultIsLocated(String text, String message) throws IOException {
    write(PARTS + "== p.mlb " + text);
    assertThat(error("p.mlb")).contains(message);
  }

  @Test
  void fixitiesAreScopedLikeNames() throws IOException {
    write(
        """
        == p.mlb local ops.sml in left.sml end plain.sml ops.sml local undo.sml in end left.sml
        == ops.sml infix 5 ++ fun a ++ b = a - b
        == undo.sml nonfix ++
        == left.sml val () = print (Int.toString (5 ++ 2 ++ 1))
        == plain.sml fun ++ x = x val () = print (++ "x")
        """);
    assertThat(output("p.mlb")).isEqualTo("2x2");
  }

  @Test
  void anAnnotationReachesOnlyTheSmlFilesInsideIt() throws IOException {
    write(
        """
        == or.sml fun f (1 | 2) = 0
        == or.mlb or.sml
        == quiet.mlb ann "allowOrPats true" "nonexhaustiveMatch ignore" in or.sml end
        == strict.mlb ann "allowOrPats true" in ann "nonexhaustiveMatch error" in or.sml end end
        == after.mlb quiet.mlb or.sml
        == nested.mlb ann "allowOrPats true" in or.mlb end
        """);
    assertThat(BatchRun.of(file("quiet.mlb"), offline()).messages()).isEmpty();
    assertThat(error("strict.mlb")).contains("an `ann` of the project makes this an error");
    assertThat(error("after.mlb")).contains("--dialect");
    assertThat(error("nested.mlb")).contains("--dialect");
  }

  @Test
  void aPathVariableIsAFolderOrAPieceOfAName() throws IOException {
    write("== sub/p.mlb $(LIB)/$(WHICH)-$(TARGET_OS).sml\n== lib/x-linux.sml print \"found\"");
    Options options = offline().withPaths(Map.of("LIB", "lib"));
    assertThat(output(options.withEnvironment(Map.of("WHICH", "x")), file("sub/p.mlb")))
        .isEqualTo("found");
  }
}
