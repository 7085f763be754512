package smltocoq.induction.refuting;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import smltocoq.coq.Prover;
import smltocoq.coq.Reply;
import smltocoq.coq.Script;
import smltocoq.induction.reading.Testable;
import smltocoq.induction.reading.Testable.Variable;
import smltocoq.induction.reading.TestableReader.Untestable;

/** Has Coq compute a goal at given values, in a state that is then forgotten. */
final class Trials {
  private static final int RANGE = 12;
  private static final Pattern RESULT = Pattern.compile("cons\\s+sml'result\\s+(?:sml'(\\w+))?");
  private static final String MARK = "@@";

  private final Prover coq;
  private final Testable goal;
  private final Duration limit;
  private final Script readable;
  private final Script raw;

  enum Result {
    /** A hypothesis is false. */
    IRRELEVANT,
    HOLDS,
    /** The conclusion has a quantifier, or a value that Coq knows nothing of. */
    UNDECIDED,
    /** The conclusion is false, and the hypotheses hold as far as they can be tried. */
    DOUBTFUL,
    FAILS
  }

  /** A value for each variable that is not defined, and what came of them. */
  record Trial(List<Sample> values, Result result) {
    int size() {
      return values.stream().mapToInt(Sample::size).sum();
    }
  }

  /** The cases that take each variable's value from its own list. */
  record Block(List<List<Sample>> choices) {
    List<List<Sample>> cases() {
      List<List<Sample>> cases = List.of(List.of());
      for (List<Sample> choice : choices) {
        List<List<Sample>> longer = new ArrayList<>();
        for (List<Sample> start : cases) {
          for (Sample value : choice) {
            List<Sample> next = new ArrayList<>(start);
            next.add(value);
            longer.add(next);
          }
        }
        cases = longer;
      }
      return cases;
    }
  }

  /**
   * @param limit for each sentence, other than those that {@link #run} sends
   */
  Trials(Prover coq, Script open, Testable goal, Samples samples, Duration limit)
      throws Untestable {
    this.coq = coq;
    this.goal = goal;
    this.limit = limit;
    List<String> sentences = new ArrayList<>(List.of("Abort."));
    for (int i = 0; i < goal.ranges().size(); i++) {
      String type = goal.types().text(goal.ranges().get(i));
      sentences.add(
          "Definition %s := %s."
              .formatted(
                  Testable.range(i), list(type, samples.smallest(goal.ranges().get(i), RANGE))));
    }
    sentences.addAll(goal.helpers());
    sentences.addAll(definitions());
    sentences.add("Set Printing Width 100000.");
    readable = after(open, sentences);
    raw = after(readable, List.of("Set Printing All.", "Set Printing Depth 100000."));
  }

  /** The variables that a case gives a value. */
  static List<Variable> drawn(Testable goal) {
    return goal.variables().stream().filter(each -> each.definition() == null).toList();
  }

  /** Empty if Coq takes too long. */
  Optional<List<Trial>> run(List<Block> blocks, Duration time) throws Untestable {
    StringBuilder term = new StringBuilder();
    List<List<Sample>> cases = new ArrayList<>();
    List<Variable> drawn = drawn(goal);
    for (Block block : blocks) {
      cases.addAll(block.cases());
      StringBuilder arguments = new StringBuilder();
      term.append("(@Datatypes.app sml'result ");
      for (int i = 0; i < drawn.size(); i++) {
        String type = goal.types().text(drawn.get(i).type());
        term.append(
            "(sml'each %s %s (fun sml'v%d => "
                .formatted(type, list(type, block.choices.get(i)), i));
        arguments.append(" sml'v").append(i);
      }
      term.append("(Datatypes.cons (sml'test").append(arguments).append(") Datatypes.nil)");
      term.append("))".repeat(drawn.size())).append(' ');
    }
    term.append("Datatypes.nil").append(")".repeat(blocks.size()));
    Reply reply = coq.run(raw, "Eval vm_compute in " + term + ".", time).reply();
    List<String> results =
        RESULT.matcher(reply.text()).results().map(found -> "" + found.group(1)).toList();
    Reply.Failure failure = reply.failure();
    if (failure != null
        && (failure.slow() || failure.message().matches("(?s).*(overflow|MB|memory).*"))) {
      return Optional.empty();
    } else if (results.size() != cases.size()) {
      throw new Untestable("Coq cannot compute with its variables");
    }
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      Result result = Result.UNDECIDED;
      for (Result each : Result.values()) {
        result = word(each).equals("sml'" + results.get(i)) ? each : result;
      }
      trials.add(new Trial(cases.get(i), result));
    }
    return Optional.of(trials);
  }

  /** What the code for a proposition gives at the values, if it gives a truth value. */
  Optional<Boolean> answer(String code, boolean unsure, List<Sample> values) {
    String term = at(values, code + " Datatypes." + unsure);
    String answer = coq.run(raw, "Eval vm_compute in " + term + ".", limit).reply().text();
    return answer.matches("(?s)\\s*= (\\S+\\.)?(true|false)\\s+:.*")
        ? Optional.of(answer.contains("true"))
        : Optional.empty();
  }

  /** The value of a term at the values, as Coq shows it. */
  Optional<String> value(String term, List<Sample> values) {
    return shown("let t := eval vm_compute in " + at(values, term) + " in");
  }

  /** A term without variables, as Coq shows it. */
  Optional<String> text(String term) {
    return shown("let t := constr:(" + term + ") in");
  }

  /** A part of the goal, as Coq shows it. */
  Optional<String> part(String term) {
    String binders =
        goal.variables().stream()
            .map(each -> " (" + each.name() + " : " + each.typeText() + ")")
            .collect(joining());
    return text("fun (_ : Datatypes.unit)" + binders + " => " + term)
        .map(function -> function.substring(function.indexOf("=>") + 2).strip());
  }

  private Optional<String> shown(String binding) {
    String tactic = binding + " idtac \"" + MARK + "\" t \"" + MARK + "\"; exact Datatypes.tt";
    String[] pieces =
        coq.run(readable, "Check ltac:(" + tactic + ").", limit).reply().text().split(MARK, -1);
    return pieces.length < 3
        ? Optional.empty()
        : Optional.of(unbracketed(pieces[1].strip().replaceAll("\\s*\\n\\s*", " ")));
  }

  /** Ltac puts brackets around all but a name. */
  static String unbracketed(String text) {
    int depth = 0;
    boolean quoted = false;
    boolean function = text.startsWith("(fun ");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      depth += quoted ? 0 : c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if ((depth == 0 && i < text.length() - 1)
          || (depth == 1 && c == ',' && !quoted && !function)) {
        return text;
      }
    }
    return text.startsWith("(") ? text.substring(1, text.length() - 1) : text;
  }

  private String at(List<Sample> values, String term) {
    return "("
        + abstracted(term)
        + values.stream().map(v -> " " + v.code()).collect(joining())
        + ")";
  }

  /** A term as a function of the variables that a case gives a value. */
  private String abstracted(String term) {
    StringBuilder text = new StringBuilder("(");
    for (Variable variable : goal.variables()) {
      String type = variable.typeText().replaceAll("\\bProp\\b", Testable.PROPOSITION);
      text.append(
          variable.definition() == null
              ? "fun %s : %s => ".formatted(variable.name(), type)
              : "let %s : %s := %s in ".formatted(variable.name(), type, variable.definition()));
    }
    return text + term + ")";
  }

  private List<String> definitions() {
    String premises = "Datatypes.true";
    for (int i = goal.premises().size() - 1; i >= 0; i--) {
      premises =
          "if %s sml'u then %s else Datatypes.false"
              .formatted(goal.premises().get(i).code(), premises);
    }
    String test =
        ("let sml'given := fun sml'u : Datatypes.bool => %s in let sml'goal := %s in"
                + " if sml'given Datatypes.true then if sml'goal Datatypes.true"
                + " then if sml'goal Datatypes.false then %s else %s"
                + " else if sml'given Datatypes.false then %s else %s else %s")
            .formatted(
                premises,
                goal.conclusion().code(),
                word(Result.HOLDS),
                word(Result.UNDECIDED),
                word(Result.FAILS),
                word(Result.DOUBTFUL),
                word(Result.IRRELEVANT));
    return List.of(
        List.of(Result.values()).stream()
            .map(Trials::word)
            .collect(joining(" | ", "Variant sml'result := ", ".")),
        "Definition sml'each (A : Type) l f := @Lists.List.flat_map A sml'result f l.",
        "Definition sml'test := " + abstracted(test) + ".");
  }

  private static String word(Result result) {
    return "sml'" + result.name().toLowerCase(Locale.ROOT);
  }

  private static String list(String type, List<Sample> values) {
    return values.stream()
            .map(value -> "(@Datatypes.cons " + type + " " + value.code() + " ")
            .collect(joining())
        + ("(@Datatypes.nil " + type + ")")
        + ")".repeat(values.size());
  }

  private Script after(Script start, List<String> sentences) throws Untestable {
    Script script = start;
    for (String sentence : sentences) {
      Prover.Result result = coq.run(script, sentence, limit);
      if (!result.reply().accepted()) {
        throw new Untestable("Coq cannot compute with a part of it");
      }
      script = result.script();
    }
    return script;
  }
}
