package smltocoq.translate.mutation.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.translate.effects.Attempts;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rewriter;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Access;
import smltocoq.translate.library.BasisEntry;
import smltocoq.translate.library.Cells;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Trait;

/** One try at a declaration, with some cells left to the store. It ties the parts together. */
final class Run {
  final Sources sources;
  final Assembly assembly;
  final Threading threading;
  final Calls calls;
  final Closures closures;
  final Copies copies;

  private final Set<Expr> excluded;
  private final boolean arrays;
  private final List<Cell> cells = new ArrayList<>();
  private final Set<Expr> written = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The variables of the source that generated ones have turned out to be. */
  private final Map<Local, Local> names = new HashMap<>();

  private String owner = "";
  private Origin origin = Origin.NONE;

  /** The {@code excluded} calls make cells that stay; without {@code arrays}, all arrays do. */
  Run(Sources sources, Set<Expr> excluded, boolean arrays) {
    this.sources = sources;
    this.excluded = excluded;
    this.arrays = arrays;
    copies = new Copies(this);
    assembly = new Assembly(this::mayRaise, copies::recurs);
    threading = new Threading(this);
    calls = new Calls(this);
    closures = new Closures(this);
  }

  /** The definition without the cells that it makes. The same object if it makes none. */
  Definition rewrite(Definition definition) {
    if (LocalState.expressions(definition).noneMatch(e -> e.contains(this::makesCell))) {
      return definition;
    }
    owner = definition.global().name();
    origin = definition.origin();
    if (!(definition instanceof Fun fun)) {
      return definition.mapBodies(body -> rewrite(body, List.of()));
    }
    List<Rule> clauses =
        fun.clauses().stream().map(c -> c.withBody(rewrite(c.body(), c.patterns()))).toList();
    Contract contract = fun.contract();
    return new Fun(
        fun.global(), clauses, contract == null ? null : rewrite(contract), fun.origin());
  }

  private Contract rewrite(Contract contract) {
    List<Pat> variables = new ArrayList<>(contract.inputs());
    variables.add(contract.output());
    return new Rewriter() {
      @Override
      public Expr expr(Expr condition) {
        return rewrite(condition, variables);
      }
    }.contract(contract);
  }

  private Expr rewrite(Expr body, List<Pat> parameters) {
    if (!body.contains(this::makesCell)) {
      return body;
    }
    Scope scope = Scope.of(Map.of());
    for (Local parameter : Pat.tuple(parameters).variables()) {
      scope = scope.with(parameter, new Value.Plain(Exprs.variable(parameter)));
    }
    Code code = threading.code(body, scope, new Block(Contents.NONE, Set.of()));
    return Tidying.of(this, assembly.plain(code, body.type(), List.of()));
  }

  /** The name after which the functions that are made for the definition in hand are called. */
  String owner() {
    return owner;
  }

  /** The place of a use in the definition in hand, or else that of the definition. */
  @Nullable Span place(Expr use) {
    Span whole = origin.span();
    Span span = use.origin().span();
    return whole != null && span != null && whole.contains(span) ? span : whole;
  }

  /** Whether the expression is a call that makes a cell which this try removes. */
  boolean makesCell(Expr e) {
    return e instanceof Expr.App app
        && !excluded.contains(e)
        && ((app.function().bare() instanceof Expr.Ref use && use.global().same(Builtins.NEW_REF))
            || (arrays && sources.isFreshArray(e)));
  }

  /** Whether a function of this type may be given a cell which this try removes. */
  boolean takesCell(Ty type) {
    return type.head() instanceof Ty.Arrow arrow
        && (isCell(arrow.parameter()) || takesCell(arrow.result()));
  }

  private boolean isCell(Ty type) {
    Ty head = type.head();
    return (head instanceof Ty.Tuple || head instanceof Ty.Fields)
        ? head.parts().stream().anyMatch(this::isCell)
        : type.is(Builtins.REF) || (arrays && Cells.isArray(type));
  }

  Cell newCell(Expr site, Ty type) {
    Cell.Kind kind =
        type.is(Builtins.REF)
            ? Cell.Kind.REF
            : sources.isFreshTable(site) ? Cell.Kind.TABLE : Cell.Kind.ARRAY;
    Cell cell = new Cell(kind, type, site, cells.size());
    cells.add(cell);
    return cell;
  }

  /** The cells that have been removed, some of them several times. */
  List<Cell> cells() {
    return cells;
  }

  void noteWrite(Cell cell) {
    written.add(cell.site);
  }

  boolean isWritten(Cell cell) {
    return written.contains(cell.site);
  }

  /** Has a generated variable printed as another, unless it has such a name already. */
  boolean rename(Local generated, Local name) {
    return generated.generated() && !name.generated() && names.putIfAbsent(generated, name) == null;
  }

  /** A new variable with the name that this one is to have. */
  Local renamed(Local variable) {
    return names.getOrDefault(variable, variable).retyped(variable.type());
  }

  /** Whether computing the expression may raise an exception. */
  boolean mayRaise(Expr e) {
    return !Block.isAtom(e) && !(e instanceof Expr.Fn) && !copies.catches(e) && holdsRaise(e);
  }

  private boolean holdsRaise(Expr e) {
    if (e instanceof Expr.Ref use) {
      return copies.isCopy(use.global()) ? copies.mayRaise(use.global()) : sources.mayRaise(use);
    }
    return e instanceof Expr.Raise
        || e instanceof Expr.Fail
        || (e instanceof Expr.Var && Sources.holdsFunction(e.type()))
        || Attempts.partsThatMayRaise(e).stream().anyMatch(this::holdsRaise);
  }

  /**
   * Whether the expression is sure to give a value and do nothing else, so that it can be moved.
   */
  static boolean isInert(Expr e) {
    if (e instanceof Expr.App) {
      Call call = Call.of(e);
      boolean known =
          call.head() instanceof Expr.Select
              || (call.head() instanceof Expr.Ref use && isInertFunction(use, e));
      return known && call.arguments().stream().allMatch(Run::isInert);
    }
    return e instanceof Expr.Fn
        || (!(e instanceof Expr.Raise || e instanceof Expr.Fail)
            && e.children().stream().allMatch(Run::isInert));
  }

  private static boolean isInertFunction(Expr.Ref use, Expr call) {
    BasisEntry member = Library.member(use);
    if (member == null) {
      return use.global().kind() != Global.Kind.VALUE;
    }
    Access access = Cells.access(use);
    return (access == Access.NONE || access == Access.SHAPE)
        && !member.has(Trait.PRINTS)
        && (!member.raising().raises() || Attempts.partsThatMayRaise(call).size() == 1)
        && Call.of(call).arguments().stream().noneMatch(a -> Sources.holdsFunction(a.type()));
  }
}
