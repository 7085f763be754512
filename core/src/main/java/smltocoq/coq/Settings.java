package smltocoq.coq;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Tells the sentences that could change what later text means from those that cannot. The second
 * kind is a closed list: proof steps, questions, and declarations of the very names that {@link
 * Vernacular#declared} finds. All else counts as a setting, which only costs time.
 */
public final class Settings {
  private static final Set<String> STEPS =
      Set.of(
          "Goal",
          "Fail",
          "Succeed",
          "Undo",
          "Restart",
          "Unshelve",
          "Focus",
          "Unfocus",
          "Guarded",
          "Next",
          "Solve",
          "Admit",
          "Opaque",
          "Transparent",
          "Section",
          "End");
  private static final Set<String> FUNCTIONS =
      Set.of("Definition", "Fixpoint", "CoFixpoint", "Equations", "Let");

  private static final Set<String> SECTION_LOCAL =
      Set.of("Notation", "Infix", "Reserved", "Tactic", "Import", "Open", "Close");

  /** A tactic, or the end of a proof, can declare a constant under any name. */
  private static final Pattern NAMES_A_PROOF =
      Pattern.compile("abstract\\b.*\\busing\\b|\\bltac2\\b|^Defined\\s+[^.\\s]", Pattern.DOTALL);

  private static final Pattern GLOBAL = Pattern.compile("#\\[|\\bGlobal\\b");
  private static final Pattern OTHER_ATTRIBUTE =
      Pattern.compile("#\\[(?!\\s*(?:local|export|global)\\s*])");
  private static final Pattern FOR_PROOFS_ONLY =
      Pattern.compile(
          "(?:(?:Set|Unset)\\s+Printing|Obligation\\s+\\d+"
              + "|Hint\\s+(?:Resolve|Rewrite|Unfold|Constructors|Immediate))\\b"
              + "(?!.*typeclass_instances)",
          Pattern.DOTALL);
  private static final Pattern ONE_ASSUMPTION =
      Pattern.compile("\\w+\\s+[^\\s:(]+\\s*:[^>:].*", Pattern.DOTALL);
  private static final Pattern FIELD_OR_COERCION =
      Pattern.compile(":=.*(?:\\{|:>)|\\bwhere\\b", Pattern.DOTALL);
  private static final Pattern CLAUSE_WORD =
      Pattern.compile("(?<![\\p{L}\\p{N}_'])(?:match|with|where)(?![\\p{L}\\p{N}_'])");
  private static final Pattern TACTIC_NAME = Pattern.compile("\\b(?:Ltac|with)\\s+([\\w']+)");

  private Settings() {}

  /** Read when a user first defines a tactic. */
  private static final class Library {
    static final List<String> TACTICS =
        LibrarySources.bundled().files().values().stream()
            .flatMap(text -> Pattern.compile("\\bLtac\\s+([\\w']+)").matcher(text).results())
            .map(found -> found.group(1))
            .toList();
  }

  /** Whether the sentence may change what a later one means, other than by declaring a name. */
  public static boolean isSetting(String sentence) {
    String command = Vernacular.command(sentence);
    String body = Vernacular.body(sentence);
    if (OTHER_ATTRIBUTE.matcher(Sentences.codeOnly(sentence)).find()
        || NAMES_A_PROOF.matcher(body).find()) {
      return true;
    } else if (Vernacular.isProofStep(sentence)
        || Vernacular.isQuery(sentence)
        || STEPS.contains(command)) {
      return false;
    } else if (Vernacular.assumes(sentence)) {
      return !ONE_ASSUMPTION.matcher(body).matches();
    } else if (Vernacular.isStatement(sentence) || FUNCTIONS.contains(command)) {
      return declaresMore(body);
    } else if (Vernacular.declaresDatatype(sentence)) {
      return FIELD_OR_COERCION.matcher(body).find();
    } else if (command.equals("Ltac")) {
      return body.contains("::=")
          || TACTIC_NAME
              .matcher(body)
              .results()
              .anyMatch(name -> Library.TACTICS.contains(name.group(1)));
    }
    return !FOR_PROOFS_ONLY.matcher(body).lookingAt();
  }

  /** Whether the end of a section takes back all that the sentence has set. */
  public static boolean endsWithItsSection(String sentence) {
    return !isSetting(sentence)
        || (SECTION_LOCAL.contains(Vernacular.command(sentence))
            && !GLOBAL.matcher(Sentences.codeOnly(sentence)).find());
  }

  /** Whether a {@code where}, or a {@code with} of no match, adds a function or a notation. */
  private static boolean declaresMore(String definition) {
    int matches = 0;
    for (String word : CLAUSE_WORD.matcher(definition).results().map(MatchResult::group).toList()) {
      matches += word.equals("match") ? 1 : -1;
      if (matches < 0 || word.equals("where")) {
        return true;
      }
    }
    return false;
  }
}
