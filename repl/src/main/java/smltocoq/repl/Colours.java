package smltocoq.repl;

import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import smltocoq.session.Code;
import smltocoq.session.Event;
import smltocoq.source.Diagnostic;
import smltocoq.source.Printable;

/** Adds colour to the plain form of events, from the eight that any terminal theme adapts. */
final class Colours {
  private Colours() {}

  static AttributedString paint(Event event, String plain) {
    if (event instanceof Event.Binding) {
      return highlight(Code.sml(plain));
    }
    if (event instanceof Event.Gallina || event instanceof Event.Goals) {
      return highlight(Code.coq(plain));
    }
    if (event instanceof Event.CoqMessage message) {
      return message.warning() ? headed(plain, AttributedStyle.YELLOW) : highlight(Code.coq(plain));
    }
    if (event instanceof Event.Problem problem) {
      return headed(plain, colourOf(problem.diagnostic().severity()));
    }
    if (event instanceof Event.Refusal || event instanceof Event.Fallback) {
      return headed(plain, AttributedStyle.YELLOW);
    }
    if (event instanceof Event.Notice notice && notice.severity() != Diagnostic.Severity.NOTE) {
      return headed(plain, colourOf(notice.severity()));
    }
    if (event instanceof Event.Verdict verdict) {
      return headed(plain, verdict.accepted() ? AttributedStyle.GREEN : AttributedStyle.RED);
    }
    if (event instanceof Event.Advice advice) {
      return headed(
          plain,
          switch (advice.kind()) {
            case REFUTED -> AttributedStyle.RED;
            case OPEN -> AttributedStyle.YELLOW;
            case HINT -> AttributedStyle.CYAN;
          });
    }
    if (event instanceof Event.Contract contract) {
      return headed(plain, colourOf(contract.result()));
    }
    return new AttributedString(plain);
  }

  /** The part that changes is underlined, so the plain form's carets are not needed. */
  static AttributedString steps(Event.Steps steps) {
    AttributedStringBuilder out = new AttributedStringBuilder();
    for (Event.Steps.Line line : steps.lines()) {
      AttributedString code = highlight(line.code());
      out.append(out.length() == 0 ? "" : "\n")
          .append(line.arrow().isEmpty() ? "  " : line.arrow() + " ");
      for (int i = 0; i < code.length(); i++) {
        boolean changes = line.start() <= i && i < line.end();
        AttributedStyle style = code.styleAt(i);
        out.styled(
            changes ? style.underline().bold() : style, Printable.escape("" + code.charAt(i)));
      }
      out.styled(styleOf(Code.Style.COMMENT), Printable.escape(line.comment()));
    }
    return out.toAttributedString();
  }

  static AttributedString highlight(Code code) {
    AttributedStringBuilder out = new AttributedStringBuilder();
    for (Code.Token token : code.tokens()) {
      out.styled(styleOf(token.style()), code.text().substring(token.start(), token.end()));
    }
    return out.toAttributedString();
  }

  /** Colours the first line. */
  private static AttributedString headed(String text, int colour) {
    int end = text.indexOf('\n') < 0 ? text.length() : text.indexOf('\n');
    return new AttributedStringBuilder()
        .append(text.substring(0, end), foreground(colour))
        .append(text.substring(end))
        .toAttributedString();
  }

  private static AttributedStyle styleOf(Code.Style style) {
    return switch (style) {
      case PLAIN -> AttributedStyle.DEFAULT;
      case KEYWORD -> foreground(AttributedStyle.MAGENTA).bold();
      case TYPE_VARIABLE, TACTIC -> foreground(AttributedStyle.CYAN);
      case NUMBER -> foreground(AttributedStyle.YELLOW);
      case STRING -> foreground(AttributedStyle.GREEN);
      case COMMENT -> AttributedStyle.DEFAULT.faint();
    };
  }

  private static int colourOf(Diagnostic.Severity severity) {
    return switch (severity) {
      case ERROR -> AttributedStyle.RED;
      case WARNING -> AttributedStyle.YELLOW;
      case NOTE -> AttributedStyle.CYAN;
    };
  }

  private static int colourOf(Event.Contract.Result result) {
    return switch (result) {
      case PROVED -> AttributedStyle.GREEN;
      case REFUTED -> AttributedStyle.RED;
      case OPEN -> AttributedStyle.YELLOW;
    };
  }

  private static AttributedStyle foreground(int colour) {
    return AttributedStyle.DEFAULT.foreground(colour);
  }
}
