package smltocoq.kernel.html;

import java.util.ArrayList;
import java.util.List;
import smltocoq.session.Code;

/** Colours SML or Coq, from left to right, in as many steps as the caller likes. */
final class CodeHtml {
  /** Longer texts stay plain: their markup would be too much for a browser. */
  private static final int LONGEST = 50_000;

  private final String text;
  private final List<Code.Token> tokens;
  private int token;
  private int position;

  CodeHtml(Code code) {
    text = code.text();
    tokens =
        text.length() > LONGEST
            ? List.of(new Code.Token(Code.Style.PLAIN, 0, text.length()))
            : code.tokens();
  }

  static Html of(Code code) {
    return new CodeHtml(code).upTo(code.text().length()).preformatted();
  }

  /** The text from where the last step ended. */
  Html upTo(int end) {
    List<Html> parts = new ArrayList<>();
    while (position < end) {
      Code.Token current = tokens.get(token);
      int stop = Math.min(end, current.end());
      parts.add(styled(Html.text(text.substring(position, stop)), current.style()));
      position = stop;
      if (stop == current.end()) {
        token++;
      }
    }
    return Html.of(parts);
  }

  private static Html styled(Html text, Code.Style style) {
    return switch (style) {
      case PLAIN -> text;
      case KEYWORD -> text.strong(Colour.PURPLE);
      case TYPE_VARIABLE -> text.coloured(Colour.AMBER);
      case NUMBER -> text.coloured(Colour.TEAL);
      case STRING -> text.coloured(Colour.GREEN);
      case COMMENT -> text.in("i").coloured(Colour.GREY);
      case TACTIC -> text.coloured(Colour.BLUE);
    };
  }
}
