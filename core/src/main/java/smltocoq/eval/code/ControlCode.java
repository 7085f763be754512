package smltocoq.eval.code;

import java.util.List;
import smltocoq.eval.runtime.CompiledCode;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Raised;
import smltocoq.source.Span;

/** The code that chooses, repeats, raises and handles. */
public final class ControlCode {
  private ControlCode() {}

  /** A choice on a direct condition. */
  public static final class If extends CompiledCode {
    private final CompiledCode condition;
    private final CompiledCode whenTrue;
    private final CompiledCode whenFalse;

    public If(CompiledCode condition, CompiledCode whenTrue, CompiledCode whenFalse) {
      super(whenTrue.isDirect() && whenFalse.isDirect());
      this.condition = condition;
      this.whenTrue = whenTrue;
      this.whenFalse = whenFalse;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      return value(condition.test(machine, frame) ? whenTrue : whenFalse, machine, frame);
    }
  }

  /** One rule: patterns, the slots that they are matched against, and the body. */
  public static final class Clause {
    private final int[] slots;
    private final CompiledPattern[] patterns;
    private final CompiledCode body;

    public Clause(int[] slots, CompiledPattern[] patterns, CompiledCode body) {
      this.slots = slots;
      this.patterns = patterns;
      this.body = body;
    }
  }

  /** The body of the first clause that matches. */
  public static final class Cases extends CompiledCode {
    private final Clause[] clauses;
    private final CompiledCode otherwise;

    private Cases(List<Clause> clauses, CompiledCode otherwise, boolean direct) {
      super(direct);
      this.clauses = clauses.toArray(new Clause[0]);
      this.otherwise = otherwise;
    }

    public static CompiledCode of(List<Clause> clauses, CompiledCode otherwise) {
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
    public Object run(Machine machine, Object[] frame) {
      for (Clause clause : clauses) {
        if (CompiledPattern.matchAll(clause.slots, clause.patterns, frame, frame)) {
          return value(clause.body, machine, frame);
        }
      }
      return otherwise.run(machine, frame);
    }
  }

  /** The jump back to the start of a {@code while}. */
  public static final class Repeat extends CompiledCode {
    private final Span span;
    private CompiledCode start = this;

    public Repeat(Span span) {
      super(false);
      this.span = span;
    }

    public void jumpTo(CompiledCode loop) {
      start = loop;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      return machine.enter(start, frame, span);
    }
  }

  /** {@code raise}, of a direct operand. */
  public static final class Raise extends CompiledCode {
    private final CompiledCode exception;
    private final Span span;

    public Raise(CompiledCode exception, Span span) {
      super(false);
      this.exception = exception;
      this.span = span;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      Raised raised = new Raised(value(exception, machine, frame));
      raised.locate(span);
      return raised;
    }
  }

  /** {@code Match} or {@code Bind}. It is rare, so it throws and leaves the code around direct. */
  public static final class NoMatch extends CompiledCode {
    private final ExnName exception;
    private final Span span;

    public NoMatch(ExnName exception, Span span) {
      super(true);
      this.exception = exception;
      this.span = span;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      Raised raised = exception.raised();
      raised.locate(span);
      throw raised;
    }
  }

  /** A handler. Its rules find the exception in the slot, and its {@link Raised} in the next. */
  public static final class Handle extends CompiledCode.Resumable {
    private final CompiledCode body;
    private final int slot;
    private final CompiledCode rules;

    public Handle(CompiledCode body, int slot, CompiledCode rules) {
      super(false);
      this.body = body;
      this.slot = slot;
      this.rules = rules;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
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
    public Object resume(Machine machine, Object[] frame, Object result) {
      if (!(result instanceof Raised raised)) {
        return result;
      }
      frame[slot] = raised.exception();
      frame[slot + 1] = raised;
      return rules.run(machine, frame);
    }
  }
}
