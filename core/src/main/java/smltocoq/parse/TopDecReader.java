package smltocoq.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import smltocoq.parse.antlr.SmlParser.ExpContext;
import smltocoq.source.Source;
import smltocoq.source.Span;
import smltocoq.syntax.Dec;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.Id;
import smltocoq.syntax.LongId;
import smltocoq.syntax.Pat;
import smltocoq.syntax.TopDec;
import smltocoq.syntax.ValBind;

/**
 * Reads a program from one top-level semicolon to the next, as the Definition's rule 187 runs it.
 */
public final class TopDecReader {
  private final Source source;
  private final Recognizer recognizer;
  private int nextComment;

  public TopDecReader(Source source) {
    this.source = source;
    this.recognizer = new Recognizer(source);
  }

  public boolean hasNext() {
    return recognizer.hasItem();
  }

  /** The declarations up to the next top-level semicolon or the end of the text. */
  public Parsed next(Fixities fixities) {
    List<TopDec> decs = new ArrayList<>();
    Fixities current = fixities;
    do {
      ParseContext scope = ParseContext.top(source, current);
      ParserRuleContext item = recognizer.item();
      Span span = scope.span(item);
      Dec dec =
          item instanceof ExpContext exp ? bindIt(scope, exp) : new DecBuilder(scope).visit(item);
      decs.add(
          new TopDec(
              dec, commentsOf(span), recognizer.atUnitEnd(), item instanceof ExpContext, span));
      current = current.after(List.of(dec));
    } while (!recognizer.atUnitEnd());
    return new Parsed(List.copyOf(decs), current);
  }

  private static Dec bindIt(ParseContext scope, ExpContext exp) {
    Span span = scope.span(exp);
    Pat it = new Pat.Ident(LongId.of(new Id("it", span)), Fixity.NONFIX, span);
    ValBind bind = new ValBind(false, it, new ExpBuilder(scope).exp(exp), null, span);
    return new Dec.Val(List.of(), List.of(bind), span);
  }

  private List<Span> commentsOf(Span dec) {
    List<Span> comments = recognizer.comments();
    int first = nextComment;
    while (nextComment < comments.size() && belongsTo(comments.get(nextComment), dec)) {
      nextComment++;
    }
    return List.copyOf(comments.subList(first, nextComment));
  }

  private boolean belongsTo(Span comment, Span dec) {
    return !hasNext()
        || comment.start() < dec.end()
        || (comment.start() < recognizer.offset() && comment.line() == source.lineOf(dec.end()));
  }
}
