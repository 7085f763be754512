package smltocoq.coq;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What can be told about a Coq sentence from its words, without running it. */
public final class Vernacular {
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_']*+";
  private static final Pattern WORD = Pattern.compile(NAME);
  private static final Pattern PREFIXES =
      Pattern.compile(
          "\\s*(?:(?:#\\[[^\\]]*\\]|(?:Time|Timeout\\s+\\d+|Local|Global|Program|Polymorphic)\\b)"
              + "\\s*)*+");
  private static final Pattern CONTROLS =
      Pattern.compile("^(?:(?:Fail|Succeed|Redirect|Time)\\s+)*+");
  private static final Pattern DECLARED =
      Pattern.compile(
          "\\w+\\??(?:\\s*\\([\\w\\s]*\\))?(?:\\s+(?:Type|Import|Export)\\b)?\\s+(" + NAME + ")");
  private static final Pattern CONSTRUCTOR =
      Pattern.compile("(?::=\\s*\\|?|\\|(?!\\|)|\\bwith\\b)\\s*(" + NAME + ")");
  private static final Pattern BINDER = Pattern.compile("\\(((?:\\s*" + NAME + ")++)\\s*:(?!=)");
  private static final Set<String> THEOREMS =
      Set.of(
          "Theorem", "Lemma", "Fact", "Remark", "Corollary", "Proposition", "Example", "Property");
  private static final Set<String> ASSUMPTIONS =
      Set.of("Axiom", "Parameter", "Conjecture", "Hypothesis", "Variable");
  private static final Set<String> SECTION_LOCAL = Set.of("Variable", "Hypothesis", "Let");
  private static final Set<String> DATATYPES = Set.of("Inductive", "CoInductive", "Variant");
  private static final Set<String> DEFINITIONS =
      Set.of(
          "Definition",
          "Fixpoint",
          "CoFixpoint",
          "Function",
          "Equations",
          "Let",
          "Record",
          "Structure",
          "Class",
          "Instance",
          "Module",
          "Section",
          "Ltac",
          "Notation",
          "Scheme");
  private static final Set<String> QUERIES =
      Set.of(
          "About",
          "Check",
          "Compute",
          "Eval",
          "Locate",
          "Print",
          "Search",
          "SearchPattern",
          "SearchRewrite",
          "Show",
          "Test",
          "Obligations");
  private static final Set<String> PROOF_BOUNDS =
      Set.of("Proof", "Qed", "Defined", "Admitted", "Abort");
  private static final Set<String> NAVIGATION = Set.of("Back", "BackTo", "Reset", "Quit", "Drop");

  private static final Pattern SKIPS_CHECK =
      Pattern.compile(
          "\\bUnset\\s+\\w+\\s+Checking\\b|\\bSet\\s+\\w+\\s+Checking\\s+[^.]|\\[[^\\]]*\\bbypass_check\\b"
              + "|^(?:#\\[[^\\]]*]\\s*|(?:Time|Timeout|Redirect|Instructions|Profile|\\d\\w*)\\s+)*+Load\\b");
  private static final Pattern SHOW_AT_PROMPT =
      Pattern.compile(
          "\\bShow\\s+(?:Proof\\s+Diffs(?:\\s+removed)?|Goal\\s+\\d+\\s+at\\s+\\d+)\\s*\\.");
  private static final Pattern DEBUGGER =
      Pattern.compile("\\b(?:Set\\s+Ltac\\s+Debug|Debug\\s+On)\\b");
  private static final Pattern SYMBOL_WITH_OPENER = Pattern.compile("\\(\\*|\"");

  private Vernacular() {}

  /** The sentence's first word after attributes, such as {@code Lemma}; it may be empty. */
  public static String command(String sentence) {
    Matcher word = WORD.matcher(body(sentence));
    return word.lookingAt() ? word.group() : "";
  }

  /** Whether the sentence only asks a question. */
  public static boolean isQuery(String sentence) {
    return QUERIES.contains(command(sentence));
  }

  /** Whether the sentence would move Coq to another state, or stop it, behind our back. */
  public static boolean navigates(String sentence) {
    return NAVIGATION.contains(command(CONTROLS.matcher(body(sentence)).replaceFirst("")));
  }

  /** Whether the sentence starts a declaration, and so cannot be a step of a proof. */
  public static boolean declares(String sentence) {
    String command = command(sentence);
    return isStatement(sentence) || DATATYPES.contains(command) || DEFINITIONS.contains(command);
  }

  /** Whether the sentence makes sense only inside a proof: a tactic, a bullet or an ending. */
  public static boolean isProofStep(String sentence) {
    String command = command(sentence);
    return command.isEmpty()
        || !Character.isUpperCase(command.charAt(0))
        || PROOF_BOUNDS.contains(command);
  }

  /** Whether the sentence states something to be proved or assumed. */
  public static boolean isStatement(String sentence) {
    String command = command(sentence);
    return THEOREMS.contains(command) || ASSUMPTIONS.contains(command);
  }

  /** Whether the sentence says that something is true of what has been defined. */
  public static boolean claims(String sentence) {
    String command = command(sentence);
    return THEOREMS.contains(command) || List.of("Goal", "Axiom", "Conjecture").contains(command);
  }

  /** Whether the sentence loads a library. */
  public static boolean requires(String sentence) {
    return List.of("Require", "From").contains(command(sentence));
  }

  /** Whether the sentence assumes something. Only the kernel can say that a text does not. */
  public static boolean assumes(String sentence) {
    return ASSUMPTIONS.contains(command(sentence));
  }

  static boolean declaresDatatype(String sentence) {
    return DATATYPES.contains(command(sentence));
  }

  /** Whether the sentence, if it closes a proof, gives the statement that proof. */
  public static boolean completesProof(String sentence) {
    return body(sentence).matches("(?s)(Qed|Defined)\\s*\\.|Proof\\b.*");
  }

  /**
   * Whether the sentence may switch off one of the kernel's checks. A loaded file may do anything.
   */
  static boolean maySkipACheck(String sentence) {
    return Stream.of("Checking", "bypass_check", "Load").anyMatch(sentence::contains)
        && SKIPS_CHECK.matcher(Sentences.codeOnly(sentence).strip()).find();
  }

  /** A text with a plain {@code Show} for each that only Coq's prompt knows. */
  public static String forCompiler(String text) {
    return SHOW_AT_PROMPT.matcher(text).replaceAll("Show.");
  }

  /** Whether the sentence starts Ltac's debugger, which reads from Coq's input. */
  public static boolean startsDebugger(String sentence) {
    return DEBUGGER.matcher(Sentences.codeOnly(sentence)).find();
  }

  /** Whether the sentence declares a symbol that we would take for a comment or a string. */
  public static boolean hidesSentenceEnds(String sentence) {
    return !Collections.disjoint(words(sentence), List.of("Notation", "Infix", "where"))
        && Sentences.strings(sentence).stream().anyMatch(SYMBOL_WITH_OPENER.asPredicate());
  }

  /** Whether Coq may accept the sentence and yet leave its definition waiting for obligations. */
  public static boolean mayLeaveObligations(String sentence) {
    return sentence.contains("Equations") || sentence.contains("Program");
  }

  /** 1 if the sentence opens a module or a section, -1 if it ends one, and otherwise 0. */
  public static int nesting(String sentence) {
    return switch (command(sentence)) {
      case "Section" -> 1;
      case "Module" -> hasBody(sentence) ? 0 : 1;
      case "End" -> -1;
      default -> 0;
    };
  }

  /** Whether the sentence opens a module type. */
  static boolean opensSignature(String opening) {
    return body(opening).matches("(?s)Module\\s+Type\\b.*");
  }

  /** The parameters of the functor that the sentence opens. */
  static List<String> parameters(String opening) {
    return BINDER
        .matcher(body(opening))
        .results()
        .flatMap(binder -> words(binder.group(1)).stream())
        .toList();
  }

  /** The names that the sentence declares, the main one first. */
  public static List<String> declared(String sentence) {
    String body = body(sentence);
    Matcher main = DECLARED.matcher(body);
    List<String> names = new ArrayList<>();
    if (declares(sentence) && main.lookingAt()) {
      names.add(main.group(1));
      if (DATATYPES.contains(command(sentence))) {
        CONSTRUCTOR.matcher(body).results().forEach(found -> names.add(found.group(1)));
      }
    }
    return names;
  }

  /** The names that some sentences declare and that stay in scope once everything is closed. */
  public static List<String> declared(List<String> sentences, Enclosure start) {
    List<String> names = new ArrayList<>();
    Enclosure enclosure = start;
    for (String sentence : sentences) {
      String command = command(sentence);
      boolean passing =
          command.equals("Section") || (!enclosure.isEmpty() && SECTION_LOCAL.contains(command));
      if (!enclosure.isInModule() && !passing) {
        names.addAll(declared(sentence));
      }
      enclosure = enclosure.after(sentence);
    }
    return names;
  }

  /** The identifiers of a text, outside its comments and strings. */
  public static Set<String> words(String text) {
    Set<String> words = new HashSet<>();
    WORD.matcher(Sentences.codeOnly(text)).results().forEach(word -> words.add(word.group()));
    return words;
  }

  private static boolean hasBody(String module) {
    return body(module).replaceAll("\\bwith\\s+(Definition|Module)\\b[^:]*:=", " ").contains(":=");
  }

  /** The sentence without its comments, strings, attributes and time limits. */
  static String body(String sentence) {
    String code = Sentences.codeOnly(sentence);
    Matcher prefixes = PREFIXES.matcher(code);
    return prefixes.lookingAt() ? code.substring(prefixes.end()) : code;
  }
}
