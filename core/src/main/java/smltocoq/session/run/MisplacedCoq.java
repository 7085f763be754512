package smltocoq.session.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.parse.Lexeme;
import smltocoq.parse.Parser;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/** Recognises Coq where SML is expected. It says nothing of a text that is valid SML. */
public final class MisplacedCoq {
  private static final String HINT =
      "at the prompt, put `:coq` before it; in a notebook, start the cell with `%%coq`";

  /** Words that start Coq's sentences, and that an SML program is unlikely to use. */
  private static final Set<String> TELLING =
      words(
          """
          Abort About Admitted Arguments Axiom CoFixpoint CoInductive Check Compute Corollary Defined
          Definition Equations Example Fixpoint Goal Hint Hypothesis Import Inductive Instance Lemma
          Locate Ltac Notation Obligation Proof Proposition Qed Remark Require Search Theorem
          assumption auto autorewrite cbn cbv congruence contradiction destruct discriminate eapply
          eauto econstructor erewrite exfalso f_equal funelim induction intro intros intuition
          inversion lia nia reflexivity simpl symmetry tauto vm_compute""");

  /** Those that it may well use, which count only before a full stop. */
  private static final Set<String> COMMON =
      words(
          """
          Class Close Context End Eval Export Fact Fail From Global Local Module Next Open Parameter
          Print Program Record Section Set Show Time Unset Variable
          admit all apply assert case change clear constructor easy elim enough exact exists fold
          generalize injection left now pose remember repeat replace revert rewrite right ring simp
          specialize split subst transitivity trivial try unfold""");

  private static final Set<Cause> CAUSES =
      Set.of(Cause.SYNTAX, Cause.UNBOUND_VALUE, Cause.UNBOUND_OTHER, Cause.STATIC_SEMANTICS);

  /** A sentence's first word, after any bullets, braces, goal selector or attribute. */
  private static final Pattern FIRST_WORD =
      Pattern.compile(
          "\\s*+(?:[-+*{}]\\s*+|\\d+\\s*:\\s*+|#\\[[^\\]]*\\]\\s*+)*+([A-Za-z][\\w']*+)(?!\\.\\w)");

  private static final Pattern FULL_STOP = Pattern.compile("(?<!\\.)\\.(?=[\\s;]|\\z)");
  private static final Pattern BOUNDARY = Pattern.compile("\\A|[;\\n]\\s*+");
  private static final Pattern SML_ONLY =
      Pattern.compile(
          "(?m)(?:^|;)\\s*fun\\s|\\b(?:val|fn|datatype|exception|structure|signature|functor)\\s");

  /** The text, with blanks for its comments and strings. */
  private final String code;

  private MisplacedCoq(String text) {
    char[] blanked = text.toCharArray();
    for (Lexeme lexeme : Lexeme.scan(text)) {
      if (lexeme.kind() == Lexeme.Kind.COMMENT || lexeme.kind() == Lexeme.Kind.STRING) {
        Arrays.fill(blanked, lexeme.start(), lexeme.end(), ' ');
      }
    }
    code = new String(blanked);
  }

  /** Whether a prompt need not wait for more, since the text is a whole sentence of Coq's. */
  public static boolean isSentence(String text) {
    if (!text.stripTrailing().endsWith(".")) {
      return false;
    }
    Matcher word = FIRST_WORD.matcher(text);
    return word.lookingAt()
        && (isTelling(word.group(1))
            || COMMON.contains(word.group(1))
            || isOwnTactic(word, text.lastIndexOf('.')))
        && Parser.isComplete(text)
        && !Parser.isProgram(text);
  }

  /** The error, or a better one if it comes of Coq in the source. */
  static SourceError explain(SourceError error, Source source, Predicate<String> isBound) {
    Diagnostic diagnostic = error.diagnostic();
    if (!CAUSES.contains(diagnostic.cause())
        || !diagnostic.span().source().text().equals(source.text())) {
      return error;
    }
    MisplacedCoq text = new MisplacedCoq(source.text());
    int fault = diagnostic.span().start();
    Optional<Matcher> sentence = text.sentenceAround(fault, isBound);
    if (sentence.isPresent()) {
      return new SourceError(
          Cause.SYNTAX,
          new Span(source, sentence.get().start(1), sentence.get().end(1)),
          "this looks like Coq, but SML is expected here",
          HINT);
    }
    boolean lacksStop =
        text.wordAt(0)
            .map(word -> word.group(1))
            .filter(word -> isTelling(word) && !isBound.test(word))
            .isPresent();
    return lacksStop
        ? new SourceError(diagnostic.withHint("if this is Coq, end it with a full stop; " + HINT))
        : error;
  }

  /** The first word of a sentence that starts at or before the fault, and ends after it. */
  private Optional<Matcher> sentenceAround(int fault, Predicate<String> isBound) {
    Matcher stop = FULL_STOP.matcher(code);
    if (!stop.find(fault)) {
      return Optional.empty();
    }
    int from = 0;
    Matcher sml = SML_ONLY.matcher(code).region(0, stop.start());
    while (sml.find()) {
      from = sml.end();
    }
    Matcher boundary = BOUNDARY.matcher(code);
    for (boolean found = boundary.find(from);
        found && boundary.end() <= fault;
        found = boundary.find()) {
      boolean isFirst = boundary.end() == 0;
      boolean mayContinueSml = boundary.group().startsWith("\n");
      Optional<Matcher> word = wordAt(boundary.end());
      String name = word.map(each -> each.group(1)).orElse("");
      if (word.isPresent()
          && (isTelling(name)
              || (COMMON.contains(name) && !(mayContinueSml && isBound.test(name)))
              || (isFirst && isOwnTactic(word.get(), stop.start()) && !isBound.test(name)))) {
        return name.equals("case") && code.substring(0, stop.start()).matches("(?s).*\\bof\\b.*")
            ? Optional.empty()
            : word;
      }
    }
    return Optional.empty();
  }

  /** A word that is alone before the full stop, as a tactic of the user's would be. */
  private static boolean isOwnTactic(Matcher word, int stop) {
    return word.end(1) == stop && Character.isLowerCase(word.group(1).charAt(0));
  }

  private Optional<Matcher> wordAt(int offset) {
    Matcher word = FIRST_WORD.matcher(code).region(offset, code.length());
    return word.lookingAt() ? Optional.of(word) : Optional.empty();
  }

  private static boolean isTelling(String word) {
    return TELLING.contains(word) || word.startsWith("sml_");
  }

  private static Set<String> words(String text) {
    return Set.of(text.split("\\s+", -1));
  }
}
