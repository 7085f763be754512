package smltocoq.session;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import smltocoq.coq.Goal;
import smltocoq.source.Diagnostic;
import smltocoq.source.Printable;

/** Renders events as text without colour. */
public final class PlainText implements Event.Visitor<String> {
  private static final String GUTTER = " │ ";
  private static final Pattern WORD = Pattern.compile("(?:`[^`]*+`|\\S)++");

  private final int width;

  private PlainText(int width) {
    this.width = width;
  }

  /** The event laid out for a width, with control characters spelt out. It may be empty. */
  public static String of(Event event, int width) {
    return Printable.escape(event.accept(new PlainText(width)));
  }

  @Override
  public String output(Event.Output event) {
    return event.text();
  }

  @Override
  public String binding(Event.Binding event) {
    return event.code().text();
  }

  @Override
  public String drawing(Event.Drawing event) {
    return BoxDrawing.of(event.picture(), width);
  }

  /** A row of carets under each line marks the part that changes. */
  @Override
  public String steps(Event.Steps event) {
    List<String> rows = new ArrayList<>();
    for (Event.Steps.Line line : event.lines()) {
      String text = line.code().text() + line.comment();
      String marks = " ".repeat(line.start()) + "^".repeat(line.end() - line.start());
      String margin = line.arrow() + (line.arrow().isEmpty() ? "  " : " ");
      for (int from = 0; from < text.length(); margin = "    ") {
        int to = from + width - margin.length();
        // Only a line with marks needs to be broken here; a terminal does the rest.
        int space = marks.isEmpty() || to >= text.length() ? -1 : text.lastIndexOf(' ', to);
        to = space > from ? space : text.length();
        rows.add((margin + text.substring(from, to)).stripTrailing());
        String under =
            marks.substring(Math.min(from, marks.length()), Math.min(to, marks.length()));
        if (!under.isBlank()) {
          rows.add(" ".repeat(margin.length()) + under);
        }
        from = to + 1;
      }
    }
    return String.join("\n", rows);
  }

  @Override
  public String problem(Event.Problem event) {
    return event.diagnostic().render();
  }

  @Override
  public String gallina(Event.Gallina event) {
    return event.blocks().stream()
        .filter(block -> !block.derived())
        .map(block -> block.code().text())
        .collect(joining("\n\n"));
  }

  @Override
  public String recursion(Event.Recursion event) {
    return event.summary();
  }

  @Override
  public String fallback(Event.Fallback event) {
    return "fallback for " + event.summary();
  }

  @Override
  public String refusal(Event.Refusal event) {
    return event.diagnostic().render();
  }

  @Override
  public String verdict(Event.Verdict event) {
    return event.accepted() ? "✓ Coq" : "✗ Coq: " + event.detail();
  }

  @Override
  public String coqMessage(Event.CoqMessage event) {
    return event.code().text();
  }

  @Override
  public String goals(Event.Goals event) {
    StringBuilder out = new StringBuilder(event.summary());
    for (int i = 0; i < event.goals().size(); i++) {
      Goal goal = event.goals().get(i);
      if (i == 0) {
        goal.hypotheses().forEach(hypothesis -> out.append('\n').append(indented(hypothesis)));
        out.append("\n  ============================\n");
      } else {
        out.append("\n\ngoal ").append(i + 1).append(" is:\n");
      }
      out.append(indented(goal.conclusion()));
    }
    return out.toString();
  }

  @Override
  public String advice(Event.Advice event) {
    StringBuilder out = new StringBuilder(filled(event.title(), "", "  "));
    String margin = event.kind() == Event.Advice.Kind.HINT ? "" : "  ";
    for (Event.Advice.Part part : event.parts()) {
      out.append('\n')
          .append(part.code() ? indented(part.text()) : filled(part.text(), margin, margin));
    }
    return out.toString();
  }

  /** Breaks a sentence at the width, but not inside its code. */
  private String filled(String sentence, String first, String margin) {
    StringBuilder out = new StringBuilder(first);
    int lineStart = 0;
    String gap = "";
    for (MatchResult word : WORD.matcher(sentence).results().toList()) {
      if (!gap.isEmpty() && out.length() - lineStart + 1 + word.group().length() > width) {
        lineStart = out.append('\n').length();
        gap = margin;
      }
      out.append(gap).append(word.group());
      gap = " ";
    }
    return out.toString();
  }

  @Override
  public String contract(Event.Contract event) {
    String head = event.title() + ": " + event.result().label();
    return switch (event.result()) {
      case PROVED -> "✓ " + head + " (" + event.detail() + ")";
      case OPEN -> "? " + head + " (" + event.detail() + ")";
      case REFUTED ->
          "✗ "
              + head
              + " by\n"
              + indented(event.counterexample().text() + "\n" + event.detail())
              + (event.step().isEmpty() ? "" : "\n" + indented(event.step()));
    };
  }

  @Override
  public String progress(Event.Progress event) {
    return "";
  }

  @Override
  public String explanation(Event.Explanation event) {
    StringBuilder out = new StringBuilder(sideBySide(event.sml().text(), event.gallina().text()));
    if (!event.notes().isEmpty()) {
      out.append('\n');
    }
    for (Event.Explanation.Note note : event.notes()) {
      out.append('\n').append(wrapped("• " + note.rule() + ": " + note.reason()));
    }
    return out.toString();
  }

  @Override
  public String stale(Event.Stale event) {
    List<String> lines = new ArrayList<>();
    for (Event.Stale.Cell cell : event.cells()) {
      String names =
          cell.declared().isEmpty() ? "" : " (" + String.join(", ", cell.declared()) + ")";
      lines.add("stale: " + cell.name() + names + " " + cell.reason());
    }
    return String.join("\n", lines);
  }

  @Override
  public String status(Event.Status event) {
    if (event.items().size() == 1) {
      Event.Status.Item item = event.items().get(0);
      String detail = item.detail().isEmpty() ? "" : " (" + item.detail() + ")";
      return item.name() + " is " + item.standing().label() + detail;
    }
    return columns(
        event.items().stream()
            .map(item -> List.of(item.name(), item.standing().label(), item.detail()))
            .toList());
  }

  @Override
  public String table(Event.Table event) {
    return event.title() + "\n" + indented(event.rows().isEmpty() ? "none" : columns(event.rows()));
  }

  @Override
  public String notice(Event.Notice event) {
    return event.severity() == Diagnostic.Severity.NOTE
        ? event.text()
        : event.severity().label() + ": " + event.text();
  }

  private String sideBySide(String sml, String gallina) {
    List<String> left = ("SML\n" + sml.replace("\t", "    ")).lines().toList();
    List<String> right = ("Gallina\n" + gallina).lines().toList();
    int leftWidth = widest(left);
    if (leftWidth + GUTTER.length() + widest(right) > width) {
      return "SML\n" + indented(sml) + "\n\nGallina\n" + indented(gallina);
    }
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      String start = padded(i < left.size() ? left.get(i) : "", leftWidth);
      lines.add((start + GUTTER + (i < right.size() ? right.get(i) : "")).stripTrailing());
    }
    return String.join("\n", lines);
  }

  private String wrapped(String text) {
    StringBuilder out = new StringBuilder();
    int lineStart = 0;
    for (String word : text.split(" ", -1)) {
      if (out.length() - lineStart + 1 + word.length() > width) {
        lineStart = out.append('\n').length();
        out.append(' ');
      }
      out.append(out.isEmpty() ? "" : " ").append(word);
    }
    return out.toString();
  }

  private static String columns(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(padded(row.get(i), widths[i] + 2));
      }
      lines.add(line.toString().stripTrailing());
    }
    return String.join("\n", lines);
  }

  private static int widest(List<String> lines) {
    return lines.stream().mapToInt(String::length).max().orElse(0);
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - text.length());
  }

  private static String indented(String text) {
    return text.lines().map(line -> line.isEmpty() ? line : "  " + line).collect(joining("\n"));
  }
}
