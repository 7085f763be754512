package smltocoq.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import smltocoq.parse.antlr.SmlLexer;
import smltocoq.parse.antlr.SmlParser.ConstantContext;
import smltocoq.parse.antlr.SmlParser.LabelContext;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.Dec;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.Id;
import smltocoq.syntax.Literal;
import smltocoq.syntax.LongId;

/** What the tree builders know at a point of the text: the fixities, and what may be declared. */
record ParseContext(Source source, Fixities fixities, Level level) {
  /**
   * The three classes of declaration, topdec, strdec and dec; SML/NJ tells the strdecs of a
   * top-level {@code local}, a structure and a functor apart.
   */
  enum Level {
    TOP,
    TOP_LOCAL,
    STRUCTURE,
    FUNCTOR,
    CORE
  }

  static ParseContext top(Source source, Fixities fixities) {
    return new ParseContext(source, fixities, Level.TOP);
  }

  /** The scope inside a phrase that admits at most the given class of declarations. */
  ParseContext within(Level inner) {
    return level.compareTo(inner) >= 0 ? this : new ParseContext(source, fixities, inner);
  }

  ParseContext after(List<Dec> decs) {
    return new ParseContext(source, fixities.after(decs), level);
  }

  Span span(ParserRuleContext phrase) {
    return new Span(source, phrase.getStart().getStartIndex(), phrase.getStop().getStopIndex() + 1);
  }

  Span span(Token token) {
    return Tokens.span(source, token);
  }

  Id id(Token token) {
    return new Id(token.getText(), span(token));
  }

  Id id(TerminalNode node) {
    return id(node.getSymbol());
  }

  /** The identifier of a rule that is one token long. */
  Id id(ParserRuleContext rule) {
    return id(rule.getStart());
  }

  LongId longId(Token token) {
    if (token.getType() != SmlLexer.LONG_ID) {
      return LongId.of(id(token));
    }
    Extensions.checkSpacing(span(token), token);
    List<String> parts = List.of(token.getText().split("\\.", -1));
    return new LongId(parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1), span(token));
  }

  LongId longId(ParserRuleContext rule) {
    return longId(rule.getStart());
  }

  /** A qualified identifier is never infix, and no directive can name one. */
  Fixity fixity(Token token) {
    return fixities.of(token.getText());
  }

  Id label(LabelContext label) {
    Id id = id(label);
    if (label.INT() != null && (id.name().startsWith("0") || id.name().startsWith("~"))) {
      throw new SourceError(
          Cause.SYNTAX,
          id.span(),
          "a numeric label is a decimal number from 1, without leading zeros",
          "the first component of a tuple is `#1`");
    }
    return id;
  }

  Literal literal(ConstantContext constant) {
    return Literals.of(constant.getStart().getType(), span(constant));
  }

  /** Builds one tree from each phrase. A loop, since streams cost start-up time and stack. */
  static <P, T> List<T> each(List<P> phrases, Function<P, T> build) {
    List<T> trees = new ArrayList<>(phrases.size());
    for (P phrase : phrases) {
      trees.add(build.apply(phrase));
    }
    return List.copyOf(trees);
  }
}
