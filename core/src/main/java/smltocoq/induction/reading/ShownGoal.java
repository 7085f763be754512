package smltocoq.induction.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The first goal of an open proof, as Coq prints it under {@code Printing All}. */
record ShownGoal(List<Member> context, Expr conclusion) {
  private static final String MARK = "@@";

  private static final List<String> SETTINGS =
      List.of("Set Printing All.", "Set Printing Width 100000.", "Set Printing Depth 100000.");

  private static final String SHOW =
      ("1: try (match reverse goal with H : ?T |- _ => idtac \"%s\" H \":\" T; fail end);"
              + " match goal with |- ?G => idtac \"%s\" G end.")
          .formatted(MARK, MARK);

  /** A variable or a hypothesis. */
  record Member(String name, Expr type) {}

  /** Leaves Coq outside the proof, whose names would hide globals. May throw {@link Unreadable}. */
  static ShownGoal read(UnaryOperator<String> coq) {
    for (String setting : SETTINGS) {
      String unused = coq.apply(setting);
    }
    List<String> shown = List.of(coq.apply(SHOW).split(MARK, -1));
    String unused = coq.apply("Abort.");
    if (shown.size() < 2) {
      throw new Unreadable("no goal");
    }
    List<Member> context = new ArrayList<>();
    for (String member : shown.subList(1, shown.size() - 1)) {
      int colon = member.indexOf(':');
      if (colon < 0) {
        throw new Unreadable(member);
      }
      context.add(
          new Member(
              member.substring(0, colon).strip(),
              new ExprParser(member.substring(colon + 1)).term()));
    }
    return new ShownGoal(context, new ExprParser(shown.get(shown.size() - 1)).term());
  }
}
