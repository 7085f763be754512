package smltocoq.kernel.html;

import java.util.ArrayList;
import java.util.List;
import smltocoq.coq.Goal;
import smltocoq.session.Code;
import smltocoq.session.Event;
import smltocoq.session.Standing;
import smltocoq.source.Diagnostic;

/** Renders events as HTML that needs no script. */
public final class EventHtml implements Event.Visitor<Html> {
  private static final String CELL = "padding:2px 16px 2px 0;text-align:left;vertical-align:top";
  private static final String LEVEL_WITH_PROMPT =
      "padding-top:5px;padding-top:var(--jp-code-padding)";
  private static final Html LINE =
      new Html(
          "<hr style=\"margin:4px 0;height:0;border:0;border-top:1px solid "
              + Colour.GREY.hex
              + "\">");

  private EventHtml() {}

  /** One element for all of the events. */
  public static String of(List<Event> events) {
    return element(events, Html.EMPTY);
  }

  /** The same, with a line of small print below. */
  public static String captioned(List<Event> events, String caption) {
    return element(events, Html.text(caption).caption().block());
  }

  /** MathJax is told to leave its dollar signs alone. */
  private static String element(List<Event> events, Html end) {
    EventHtml renderer = new EventHtml();
    return Html.of(Html.of(events.stream().map(event -> event.accept(renderer)).toList()), end)
        .in("div", LEVEL_WITH_PROMPT)
        .inClass("div", "smltocoq tex2jax_ignore mathjax_ignore")
        .markup();
  }

  @Override
  public Html output(Event.Output event) {
    return Html.text(event.text()).preformatted();
  }

  @Override
  public Html progress(Event.Progress event) {
    String advice = event.skippable() ? " (interrupt the kernel to skip this)" : "";
    return Html.text(event.text() + advice + " …").coloured(Colour.GREY).block();
  }

  @Override
  public Html binding(Event.Binding event) {
    Html folded =
        event.picture().map(each -> PictureSvg.of(each).folded("picture")).orElse(Html.EMPTY);
    return Html.of(CodeHtml.of(event.code()), folded);
  }

  @Override
  public Html drawing(Event.Drawing event) {
    return PictureSvg.of(event.picture());
  }

  @Override
  public Html steps(Event.Steps event) {
    List<Html> lines = new ArrayList<>();
    for (Event.Steps.Line line : event.lines()) {
      CodeHtml code = new CodeHtml(line.code());
      Html before = code.upTo(line.start());
      Html changing = line.start() < line.end() ? code.upTo(line.end()).marked() : Html.EMPTY;
      lines.add(
          Html.of(
                  Html.text(line.arrow().isEmpty() ? "  " : line.arrow() + " ")
                      .coloured(Colour.GREY),
                  before,
                  changing,
                  code.upTo(line.code().text().length()),
                  Html.text(line.comment()).coloured(Colour.GREY))
              .hanging());
    }
    return Html.of(lines).panel(Colour.TEAL);
  }

  @Override
  public Html problem(Event.Problem event) {
    return diagnostic(event.diagnostic());
  }

  @Override
  public Html gallina(Event.Gallina event) {
    List<Html> parts = new ArrayList<>();
    for (boolean derived : List.of(false, true)) {
      List<String> texts =
          event.blocks().stream()
              .filter(block -> block.derived() == derived)
              .map(block -> block.code().text())
              .toList();
      if (!texts.isEmpty()) {
        Html code = CodeHtml.of(Code.coq(String.join("\n\n", texts)));
        parts.add(derived ? code.folded("derived helpers") : code);
      }
    }
    return parts.isEmpty() ? Html.EMPTY : Html.of(parts).panel(Colour.BLUE);
  }

  @Override
  public Html recursion(Event.Recursion event) {
    return Prose.of(event.summary()).coloured(event.general() ? Colour.AMBER : Colour.GREY).block();
  }

  @Override
  public Html fallback(Event.Fallback event) {
    return Prose.of(event.plain()).coloured(Colour.AMBER).block();
  }

  @Override
  public Html refusal(Event.Refusal event) {
    return diagnostic(event.diagnostic());
  }

  @Override
  public Html verdict(Event.Verdict event) {
    return event.accepted()
        ? Html.text(event.plain()).strong(Colour.GREEN).block()
        : Html.text(event.plain()).preformatted().panel(Colour.RED);
  }

  @Override
  public Html coqMessage(Event.CoqMessage event) {
    return event.warning()
        ? Html.text(event.code().text()).preformatted().panel(Colour.AMBER)
        : CodeHtml.of(event.code()).block();
  }

  @Override
  public Html goals(Event.Goals event) {
    List<Html> parts = new ArrayList<>();
    parts.add(
        Html.of(
                Html.text(event.proof()).in("b"),
                Html.text(" · " + event.summary()).coloured(Colour.GREY))
            .block());
    for (int i = 0; i < event.goals().size(); i++) {
      Goal goal = event.goals().get(i);
      Html conclusion = CodeHtml.of(Code.coq(goal.conclusion()));
      if (i == 0) {
        Html hypotheses = CodeHtml.of(Code.coq(String.join("\n", goal.hypotheses())));
        parts.add(Html.of(hypotheses, LINE, conclusion).panel(Colour.PURPLE));
      } else {
        Html heading = Html.text("goal " + (i + 1)).caption();
        parts.add(Html.of(heading, conclusion).panel(Colour.GREY));
      }
    }
    return Html.of(parts);
  }

  @Override
  public Html advice(Event.Advice event) {
    Colour colour =
        switch (event.kind()) {
          case REFUTED -> Colour.RED;
          case OPEN -> Colour.AMBER;
          case HINT -> Colour.BLUE;
        };
    List<Html> parts = new ArrayList<>(List.of(Prose.of(event.title()).strong(colour).block()));
    for (Event.Advice.Part part : event.parts()) {
      parts.add(
          part.code()
              ? CodeHtml.of(Code.coq(part.text()))
              : Prose.of(part.text()).coloured(Colour.GREY).block());
    }
    return Html.of(parts).panel(colour);
  }

  @Override
  public Html contract(Event.Contract event) {
    String head = " " + event.title() + ": " + event.result().label();
    Html detail = Prose.of(" (" + event.detail() + ")").coloured(Colour.GREY);
    return switch (event.result()) {
      case PROVED -> Html.of(Html.text("✓" + head).strong(Colour.GREEN), detail).block();
      case OPEN -> Html.of(Html.text("?" + head).strong(Colour.AMBER), detail).block();
      case REFUTED ->
          Html.of(
                  Html.text("✗" + head + " by").strong(Colour.RED).block(),
                  CodeHtml.of(event.counterexample()),
                  Html.text(event.detail()).preformatted(),
                  Html.text(event.step()).coloured(Colour.GREY).preformatted())
              .panel(Colour.RED);
    };
  }

  @Override
  public Html explanation(Event.Explanation event) {
    return SideBySide.of(event);
  }

  @Override
  public Html stale(Event.Stale event) {
    return Html.of(event.plain().lines().map(line -> Prose.of(line).in("div")).toList())
        .panel(Colour.AMBER);
  }

  @Override
  public Html status(Event.Status event) {
    List<List<Html>> rows = new ArrayList<>();
    for (Event.Status.Item item : event.items()) {
      rows.add(
          List.of(
              Html.text(item.name()).preformatted(),
              Html.text(item.standing().label()).strong(colour(item.standing())),
              Prose.of(item.detail())));
    }
    return grid(rows);
  }

  @Override
  public Html table(Event.Table event) {
    List<List<Html>> rows =
        event.rows().stream()
            .map(row -> row.stream().map(cell -> Html.text(cell).preformatted()).toList())
            .toList();
    return Html.of(
        Html.text(event.title()).in("b").block(),
        rows.isEmpty() ? Html.text("none").block() : grid(rows));
  }

  @Override
  public Html notice(Event.Notice event) {
    Html text = Prose.of(event.plain()).in("div", "white-space:pre-wrap");
    return event.severity() == Diagnostic.Severity.NOTE
        ? text.block()
        : text.panel(colour(event.severity()));
  }

  private static Html diagnostic(Diagnostic diagnostic) {
    return Html.text(diagnostic.render()).preformatted().panel(colour(diagnostic.severity()));
  }

  private static Html grid(List<List<Html>> rows) {
    List<Html> lines = new ArrayList<>();
    for (List<Html> row : rows) {
      lines.add(
          Html.of(row.stream().map(cell -> cell.in("td", CELL)).toList())
              .in("tr", "background:transparent"));
    }
    return Html.of(lines)
        .in("table", "margin:0 0 4px;font-size:100%;color:inherit;table-layout:auto");
  }

  private static Colour colour(Diagnostic.Severity severity) {
    return switch (severity) {
      case ERROR -> Colour.RED;
      case WARNING -> Colour.AMBER;
      case NOTE -> Colour.GREY;
    };
  }

  private static Colour colour(Standing standing) {
    return switch (standing) {
      case PROVED -> Colour.GREEN;
      case CONDITIONAL, ADMITTED, GENERAL -> Colour.AMBER;
      case IN_PROGRESS -> Colour.BLUE;
      case REFUTED, REFUSED -> Colour.RED;
    };
  }
}
