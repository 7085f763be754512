package smltocoq.translate.mutation.local;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.effects.Attempts;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;

/**
 * The copies of functions that take the contents of cells, and give those of the cells that they
 * write. A recursive one is made again until what it assumed of its own calls is true.
 */
final class Copies {
  private static final int MOST_OPEN = 40;

  /** With {@code catching}, the copy gives an outcome, and the cells after a raise too. */
  private record Key(List<Object> shapes, boolean catching) {}

  /** One copy, whose definition is null while it is being made. */
  static final class Copy {
    final Global global;
    final Callee callee;
    final List<Cell> written;
    final boolean catching;
    private final Summary summary;
    private boolean recursive;
    @Nullable Fun definition;

    private Copy(
        Global global, Callee callee, Summary summary, List<Cell> written, boolean catching) {
      this.global = global;
      this.callee = callee;
      this.summary = summary;
      this.written = written;
      this.catching = catching;
    }
  }

  private final Run run;
  private final Map<List<Object>, Summary> summaries = new HashMap<>();
  private final Map<Key, Copy> made = new LinkedHashMap<>();
  private final Map<Global, Copy> byGlobal = new HashMap<>();
  private final List<Copy> open = new ArrayList<>();

  Copies(Run run) {
    this.run = run;
  }

  @Nullable Copy find(Global global) {
    return byGlobal.get(global);
  }

  boolean isCopy(Global global) {
    return byGlobal.containsKey(global);
  }

  boolean mayRaise(Global copy) {
    return Objects.requireNonNull(byGlobal.get(copy)).summary.raises();
  }

  /** Whether the expression calls a copy that gives its exception as a value. */
  boolean catches(Expr e) {
    Copy copy = called(e);
    return copy != null && copy.catching;
  }

  /** Whether the expression calls a copy that is being made. */
  boolean recurs(Expr e) {
    Copy copy = called(e);
    return copy != null && copy.definition == null;
  }

  /** Whether the expression gives some variables to a finished copy. */
  boolean isPartialCall(Expr e) {
    return called(e) != null
        && !recurs(e)
        && Call.of(e).arguments().stream().allMatch(Block::isAtom);
  }

  private @Nullable Copy called(Expr e) {
    return byGlobal.get(Call.of(e).callee());
  }

  /** Adds a call of the function's copy to the block, and gives its value. */
  Value call(Callee callee, Value.Closure given, Origin origin, Block block) {
    Value.Closure call = ready(callee, given, block);
    Shapes shapes = new Shapes(callee, call);
    if (isStepOfLoop(callee, shapes)) {
      Scope scope = new Scope(call.scope().values(), callee.types());
      return run.threading.applied(call.arguments(), callee.clauses().get(0), scope, block);
    }
    Copy copy = copy(callee, shapes, call.type(), false);
    boolean catching = copy.summary.raises() && block.guards(copy.summary.written(shapes.cells));
    if (catching) {
      call = (Value.Closure) run.threading.settled(call, block, e -> !run.mayRaise(e));
      shapes = new Shapes(callee, call);
      copy = copy(callee, shapes, call.type(), true);
    }
    Summary summary = copy.summary;
    List<Cell> cells = shapes.cells;
    List<Expr> arguments = new ArrayList<>(shapes.variables);
    summary
        .dimensions()
        .forEach(d -> arguments.add(run.calls.dimension(cells.get(d.place()), d.member(), block)));
    summary.order().forEach(place -> arguments.add(block.contents().of(cells.get(place))));
    arguments.addAll(shapes.arguments);
    Expr.App applied =
        (Expr.App) Exprs.call(copy.global, arguments.isEmpty() ? List.of(Exprs.UNIT) : arguments);
    Origin place = new Origin(origin.span(), List.of());
    Expr result = new Expr.App(applied.function(), applied.argument(), false, place);
    List<Cell> written = summary.written(cells);
    written.forEach(run::noteWrite);
    if (!written.isEmpty()) {
      Results results = Results.of(call.type(), written, block.contents());
      block.remark(origin);
      if (catching) {
        block.require(block.receiveOutcome(results, result, Origin.NONE), results.valuePattern());
      } else {
        block.receive(results, result, Origin.NONE);
      }
      result = results.result();
    }
    block.freeze(summary.freezes().stream().map(cells::get).toList());
    return new Value.Plain(result);
  }

  /**
   * A function like {@code inc i} or {@code atEnd ()} would hide a loop's counter from the measure.
   */
  private boolean isStepOfLoop(Callee callee, Shapes shapes) {
    return !open.isEmpty()
        && open.get(open.size() - 1).callee.clauses().size() == 1
        && shapes.arguments.isEmpty()
        && shapes.cells.stream().anyMatch(cell -> cell.kind == Cell.Kind.REF)
        && callee.isShort();
  }

  /** The call with nothing left to compute but the arguments that the copy takes in their order. */
  private Value.Closure ready(Callee callee, Value.Closure call, Block block) {
    List<Value> arguments = call.arguments();
    boolean waits =
        IntStream.range(0, arguments.size())
            .allMatch(
                i ->
                    (i < callee.captures() || Shapes.isDropped(arguments.get(i)))
                        ? Threading.isSettled(arguments.get(i))
                        : Threading.areStaticsSettled(arguments.get(i)));
    return waits ? call : (Value.Closure) run.threading.settled(call, block);
  }

  private Copy copy(Callee callee, Shapes shapes, Ty result, boolean catching) {
    Key key = new Key(shapes.key, catching);
    Copy known = made.get(key);
    if (known != null) {
      if (known.definition == null) {
        open.subList(open.indexOf(known), open.size()).forEach(copy -> copy.recursive = true);
      }
      return known;
    }
    if (open.size() >= MOST_OPEN) {
      throw new Unclear(shapes.cells, "is passed through too many functions");
    }
    int earlier = made.size();
    while (true) {
      Summary assumed = summaries.computeIfAbsent(shapes.key, k -> Summary.first(shapes.cells));
      Copy copy = make(key, callee, shapes, result, assumed);
      if (assumed.equals(summaries.get(shapes.key))) {
        return copy;
      }
      made.keySet().stream().skip(earlier).toList().forEach(made::remove);
    }
  }

  private Copy make(Key key, Callee callee, Shapes shapes, Ty result, Summary assumed) {
    List<Cell> cells = shapes.cellParameters();
    List<Local> first = new ArrayList<>(shapes.parameters());
    for (Summary.Dimension dimension : assumed.dimensions()) {
      Cell array = cells.get(dimension.place());
      String member = dimension.name().substring(dimension.name().lastIndexOf('.') + 1);
      first.add(Local.fresh(member + "_" + array.name(), Builtins.INT));
      array.dimensions.put(dimension.name(), first.get(first.size() - 1));
    }
    Contents contents = Contents.NONE;
    for (int place : assumed.order()) {
      first.add(cells.get(place).version());
      contents = contents.with(cells.get(place), first.get(first.size() - 1));
    }
    List<Cell> written = assumed.written(cells);
    Ty given = key.catching() ? Attempts.outcome(result) : result;
    List<Ty> types =
        Stream.concat(first.stream().map(Local::type), shapes.arguments.stream().map(Expr::type))
            .toList();
    Ty type =
        Ty.curried(
            types.isEmpty() ? List.of(Builtins.UNIT) : types,
            written.isEmpty() ? given : Results.type(given, written));
    Copy copy =
        new Copy(Global.lifted(callee.name(), type), callee, assumed, written, key.catching());
    made.put(key, copy);
    byGlobal.put(copy.global, copy);
    open.add(copy);
    Value.Closure call = shapes.inside(cells);
    List<Rule> clauses = new ArrayList<>();
    List<Code> bodies = new ArrayList<>();
    for (Rule clause : callee.clauses()) {
      List<Pat> patterns = new ArrayList<>();
      boolean fails = clause.isMatchFailure() && !key.catching();
      first.forEach(x -> patterns.add(fails ? new Pat.Wild(x.type()) : new Pat.Var(x)));
      Scope scope = match(callee, clause, call, contents, patterns);
      Block block = new Block(contents, key.catching() ? Set.copyOf(cells) : Set.of());
      bodies.add(run.threading.code(clause.body(), scope, block));
      clauses.add(
          new Rule(
              patterns.isEmpty() ? List.of(Pat.tuple(List.of())) : List.copyOf(patterns),
              clause.body(),
              clause.origin()));
    }
    boolean raises = bodies.stream().anyMatch(body -> run.assembly.raises(body) > 0);
    summaries.computeIfPresent(shapes.key, (k, s) -> s.and(cells, bodies, raises, copy.recursive));
    List<Expr> closed =
        bodies.stream()
            .map(
                body ->
                    key.catching()
                        ? run.assembly.catching(body, result, written)
                        : run.assembly.plain(body, result, written))
            .toList();
    open.remove(copy);
    copy.definition = new Fun(copy.global, Code.withBodies(clauses, closed), null, callee.origin());
    return copy;
  }

  /** Adds the patterns of the clause's plain arguments, and gives the scope of its body. */
  private Scope match(
      Callee callee, Rule clause, Value.Closure call, Contents contents, List<Pat> patterns) {
    Scope scope = new Scope(call.scope().values(), callee.types());
    for (int i = 0; i < clause.patterns().size(); i++) {
      Pat pattern = clause.patterns().get(i);
      Value argument = call.arguments().get(i);
      if (i < callee.captures() || Shapes.isDropped(argument)) {
        for (Local variable : pattern.variables()) {
          scope = scope.with(variable, i < callee.captures() ? argument : Value.Plain.UNIT);
        }
      } else {
        Matching matching = new Matching(run, scope, contents);
        List<Pat> left = matching.match(pattern, argument);
        scope = matching.scope();
        patterns.addAll(left.isEmpty() ? List.of() : List.of(Pat.tuple(left)));
      }
    }
    return scope;
  }
}
