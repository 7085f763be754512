package smltocoq.parse;

import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import smltocoq.parse.antlr.SmlLexer;
import smltocoq.parse.antlr.SmlParser.ExpContext;
import smltocoq.source.Dialect;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/** Runs the generated parser over a text, one top-level item at a time. */
final class Recognizer {
  private final Source source;
  private final Tokens tokens;
  private final TokenStream stream;
  private final BoundedParser parser;
  private boolean atUnitEnd;
  private boolean ranOutOfText;

  Recognizer(Source source) {
    if (source.text().length() > SyntaxLimits.CHARACTERS) {
      throw SyntaxLimits.exceeded(
          new Span(source, 0, 0), "this text is too long", SyntaxLimits.CHARACTERS, "characters");
    }
    this.source = source;
    this.tokens = Tokens.of(source);
    this.stream = new CommonTokenStream(new ListTokenSource(tokens.code()));
    this.parser = new BoundedParser(source, stream);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    skipSemicolons();
  }

  void readIn(Dialect dialect) {
    parser.readIn(dialect);
  }

  boolean hasItem() {
    return stream.LA(1) != Token.EOF;
  }

  /** The next declaration, or expression. */
  ParserRuleContext item() {
    boolean isDec = SyntaxErrors.startsDeclaration(stream.LA(1));
    ParserRuleContext item = recognise(isDec);
    // To other compilers a law may be a comment, which needs no semicolon beside an expression.
    boolean besideLaw =
        isDec
            ? item.getStart().getType() == SmlLexer.LAW_OPEN
                && !SyntaxErrors.startsDeclaration(stream.LA(1))
            : stream.LA(1) == SmlLexer.LAW_OPEN;
    atUnitEnd = !hasItem() || stream.LA(1) == SmlLexer.SEMICOLON || besideLaw;
    skipSemicolons();
    if (!atUnitEnd && !(isDec && SyntaxErrors.startsDeclaration(stream.LA(1)))) {
      throw stray();
    }
    return item;
  }

  ExpContext onlyExpression() {
    ExpContext exp = (ExpContext) recognise(false);
    skipSemicolons();
    if (hasItem()) {
      throw stray();
    }
    return exp;
  }

  /** Whether a semicolon or the end of the text followed the last item. */
  boolean atUnitEnd() {
    return atUnitEnd;
  }

  /** Whether the last error was one that more text could mend. */
  boolean ranOutOfText() {
    return ranOutOfText;
  }

  /** Where the next item starts. */
  int offset() {
    return stream.LT(1).getStartIndex();
  }

  List<Span> comments() {
    return tokens.comments();
  }

  private ParserRuleContext recognise(boolean isDec) {
    try {
      return isDec ? parser.dec() : parser.exp();
    } catch (ParseCancellationException cancelled) {
      if (!(cancelled.getCause() instanceof RecognitionException failure)) {
        throw cancelled;
      }
      List<Integer> expected =
          failure instanceof InputMismatchException
              ? failure.getExpectedTokens().toList()
              : List.of();
      throw errorsAt(failure.getOffendingToken())
          .inside((ParserRuleContext) failure.getCtx(), expected);
    }
  }

  private SourceError stray() {
    return errorsAt(stream.LT(1)).atTopLevel();
  }

  private SyntaxErrors errorsAt(Token found) {
    int type = found.getType();
    ranOutOfText =
        type == Token.EOF || type == SmlLexer.UNCLOSED_COMMENT || type == SmlLexer.UNCLOSED_GAP;
    return new SyntaxErrors(source, tokens.code(), found);
  }

  private void skipSemicolons() {
    while (stream.LA(1) == SmlLexer.SEMICOLON) {
      stream.consume();
    }
  }
}
