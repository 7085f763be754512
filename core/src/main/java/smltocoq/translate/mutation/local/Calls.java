package smltocoq.translate.mutation.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Access;
import smltocoq.translate.library.Cells;

/** Applications: the Basis's operations on cells, and calls that are given cells. */
final class Calls {
  private final Run run;

  Calls(Run run) {
    this.run = run;
  }

  /** Adds what the application does to the block, and gives its value. */
  Value value(Expr.App call, Scope scope, Block block) {
    List<Expr.App> spine = new ArrayList<>();
    Expr head = call;
    while (head instanceof Expr.App app) {
      spine.add(0, app);
      head = app.function().bare();
    }
    Value result =
        head instanceof Expr.Ref
            ? Value.Closure.of((Expr.Ref) scope.copy(head))
            : head instanceof Expr.Fn function
                ? scope.close(function)
                : run.threading.value(head, scope, block);
    if (run.makesCell(call) && call.type().is(Builtins.REF)) {
      return allocate(call, run.threading.plain(call.argument(), scope, block), scope, block);
    }
    for (int next = 0; next < spine.size(); ) {
      int missing = result instanceof Value.Closure closure ? missing(closure) : 1;
      List<Expr.App> taken = spine.subList(next, Math.min(next + missing, spine.size()));
      List<Expr> arguments = taken.stream().map(Expr.App::argument).toList();
      List<Value> values = run.threading.operands(List.of(result), arguments, scope, block);
      result =
          apply(
              values.get(0), values.subList(1, values.size()), taken.get(taken.size() - 1), block);
      next += taken.size();
    }
    if (result instanceof Value.Closure closure
        && closure.code() instanceof Expr.Ref
        && closure.parts().stream().allMatch(Value.Plain.class::isInstance)) {
      return new Value.Plain(run.closures.lent(closure, block));
    }
    return run.makesCell(call)
        ? allocate(call, run.closures.kept(result, block), scope, block)
        : result;
  }

  /**
   * Applies a function to no more arguments than it takes at once.
   *
   * @param source the application in the source, if there is one
   */
  Value apply(Value function, List<Value> arguments, Expr.@Nullable App source, Block block) {
    if (!(function instanceof Value.Closure closure)) {
      Expr callee = run.closures.lent(function, block);
      return callee instanceof Expr.Select select && arguments.get(0) instanceof Value.Tuple tuple
          ? run.threading.settled(tuple, block).parts().get(select.index())
          : plainly(callee, arguments, source, block);
    }
    Value.Closure call = closure.given(arguments);
    Origin origin = source == null ? Origin.NONE : source.origin();
    if (missing(call) > 0) {
      return call;
    }
    if (call.code() instanceof Expr.Fn code) {
      if (call.name() == null) {
        return run.threading.applied(arguments.get(0), code.rules(), call.scope(), block);
      }
      return run.copies.call(Callee.of(run, call, code), call, origin, block);
    }
    Expr.Ref use = (Expr.Ref) call.code();
    Expr.Ref global = run.sources.resolved(use);
    Value known = operation(global, call.arguments(), origin, block);
    if (known != null) {
      return known;
    }
    boolean copied = needsCopy(global, call.arguments());
    if (copied && Traversals.has(global.global())) {
      return run.threading.applied(
          call.arguments(), run.sources.traversal(global), Scope.of(Map.of()), block);
    }
    Callee callee = copied ? Callee.of(run, global) : null;
    return callee == null
        ? plainly(use, call.arguments(), source, block)
        : run.copies.call(callee, call, origin, block);
  }

  private Value allocate(Expr site, Expr initial, Scope scope, Block block) {
    Cell cell = run.newCell(site, scope.type(site.type()));
    block.allocate(cell, initial);
    return new Value.Held(cell);
  }

  /** How many more curried arguments the function takes before it runs. */
  private int missing(Value.Closure closure) {
    int arity = 1;
    if (closure.code() instanceof Expr.Fn function && closure.name() != null) {
      arity = Closures.clauses(function).get(0).patterns().size();
    } else if (closure.code() instanceof Expr.Ref use) {
      Global global = run.sources.resolved(use).global();
      Fun source = run.sources.function(global);
      if (source != null) {
        arity = source.arity();
      } else if (global.home() == Global.Home.BASIS) {
        arity = Math.max(1, Members.arity(global));
      }
    }
    return arity - closure.arguments().size();
  }

  /** Whether the function must be copied, to take and give the contents of cells. */
  private boolean needsCopy(Expr.Ref function, List<Value> arguments) {
    List<Value> components = arguments.stream().flatMap(Value::components).toList();
    return components.stream()
        .anyMatch(
            part ->
                part instanceof Value.Closure
                    ? function.global().isLifted()
                        || mayWrite(part)
                        || run.sources.mayWrite(function)
                    : part.cells().stream()
                        .anyMatch(
                            cell -> cell.kind == Cell.Kind.REF || run.sources.mayWrite(function)));
  }

  private boolean mayWrite(Value value) {
    return value
        .all()
        .anyMatch(part -> part instanceof Value.Closure c && run.sources.mayWrite(c.code()));
  }

  /** A call of code that knows nothing of cells. */
  private Value plainly(
      Expr function, List<Value> arguments, Expr.@Nullable App source, Block block) {
    Ty result = function.type();
    for (int i = 0; i < arguments.size(); i++) {
      result = ((Ty.Arrow) result.head()).result();
    }
    Access access = Cells.access(function);
    boolean givesElements =
        access == Access.READS
            && arguments.size() == 1
            && arguments.get(0).cells().stream().allMatch(cell -> cell.kind == Cell.Kind.ARRAY);
    boolean keeps = access == Access.WRITES || (!givesElements && Closures.mayKeep(result));
    List<Expr> operands =
        arguments.stream()
            .map(each -> keeps ? run.closures.kept(each, block) : run.closures.lent(each, block))
            .toList();
    Expr.App call = (Expr.App) Exprs.apply(function, operands);
    return new Value.Plain(
        source == null
            ? call
            : new Expr.App(
                call.function(),
                call.argument(),
                source.infix() && call.function() instanceof Expr.Ref use && isHead(use, source),
                source.origin()));
  }

  private static boolean isHead(Expr.Ref function, Expr.App source) {
    return source.function().bare() instanceof Expr.Ref written
        && written.global().same(function.global());
  }

  /** The value of an operation of the Basis on a cell; null for any other call. */
  private @Nullable Value operation(
      Expr.Ref member, List<Value> arguments, Origin origin, Block block) {
    Global global = member.global();
    Value last = arguments.get(arguments.size() - 1);
    List<Value> parts = parts(last);
    Cell cell = parts.get(0).target();
    if (global.isBasis("ignore")) {
      run.threading.discard(last, block);
      return Value.Plain.UNIT;
    } else if (global.isBasis("before")
        && parts.size() == 2
        && parts.get(1).equals(Value.Plain.UNIT)) {
      return parts.get(0);
    } else if (global.isBasis("!") && cell != null) {
      return new Value.Plain(block.contents().of(cell));
    } else if (global.isBasis(":=") && cell != null) {
      return write(cell, run.closures.kept(parts.get(1), block), origin, block);
    } else if (global.isBasis("Array.sub") && isTable(parts.get(0)) && cell != null) {
      return new Value.Row(cell, run.closures.lent(parts.get(1), block), false);
    } else if (Cells.access(member) == Access.SHAPE
        && last instanceof Value.Held held
        && ((Ty.Arrow) member.type().head()).result().is(Builtins.INT.def())) {
      return new Value.Plain(dimension(held.cell(), member, block));
    } else if (Cells.access(member) == Access.WRITES) {
      return arrayWrite(member, arguments, origin, block);
    }
    return null;
  }

  private static List<Value> parts(Value argument) {
    if (argument instanceof Value.Plain plain
        && plain.expression() instanceof Expr.Product tuple
        && !tuple.children().isEmpty()) {
      return tuple.children().stream().<Value>map(Value.Plain::new).toList();
    }
    return argument instanceof Value.Tuple ? argument.parts() : List.of(argument);
  }

  private static boolean isTable(Value value) {
    return value instanceof Value.Held held && held.cell().kind == Cell.Kind.TABLE;
  }

  /** The length, say, which a loop that writes the array takes as a parameter of its own. */
  Expr dimension(Cell array, Expr.Ref member, Block block) {
    String name = member.global().name();
    array.measuredBy.putIfAbsent(name, member);
    Local known = array.dimensions.get(name);
    return known != null
        ? Exprs.variable(known)
        : Exprs.apply(member, List.of(block.contents().of(array)));
  }

  private @Nullable Value arrayWrite(
      Expr.Ref member, List<Value> arguments, Origin origin, Block block) {
    String name = member.global().name();
    int last = arguments.size() - 1;
    int position = name.contains(".copy") ? 1 : 0;
    List<Value> parts = parts(arguments.get(last));
    Cell cell = position < parts.size() ? parts.get(position).target() : null;
    if (cell == null || cell.kind == Cell.Kind.REF) {
      return null;
    }
    // Coq's member works on the array as it was, and gives nothing if it fails half way.
    boolean stepwise = last > 0;
    boolean observed =
        stepwise
            && (block.guards(List.of(cell))
                || mayWrite(arguments.get(last - 1))
                || arguments.get(last - 1).cells().contains(cell));
    if (observed && Traversals.has(member.global())) {
      return null;
    }
    if (observed || isTable(parts.get(position))) {
      throw new Unclear(List.of(cell), "is written by `" + name + "`");
    }
    List<Value> ready = new ArrayList<>(arguments);
    if (parts.get(position) instanceof Value.Row row && !Run.isInert(row.index())) {
      ready.replaceAll(argument -> run.threading.settled(argument, block));
      parts = parts(ready.get(last));
    }
    Value target = parts.get(position);
    for (int i = 0; i < parts.size(); i++) {
      // What is put into an array stays there; a copy takes only the elements of its source.
      if (i != position && (position == 0 || isTable(parts.get(i)))) {
        block.freeze(parts.get(i).cells());
      }
    }
    if (stepwise && Closures.mayKeep(cell.type.head().parts().get(0))) {
      block.freeze(ready.get(last - 1).cells());
    }
    List<Expr> operands = ready.stream().map(each -> run.closures.lent(each, block)).toList();
    Expr written = Exprs.apply(Members.functional(member, cell), operands);
    if (target instanceof Value.Row row) {
      Expr table = block.contents().of(cell);
      Expr whole = Exprs.tuple(List.of(table, row.index(), written));
      Expr.Ref update = Members.member("Array.update", new Ty.Arrow(whole.type(), Builtins.UNIT));
      written = Exprs.apply(Members.functional(update, cell), List.of(whole));
    }
    return write(cell, written, origin, block);
  }

  private Value write(Cell cell, Expr contents, Origin origin, Block block) {
    run.noteWrite(cell);
    block.write(cell, contents, origin);
    return Value.Plain.UNIT;
  }
}
