package smltocoq.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Makes a program smaller while a predicate holds. Candidates may be ill-typed or loop, so the
 * predicate must look for the very failure at hand, under a time limit.
 */
public final class Shrinker {
  private static final List<String> SIMPLEST = List.of("0", "[]", "true", "\"\"");
  private static final int WORTH_REPLACING = 12;

  private final Predicate<Program> holds;
  private Program best;
  private int budget;

  private Shrinker(Program program, Predicate<Program> holds, int budget) {
    this.best = program;
    this.holds = holds;
    this.budget = budget;
  }

  /** Drops inputs, then lines, then bracketed expressions, in at most so many attempts. */
  public static Program shrink(Program program, Predicate<Program> holds, int attempts) {
    Shrinker shrinker = new Shrinker(program, holds, attempts);
    Program before;
    do {
      before = shrinker.best;
      shrinker.dropInputs();
      for (int i = shrinker.best.inputs().size() - 1; i >= 0; i--) {
        shrinker.dropLines(i);
        shrinker.replaceGroups(i);
      }
    } while (!shrinker.best.equals(before));
    return shrinker.best;
  }

  /** Works from the end, since later inputs depend on earlier ones. */
  private void dropInputs() {
    for (int width : new int[] {4, 1}) {
      for (int end = best.inputs().size(); end >= width; end -= width) {
        List<Program.Input> inputs = new ArrayList<>(best.inputs());
        inputs.subList(end - width, end).clear();
        attempt(inputs);
      }
    }
  }

  private void dropLines(int input) {
    for (int line = (int) text(input).lines().count() - 1; line >= 0; line--) {
      List<String> lines = new ArrayList<>(text(input).lines().toList());
      if (lines.size() > 1) {
        lines.remove(line);
        String text = String.join("\n", lines);
        replace(input, text.endsWith(";") ? text : text + ";");
      }
    }
  }

  private void replaceGroups(int input) {
    for (int start = 0; start < text(input).length(); start++) {
      String text = text(input);
      int end = groupEnd(text, start);
      if (end - start >= WORTH_REPLACING) {
        for (String simplest : SIMPLEST) {
          if (replace(input, text.substring(0, start) + simplest + text.substring(end))) {
            break;
          }
        }
      }
    }
  }

  /** The end of the brackets that open at the start, or the start if none do. */
  private static int groupEnd(String text, int start) {
    int depth = 0;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (depth <= 0) {
        return i == start ? start : i + 1;
      }
    }
    return start;
  }

  private String text(int input) {
    return best.inputs().get(input).text();
  }

  private boolean replace(int input, String text) {
    List<Program.Input> inputs = new ArrayList<>(best.inputs());
    inputs.set(input, new Program.Input(text, inputs.get(input).observations()));
    return attempt(inputs);
  }

  private boolean attempt(List<Program.Input> inputs) {
    if (budget <= 0) {
      return false;
    }
    budget--;
    Program candidate = new Program(inputs, best.features());
    boolean kept = holds.test(candidate);
    if (kept) {
      best = candidate;
    }
    return kept;
  }
}
