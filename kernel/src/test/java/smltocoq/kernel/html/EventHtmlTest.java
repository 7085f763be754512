package smltocoq.kernel.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import smltocoq.coq.Goal;
import smltocoq.session.Code;
import smltocoq.session.Event;
import smltocoq.session.Event.Explanation;
import smltocoq.session.Picture;
import smltocoq.session.Standing;
import smltocoq.source.Diagnostic;
import smltocoq.source.Source;
import smltocoq.translate.state.Finding.Rung;

class EventHtmlTest {
  private static final String MARKUP = "</pre><img src=x> `<img>` &lt;";

  static Stream<Event> eventsFullOfMarkup() {
    Code code = Code.sml(MARKUP);
    Diagnostic diagnostic = Diagnostic.warning(new Source(MARKUP, MARKUP).span(), MARKUP, MARKUP);
    Goal goal = new Goal(List.of(MARKUP), MARKUP);
    Picture picture =
        new Picture(
            List.of(new Picture.Node(Picture.Kind.CELL, MARKUP, MARKUP, MARKUP, List.of(), -1)));
    return Stream.of(
        new Event.Output(MARKUP),
        new Event.Binding(code),
        new Event.Binding(Code.sml(""), Optional.of(picture)),
        new Event.Drawing(picture),
        new Event.Steps(List.of(new Event.Steps.Line("→", code, 2, 9, MARKUP))),
        new Event.Advice(
            Event.Advice.Kind.HINT,
            MARKUP,
            List.of(Event.Advice.Part.code(MARKUP), Event.Advice.Part.prose(MARKUP))),
        new Event.Problem(diagnostic),
        new Event.Gallina(
            List.of(new Event.Gallina.Block(code, false), new Event.Gallina.Block(code, true))),
        new Event.Recursion(MARKUP, Rung.Kind.GENERAL, MARKUP),
        new Event.Fallback(MARKUP, false, MARKUP, MARKUP),
        new Event.Refusal(List.of(MARKUP), diagnostic),
        new Event.Verdict(false, MARKUP),
        new Event.CoqMessage(code, true),
        new Event.Goals(MARKUP, MARKUP, List.of(goal, goal)),
        new Event.Contract(MARKUP, Event.Contract.Result.REFUTED, MARKUP, code),
        new Event.Contract(MARKUP, Event.Contract.Result.OPEN, MARKUP, code),
        new Explanation(
            code,
            code,
            List.of(new Explanation.Link(0, 6, 2, 4)),
            List.of(new Explanation.Note(MARKUP, MARKUP))),
        new Event.Stale(List.of(new Event.Stale.Cell(MARKUP, List.of(MARKUP), MARKUP))),
        new Event.Status(List.of(new Event.Status.Item(MARKUP, Standing.PROVED, MARKUP))),
        new Event.Table(MARKUP, List.of(List.of(MARKUP))),
        new Event.Notice(Diagnostic.Severity.WARNING, MARKUP));
  }

  @ParameterizedTest
  @MethodSource("eventsFullOfMarkup")
  void escapesText(Event event) {
    assertThat(EventHtml.of(List.of(event))).doesNotContain("<img").contains("&lt;img", "&amp;lt;");
  }

  @Test
  void nestsLinkedPiecesAndSharesEqualOnes() {
    List<Explanation.Link> links =
        List.of(
            new Explanation.Link(2, 3, 3, 4),
            new Explanation.Link(0, 3, 0, 5),
            new Explanation.Link(2, 3, 2, 5));
    String html =
        EventHtml.of(
            List.of(new Explanation(Code.sml("f x"), Code.coq("g (y)"), links, List.of())));
    assertThat(html.replaceAll("<span class=\"piece ([^\"]*)\">", "[$1|").replace("</span>", "]"))
        .contains("[p1|f [p0 p2|x]]", "[p1|g [p2|([p0|y])]]");
  }

  @Test
  void aPictureIsSvgWithBoxCharactersToFallBackOn() {
    Picture cycle =
        new Picture(
            List.of(
                new Picture.Node(Picture.Kind.CELL, "", "ref", "", List.of(1), -1),
                new Picture.Node(Picture.Kind.ARROW, "", "", "", List.of(), 0)));
    assertThat(EventHtml.of(List.of(new Event.Drawing(cycle))))
        .containsSubsequence("</style><div hidden", "<svg", "ref", "<circle", "</svg>", "→ #1")
        .doesNotContain("<details");
    assertThat(EventHtml.of(List.of(new Event.Binding(Code.sml("it"), Optional.of(cycle)))))
        .containsSubsequence("it", "<details>", "<svg", "</details>");
  }

  /** The contrast ratio is WCAG's; the dark ground is JupyterLab's. */
  @ParameterizedTest
  @EnumSource(Colour.class)
  void coloursReadOnLightAndDark(Colour colour) {
    double text = luminance(colour.hex) + 0.05;
    assertThat((luminance("#ffffff") + 0.05) / text).isGreaterThan(4);
    assertThat(text / (luminance("#111111") + 0.05)).isGreaterThan(4);
  }

  private static double luminance(String hex) {
    int rgb = Integer.decode(hex);
    return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
  }

  private static double linear(int channel) {
    double value = (channel & 0xff) / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
