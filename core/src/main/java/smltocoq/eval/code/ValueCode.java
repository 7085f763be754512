package smltocoq.eval.code;

import java.util.Arrays;
import java.util.List;
import smltocoq.eval.runtime.Atom;
import smltocoq.eval.runtime.Closure;
import smltocoq.eval.runtime.CompiledCode;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Lambda;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.typed.ExnBind;
import smltocoq.types.Status;

/** The code that builds values and takes records apart. Its operands are direct. */
public final class ValueCode {
  private ValueCode() {}

  /** A record, whose fields are evaluated in source order and stored in label order. */
  public static final class NewRecord extends CompiledCode {
    private final CompiledCode[] fields;
    private final int[] positions;

    public NewRecord(CompiledCode[] fields, int[] positions) {
      super(true);
      this.fields = fields;
      this.positions = positions;
    }

    public static CompiledCode tuple(CompiledCode[] items) {
      int[] positions = new int[items.length];
      for (int i = 0; i < items.length; i++) {
        positions[i] = i;
      }
      return items.length == 0
          ? new Atom.Constant(RuntimeValues.UNIT)
          : new NewRecord(items, positions);
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      Object[] record = new Object[fields.length];
      for (int i = 0; i < fields.length; i++) {
        record[positions[i]] = value(fields[i], machine, frame);
      }
      return record;
    }
  }

  /** A field of a record. */
  public static final class Select extends CompiledCode {
    private final CompiledCode record;
    private final int position;

    public Select(CompiledCode record, int position) {
      super(true);
      this.record = record;
      this.position = position;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      return RuntimeValues.field(value(record, machine, frame), position);
    }
  }

  /** A datatype's constructor applied. */
  public static final class NewData extends CompiledCode {
    private final int tag;
    private final String name;
    private final CompiledCode argument;

    public NewData(Status.Constructor constructor, CompiledCode argument) {
      super(true);
      this.tag = constructor.tag();
      this.name = constructor.name();
      this.argument = argument;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      return new Data(tag, name, value(argument, machine, frame));
    }
  }

  /** {@code head :: tail}. */
  public static final class NewCons extends CompiledCode {
    private final CompiledCode head;
    private final CompiledCode tail;

    public NewCons(CompiledCode head, CompiledCode tail) {
      super(true);
      this.head = head;
      this.tail = tail;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      return new Cons(value(head, machine, frame), value(tail, machine, frame));
    }
  }

  /** A list in brackets. */
  public static final class NewList extends CompiledCode {
    private final CompiledCode items;

    public NewList(CompiledCode[] items) {
      super(true);
      this.items = NewRecord.tuple(items);
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      return Cons.onto(Arrays.asList((Object[]) items.run(machine, frame)), Cons.NIL);
    }
  }

  /** A fresh exception name, made each time that its declaration runs (Definition, rule 129). */
  public static final class NewException extends CompiledCode {
    private final ExnBind bind;

    public NewException(ExnBind bind) {
      super(true);
      this.bind = bind;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      return new ExnName(bind.symbol().name(), bind.argument());
    }
  }

  /** A function's closure. */
  public static final class NewClosure extends CompiledCode {
    private final Lambda lambda;
    private final Atom[] free;

    public NewClosure(Lambda lambda, List<Atom> free) {
      super(true);
      this.lambda = lambda;
      this.free = free.toArray(new Atom[0]);
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      Closure closure = unfilled();
      fill(closure, frame);
      return closure;
    }

    private Closure unfilled() {
      return new Closure(lambda, new Object[free.length]);
    }

    private void fill(Closure closure, Object[] frame) {
      for (int i = 0; i < free.length; i++) {
        closure.captured[i] = free[i].get(frame);
      }
    }
  }

  /** Puts closures that may capture each other into consecutive slots. */
  public static final class NewClosures extends CompiledCode {
    private final int firstSlot;
    private final NewClosure[] closures;

    public NewClosures(int firstSlot, List<NewClosure> closures) {
      super(true);
      this.firstSlot = firstSlot;
      this.closures = closures.toArray(new NewClosure[0]);
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      for (int i = 0; i < closures.length; i++) {
        frame[firstSlot + i] = closures[i].unfilled();
      }
      for (int i = 0; i < closures.length; i++) {
        closures[i].fill((Closure) frame[firstSlot + i], frame);
      }
      return RuntimeValues.UNIT;
    }
  }
}
