package smltocoq.translate.mutation.local;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;

/**
 * A call taken apart into what a copy of the function is made for, and what is passed to the copy:
 * the variables that the functions in the call use, the cells, and the plain arguments.
 */
final class Shapes {
  /** Stands for a {@code fn} of the source, which another that is written alike must not equal. */
  private record Node(Expr code) {
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Node node && node.code == code;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(code);
    }
  }

  /** Equal for calls that one copy can serve. */
  final List<Object> key = new ArrayList<>();

  final List<Expr> variables = new ArrayList<>();
  final List<Cell> cells = new ArrayList<>();
  final List<Expr> arguments = new ArrayList<>();

  /** The parameters of a copy, for the variables and for the cells. */
  private final List<Local> parameters = new ArrayList<>();

  private final List<@Nullable String> cellNames = new ArrayList<>();
  private final Callee callee;
  private final Value.Closure call;

  /** All that the call holds, but for its plain arguments, must be atoms. */
  Shapes(Callee callee, Value.Closure call) {
    this.callee = callee;
    this.call = call;
    key.addAll(List.of(callee.identity(), expanded(callee.types())));
    addCaptured(call, Set.of());
    List<Pat> patterns = callee.clauses().get(0).patterns();
    for (int i = 0; i < patterns.size(); i++) {
      addArgument(call.arguments().get(i), patterns.get(i), i < callee.captures());
    }
  }

  static Object identity(Expr code) {
    if (code instanceof Expr.Ref use) {
      Global global = use.global();
      return List.of(
          global.home() == Global.Home.PROGRAM ? global : global.name(), use.type().expanded());
    }
    return new Node(code);
  }

  /** Whether the argument tells a copy nothing. */
  static boolean isDropped(Value argument) {
    return argument instanceof Value.Plain plain && Results.isUnit(plain.expression().type());
  }

  List<Local> parameters() {
    return parameters;
  }

  /** New cells that stand for those of the call. */
  List<Cell> cellParameters() {
    return IntStream.range(0, cells.size())
        .mapToObj(i -> cells.get(i).parameter(cellNames.get(i)))
        .toList();
  }

  /** The call as the copy sees it, which has these cells. */
  Value.Closure inside(List<Cell> own) {
    List<Value> parts = new ArrayList<>();
    call.captured().forEach(value -> parts.add(inside(value, own, true)));
    for (int i = 0; i < call.arguments().size(); i++) {
      parts.add(inside(call.arguments().get(i), own, i < callee.captures()));
    }
    return call.withParts(parts);
  }

  private Value inside(Value value, List<Cell> own, boolean captured) {
    if (value instanceof Value.Plain plain) {
      int index = captured ? variables.indexOf(bare(plain.expression())) : -1;
      return index < 0 ? value : new Value.Plain(Exprs.variable(parameters.get(index)));
    } else if (value instanceof Value.Held held) {
      return new Value.Held(own.get(cells.indexOf(held.cell())));
    }
    Value copy = value.map(part -> inside(part, own, captured || !(value instanceof Value.Tuple)));
    return copy instanceof Value.Row row
        ? new Value.Row(own.get(cells.indexOf(row.table())), row.index(), true)
        : copy;
  }

  private void addArgument(Value value, @Nullable Pat pattern, boolean captured) {
    Local name = pattern instanceof Pat.Var variable ? variable.local() : null;
    if (captured || !(value instanceof Value.Plain || value instanceof Value.Tuple)) {
      add(value, name, Set.of());
    } else if (value instanceof Value.Plain) {
      key.add(Value.Plain.class);
    } else {
      key.add(List.of(Value.Tuple.class, value.parts().size()));
      for (int i = 0; i < value.parts().size(); i++) {
        Pat part = pattern instanceof Pat.Product ? pattern.parts().get(i) : null;
        int before = arguments.size();
        addArgument(value.parts().get(i), part, false);
        arguments.subList(before, arguments.size()).clear();
      }
    }
    List<Expr> subjects = Matching.subjects(value);
    if (!captured && !subjects.isEmpty() && !isDropped(value)) {
      arguments.add(Exprs.tuple(subjects));
    }
  }

  private void addCaptured(Value.Closure closure, Set<Object> around) {
    for (int i = 0; i < closure.free().size(); i++) {
      add(closure.captured().get(i), closure.free().get(i), around);
    }
  }

  /** {@code around} has the functions that hold the value. */
  private void add(Value value, @Nullable Local name, Set<Object> around) {
    if (value instanceof Value.Plain plain) {
      addVariable(bare(plain.expression()), name);
    } else if (value instanceof Value.Closure closure) {
      Object code = identity(closure.code());
      Set<Object> inner = new HashSet<>(around);
      if (!inner.add(code)) {
        throw new Unclear(call.cells(), "is held by functions that grow with the recursion");
      }
      key.add(List.of(code, expanded(closure.types()), closure.arguments().size()));
      addCaptured(closure, inner);
      closure.arguments().forEach(argument -> add(argument, null, inner));
    } else {
      key.add(List.of(value.getClass(), value.parts().size()));
      Cell cell = value.target();
      if (cell != null) {
        addCell(
            cell, value instanceof Value.Held && name != null && !name.generated() ? name : null);
      }
      value.parts().forEach(part -> add(part, null, around));
    }
  }

  private void addVariable(Expr atom, @Nullable Local name) {
    if (atom instanceof Expr.Product) {
      key.add(Builtins.UNIT);
      return;
    }
    if (!variables.contains(atom)) {
      variables.add(atom);
      Local model =
          (name == null || name.generated()) && atom instanceof Expr.Var use ? use.local() : name;
      parameters.add(model == null ? Hints.variable(atom.type()) : model.retyped(atom.type()));
    }
    key.add(List.of(variables.indexOf(atom), atom.type().expanded()));
  }

  private void addCell(Cell cell, @Nullable Local name) {
    if (!cells.contains(cell)) {
      cells.add(cell);
      cellNames.add(name == null ? null : name.name());
    }
    key.add(List.of(cells.indexOf(cell), cell.kind, cell.type.expanded()));
  }

  private static Expr bare(Expr atom) {
    return atom instanceof Expr.Var use ? Exprs.variable(use.local()) : atom;
  }

  private static Map<TyVar, Ty> expanded(Map<TyVar, Ty> types) {
    Map<TyVar, Ty> result = new HashMap<>(types);
    result.replaceAll((variable, type) -> type.expanded());
    return result;
  }
}
