package smltocoq.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.coq.Sentences;
import smltocoq.parse.Lexeme;
import smltocoq.session.Code.Style;
import smltocoq.session.Code.Token;

/** Cuts SML and Coq into styled tokens. */
final class Highlighter {
  private static final Pattern COQ_TOKEN =
      Pattern.compile("\\(\\*|\"|[\\p{L}_][\\p{L}\\p{N}_']*|(\\d[\\d_]*(?:\\.\\d+)?(?:e-?\\d+)?)");
  private static final Set<String> COQ_KEYWORDS =
      words(
          """
          Abort About Admit Admitted Arguments Axiom Check Class Close CoFixpoint CoInductive
          Compute Context Corollary Declare Defined Definition Derive End Equations Eval Example
          Existing Export Fact Fail Fixpoint From Global Goal Hint Hypothesis Import Include
          Inductive Infix Instance Lemma Let Local Locate Ltac Module Next Notation Obligation
          Obligations Opaque Open Parameter Print Program Proof Prop Qed Record Remark Require
          Scheme Scope Search Section Set Show Theorem Transparent Type Unset Variable Variant
          as at by cofix else end exists fix forall fun if in let match return struct then wf where
          with""");
  private static final Set<String> TACTICS =
      words(
          """
          admit apply assert assumption auto cbn cbv change clear congruence constructor
          contradiction destruct discriminate eapply eauto exact exfalso f_equal funelim generalize
          induction injection intro intros intuition inversion lia nia now pose reflexivity remember
          repeat replace revert rewrite ring simp simpl sml_auto specialize split subst symmetry
          tauto transitivity trivial try unfold vm_compute""");

  private final List<Token> tokens = new ArrayList<>();
  private int covered;

  private Highlighter() {}

  static List<Token> tokens(Code code) {
    Highlighter highlighter = new Highlighter();
    if (code.language() == Language.SML) {
      for (Lexeme lexeme : Lexeme.scan(code.text())) {
        highlighter.mark(style(lexeme.kind()), lexeme.start(), lexeme.end());
      }
    } else {
      highlighter.coq(code.text());
    }
    highlighter.plainUpTo(code.text().length());
    return highlighter.tokens;
  }

  /** The words that Coq completion offers besides declared names. */
  static List<String> coqWords() {
    List<String> words = new ArrayList<>(COQ_KEYWORDS);
    words.addAll(TACTICS);
    return words;
  }

  private static Style style(Lexeme.Kind kind) {
    return switch (kind) {
      case KEYWORD, CONTRACT -> Style.KEYWORD;
      case TYPE_VARIABLE -> Style.TYPE_VARIABLE;
      case NUMBER -> Style.NUMBER;
      case STRING -> Style.STRING;
      case COMMENT -> Style.COMMENT;
      case IDENTIFIER, SYMBOL, ERROR -> Style.PLAIN;
    };
  }

  private void coq(String text) {
    Matcher token = COQ_TOKEN.matcher(text);
    int at = 0;
    while (token.find(at)) {
      int start = token.start();
      Style style = token.group(1) != null ? Style.NUMBER : coqStyle(token.group());
      int end =
          switch (style) {
            case COMMENT -> Sentences.commentEnd(text, start);
            case STRING -> Sentences.stringEnd(text, start);
            default -> token.end();
          };
      at = end < 0 ? text.length() : end;
      mark(style, start, at);
    }
  }

  private static Style coqStyle(String token) {
    return switch (token) {
      case "(*" -> Style.COMMENT;
      case "\"" -> Style.STRING;
      default ->
          COQ_KEYWORDS.contains(token)
              ? Style.KEYWORD
              : TACTICS.contains(token) ? Style.TACTIC : Style.PLAIN;
    };
  }

  private void mark(Style style, int start, int end) {
    if (style != Style.PLAIN && start >= covered) {
      plainUpTo(start);
      tokens.add(new Token(style, start, end));
      covered = end;
    }
  }

  private void plainUpTo(int offset) {
    if (offset > covered) {
      tokens.add(new Token(Style.PLAIN, covered, offset));
    }
  }

  private static Set<String> words(String text) {
    return Set.of(text.split("\\s+", -1));
  }
}
