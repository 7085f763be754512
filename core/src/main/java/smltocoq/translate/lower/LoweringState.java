package smltocoq.translate.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.Val;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Trait;
import smltocoq.translate.names.Infixes;
import smltocoq.translate.state.Output;
import smltocoq.translate.store.StoreWorld;
import smltocoq.typed.Exp;
import smltocoq.typed.Node;
import smltocoq.types.Ref;
import smltocoq.types.Symbol;

/** The state of lowering one value declaration, with all that is local to it. */
final class LoweringState {
  final Output out;
  final Comments comments;
  final TypeLowering types;
  final LocalInstances instances;

  /** Whether an or-pattern has been made into several rules. */
  boolean hasAlternatives;

  /** The name after which lifted functions are called. */
  private String owner;

  private final Map<Symbol, Local> locals = new HashMap<>();
  private final Map<Symbol, Global> pending = new HashMap<>();
  private final List<Definition> lifted = new ArrayList<>();
  private final Set<Global> loops = new HashSet<>();

  /** Starts on a declaration whose expressions are the {@code roots}. */
  LoweringState(Output out, Comments comments, String owner, List<? extends Node> roots) {
    this.out = out;
    this.comments = comments;
    this.owner = owner;
    types = new TypeLowering(out);
    instances = new LocalInstances(types, roots);
  }

  void enter(String function) {
    owner = function;
  }

  Local bind(Symbol symbol, Ty type) {
    Local local = Local.named(symbol.name(), type);
    locals.put(symbol, local);
    return local;
  }

  /** Makes the symbol mean a global that this declaration is about to define. */
  void bind(Symbol symbol, Global global) {
    locals.remove(symbol);
    pending.put(symbol, global);
  }

  /** The top-level stand-in of a local binding. */
  Global standIn(Symbol symbol, Ty type) {
    return Global.lifted(owner + "_" + symbol.name(), type);
  }

  void lift(Definition definition) {
    lifted.add(definition);
  }

  /** Lifts a {@code while} out as a function of what it uses, and gives the call of that. */
  Expr loop(Expr condition, Expr body, Origin origin) {
    Global loop = Global.lifted(owner + "_loop", Builtins.UNIT);
    Expr again = Exprs.let(new Pat.Wild(body.type()), body, Exprs.ref(loop, Builtins.UNIT));
    lift(new Val(loop, new Expr.If(condition, again, Exprs.UNIT, Origin.NONE), origin));
    loops.add(loop);
    return new Expr.Ref(loop, Builtins.UNIT, new Origin(origin.span(), List.of()));
  }

  Expr use(Exp.Var use, Origin origin) {
    Symbol symbol = use.ref() instanceof Ref.Bound bound ? bound.symbol() : null;
    Local local = locals.get(symbol);
    if (local != null) {
      return new Expr.Var(local, origin);
    }
    Global global = pending.containsKey(symbol) ? pending.get(symbol) : References.global(out, use);
    Ty instance = types.of(use.type());
    if (global.same(Builtins.NIL)) {
      return new Expr.ListOf(List.of(), instance, origin);
    }
    if (global.home() == Global.Home.BASIS && Library.is(global.name(), Trait.TUPLED)) {
      return TupledCalls.function(new Expr.Ref(global, instance, origin));
    }
    if (global.home() == Global.Home.BASIS) {
      return Library.use(global, instance, origin);
    }
    Infixes.remember(out, global, use.fixity());
    return new Expr.Ref(global, instance, origin);
  }

  /** Whether the value, with what has been lifted out of it, has to do with refs or arrays. */
  boolean touchesState(Expr value) {
    return StoreWorld.isNeededBy(out, lifted)
        || StoreWorld.isNeededBy(out, value)
        || Stream.concat(Stream.of(value), lifted.stream().flatMap(each -> each.bodies().stream()))
            .anyMatch(
                code ->
                    code.contains(e -> e instanceof Expr.Ref && StoreWorld.holdsArray(e.type())));
  }

  /** The lifted definitions, closed, and then the declaration's own. */
  List<Definition> close(List<? extends Definition> own) {
    List<Definition> closed = Closures.close(out, lifted, loops, own);
    return hasAlternatives ? closed.stream().map(OwnVariables::of).toList() : closed;
  }
}
