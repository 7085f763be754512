package smltocoq.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import smltocoq.parse.antlr.SmlParser.ExpContext;
import smltocoq.source.Dialect;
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
  private final Recognizer recognizer;
  private Source source;
  private int nextComment;
  private int obeyed;
  private int unitEnd;

  public TopDecReader(Source source) {
    this.source = source;
    this.recognizer = new Recognizer(source);
  }

  public boolean hasNext() {
    return recognizer.hasItem();
  }

  /** The dialect in which the next declarations are read, unless a comment chooses another. */
  public Dialect dialect() {
    return source.dialect();
  }

  public void readIn(Dialect dialect) {
    source = source.in(dialect);
    recognizer.readIn(dialect);
  }

  /** The declarations up to the next top-level semicolon or the end of the text. */
  public Parsed next(Fixities fixities) {
    obeyComments();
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
      unitEnd = span.end();
    } while (!recognizer.atUnitEnd());
    return new Parsed(List.copyOf(decs), current, dialect());
  }

  /** Takes the dialect from the comments in front of the next declaration. */
  private void obeyComments() {
    List<Span> comments = recognizer.comments();
    while (obeyed < comments.size() && comments.get(obeyed).start() < recognizer.offset()) {
      Span comment = comments.get(obeyed++);
      if (comment.start() >= unitEnd) {
        chosenBy(comment).ifPresent(this::readIn);
      }
    }
  }

  private static Optional<Dialect> chosenBy(Span comment) {
    for (Dialect dialect : Dialect.values()) {
      if (comment.source().text().startsWith(dialect.comment(), comment.start())) {
        return Optional.of(dialect);
      }
    }
    return Optional.empty();
  }

  private static Dec bindIt(ParseContext scope, ExpContext exp) {
    Span span = scope.span(exp);
    Pat it = new Pat.Ident(LongId.of(new Id("it", span)), Fixity.NONFIX, span);
    ValBind bind = new ValBind(false, it, new ExpBuilder(scope).exp(exp), null, span);
    return new Dec.Val(List.of(), List.of(bind), span);
  }

  private List<Span> commentsOf(Span dec) {
    List<Span> comments = recognizer.comments();
    List<Span> own = new ArrayList<>();
    while (nextComment < comments.size() && belongsTo(comments.get(nextComment), dec)) {
      Span comment = comments.get(nextComment++);
      if (chosenBy(comment).isEmpty()) {
        own.add(new Span(source, comment.start(), comment.end()));
      }
    }
    return List.copyOf(own);
  }

  private boolean belongsTo(Span comment, Span dec) {
    return !hasNext()
        || comment.start() < dec.end()
        || (comment.start() < recognizer.offset() && comment.line() == source.lineOf(dec.end()));
  }
}
