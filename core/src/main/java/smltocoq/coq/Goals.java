package smltocoq.coq;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Coq's display of an open proof, taken apart.
 *
 * @param summary how many goals there are, or what has to be done next
 */
public record Goals(String summary, List<Goal> goals) {
  private static final Pattern LATER_GOAL = Pattern.compile("(?m)^(?:sub)?goal \\d+ .*is:\\n");
  private static final Pattern RULE = Pattern.compile("(?m)^ *={20,}\\n");
  private static final Pattern NOISE = Pattern.compile("</?infomsg>| ?\\(ID \\d+\\)");
  private static final Pattern HYPOTHESIS_START = Pattern.compile("\\n(?=\\S)");

  /** Reads the answer to {@code Show}. */
  public static Goals parse(String display) {
    String[] pieces = LATER_GOAL.split(once(NOISE.matcher(display).replaceAll("").strip()), -1);
    List<Goal> goals = new ArrayList<>();
    String summary = pieces[0];
    Matcher rule = RULE.matcher(summary);
    if (rule.find()) {
      int context = summary.indexOf("\n  ") + 1;
      String conclusion = unindented(summary.substring(rule.end()));
      goals.add(new Goal(hypotheses(summary.substring(context, rule.start())), conclusion));
      summary = summary.substring(0, context);
    }
    for (int i = 1; i < pieces.length; i++) {
      goals.add(new Goal(List.of(), unindented(pieces[i])));
    }
    return new Goals(summary.strip().replaceAll("\\s+", " "), goals);
  }

  /** After going back, Coq shows the goals unasked as well. */
  private static String once(String display) {
    int again = display.indexOf("\n" + display.lines().findFirst().orElse("") + "\n");
    return again < 0 ? display : display.substring(0, again);
  }

  private static List<String> hypotheses(String context) {
    return context.isBlank() ? List.of() : List.of(HYPOTHESIS_START.split(unindented(context), -1));
  }

  private static String unindented(String text) {
    return text.stripTrailing().stripIndent().strip();
  }
}
