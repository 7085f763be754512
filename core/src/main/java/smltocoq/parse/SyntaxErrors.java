package smltocoq.parse;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import smltocoq.parse.antlr.SmlLexer;
import smltocoq.parse.antlr.SmlParser;
import smltocoq.parse.antlr.SmlParser.AtExpContext;
import smltocoq.parse.antlr.SmlParser.AtPatContext;
import smltocoq.parse.antlr.SmlParser.ClauseContext;
import smltocoq.parse.antlr.SmlParser.ExpContext;
import smltocoq.parse.antlr.SmlParser.FunctorBindContext;
import smltocoq.parse.antlr.SmlParser.NamedStrContext;
import smltocoq.parse.antlr.SmlParser.ParenPatContext;
import smltocoq.parse.antlr.SmlParser.ValueDecContext;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/** Words a syntax error from the token at fault and the phrases that are open around it. */
final class SyntaxErrors {
  static final String NEGATION_HINT = "negation is written with a tilde: `~1`, not `-1`";
  private static final String CONJUNCTION_HINT =
      "`and` joins declarations; the conjunction of booleans is written `andalso`";
  private static final int LONGEST_QUOTE = 30;

  private final Source source;
  private final List<Token> tokens;
  private final Token found;
  private final int previous;

  SyntaxErrors(Source source, List<Token> tokens, Token found) {
    this.source = source;
    this.tokens = tokens;
    this.found = found;
    this.previous = typeAt(-1);
  }

  static boolean startsDeclaration(int type) {
    return switch (type) {
      case SmlLexer.VAL,
          SmlLexer.FUN,
          SmlLexer.TYPE,
          SmlLexer.DATATYPE,
          SmlLexer.ABSTYPE,
          SmlLexer.EXCEPTION,
          SmlLexer.LOCAL,
          SmlLexer.OPEN,
          SmlLexer.INFIX,
          SmlLexer.INFIXR,
          SmlLexer.NONFIX,
          SmlLexer.STRUCTURE,
          SmlLexer.SIGNATURE,
          SmlLexer.FUNCTOR,
          SmlLexer.CONTRACT_OPEN,
          SmlLexer.LAW_OPEN ->
          true;
      default -> false;
    };
  }

  /** The error for a token that follows a whole top-level declaration or expression. */
  SourceError atTopLevel() {
    SourceError higherOrder = Extensions.higherOrder(source, tokens, found, false);
    if (higherOrder != null) {
      return higherOrder;
    }
    String hint =
        switch (found.getType()) {
          case SmlLexer.RPAREN, SmlLexer.RBRACKET, SmlLexer.RBRACE, SmlLexer.END ->
              "there is nothing open for it to close";
          case SmlLexer.BAR ->
              "only `fun`, `fn`, `case`, `handle` and `datatype` have alternatives";
          case SmlLexer.IN -> "`in` belongs to a `let` or a `local`";
          case SmlLexer.ELSE, SmlLexer.THEN -> "there is no `if` for it to continue";
          case SmlLexer.AND -> CONJUNCTION_HINT;
          default ->
              startsDeclaration(found.getType()) ? "end the expression before it with `;`" : slip();
        };
    return error("unexpected " + describeFound(), hint);
  }

  /** The error inside a phrase; the expected token types are known when one token was due. */
  SourceError inside(ParserRuleContext phrase, List<Integer> expected) {
    boolean inSignature =
        phrase.getRuleIndex() == SmlParser.RULE_sigExp || phrase instanceof FunctorBindContext;
    SourceError higherOrder = Extensions.higherOrder(source, tokens, found, inSignature);
    if (higherOrder != null) {
      return higherOrder;
    }
    String wanted = expected.size() == 1 ? describe(expected.get(0)) : describe(phrase);
    String hint = expected.size() == 1 ? missing(expected.get(0), phrase) : misplaced(phrase);
    if (phrase.getStart().getText().equals("(*!!")
        && expected.equals(List.of(SmlLexer.CONTRACT_CLOSE))) {
      wanted = "`REQUIRES:`, `ENSURES:` or `!!*)`";
      hint = slip();
    }
    return error("expected " + wanted + ", found " + describeFound(), hint);
  }

  private SourceError error(String message, @Nullable String hint) {
    Span span = Tokens.span(source, found);
    return switch (found.getType()) {
      case SmlLexer.STRAY -> StrayCharacters.error(span);
      case SmlLexer.UNCLOSED_COMMENT ->
          new SourceError(
              Cause.SYNTAX,
              new Span(source, span.start(), span.start() + 2),
              "this comment is never closed",
              "comments nest: each `(*` needs its own `*)`; for multiplication write `(op * )`");
      case SmlLexer.UNCLOSED_STRING, SmlLexer.UNCLOSED_GAP -> StrayCharacters.unclosedString(span);
      default -> {
        Span place = found.getType() == Token.EOF ? endOfLastToken() : span;
        yield hint == null
            ? new SourceError(Cause.SYNTAX, place, message)
            : new SourceError(Cause.SYNTAX, place, message, hint);
      }
    };
  }

  private Span endOfLastToken() {
    int end =
        found.getTokenIndex() == 0 ? 0 : tokens.get(found.getTokenIndex() - 1).getStopIndex() + 1;
    return new Span(source, end, end);
  }

  private @Nullable String missing(int expected, ParserRuleContext phrase) {
    int type = found.getType();
    if (expected == SmlLexer.DOUBLE_ARROW && type == SmlLexer.EQUALS) {
      return "a rule of `case`, `fn` or `handle` is written with `=>`; if this is the next clause of a `fun`, put the `case`, `fn` or `handle` before it in parentheses";
    }
    if (expected == SmlLexer.EQUALS && type == SmlLexer.DOUBLE_ARROW) {
      return "`fun` and `val` are written with `=`; `=>` is for `fn`, `case` and `handle`";
    }
    if (expected == SmlLexer.DOUBLE_ARROW && type == SmlLexer.ARROW) {
      return "`->` is for types; write `=>`";
    }
    if (expected == SmlLexer.EQUALS && type == SmlLexer.ARROW) {
      return "`->` is for types; write `=`";
    }
    if ((expected == SmlLexer.DOUBLE_ARROW || phrase instanceof ClauseContext)
        && type == SmlLexer.BAR) {
      return "each pattern needs its own result; with `--dialect smlnj`, alternatives in parentheses share one, as in `(A | B)`";
    }
    if (phrase instanceof ParenPatContext pat
        && (type == SmlLexer.BAR || (type == SmlLexer.COMMA && pat.BAR(0) != null))) {
      return "an or-pattern, which needs `--dialect smlnj`, has parentheses of its own: `((A | B), x)`";
    }
    if (expected == SmlLexer.THEN && type == SmlLexer.AND) {
      return CONJUNCTION_HINT;
    }
    if (expected == SmlLexer.IN && previous == SmlLexer.LET && type == SmlLexer.NAME) {
      return "a local declaration starts with `val` or `fun`: `let val x = 1 in x end`";
    }
    if (expected == SmlLexer.OF && type == SmlLexer.WITH) {
      return "write `case ... of`";
    }
    if (expected == SmlLexer.RBRACKET && type == SmlLexer.SEMICOLON && typeAt(1) != Token.EOF) {
      return "the items of a list are separated by commas";
    }
    String slip = slip();
    if (slip != null) {
      return slip;
    }
    return switch (expected) {
      case SmlLexer.END,
          SmlLexer.RPAREN,
          SmlLexer.RBRACKET,
          SmlLexer.RBRACE,
          SmlLexer.CONTRACT_CLOSE ->
          phrase instanceof FunctorBindContext || phrase instanceof NamedStrContext
              ? null
              : lacks(phrase, expected);
      case SmlLexer.IN, SmlLexer.THEN, SmlLexer.OF, SmlLexer.DO -> lacks(phrase, expected);
      case SmlLexer.ELSE -> lacks(phrase, expected) + "; in SML every `if` has one";
      case SmlLexer.YIELDS ->
          "a contract starts `(!! f input ==> output;`, and a law `(!! LAW name input;`";
      case SmlLexer.NAME -> previous == SmlLexer.LAW ? "a law starts `(!! LAW name input;`" : null;
      default -> null;
    };
  }

  private String lacks(ParserRuleContext phrase, int closer) {
    Token opener = phrase.getStart();
    return "the %s on line %s is missing its %s"
        .formatted(quote(opener.getText()), Tokens.span(source, opener).line(), describe(closer));
  }

  /** A semicolon that was meant to end the input, but stands inside a phrase that is still open. */
  private @Nullable String endedEarly(ParserRuleContext phrase) {
    for (ParserRuleContext open = phrase; open != null; open = open.getParent()) {
      if (open instanceof AtExpContext && open.getStart() != found) {
        return lacks(
            open, open.getStart().getType() == SmlLexer.LET ? SmlLexer.END : SmlLexer.RPAREN);
      }
    }
    return null;
  }

  private @Nullable String misplaced(ParserRuleContext phrase) {
    int type = found.getType();
    if (phrase instanceof ValueDecContext && previous != SmlLexer.VAL && previous != SmlLexer.FUN) {
      return "a contract must be followed by the function that it describes";
    }
    if (type == SmlLexer.BAR
        && (previous == SmlLexer.OF
            || previous == SmlLexer.EQUALS
            || previous == SmlLexer.FN
            || previous == SmlLexer.HANDLE)) {
      return "there is no `|` before the first alternative";
    }
    if (type == SmlLexer.BAR && previous == SmlLexer.SEMICOLON) {
      return "a `;` ends the declaration: remove the one before this `|`";
    }
    if (type == SmlLexer.FUN && previous == SmlLexer.CLAUSE_BAR) {
      return "only the first clause starts with `fun`";
    }
    if (previous == SmlLexer.SEMICOLON && (type == Token.EOF || startsDeclaration(type))) {
      return endedEarly(phrase);
    }
    if (type == SmlLexer.FUN && phrase instanceof ExpContext) {
      return "an anonymous function is written `fn x => ...`, and a local one inside `let ... in ... end`";
    }
    if (type == SmlLexer.VAL && phrase instanceof ExpContext) {
      return "a local declaration is written `let val x = ... in ... end`";
    }
    if (previous == SmlLexer.SEMICOLON && (type == SmlLexer.END || type == SmlLexer.RPAREN)) {
      return "`;` goes between expressions: remove the last one";
    }
    if (Lexeme.isReservedWord(type)
        && (typeAt(1) == SmlLexer.EQUALS
            || previous == SmlLexer.VAL
            || previous == SmlLexer.FUN
            || (previous == SmlLexer.LPAREN && phrase instanceof AtPatContext))) {
      return describeFound() + " is a reserved word and cannot be a name";
    }
    return slip();
  }

  /** Hints that depend on the token alone. */
  private @Nullable String slip() {
    return switch (found.getType()) {
      case SmlLexer.CONTRACT_OPEN ->
          "a contract stands before its function; in a signature, write a law";
      case SmlLexer.LAW_OPEN -> "a law stands between whole declarations or specifications";
      case SmlLexer.IF, SmlLexer.CASE, SmlLexer.FN, SmlLexer.RAISE, SmlLexer.WHILE ->
          "as an argument or an operand, "
              + quote(found.getText() + " ...")
              + " needs parentheses; as a new top-level expression, a `;` before it";
      case SmlLexer.TYVAR ->
          "a character is written #\"a\" and a string \"a\"; a name that starts with ' is a type variable";
      case SmlLexer.UNDERSCORE -> "`_` is a pattern; it cannot be an expression or start a name";
      default -> null;
    };
  }

  private int typeAt(int distance) {
    int index = found.getTokenIndex() + distance;
    return index < 0 || index >= tokens.size() ? Token.EOF : tokens.get(index).getType();
  }

  private String describeFound() {
    return found.getType() == Token.EOF
        ? "the end of the input"
        : quote(Tokens.span(source, found).text());
  }

  private static String describe(int type) {
    return switch (type) {
      case SmlLexer.NAME -> "a name";
      case SmlLexer.TYVAR -> "a type variable";
      case SmlLexer.YIELDS -> "`==>`";
      case SmlLexer.CONTRACT_CLOSE -> "`!!)`";
      default -> SmlLexer.VOCABULARY.getDisplayName(type).replace('\'', '`');
    };
  }

  private String describe(ParserRuleContext phrase) {
    return switch (phrase.getRuleIndex()) {
      case SmlParser.RULE_exp -> "an expression";
      case SmlParser.RULE_atExp, SmlParser.RULE_atPat ->
          previous == SmlLexer.OP
              ? "a name"
              : phrase instanceof AtExpContext ? "an expression" : "a pattern";
      case SmlParser.RULE_patRow, SmlParser.RULE_label -> "a record label";
      case SmlParser.RULE_atTy -> "a type";
      case SmlParser.RULE_tyCon, SmlParser.RULE_longTyCon -> "the name of a type";
      case SmlParser.RULE_atStrExp, SmlParser.RULE_longStrId -> "a structure";
      case SmlParser.RULE_sigExp -> "a signature";
      case SmlParser.RULE_spec, SmlParser.RULE_equation, SmlParser.RULE_functorBind ->
          "a specification";
      case SmlParser.RULE_dec ->
          previous == SmlLexer.VAL
              ? "a pattern"
              : phrase instanceof ValueDecContext ? "a function" : "a declaration";
      default -> "a name";
    };
  }

  private static String quote(String text) {
    String line = text.lines().findFirst().orElse("");
    return "`"
        + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line)
        + "`";
  }
}
