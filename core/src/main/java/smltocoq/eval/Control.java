package smltocoq.eval;

import java.util.List;
import smltocoq.source.Span;

/** The code that chooses, repeats, raises and handles. */
final class Control {
  private Control() {}

  /** A choice on a direct condition. */
  static final class If extends Code {
    private final Code condition;
    private final Code whenTrue;
    private final Code whenFalse;

    If(Code condition, Code whenTrue, Code whenFalse) {
      super(whenTrue.isDirect() && whenFalse.isDirect());
      this.condition = condition;
      this.whenTrue = whenTrue;
      this.whenFalse = whenFalse;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      return value(condition.test(machine, frame) ? whenTrue : whenFalse, machine, frame);
    }
  }

  /** One rule: patterns, the slots that they are matched against, and the body. */
  static final class Clause {
    private final int[] slots;
    private final Pattern[] patterns;
    private final Code body;

    Clause(int[] slots, Pattern[] patterns, Code body) {
      this.slots = slots;
      this.patterns = patterns;
      this.body = body;
    }
  }

  /** The body of the first clause that matches. */
  static final class Cases extends Code {
    private final Clause[] clauses;
    private final Code otherwise;

    private Cases(List<Clause> clauses, Code otherwise, boolean direct) {
      super(direct);
      this.clauses = clauses.toArray(new Clause[0]);
      this.otherwise = otherwise;
    }

    static Code of(List<Clause> clauses, Code otherwise) {
      if (clauses.get(0).patterns.length == 0) {
        return clauses.get(0).body;
      }
      boolean direct = otherwise.isDirect();
      for (Clause clause : clauses) {
        direct &= clause.body.isDirect();
      }
      return new Cases(clauses, otherwise, direct);
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      for (Clause clause : clauses) {
        if (Pattern.matchAll(clause.slots, clause.patterns, frame, frame)) {
          return value(clause.body, machine, frame);
        }
      }
      return otherwise.run(machine, frame);
    }
  }

  /** The jump back to the start of a {@code while}. */
  static final class Repeat extends Code {
    private final Span span;
    private Code start = this;

    Repeat(Span span) {
      super(false);
      this.span = span;
    }

    void jumpTo(Code loop) {
      start = loop;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      return machine.enter(start, frame, span);
    }
  }

  /** {@code raise}, of a direct operand. */
  static final class Raise extends Code {
    private final Code exception;
    private final Span span;

    Raise(Code exception, Span span) {
      super(false);
      this.exception = exception;
      this.span = span;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      Raised raised = new Raised(value(exception, machine, frame));
      raised.locate(span);
      return raised;
    }
  }

  /** {@code Match} or {@code Bind}. It is rare, so it throws and leaves the code around direct. */
  static final class NoMatch extends Code {
    private final ExnName exception;
    private final Span span;

    NoMatch(ExnName exception, Span span) {
      super(true);
      this.exception = exception;
      this.span = span;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      Raised raised = exception.raised();
      raised.locate(span);
      throw raised;
    }
  }

  /** A handler. Its rules find the exception in the slot, and its {@link Raised} in the next. */
  static final class Handle extends Code.Resumable {
    private final Code body;
    private final int slot;
    private final Code rules;

    Handle(Code body, int slot, Code rules) {
      super(false);
      this.body = body;
      this.slot = slot;
      this.rules = rules;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      Object result;
      try {
        result = body.run(machine, frame);
      } catch (Raised raised) {
        result = raised;
      }
      return result == Machine.SUSPENDED
          ? machine.save(this, frame)
          : resume(machine, frame, result);
    }

    @Override
    Object resume(Machine machine, Object[] frame, Object result) {
      if (!(result instanceof Raised raised)) {
        return result;
      }
      frame[slot] = raised.exception();
      frame[slot + 1] = raised;
      return rules.run(machine, frame);
    }
  }
}
