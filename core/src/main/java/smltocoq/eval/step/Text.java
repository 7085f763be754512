package smltocoq.eval.step;

import java.util.List;
import java.util.function.IntConsumer;
import smltocoq.syntax.Fixity;

/** SML on one line, with parentheses where they are needed and dots where it is too long. */
final class Text {
  /** How tightly a phrase binds. Anything may stand here. */
  static final int ANY = 0;

  /** No match may end the phrase, since it would take over the rules that follow. */
  static final int BEFORE_RULE = 1;

  static final int ORELSE = 2;
  static final int ANDALSO = 3;

  /** Each precedence has three levels from here on: infix, infixr, and just tighter than both. */
  private static final int INFIX = 4;

  static final int APPLICATION = 34;
  static final int ATOM = 35;
  static final String MORE = "...";

  /** A chain of left operands goes deep before it takes any room. */
  private static final int DEEPEST = 300;

  private final StringBuilder out = new StringBuilder();
  private int end = Integer.MAX_VALUE;
  private int depth;

  Text add(String text) {
    // Together they would open or close a comment.
    boolean clash =
        (endsWith('*') && text.startsWith(")")) || (endsWith('(') && text.startsWith("*"));
    out.append(clash ? " " : "").append(text);
    return this;
  }

  private boolean endsWith(char last) {
    return !out.isEmpty() && out.charAt(out.length() - 1) == last;
  }

  int length() {
    return out.length();
  }

  String since(int start) {
    return out.substring(start);
  }

  /** Whether the part that is being written has used up its room. */
  boolean isFull() {
    return out.length() > end || depth > DEEPEST;
  }

  /** Writes a part that has about so many characters of room. */
  void within(int room, Runnable part) {
    int outer = end;
    end = Math.min(outer, out.length() + room);
    part.run();
    end = outer;
  }

  static int level(Fixity fixity) {
    return INFIX + 3 * fixity.precedence() + (fixity.kind() == Fixity.Kind.INFIXR ? 1 : 0);
  }

  /** Whether no parentheses are needed. An infix and an infixr of one precedence do not mix. */
  static boolean fits(int level, int needed) {
    boolean mixes = needed >= INFIX && needed < APPLICATION && (needed - INFIX) % 3 == 0;
    return level >= needed && !(mixes && level == needed + 1);
  }

  /** Writes a phrase that binds so tightly, in a place that needs another level. */
  void enclosed(int level, int needed, Runnable phrase) {
    add(fits(level, needed) ? "" : "(");
    depth++;
    phrase.run();
    depth--;
    add(fits(level, needed) ? "" : ")");
  }

  void separated(String open, String separator, String close, int count, IntConsumer item) {
    add(open);
    for (int i = 0; i < count; i++) {
      add(i == 0 ? "" : separator);
      if (isFull()) {
        add(separator.isEmpty() ? " " + MORE : MORE);
        break;
      }
      item.accept(i);
    }
    add(close);
  }

  void fields(List<String> labels, IntConsumer value) {
    separated(
        "{",
        ", ",
        "}",
        labels.size(),
        i -> {
          add(labels.get(i) + " = ");
          value.accept(i);
        });
  }

  /** Writes two operands around an operator; each is told the level that it needs. */
  void infix(String operator, Fixity fixity, int needed, IntConsumer left, IntConsumer right) {
    int level = level(fixity);
    int tighter = INFIX + 3 * fixity.precedence() + 2;
    boolean toRight = fixity.kind() == Fixity.Kind.INFIXR;
    enclosed(
        level,
        needed,
        () -> {
          left.accept(toRight ? tighter : level);
          add(" " + operator + " ");
          right.accept(toRight ? level : tighter);
        });
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
