package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DrawTest {
  private final Driver user = new Driver(Options.defaults().withCoq(false));

  @BeforeEach
  void declare() {
    user.type(
        """
        datatype tree = Leaf | Node of tree * int * tree
        fun full 0 = Leaf | full n = let val t = full (n - 1) in Node (t, n, t) end
        """);
  }

  @AfterEach
  void close() {
    user.close();
  }

  @Test
  void theManualsPictureIsWhatIsDrawn() {
    assertThat(user.type(":draw Node (Node (Leaf, 1, Leaf), 2, Leaf);"))
        .isEqualTo(
            """
                 Node 2
                 ┌──┴───┐
              Node 1  Leaf
              ┌──┴──┐
            Leaf  Leaf\
            """);
  }

  @Test
  void containersAreTakenApart() {
    user.type("datatype rose = Rose of string * rose list");
    assertThat(labels("Rose (\"a\", [Rose (\"b\", []), Rose (\"c\", [])])"))
        .containsExactly("Rose \"a\"", "Rose \"b\" []", "Rose \"c\" []");
    assertThat(labels("[1, 2]")).containsExactly("::", "1", "::", "2", "[]");
    assertThat(labels("(1, SOME Leaf)")).containsExactly("(1, _)", "SOME", "Leaf");
    assertThat(user.type(":draw {a = 1, b = size}")).contains("a: 1  b: fn");
    assertThat(user.type(":draw Array2.array (2, 1, 7)")).contains("0: [7]  1: [7]");
  }

  @Test
  void abstractTypesStayAbstract() {
    user.type("structure S :> sig type t val x : t end = struct type t = tree val x = full 2 end");
    user.type("abstype a = A of tree with val a = A Leaf end");
    assertThat(labels("(S.x, a)")).containsExactly("(_, _)", "-", "-");
  }

  @Test
  void sharedAndCyclicRefsAreArrows() {
    assertThat(user.type(":draw let val r = ref 1 in (r, ref 1, r) end"))
        .endsWith("#1 ref 1  ref 1  → #1");
    user.type("datatype ring = End | Link of int * ring ref");
    assertThat(labels("let val r = ref End val first = Link (1, r) in r := first; first end"))
        .containsExactly("Link 1", "ref", "");
    assertThat(picture().nodes().get(2).target()).isZero();
  }

  @Test
  void aLargeValueIsCutAndFitsAnyWidth() {
    assertThat(labels("Array.array (1000, 0)")).endsWith("0", "… 980 more");
    for (String large : List.of("full 60", "List.tabulate (100000, fn i => (i, full 0))")) {
      assertThat(labels(large)).hasSizeLessThan(260).contains("…");
      for (int width : List.of(1, 20, 40, 80)) {
        assertThat(PlainText.of(new Event.Drawing(picture()), width).lines())
            .allMatch(line -> line.length() <= width);
      }
    }
  }

  @Test
  void drawingBindsNothingAndLeavesNothingToUndo() {
    user.type("41");
    user.type(":dr full 1");
    assertThat(user.type(":undo")).isEqualTo("Undone: 41");
    user.fail("it");
    assertThat(user.fail(":draw 1 div 0")).contains("stdin:1:7", "Div");
    assertThat(user.fail(":draw val x = 1")).contains("expected an expression");
    assertThat(user.type(":draw rev []")).isEqualTo("[]");
    assertThat(user.type(":d")).contains("dialect");
  }

  @Test
  void onlyACellsTreesComeWithPictures() {
    user.type("datatype nat = Z | S of nat");
    String text =
        user.cell("a", "val a = full 1 val b = SOME a val c = Leaf val d = [1, 2] val e = S (S Z)");
    assertThat(user.events(Event.Binding.class))
        .map(binding -> binding.picture().isPresent())
        .containsExactly(true, true, false, false, false);
    assertThat(text).doesNotContain("┴");
    user.type("full 1");
    assertThat(user.events(Event.Binding.class).get(0).picture()).isEmpty();
  }

  private List<String> labels(String expression) {
    user.type(":draw " + expression);
    return picture().nodes().stream().map(Picture.Node::label).toList();
  }

  private Picture picture() {
    return user.events(Event.Drawing.class).get(0).picture();
  }
}
