package smltocoq.session.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import smltocoq.induction.hints.Plan;

/** Lays plans out as the rest of a proof, with bullets that the proof has not used so far. */
final class ProofText {
  private static final int WIDTH = 76;

  private final Set<String> used;
  private final List<Line> lines = new ArrayList<>();

  /**
   * One step.
   *
   * @param marks the bullets and braces that come before it
   * @param closers how many braces close after it
   */
  record Line(int margin, List<String> marks, Plan step, int closers) {
    List<String> sentences() {
      List<String> sentences = new ArrayList<>(marks);
      sentences.add(step.tactic() + ".");
      for (int i = 0; i < closers; i++) {
        sentences.add("}");
      }
      return sentences;
    }

    String text() {
      return String.join(" ", sentences());
    }
  }

  ProofText(Set<String> used) {
    this.used = Set.copyOf(used);
  }

  private String bullet(int depth) {
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> "-+*".substring(i % 3, i % 3 + 1).repeat(1 + i / 3))
        .filter(each -> !used.contains(each))
        .skip(depth)
        .findFirst()
        .orElseThrow();
  }

  /** The bullet for goals that are in focus together. */
  String firstBullet() {
    return bullet(0);
  }

  /**
   * Adds the proof of one goal, and gives its lines.
   *
   * @param nested whether it stands under {@link #firstBullet}
   */
  List<Line> add(List<String> marks, Plan plan, boolean nested) {
    int start = lines.size();
    add(marks, plan, 0, nested ? 1 : 0);
    return List.copyOf(lines.subList(start, lines.size()));
  }

  private void add(List<String> marks, Plan plan, int margin, int depth) {
    lines.add(new Line(margin, marks, plan, 0));
    int inner = margin + marks.stream().mapToInt(mark -> mark.length() + 1).sum();
    List<Plan> rest = plan.rest();
    if (plan.lemma() != null && rest.size() == 2) {
      add(List.of("{"), rest.get(0), inner, depth);
      Line last = lines.remove(lines.size() - 1);
      lines.add(new Line(last.margin, last.marks, last.step, last.closers + 1));
      add(List.of(), rest.get(1), inner, depth);
    } else if (rest.size() == 1) {
      add(List.of(), rest.get(0), inner, depth);
    } else {
      rest.forEach(each -> add(List.of(bullet(depth)), each, inner, depth + 1));
    }
  }

  /** The steps of one case share a line, as far as they fit. */
  String text() {
    StringBuilder out = new StringBuilder();
    int lineStart = 0;
    boolean joinable = false;
    for (Line line : lines) {
      String text = line.text();
      boolean alone = line.step.rest().size() > 1 || text.contains("\n");
      if (joinable
          && line.marks.isEmpty()
          && !alone
          && out.length() - lineStart + text.length() < WIDTH) {
        out.append(' ').append(text);
      } else {
        lineStart = out.append(out.isEmpty() ? "" : "\n").length();
        String margin = " ".repeat(line.margin);
        out.append(margin).append(text.replace("\n", "\n  " + margin));
      }
      joinable = line.closers == 0;
    }
    return out.toString();
  }
}
