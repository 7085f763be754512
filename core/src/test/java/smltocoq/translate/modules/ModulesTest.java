package smltocoq.translate.modules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import smltocoq.session.LiveCoq;
import smltocoq.translate.Samples;

/** The programs are in the resources, under {@code modules}. */
class ModulesTest {
  @TestFactory
  Stream<DynamicTest> everyValueAgreesWithCoq() {
    return Stream.of("course", "matching", "naming", "effects", "larger")
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () ->
                        assertThat(LiveCoq.assertChecks(resource(name + ".sml")).values())
                            .isNotEmpty()));
  }

  @Test
  void thePapersFigureComesOutInItsShape() throws IOException {
    String gallina = Samples.sentences(resource("paper.sml"));
    assertThat(gallina.strip()).isEqualTo(resource("paper.v").strip());
    assertThat(LiveCoq.ask(gallina, "Compute (S.a, S.b).")).startsWith("= (0, \"\")");
  }

  @Test
  void courseFunctorsStayFunctorsAndKeepTheirSignatures() throws IOException {
    assertThat(Samples.sentences(resource("course.sml")))
        .contains(
            "Module TreeDict (Key' : ORD) <: DICT with Definition Key.t := Key'.t.",
            "Module Ints := !TreeDict IntOrd.",
            "Module Queue <: QUEUE.",
            "Parameter front : forall {A} `{Inhabited A}, queue A -> A.",
            "Module Concat := !Fold Concat_M.")
        .doesNotContain("The body of");
  }

  @Test
  void aFunctorsResultCanBeProvedAbout() throws IOException {
    LiveCoq.assertAccepts(
        Samples.sentences(resource("course.sml"))
            + """

            Lemma inserted A (d : Ints.dict A) k v : Ints.keys (Ints.insert d (k, v)) <> [].
            Proof.
              destruct d as [|[[[l k'] v'] r]]; simp insert; [|destruct (IntOrd.compare (k, k'))];
                simp keys; apply not_eq_sym, app_cons_not_nil.
            Qed.
            """);
  }

  @Test
  void onlyWhatDependsOnTheArgumentIsWrittenOut() throws IOException {
    assertThat(Samples.sentences(resource("effects.sml")))
        .contains("(* The body of Safe, for this argument. *)", "Module Twice := !Double Count.");
  }

  @Test
  void openBringsNoHiddenName() {
    String gallina =
        Samples.sentences(
            "structure S : sig val shown : int end = struct val hidden = 1 val shown = 2 end open S");
    assertThat(LiveCoq.ask(gallina, "Compute shown.")).isEqualTo("= 2 : Z");
    assertThat(LiveCoq.rejection(gallina + "\nCheck hidden.")).isPresent();
  }

  @Test
  void aCommentBesideASpecificationStaysWithIt() {
    assertThat(Samples.sentences("signature S = sig\n val a : int (* first *)\n val b : int end"))
        .containsSubsequence("(* first *)", "Parameter a", "Parameter b");
  }

  @Test
  void aRefusedMemberLeavesTheRestOfItsStructure() {
    String gallina =
        Samples.sentences(
            "signature C = sig val cell : (bool -> bool) ref val one : int end"
                + " structure S : C = struct val cell = ref not val one = 1 end"
                + " functor F (X : C) = struct val two = X.one + 1 end structure T = F (S)"
                + " val read = !S.cell");
    assertThat(gallina).contains("`read` uses");
    assertThat(LiveCoq.ask(gallina, "Compute T.two.")).isEqualTo("= 2 : Z");
  }

  @Test
  void aMemberThatIsSpecifiedAtARefusedTypeIsRefusedAlone() {
    String gallina =
        Samples.sentences(
            "signature C = sig type t val same : t -> t val one : int end"
                + " structure Any = struct type t = TextIO.instream fun same x = x val one = 1 end"
                + " structure S : C = Any");
    assertThat(gallina).contains("`same` uses `");
    assertThat(LiveCoq.ask(gallina, "Compute S.one.")).isEqualTo("= 1 : Z");
  }

  @Test
  void exponentiallyManyApplicationsAreRefused() {
    String functors =
        IntStream.range(0, 11)
            .mapToObj(
                i ->
                    "functor F%2$d () = struct local structure A = F%1$d () and B = F%1$d () in end end"
                        .formatted(i, i + 1))
            .collect(Collectors.joining("\n"));
    assertThat(Samples.sentences("functor F0 () = struct end " + functors))
        .contains("functor applications");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = ModulesTest.class.getResourceAsStream("/smltocoq/modules/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
