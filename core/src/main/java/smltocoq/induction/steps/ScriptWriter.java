package smltocoq.induction.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;

/** Lays a proof out as a script, with a bullet for each case. */
public final class ScriptWriter {
  private static final int WIDTH = 88;
  private static final String BULLETS = "-+*";

  private final Wording wording;
  private final List<String> lines = new ArrayList<>();

  /** The tactic of a step, with the goals that it leaves and their proofs. */
  private record Written(String tactic, List<Sequent> goals, List<Proof> proofs) {}

  private ScriptWriter(Wording wording) {
    this.wording = wording;
  }

  /** The script of a proof that starts after the sentences of {@code opening}. */
  public static String after(List<String> opening, Sequent sequent, Proof proof, Wording wording) {
    ScriptWriter writer = new ScriptWriter(wording);
    writer.write(new ArrayList<>(opening), writer.written(sequent, proof, null), "  ", 0);
    return String.join("\n", writer.lines);
  }

  /** The script of a lemma, whose variables and premises are not yet in the context. */
  public static String whole(Sequent sequent, Proof proof, Wording wording) {
    List<String> names = new ArrayList<>(sequent.variables().stream().map(Var::name).toList());
    sequent.hypotheses().forEach(each -> names.add(each.name()));
    ScriptWriter writer = new ScriptWriter(wording);
    String first = null;
    if (proof.step() instanceof Induct induct) {
      List<String> reverted = induct.reverted(sequent);
      if (names.subList(names.size() - reverted.size(), names.size()).equals(reverted)) {
        names.removeAll(reverted);
        first = induct.afterReverting(sequent, wording);
      }
    }
    List<String> opening = new ArrayList<>();
    if (!names.isEmpty()) {
      opening.add("intros " + String.join(" ", names) + ".");
    }
    writer.write(opening, writer.written(sequent, proof, first), "  ", 0);
    return String.join("\n", writer.lines);
  }

  /** A proof as a tree with one tactic at each node. */
  public static Outline outline(Sequent sequent, Proof proof, Wording wording) {
    Written step = new ScriptWriter(wording).alone(sequent, proof, null);
    List<Outline> rest = new ArrayList<>();
    for (int i = 0; i < step.goals.size(); i++) {
      rest.add(outline(step.goals.get(i), step.proofs.get(i), wording));
    }
    return new Outline(step.tactic, proof.step(), sequent, List.copyOf(rest));
  }

  /** One tactic that proves each goal that one of these proves, fit to follow {@code by}. */
  static String anyOf(List<String> tactics) {
    List<String> distinct = tactics.stream().distinct().toList();
    if (distinct.size() == 1) {
      return distinct.get(0).contains(" ") ? "(" + distinct.get(0) + ")" : distinct.get(0);
    }
    return "solve [ " + String.join(" | ", distinct) + " ]";
  }

  private Written alone(Sequent sequent, Proof proof, @Nullable String given) {
    List<Sequent> all = Objects.requireNonNull(proof.step().apply(sequent));
    int main = all.size() - proof.step().sides();
    List<String> sides = new ArrayList<>();
    for (int i = main; i < all.size(); i++) {
      sides.add(inline(all.get(i), proof.rest().get(i)));
    }
    if (proof.step() instanceof Rewrite rewrite
        && proof.rest().get(0).step() == Close.BY_REFLEXIVITY) {
      String application = rewrite.application(sequent, sides, wording);
      if (application != null) {
        return new Written(application, List.of(), List.of());
      }
    }
    String tactic = given != null ? given : proof.step().tactic(sequent, sides, wording);
    return new Written(tactic, all.subList(0, main), proof.rest().subList(0, main));
  }

  /** The step, joined with the evaluation that its cases start with. */
  private Written written(Sequent sequent, Proof proof, @Nullable String given) {
    Written step = alone(sequent, proof, given);
    String tactic = step.tactic;
    int main = step.goals.size();
    List<Sequent> goals = new ArrayList<>(step.goals);
    List<Proof> proofs = new ArrayList<>(step.proofs);
    if (main > 1 && canShareEvaluation(goals, proofs)) {
      tactic += "; " + Evaluate.tactic(goals, wording);
      for (int i = 0; i < main; i++) {
        if (proofs.get(i).step() instanceof Evaluate evaluate) {
          goals.set(i, Objects.requireNonNull(evaluate.apply(goals.get(i))).get(0));
          proofs.set(i, proofs.get(i).rest().get(0));
        }
      }
    }
    return new Written(tactic, goals, proofs);
  }

  /** Whether some of the cases start by evaluating, and it would change nothing in the others. */
  private static boolean canShareEvaluation(List<Sequent> goals, List<Proof> proofs) {
    int count = 0;
    for (int i = 0; i < goals.size(); i++) {
      if (proofs.get(i).step() instanceof Evaluate) {
        count++;
      } else if (new Evaluate().apply(goals.get(i)) != null) {
        return false;
      }
    }
    return count > 1;
  }

  private String inline(Sequent sequent, Proof proof) {
    Written step = written(sequent, proof, null);
    List<String> rest = new ArrayList<>();
    for (int i = 0; i < step.goals.size(); i++) {
      rest.add(inline(step.goals.get(i), step.proofs.get(i)));
    }
    return switch (rest.size()) {
      case 0 -> step.tactic;
      case 1 ->
          (step.tactic.contains(" by ") ? "(" + step.tactic + ")" : step.tactic)
              + "; "
              + rest.get(0);
      default -> "(" + step.tactic + "); [ " + String.join(" | ", rest) + " ]";
    };
  }

  /** Writes the sentences so far and the rest of a case, starting with its margin and bullet. */
  private void write(List<String> sentences, Written first, String margin, int depth) {
    Written step = first;
    for (int main = mainCase(step); main >= 0; main = mainCase(step)) {
      List<String> others = new ArrayList<>();
      for (int i = 0; i < step.goals.size(); i++) {
        others.add(i == main ? " " : " " + inline(step.goals.get(i), step.proofs.get(i)) + " ");
      }
      add(
          sentences,
          step.tactic + (others.size() == 1 ? "" : "; [" + String.join("|", others) + "]"));
      step = written(step.goals.get(main), step.proofs.get(main), null);
    }
    List<String> cases = new ArrayList<>();
    for (int i = 0; i < step.goals.size(); i++) {
      cases.add(inline(step.goals.get(i), step.proofs.get(i)));
    }
    boolean alike = cases.stream().distinct().count() == 1 && !cases.get(0).contains(";");
    add(sentences, step.tactic + (alike ? "; " + cases.get(0) : ""));
    fill(sentences, margin);
    String bullet =
        String.valueOf(BULLETS.charAt(depth % BULLETS.length()))
            .repeat(1 + depth / BULLETS.length());
    for (int i = 0; !alike && i < step.goals.size(); i++) {
      write(
          new ArrayList<>(),
          written(step.goals.get(i), step.proofs.get(i), null),
          " ".repeat(margin.length()) + bullet + " ",
          depth + 1);
    }
  }

  /** The one goal that a step leaves, apart from cases that cannot arise; or else -1. */
  private static int mainCase(Written step) {
    List<Integer> real = new ArrayList<>();
    for (int i = 0; i < step.goals.size(); i++) {
      boolean absurd =
          step.goals.size() > 1
              && step.proofs.get(i).step() instanceof Close close
              && close.proves(step.goals.get(i).proving(new Equation(Term.TRUE, Term.FALSE)));
      if (!absurd) {
        real.add(i);
      }
    }
    return real.size() == 1 && (step.goals.size() == 1 || step.tactic.startsWith("destruct"))
        ? real.get(0)
        : -1;
  }

  /** Adds a sentence. One {@code rewrite} of the goal joins another that comes just before it. */
  private static void add(List<String> sentences, String tactic) {
    int last = sentences.size() - 1;
    String plain = "rewrite (<- )?[\\w.']+(, (<- )?[\\w.']+)*";
    if (last >= 0 && tactic.matches(plain) && sentences.get(last).matches(plain)) {
      sentences.set(
          last,
          sentences.get(last).replaceFirst("\\.$", ",")
              + tactic.substring("rewrite".length())
              + ".");
    } else {
      sentences.add(tactic + ".");
    }
  }

  private void fill(List<String> sentences, String margin) {
    String indent = " ".repeat(margin.length());
    StringBuilder line = new StringBuilder(margin);
    for (String sentence : sentences) {
      if (line.length() > margin.length()) {
        if (line.length() + sentence.length() >= WIDTH
            || sentence.matches("(?s)(revert .*)?(sml_)?induction .*|.*\n.*")) {
          lines.add(line.toString());
          line = new StringBuilder(indent);
        } else {
          line.append(' ');
        }
      }
      line.append(sentence.replace("\n", "\n  " + indent));
    }
    lines.add(line.toString());
  }
}
