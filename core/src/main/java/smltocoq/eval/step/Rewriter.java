package smltocoq.eval.step;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.typed.Exp;

/**
 * Finds the part of a term that is rewritten next, from left to right, and puts the result there.
 */
final class Rewriter {
  /** A phrase that waits for one of its operands. */
  private record Frame(Phrase phrase, int hole) {
    Phrase filled(Term operand) {
      return phrase.with(hole, operand);
    }
  }

  /**
   * The term as it stands.
   *
   * @param changing the part that is rewritten next; null at the end
   * @param whole false if what lies around the term has been left out
   */
  record View(Term term, @Nullable Term changing, boolean whole) {}

  private final Rules rules;

  /** Outermost first. */
  private final List<Frame> context = new ArrayList<>();

  private Term focus;

  Rewriter(Rules rules, Term term) {
    this.rules = rules;
    this.focus = term;
  }

  /** Whether the term is a value, or an exception that nothing handles. */
  boolean isDone() {
    return context.isEmpty() && (focus instanceof Value || isRaising(focus));
  }

  /** Goes to the next part to rewrite. What already reads as a value becomes one on the way. */
  void advance() {
    while (!isDone()) {
      if (focus instanceof Phrase phrase) {
        int hole = 0;
        while (hole < phrase.operands().size() && phrase.operands().get(hole) instanceof Value) {
          hole++;
        }
        if (hole < phrase.operands().size()) {
          context.add(new Frame(phrase, hole));
          focus = phrase.operands().get(hole);
        } else {
          Term value = rules.asValue(phrase);
          if (value == null) {
            return;
          }
          focus = value;
        }
      } else {
        focus = pop().filled(focus);
      }
    }
  }

  /** Makes one step. */
  void rewrite() {
    Phrase phrase = (Phrase) focus;
    int reach = reach();
    if (!isRaising(phrase)) {
      focus = rules.rewrite(phrase);
      for (int i = 0; i < reach; i++) {
        focus = rules.rewrite(pop().filled(focus));
      }
      if (focus instanceof Value value && rules.isNewCell(phrase, value)) {
        nameCell(value);
      }
    } else if (isHandler(context.size() - 1)) {
      focus = rules.handle(pop().phrase(), phrase);
    } else {
      context.subList(context.size() - reach, context.size()).clear();
    }
  }

  /** A cell that a {@code val} binds takes the variable's name, which is all that the val does. */
  private void nameCell(Value cell) {
    Phrase around = context.isEmpty() ? null : context.get(context.size() - 1).phrase();
    if (rules.nameCell(cell, around)) {
      focus = rules.rewrite(pop().filled(cell));
    }
  }

  /** The term with at most so many of the phrases around the part that changes. */
  View view(int phrases) {
    int reach = isDone() ? 0 : reach();
    Term term = focus;
    Term changing = focus;
    int shown = Math.min(phrases, context.size());
    for (int i = 1; i <= shown; i++) {
      term = context.get(context.size() - i).filled(term);
      changing = i <= reach ? term : changing;
    }
    return new View(term, isDone() ? null : changing, shown == context.size());
  }

  /**
   * How many of the phrases around the focus go in the same step: those between an exception and
   * its handler, or the rest of a chain of {@code ::}.
   */
  private int reach() {
    int next = context.size() - 1;
    if (isRaising(focus)) {
      if (isHandler(next)) {
        return 1;
      }
      while (next >= 0 && !isHandler(next)) {
        next--;
      }
    } else if (isCons((Phrase) focus)) {
      while (next >= 0 && context.get(next).hole() == 2 && isCons(context.get(next).phrase())) {
        next--;
      }
    }
    return context.size() - 1 - next;
  }

  private boolean isHandler(int index) {
    return context.get(index).phrase().exp() instanceof Exp.Handle;
  }

  private static boolean isCons(Phrase phrase) {
    return phrase.exp() instanceof Exp.Infix infix && infix.operator().ref().name().equals("::");
  }

  private static boolean isRaising(Term term) {
    return term instanceof Phrase phrase
        && phrase.exp() instanceof Exp.Raise
        && phrase.operands().get(0) instanceof Value;
  }

  private Frame pop() {
    return context.remove(context.size() - 1);
  }
}
