package smltocoq.translate.names;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Operator;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.syntax.Fixity;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Library;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** The paper's infix context: the notations that stand for the program's infix operators. */
public final class Infixes {
  /** Coq's level for each of SML's precedences. All bind tighter than Coq's {@code =}. */
  private static final int[] LEVELS = {68, 66, 63, 61, 61, 60, 50, 40, 32, 28};

  /** Words that generated proofs and later tactics need, and that a keyword would take away. */
  private static final Set<String> TACTIC_WORDS =
      Set.of(
          "abstract",
          "apply",
          "assert",
          "assumption",
          "auto",
          "cbn",
          "cbv",
          "change",
          "clear",
          "constructor",
          "destruct",
          "do",
          "easy",
          "elim",
          "exact",
          "export",
          "first",
          "fold",
          "funelim",
          "global",
          "go",
          "induction",
          "intro",
          "intros",
          "left",
          "level",
          "lia",
          "ltac",
          "nia",
          "now",
          "only",
          "red",
          "refine",
          "repeat",
          "revert",
          "rewrite",
          "right",
          "set",
          "simp",
          "simpl",
          "solve",
          "split",
          "subst",
          "trivial",
          "try",
          "unfold",
          "Admitted",
          "Arguments",
          "Compute",
          "Defined",
          "End",
          "Equations",
          "Export",
          "Import",
          "Inductive",
          "Instance",
          "Lemma",
          "Module",
          "Notation",
          "Proof",
          "Qed",
          "Record");

  /** Generated text binds variables of these one-letter names, and of all lower-case ones. */
  private static final String BOUND_CAPITALS = "ABCDEHIOPQSZ";

  private static final Table<Label, Global> MEANINGS = new Table<>();

  /** Coq fixes a token's level at its first notation. */
  private static final Table<String, Operator> OPERATORS = new Table<>();

  private static final Table<Global, Fixity> FIXITIES = new Table<>();

  private Infixes() {}

  /** Remembers how SML parses the operator, for when its notation is declared. */
  public static void remember(Output out, Global operator, Fixity fixity) {
    if (fixity.isInfix() && operator.home() == Global.Home.PROGRAM) {
      FIXITIES.put(out, operator, fixity);
    }
  }

  /** The notation that means the operator here, if there is one. */
  public static @Nullable Operator notation(Output out, Global operator) {
    return Label.nearest(out, MEANINGS, false, operator.name()) == operator
        ? OPERATORS.get(out, operator.name())
        : null;
  }

  /**
   * Declares the operator's notation, if it is infix, has none here and Coq can take its name.
   *
   * @param plain whether it has no implicit argument, so that a {@code Definition} can repeat it
   */
  public static void declare(Output out, Global operator, boolean plain) {
    Fixity fixity = FIXITIES.get(out, operator);
    if (fixity == null || notation(out, operator) != null || !takesPair(operator)) {
      return;
    }
    String token = operator.name();
    if (!suitsToken(out, token)) {
      out.note(
          "infix",
          null,
          "Coq needs `"
              + token
              + "` for itself, so the operator is written before its operands,"
              + " as `"
              + Names.path(out, operator)
              + " (a, b)`.");
      return;
    }
    Term body = Term.app(Names.ref(out, operator), Term.tuple(Term.ref("x"), Term.ref("y")));
    String prefixForm = "";
    if (!Spelling.isSymbolic(token) && !LabelHolders.isKeyword(out, token)) {
      prefixForm = giveUpName(out, operator, plain);
    }
    Operator known = OPERATORS.get(out, token);
    Operator notation = known == null ? operatorFor(token, fixity) : known;
    OPERATORS.put(out, token, notation);
    MEANINGS.put(out, new Label(out.currentModule(), false, token), operator);
    out.emit(new Sentence.Notation("x", notation, "y", body, null));
    out.note(
        "infix",
        null,
        "An infix function takes a pair, so `x "
            + token
            + " y` is a notation, at Coq's level "
            + notation.level()
            + " for SML's precedence "
            + fixity.precedence()
            + "."
            + prefixForm);
  }

  /** One line for each notation. */
  public static List<String> describe(Context context) {
    return OPERATORS.entries(context).values().stream()
        .sorted(Comparator.comparing(Operator::symbol))
        .map(
            o ->
                "x "
                    + o.symbol()
                    + " y  at level "
                    + o.level()
                    + ", "
                    + o.associativity().name().toLowerCase(Locale.ROOT)
                    + " associativity")
        .toList();
  }

  /** The token is about to be a keyword, so whatever has it for a name needs another. */
  private static String giveUpName(Output out, Global operator, boolean plain) {
    String token = operator.name();
    Entity holder = LabelHolders.resolve(out, false, token);
    String prefixForm = "";
    if (holder != null) {
      Term old = Term.ref(token);
      Helper alias = Helper.rebinding("op" + token);
      boolean repeats = plain && holder == operator && operator.kind() == Global.Kind.VALUE;
      Names.define(
          out,
          alias,
          name ->
              repeats
                  ? Sentence.definition(name, old)
                  : EntityPaths.abbreviation(name, holder, token));
      EntityPaths.alias(out, holder, EntityPaths.place(out, alias));
      prefixForm =
          " That makes `"
              + token
              + "` a keyword; on its own it is now `"
              + Names.declared(out, alias)
              + "`.";
    }
    LabelHolders.makeKeyword(out, token);
    return prefixForm;
  }

  private static boolean takesPair(Global operator) {
    return operator.type().head() instanceof Ty.Arrow arrow
        && arrow.parameter().head() instanceof Ty.Tuple pair
        && pair.parts().size() == 2;
  }

  private static boolean suitsToken(Output out, String token) {
    if (Library.isKeyword(token) || TACTIC_WORDS.contains(token) || token.contains("'")) {
      return false;
    }
    if (Spelling.isSymbolic(token)) {
      return token.length() > 1;
    }
    char first = token.charAt(0);
    boolean likeVariable =
        token.chars().skip(1).allMatch(Character::isDigit)
            && (Character.isLowerCase(first) || BOUND_CAPITALS.indexOf(first) >= 0);
    return !likeVariable
        && LabelHolders.resolve(out, true, token) == null
        && !LabelHolders.isForeign(out, token);
  }

  /** A level of Coq's has one associativity, and {@code ::} and {@code +} have settled some. */
  private static Operator operatorFor(String token, Fixity fixity) {
    int precedence = fixity.precedence();
    boolean right = fixity.kind() == Fixity.Kind.INFIXR;
    if (precedence == 5) {
      return right ? Operator.right(token, 60) : Operator.left(token, 59);
    }
    int level = LEVELS[precedence];
    return right ? Operator.right(token, level + 1) : Operator.left(token, level);
  }
}
