package smltocoq.translate.mutation.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;

/** What is known of an expression's value. All but a {@link Plain} one leave no trace in Coq. */
sealed interface Value {
  /** The values directly inside this one, in the order in which they were computed. */
  default List<Value> parts() {
    return List.of();
  }

  default Value withParts(List<Value> newParts) {
    return this;
  }

  /** One that Coq computes. */
  record Plain(Expr expression) implements Value {
    static final Value UNIT = new Plain(Exprs.UNIT);
  }

  /** A cell. */
  record Held(Cell cell) implements Value {}

  /**
   * An element of a {@linkplain Cell.Kind#TABLE table}.
   *
   * @param checked whether the code so far has raised {@code Subscript} for an index out of range
   */
  record Row(Cell table, Expr index, boolean checked) implements Value {
    @Override
    public List<Value> parts() {
      return List.of(new Plain(index));
    }

    @Override
    public Value withParts(List<Value> newParts) {
      return new Row(table, ((Plain) newParts.get(0)).expression(), checked);
    }
  }

  /** A tuple or a record, with its parts in the order of its type's. */
  record Tuple(List<Value> parts, Ty type) implements Value {
    @Override
    public Value withParts(List<Value> newParts) {
      return new Tuple(newParts, type);
    }
  }

  /**
   * A function whose code is known.
   *
   * @param code a {@code fn} of the source, or a global at the type of this use
   * @param name the variable that a {@code let} binds the {@code fn} to
   * @param captured the values of the variables {@code free} in the {@code fn}
   * @param arguments the curried arguments that it has been given, too few to run it
   */
  record Closure(
      Expr code,
      @Nullable String name,
      Map<TyVar, Ty> types,
      List<Local> free,
      List<Value> captured,
      List<Value> arguments)
      implements Value {
    static Closure of(Expr.Ref global) {
      return new Closure(global, null, Map.of(), List.of(), List.of(), List.of());
    }

    @Override
    public List<Value> parts() {
      return Stream.concat(captured.stream(), arguments.stream()).toList();
    }

    @Override
    public Closure withParts(List<Value> newParts) {
      int count = captured.size();
      return new Closure(
          code,
          name,
          types,
          free,
          newParts.subList(0, count),
          newParts.subList(count, newParts.size()));
    }

    Closure given(List<Value> more) {
      return withParts(Stream.concat(parts().stream(), more.stream()).toList());
    }

    Closure named(String variable) {
      return new Closure(code, variable, types, free, captured, arguments);
    }

    /** The scope of the {@code fn}'s rules. */
    Scope scope() {
      Scope scope = Scope.of(types);
      for (int i = 0; i < free.size(); i++) {
        scope = scope.with(free.get(i), captured.get(i));
      }
      return scope;
    }

    Ty type() {
      Ty type = code.type().substitute(types);
      for (int i = 0; i < arguments.size(); i++) {
        type = ((Ty.Arrow) type.head()).result();
      }
      return type;
    }
  }

  default Value map(UnaryOperator<Value> change) {
    List<Value> changed = new ArrayList<>();
    parts().forEach(part -> changed.add(change.apply(part)));
    return withParts(changed);
  }

  /** This value and all inside it, parents first. */
  default Stream<Value> all() {
    return Stream.concat(Stream.of(this), parts().stream().flatMap(Value::all));
  }

  /** The cell that this value itself is, or is a row of. */
  default @Nullable Cell target() {
    return this instanceof Held held ? held.cell() : this instanceof Row row ? row.table() : null;
  }

  /** The cells that it can reach. */
  default List<Cell> cells() {
    return all().map(Value::target).filter(Objects::nonNull).distinct().toList();
  }

  /** The parts that a pattern can name: itself, or those of a tuple at any depth. */
  default Stream<Value> components() {
    return this instanceof Tuple ? parts().stream().flatMap(Value::components) : Stream.of(this);
  }
}
