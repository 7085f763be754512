package smltocoq.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import smltocoq.parse.antlr.SmlLexer;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.syntax.Exp;
import smltocoq.syntax.TopDec;

/**
 * Turns SML text into syntax trees. A fault in the text is thrown as a {@link SourceError}. Deeply
 * nested programs need a thread with a large stack.
 */
public final class Parser {
  private Parser() {}

  /** Parses a whole text. {@link TopDecReader} parses one piece by piece. */
  public static Parsed parse(Source source, Fixities fixities) {
    TopDecReader reader = new TopDecReader(source);
    List<TopDec> decs = new ArrayList<>();
    Fixities current = fixities;
    while (reader.hasNext()) {
      Parsed unit = reader.next(current);
      decs.addAll(unit.decs());
      current = unit.fixities();
    }
    return new Parsed(List.copyOf(decs), current, reader.dialect());
  }

  /** Parses a text that is one expression, with or without a final semicolon. */
  public static Exp expression(Source source, Fixities fixities) {
    return new ExpBuilder(ParseContext.top(source, fixities))
        .exp(new Recognizer(source).onlyExpression());
  }

  /** Whether no more text is needed: the text is a program, or nothing added could make it one. */
  public static boolean isComplete(String text) {
    if (text.length() > SyntaxLimits.CHARACTERS) {
      return true;
    }
    Recognizer recognizer = new Recognizer(new Source("", text));
    return readsToEnd(recognizer) || !recognizer.ranOutOfText();
  }

  /** Whether the grammar accepts the text as it stands. Infixes are not resolved. */
  public static boolean isProgram(String text) {
    return text.length() <= SyntaxLimits.CHARACTERS
        && readsToEnd(new Recognizer(new Source("", text)));
  }

  private static boolean readsToEnd(Recognizer recognizer) {
    try {
      while (recognizer.hasItem()) {
        recognizer.item();
      }
      return true;
    } catch (SourceError error) {
      return false;
    }
  }

  /** Whether the text is complete and its last token, comments aside, is a semicolon. */
  public static boolean endsWithSemicolon(String text) {
    List<Token> tokens = Tokens.of(new Source("", text)).code();
    return tokens.size() > 1
        && tokens.get(tokens.size() - 2).getType() == SmlLexer.SEMICOLON
        && isComplete(text);
  }
}
