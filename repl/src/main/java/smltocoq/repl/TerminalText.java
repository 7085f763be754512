package smltocoq.repl;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jspecify.annotations.Nullable;
import smltocoq.session.Event;
import smltocoq.session.PlainText;
import smltocoq.source.Diagnostic;

/**
 * Renders events for a terminal, where prose and SML are broken between words, and Coq is left
 * alone.
 */
record TerminalText(IntSupplier columns, boolean colour) implements Function<Event, String> {
  private static final String COLUMN_GAP = "  ";
  private static final int HANGING_INDENT = 4;

  @Override
  public String apply(Event event) {
    int width = columns.getAsInt();
    if (colour && event instanceof Event.Steps steps) {
      AttributedString trace = Colours.steps(steps);
      List<String> commands =
          trace.toString().lines().filter(line -> line.contains(" :step ")).toList();
      return fold(trace, width, commands).toAnsi();
    }
    Diagnostic diagnostic = diagnosticOf(event);
    String plain = diagnostic == null ? PlainText.of(event, width) : diagnostic.render(width);
    AttributedString text = colour ? Colours.paint(event, plain) : new AttributedString(plain);
    if (diagnostic != null) {
      text = fold(text, width, diagnostic.excerpt(width).lines().toList());
    } else if (isProse(event) || event instanceof Event.Binding) {
      // A command has to stay on one line, to be pasted.
      text =
          fold(
              text,
              width,
              event instanceof Event.Contract contract
                  ? List.of("  " + contract.step())
                  : List.of());
    }
    return text.toAnsi();
  }

  private static @Nullable Diagnostic diagnosticOf(Event event) {
    if (event instanceof Event.Problem problem) {
      return problem.diagnostic();
    }
    return event instanceof Event.Refusal refusal ? refusal.diagnostic() : null;
  }

  private static boolean isProse(Event event) {
    return event instanceof Event.Notice
        || event instanceof Event.Table
        || event instanceof Event.Status
        || event instanceof Event.Recursion
        || event instanceof Event.Fallback
        || event instanceof Event.Contract;
  }

  private static AttributedString fold(AttributedString text, int width, List<String> verbatim) {
    AttributedStringBuilder out = new AttributedStringBuilder();
    int start = 0;
    for (String line : text.toString().split("\n", -1)) {
      out.append(start == 0 ? "" : "\n");
      AttributedString styled = text.subSequence(start, start + line.length());
      out.append(verbatim.contains(line) ? styled : foldLine(styled, width));
      start += line.length() + 1;
    }
    return out.toAttributedString();
  }

  /** The rest of a table's row goes under its last column. */
  private static AttributedString foldLine(AttributedString styled, int width) {
    String line = styled.toString();
    String solid = withQuotesSolid(line);
    int indent =
        Math.max(HANGING_INDENT, line.lastIndexOf(COLUMN_GAP, width * 2 / 3) + COLUMN_GAP.length());
    AttributedStringBuilder out = new AttributedStringBuilder();
    int from = 0;
    for (int room = width; line.length() - from > room; room = width - indent) {
      int space = solid.lastIndexOf(' ', from + room);
      if (space <= Math.max(from, indent)) {
        space = line.lastIndexOf(' ', from + room);
      }
      if (space <= Math.max(from, indent)) {
        break;
      }
      out.append(styled.subSequence(from, space)).append("\n" + " ".repeat(indent));
      from = space + 1;
    }
    return out.append(styled.subSequence(from, line.length())).toAttributedString();
  }

  /** The line without the spaces of its strings and its code in backquotes. */
  private static String withQuotesSolid(String line) {
    char[] solid = line.toCharArray();
    char open = 0;
    for (int i = 0; i < solid.length; i++) {
      if (open == 0) {
        open = solid[i] == '`' || solid[i] == '"' ? solid[i] : 0;
      } else if (solid[i] == open) {
        open = 0;
      } else if (solid[i] == ' ') {
        solid[i] = open;
      }
    }
    return new String(solid);
  }
}
