package smltocoq.coq;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Counts the steps that coq-lib's searches take in one sentence. Ltac has no state that outlives
 * backtracking, so a session has the tactics print their steps, and takes those lines out again.
 */
public final class StepMeter {
  /** The sentence that has the tactics print their steps. */
  public static final String SWITCH_ON =
      "Ltac SmlToCoq.Proving.Calls.search_steps n ::= idtac \"sml_steps\" n.";

  private static final Pattern REPORT =
      Pattern.compile("(?:<infomsg>\\s*)?sml_steps (\\d{1,4})(?:\\s*</infomsg>)?\\n");

  /** A report that has come only in part starts no further back than this. */
  private static final int LONGEST_REPORT = 48;

  private int scanned;
  private long steps;

  /**
   * Counts and removes the reports that have come in since the last call. Gives whether there were
   * any.
   */
  boolean read(StringBuilder answer) {
    long before = steps;
    if (answer.indexOf("sml_steps", scanned) >= 0) {
      Matcher report = REPORT.matcher(answer.substring(scanned));
      answer.setLength(scanned);
      while (report.find()) {
        steps += Long.parseLong(report.group(1));
        report.appendReplacement(answer, "");
      }
      report.appendTail(answer);
    }
    scanned = Math.max(scanned, answer.length() - LONGEST_REPORT);
    return steps > before;
  }

  long steps() {
    return steps;
  }
}
