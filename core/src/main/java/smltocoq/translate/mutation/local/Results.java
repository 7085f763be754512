package smltocoq.translate.mutation.local;

import java.util.ArrayList;
import java.util.List;
import smltocoq.translate.effects.Attempts;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Ty;

/**
 * The variables that receive what some code gives: its value, and then the cells that it writes. A
 * value of type {@code unit} is left out.
 */
record Results(Local value, List<Cell> written, Contents after) {
  /** Fresh ones, for code that starts with these cells. */
  static Results of(Ty type, List<Cell> written, Contents before) {
    Contents after = before;
    for (Cell cell : written) {
      if (before.frozen().contains(cell)) {
        throw new Unclear(List.of(cell), "is written after a value has kept it");
      }
      after = after.with(cell, cell.version());
    }
    return new Results(variable(type), written, after);
  }

  /** A variable for a value that has no name in the source, where an {@code x} is likely. */
  static Local variable(Ty type) {
    String hint = Hints.of(type);
    return Local.fresh(hint.equals("x") ? "v" : hint, type);
  }

  static boolean isUnit(Ty type) {
    return type.head().equals(Builtins.UNIT);
  }

  /** The type of what such code gives. */
  static Ty type(Ty value, List<Cell> written) {
    List<Ty> parts = new ArrayList<>(isUnit(value) ? List.of() : List.of(value));
    written.forEach(cell -> parts.add(cell.contentType()));
    return parts.size() == 1 ? parts.get(0) : new Ty.Tuple(List.copyOf(parts));
  }

  /** What such code gives at an end. */
  static Expr tuple(Expr value, List<Cell> written, Contents contents) {
    if (written.isEmpty()) {
      return value;
    }
    boolean unit = isUnit(value.type());
    List<Expr> parts = new ArrayList<>(unit ? List.of() : List.of(value));
    written.forEach(cell -> parts.add(contents.of(cell)));
    Expr tuple = Exprs.tuple(List.copyOf(parts));
    return unit && !Block.isAtom(value)
        ? Exprs.let(new Pat.Wild(value.type()), value, tuple)
        : tuple;
  }

  /** The value, once it has been received. */
  Expr result() {
    return isUnit(value.type()) ? Exprs.UNIT : Exprs.variable(value);
  }

  Pat valuePattern() {
    return isUnit(value.type()) ? new Pat.Wild(value.type()) : new Pat.Var(value);
  }

  Pat pattern() {
    return written.isEmpty() ? valuePattern() : pattern(value);
  }

  /** The pattern with another variable in place of the value, such as its outcome. */
  Pat pattern(Local first) {
    List<Pat> parts =
        new ArrayList<>(isUnit(first.type()) ? List.of() : List.of(new Pat.Var(first)));
    written.forEach(cell -> parts.add(new Pat.Var(after.version(cell))));
    return Pat.tuple(List.copyOf(parts));
  }

  /** A variable for the value's outcome. */
  Local outcome() {
    return Local.fresh("r", Attempts.outcome(value.type()));
  }
}
