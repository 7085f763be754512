package smltocoq.eval;

import java.util.Arrays;
import java.util.List;
import smltocoq.typed.ExnBind;
import smltocoq.types.Status;

/** The code that builds values and takes records apart. Its operands are direct. */
final class Builders {
  private Builders() {}

  /** A record, whose fields are evaluated in source order and stored in label order. */
  static final class NewRecord extends Code {
    private final Code[] fields;
    private final int[] positions;

    NewRecord(Code[] fields, int[] positions) {
      super(true);
      this.fields = fields;
      this.positions = positions;
    }

    static Code tuple(Code[] items) {
      int[] positions = new int[items.length];
      for (int i = 0; i < items.length; i++) {
        positions[i] = i;
      }
      return items.length == 0 ? new Atom.Constant(Values.UNIT) : new NewRecord(items, positions);
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      Object[] record = new Object[fields.length];
      for (int i = 0; i < fields.length; i++) {
        record[positions[i]] = value(fields[i], machine, frame);
      }
      return record;
    }
  }

  /** A field of a record. */
  static final class Select extends Code {
    private final Code record;
    private final int position;

    Select(Code record, int position) {
      super(true);
      this.record = record;
      this.position = position;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      return Values.field(value(record, machine, frame), position);
    }
  }

  /** A datatype's constructor applied. */
  static final class NewData extends Code {
    private final int tag;
    private final String name;
    private final Code argument;

    NewData(Status.Constructor constructor, Code argument) {
      super(true);
      this.tag = constructor.tag();
      this.name = constructor.name();
      this.argument = argument;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      return new Data(tag, name, value(argument, machine, frame));
    }
  }

  /** {@code head :: tail}. */
  static final class NewCons extends Code {
    private final Code head;
    private final Code tail;

    NewCons(Code head, Code tail) {
      super(true);
      this.head = head;
      this.tail = tail;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      return new Cons(value(head, machine, frame), value(tail, machine, frame));
    }
  }

  /** A list in brackets. */
  static final class NewList extends Code {
    private final Code items;

    NewList(Code[] items) {
      super(true);
      this.items = NewRecord.tuple(items);
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      return Cons.onto(Arrays.asList((Object[]) items.run(machine, frame)), Cons.NIL);
    }
  }

  /** A fresh exception name, made each time that its declaration runs (Definition, rule 129). */
  static final class NewException extends Code {
    private final ExnBind bind;

    NewException(ExnBind bind) {
      super(true);
      this.bind = bind;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      return new ExnName(bind.symbol().name(), bind.argument());
    }
  }

  /** A function's closure. */
  static final class NewClosure extends Code {
    private final Lambda lambda;
    private final Atom[] free;

    NewClosure(Lambda lambda, List<Atom> free) {
      super(true);
      this.lambda = lambda;
      this.free = free.toArray(new Atom[0]);
    }

    @Override
    Object run(Machine machine, Object[] frame) {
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
  static final class NewClosures extends Code {
    private final int firstSlot;
    private final NewClosure[] closures;

    NewClosures(int firstSlot, List<NewClosure> closures) {
      super(true);
      this.firstSlot = firstSlot;
      this.closures = closures.toArray(new NewClosure[0]);
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      for (int i = 0; i < closures.length; i++) {
        frame[firstSlot + i] = closures[i].unfilled();
      }
      for (int i = 0; i < closures.length; i++) {
        closures[i].fill((Closure) frame[firstSlot + i], frame);
      }
      return Values.UNIT;
    }
  }
}
