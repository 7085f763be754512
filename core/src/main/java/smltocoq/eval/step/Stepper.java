package smltocoq.eval.step;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.Evaluator;
import smltocoq.eval.compile.Environment;
import smltocoq.eval.print.ValuePrinter;
import smltocoq.eval.runtime.Policy;
import smltocoq.eval.runtime.Trial;
import smltocoq.parse.Fixities;
import smltocoq.typed.Exp;
import smltocoq.types.Env;
import smltocoq.types.Symbol;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** Evaluates an expression by rewriting it, and writes down the lines. It leaves no trace. */
public final class Stepper {
  /** What the evaluator may spend on the calls that it makes. Each write costs memory too. */
  private static final long ALLOWANCE = 5_000_000;

  private static final int DEPTH = 200_000;
  private static final int LONGEST_LINE = 400;
  private static final int LONGEST_RESULT = 2000;

  /** The most cells that one line introduces. */
  private static final int NEW_CELLS = 8;

  /** The ways to write a line, from the fullest; the first that is short enough is taken. */
  private static final List<Detail> DETAILS =
      List.of(
          new Detail(LONGEST_LINE, 100),
          new Detail(100, 40),
          new Detail(40, 20),
          new Detail(20, 6));

  /** The room for each part that is at rest, and how many phrases surround the one that is not. */
  private record Detail(int room, int phrases) {}

  private final Tools tools;
  private final Rules rules;
  private final Rewriter rewriter;
  private final Type type;
  private final Trial trial;
  private final ByteArrayOutputStream printed;
  private final BooleanSupplier cancelled;

  /** The cells that the lines have named, in that order, and what each was last said to hold. */
  private final List<Value> cells = new ArrayList<>();

  private final IdentityHashMap<Object, String> contents = new IdentityHashMap<>();

  /**
   * An expression with all that gives it its meaning, and the session whose names it is shown in.
   *
   * @param inputs the variables of {@code values} that are shown as their values, and their types
   */
  public record Subject(
      Exp exp,
      Environment values,
      Map<Symbol, Type> inputs,
      Env sessionTypes,
      Environment sessionValues,
      Fixities fixities) {}

  private Stepper(
      Evaluator evaluator,
      Subject subject,
      Trial trial,
      ByteArrayOutputStream printed,
      BooleanSupplier cancelled) {
    Names names =
        new Names(evaluator, subject.sessionValues(), subject.sessionTypes(), subject.fixities());
    this.tools =
        new Tools(
            evaluator,
            new Functions(evaluator),
            names,
            new Representations(subject.values()),
            subject.fixities());
    this.rules = new Rules(tools, trial);
    Scope scope = new Scope(subject.values());
    for (Map.Entry<Symbol, Type> input : subject.inputs().entrySet()) {
      Symbol symbol = input.getKey();
      scope = scope.plus(symbol, new Value(subject.values().get(symbol), input.getValue()));
    }
    this.rewriter = new Rewriter(rules, Phrase.of(subject.exp(), scope));
    this.type = subject.exp().type();
    this.trial = trial;
    this.printed = printed;
    this.cancelled = cancelled;
  }

  /**
   * Shows at most {@code count} steps after the first {@code from}, or the last line if there are
   * fewer. Cells are changed and then restored, so nothing else may evaluate meanwhile.
   *
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  public static Trace trace(
      Evaluator evaluator, Subject subject, int from, int count, BooleanSupplier cancelled) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Policy policy = Policy.writingTo(printed, printed).withCancellation(cancelled);
    try (Trial trial = new Trial(ALLOWANCE, DEPTH, policy)) {
      return new Stepper(evaluator, subject, trial, printed, cancelled).run(from, count);
    }
  }

  private Trace run(int from, int count) {
    List<Line> lines = new ArrayList<>();
    boolean cut = false;
    try {
      rewriter.advance();
      for (int skipped = 0; skipped < from && !rewriter.isDone(); skipped++) {
        step();
        output();
      }
      lines.add(line());
      while (lines.size() <= count && !rewriter.isDone()) {
        step();
        lines.add(line());
      }
      cut = !rewriter.isDone();
      rules.hurry();
      while (!rewriter.isDone()) {
        step();
      }
      return new Trace(withoutRepeat(lines, cut), cut, cut ? line() : null, "");
    } catch (Rules.Stuck stuck) {
      String trouble =
          stuck.outcome() instanceof Trial.Forbidden forbidden
              ? "it cannot be followed further: " + forbidden.reason()
              : "it was stopped after a great many calls, and may never end";
      return new Trace(lines, cut, null, trouble);
    }
  }

  /** The step from {@code ref 0} to a cell that holds 0 shows nothing. */
  private static List<Line> withoutRepeat(List<Line> lines, boolean cut) {
    int last = lines.size() - 1;
    if (!cut && last > 0 && lines.get(last).sml().equals(lines.get(last - 1).sml())) {
      String remark = lines.remove(last - 1).remark();
      lines.set(last - 1, new Line(lines.get(last - 1).sml(), 0, 0, remark));
    }
    return lines;
  }

  private void step() {
    checkCancelled();
    rewriter.rewrite();
    rewriter.advance();
  }

  private void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  private Line line() {
    if (rewriter.isDone()) {
      Term term = rewriter.view(0).term();
      TermWriter writer = new TermWriter(tools, LONGEST_RESULT, null);
      writer.values().openCells();
      Term result = term instanceof Value value ? value.at(type) : term;
      Line line = writer.line(new Rewriter.View(result, null, true));
      return writer.renames() ? line() : remarked(line, writer);
    }
    for (int i = 0; ; i++) {
      Rewriter.View view = rewriter.view(DETAILS.get(i).phrases());
      TermWriter writer = new TermWriter(tools, DETAILS.get(i).room(), view.changing());
      Line line = writer.line(view);
      if (line.sml().length() <= LONGEST_LINE || i == DETAILS.size() - 1) {
        return writer.renames() ? line() : remarked(line, writer);
      }
    }
  }

  /** The line with what has been printed, and with each cell that is new to it or has changed. */
  private Line remarked(Line line, TermWriter writer) {
    List<String> remarks = new ArrayList<>();
    String output = output();
    if (output != null) {
      remarks.add("prints " + output);
    }
    int most = cells.size() + NEW_CELLS;
    follow(writer.values().cells(), most);
    for (int i = 0; i < cells.size(); i++) {
      checkCancelled();
      Value cell = cells.get(i);
      TermWriter inside = new TermWriter(tools, DETAILS.get(1).room(), null);
      String now = inside.contents(cell);
      if (!now.equals(contents.put(cell.object(), now))) {
        remarks.add(tools.names().known(cell.object()) + " = " + now);
        follow(inside.values().cells(), most);
      }
    }
    return new Line(line.sml(), line.start(), line.end(), String.join(", ", remarks));
  }

  private void follow(List<Value> named, int most) {
    for (Value cell : named) {
      if (cells.size() < most && contents.putIfAbsent(cell.object(), "") == null) {
        cells.add(cell);
      }
    }
  }

  private @Nullable String output() {
    trial.flush();
    String text = printed.toString(StandardCharsets.ISO_8859_1);
    printed.reset();
    return text.isEmpty() ? null : ValuePrinter.show(text, Types.STRING);
  }
}
