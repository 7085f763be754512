package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smltocoq.source.Source;

/** The description files of SML/NJ's CM. */
class CmProjectsTest extends ProjectFolder {
  private static final String PARTS =
      """
      == a.sml structure A = struct val x = 1 end
      == b.sml structure B = struct val x = 2 end signature B = sig end
      == c.sml structure C = struct val x = 3 end
      == g.cm Group is c.sml
      == l.cm Library structure A is a.sml
      """;

  @Test
  void orderAndScopeAreThoseOfSmlNj() throws Exception {
    write(
        """
        == sources.cm
        Library structure Main is
          $/basis.cm main.sml unused.sml inner.sml outer.sml
          left/sources.cm right/sources.cm more (* a folder *)
        == main.sml
        structure Main = struct
          open Outer
          fun ++ (a, b) = a + b
          val () = print ("=" ^ Int.toString (++ (Right.get Left.made, Inner.x)) ^ List.name ^ "\\n")
        end
        == unused.sml structure Unused = struct val x : int = print "never" end
        == outer.sml structure Outer = struct structure Inner = struct val x = 100 end end
        == inner.sml structure Inner = struct val x = Main.x end
        == more/list.sml structure List = struct val name = Int.toString (List.length [1]) end
        == base/sources.cm Library structure Base is $/basis.cm base.sml
        == base/base.sml structure Base = struct datatype t = T of int val () = print "=base\\n" end
        == left/sources.cm Library structure Left is ../base/sources.cm left.sml util.sml
        == left/util.sml structure Util = struct val n = 10 end
        == left/left.sml infix ++ structure Left = struct val made = Base.T Util.n end
        == right/sources.cm Library structure Right is ../base/sources.cm util.sml right.sml
        == right/util.sml structure Util = struct val n = 2 end
        == right/right.sml structure Right = struct fun get (Base.T m) = m * Util.n end
        """);
    assertThat(output("sources.cm")).isEqualTo("=base\n=1201\n");
    assertThat(bindings("sources.cm")).containsExactly("structure Main");
    assumeInstalled("sml");
    assertThat(Shell.run(folder, "echo 'CM.make \"sources.cm\";' | sml | grep ^="))
        .isEqualToIgnoringWhitespace(output("sources.cm"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Group is b.sml g.cm l.cm | structure C, structure B, signature B",
        "group (owner.cm) signature B is b.sml | signature B",
        "secret (wrapped) LIBRARY (1.2) source(-) is a.sml b.sml (local) g.cm | structure A",
        "Library group(-) library(l.cm) is b.sml g.cm l.cm | structure C, structure A",
        "Library source(b.sml) - signature B group(g.cm) is b.sml g.cm | structure B, structure C",
        "Library (source(-) group(-)) * (structure A structure C) is a.sml b.sml g.cm"
            + " | structure A, structure C",
        "Library structure A structure C - structure A is a.sml c.sml | structure A, structure C",
        "Library structure A structure List structure Posix library($/basis.cm)"
            + " is $/basis.cm \"a.sml\" : sml (shared) | structure A",
        "Group is ml : suffix (sml) d.ml e.txt:SML | structure D, structure E"
      })
  void exportListsAndClasses(String description, String exported) throws IOException {
    write(PARTS + "== p.cm " + description);
    write("== d.ml structure D = struct end\n== e.txt structure E = struct end");
    assertThat(String.join(", ", bindings("p.cm"))).isEqualTo(exported);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "defined(NEW_CM) andalso SMLNJ_VERSION >= 110 # B",
        "UNSET > 0 orelse not defined(UNSET) # B",
        "defined(structure A) && !defined(signature A) # B",
        "defined(structure C) # C",
        "defined(UNSET) andalso 1 div UNSET = 1 # C",
        "1 + 2 * 3 <> 7 || ~7 mod 2 = 0 # C"
      })
  void thePreprocessor(String condition, String chosen) throws IOException {
    write(
        PARTS
            + """
            == p.cm
            Library
            #if defined(structure B)
              structure B
            #else
              structure C
            #endif
            is a.sml
            #if 0 > 1
            #error never
            #elif %s (* a comment *)
              b.sml
            # else
              c.sml
            #endif
            """
                .formatted(condition));
    assertThat(bindings("p.cm")).containsExactly("structure " + chosen);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.sml | p.cm:1:1: error: expected `Group` or `Library`",
        "Library is a.sml | p.cm:1:9: error: expected the modules that the library exports",
        "Group is a.sml (* | p.cm:1:16: error: this comment is not closed",
        "Group is\\n#if 1 > 0\\na.sml | p.cm:2:1: error: this `#if` has no `#endif`",
        "Group is\\n#if 1 >\\n#endif | p.cm:2:8: error: expected a name or a number",
        "Group is\\n#error too old | p.cm:2:1: error: the project stops here: too old",
        "Group is gone.sml | p.cm:1:10: error: cannot read the member gone.sml",
        "Group is $LIB/a.cm | p.cm:1:10: error: the anchor `$LIB` is not set",
        "Group is a.sml a.sml | p.cm:1:16: error: a.sml is listed twice",
        "Group is a.sml a2.sml | a2.sml:1:11: error: the structure `A` is declared in a.sml too",
        "Group is l.cm l2.cm | p.cm:1:15: error: the structure `A` comes from a2.sml",
        "Group is top.sml | p.cm:1:10: error: top.sml declares no structure",
        "Group is notes.txt | p.cm:1:10: error: the name notes.txt does not say",
        "Library structure Z is $/basis.cm a.sml | p.cm:1:9: error: the structure `Z` is exported",
        "Library source(c.sml) is a.sml | p.cm:1:16: error: c.sml is exported, but is not a member",
        "Group is loop.cm | hint: p.cm lists loop.cm lists p.cm",
        "Group is x.sml y.sml | y.sml:1:15: error: the project's files form a cycle",
        "Group is x.sml y.sml | hint: y.sml needs the structure `X` of x.sml",
        "Group is x.sml | hint: y.sml declares it; list that file in the project",
        "Group is usesb.sml h.cm | hint: b.sml declares it, but h.cm does not export it",
        "Group is z.sml $/pp-lib.cm | hint: the project lists $/pp-lib.cm, which smltocoq does not",
        "Group is calc.lex | hint: run `ml-lex calc.lex` in its folder",
        "Group is calc.grm | hint: run `ml-yacc calc.grm` in its folder",
        "Group is a.pp : shell (target:a.pp.sml cpp %s %t) | hint: run `cpp a.pp a.pp.sml`",
        "Group is sub/../bad.sml | bad.sml:2:12: error:"
      })
  void aFaultIsLocated(String description, String message) throws IOException {
    write(
        PARTS
            + """
            == a2.sml structure A = struct end
            == l2.cm Library structure A is a2.sml
            == h.cm Library structure A is a.sml b.sml
            == top.sml val x = 1
            == loop.cm Group is p.cm
            == x.sml structure X = Y
            == y.sml structure Y = X
            == z.sml structure Z = Pretty
            == usesb.sml structure U = B
            == calc.lex %%
            == calc.grm %%
            == sub/empty.txt none
            == bad.sml structure Bad = struct
               val x = y end
            == p.cm\s"""
            + description.replace("\\n", "\n"));
    assertThat(error("p.cm")).contains(message);
  }

  @Test
  void whatTheToolsGenerateIsUsed() throws Exception {
    write(
        """
        == p.cm Group is $/basis.cm $/ml-yacc-lib.cm sum.grm sum.lex main.sml
        == p.mlb $(SML_LIB)/mlyacc-lib/mlyacc-lib.mlb sum.grm.sig sum.grm.sml sum.lex.sml main.sml
        == sum.grm
        %%
        %name Sum
        %term NUM of int | MINUS | EOF
        %nonterm whole of int | exp of int
        %pos int
        %eop EOF
        %%
        whole : exp (exp)
        exp : NUM (NUM) | exp MINUS NUM (exp - NUM)
        == sum.lex
        type pos = int
        type svalue = Tokens.svalue
        type ('a, 'b) token = ('a, 'b) Tokens.token
        type lexresult = (svalue, pos) token
        fun eof () = Tokens.EOF (0, 0)
        %%
        %header (functor SumLexFun (structure Tokens : Sum_TOKENS));
        %%
        [0-9]+ => (Tokens.NUM (valOf (Int.fromString yytext), yypos, yypos));
        "-" => (Tokens.MINUS (yypos, yypos));
        == main.sml
        structure Main = struct
          structure Data = SumLrValsFun (structure Token = LrParser.Token)
          structure Parser =
            Join (structure LrParser = LrParser structure ParserData = Data.ParserData
                  structure Lex = SumLexFun (structure Tokens = Data.Tokens))
          fun show text =
            let val input = TextIO.openString text
                val tokens = Parser.makeLexer (fn n => TextIO.inputN (input, n))
            in print (Int.toString (#1 (Parser.parse (0, tokens, print o #1, ())))) end
            handle LrParser.ParseError => ()
          val () = (show "50-7-1"; show "1--")
        end
        """);
    assumeInstalled("ml-yacc");
    assumeInstalled("ml-lex");
    Shell.run(folder, "ml-yacc sum.grm && ml-lex sum.lex");
    assertThat(output("p.cm"))
        .isEqualTo(output("p.mlb"))
        .isEqualTo("42syntax error found at MINUS");
  }

  @Test
  void anchorsComeFromOptionsConfigurationsBindingsAndTheProgram() throws IOException {
    write(
        """
        == p.cm Library structure L is $LIB/l.cm
        == bound.cm Library structure L is p.cm (bind:(anchor:LIB value:two))
        == short.cm Library structure L is $/l.cm
        == one/l.cm Group is l.sml
        == two/l.cm Group is l.sml
        == one/l.sml structure L = struct val () = print "one" end
        == two/l.sml structure L = struct val () = print "two" end
        == .smlnj-pathconfig LIB two
        -
        LIB one
        l.cm two
        == etc/paths LIB ../two
        == set.sml #set (CM.Anchor.anchor "LIB") (SOME "two"); CM.make "$LIB/l.cm";
        """);
    Source project = file("p.cm");
    assertThat(output("p.cm")).isEqualTo("one");
    assertThat(output("bound.cm") + output("short.cm") + output("set.sml")).isEqualTo("twotwotwo");
    assertThat(output(offline().withPaths(Map.of("LIB", "two")), project)).isEqualTo("two");
    for (String variable : new String[] {"CM_PATHCONFIG", "CM_LOCAL_PATHCONFIG"}) {
      assertThat(output(offline().withEnvironment(Map.of(variable, "etc/paths")), project))
          .isEqualTo("two");
    }
  }

  @Test
  void aFileMakesAProjectAndGoesOnInItsDialect() throws IOException {
    write(
        """
        == main.sml
        CM.autoload "$/smlnj-lib.cm";
        #set (CM.symval "STEP") (SOME 2);
        val ok = CM.make "p.cm";
        fun small (1 | 2) = true | small _ = false
        val () = print (Bool.toString (ok andalso small A.x))
        == p.cm Group is
        #if STEP <> 1
          a.sml
        #endif
        == a.sml structure A = struct val x = 1 end
        """);
    assertThat(output("main.sml")).isEqualTo("true");
    assertThat(bindings("main.sml")).contains("structure A");
  }

  @Test
  void anUnboundModuleIsLookedForInItsFolder() throws IOException {
    write(PARTS + "== hw/main.sml val x = Lib.y\n== hw/lib.sml structure Lib = struct end");
    assertThat(error("hw/main.sml")).contains("hint: hw/lib.sml declares it");
    write("== main.sml structure M : A = struct end");
    assertThat(error("main.sml")).doesNotContain("declares it");
  }

  private void assumeInstalled(String program) throws Exception {
    assumeFalse(Shell.run(folder, "command -v " + program + " || true").isBlank());
  }
}
