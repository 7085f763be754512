package smltocoq.translate.recursion.rewrite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Retyper;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.recursion.analysis.LengthLemmas;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.state.Output;

/**
 * Brings recursion through the program's own {@code map} or fold into plain sight. Where a function
 * that recurses is passed to another, a copy of that other for just this argument joins the group.
 */
public final class Specialisation {
  private static final int MOST_COPIES = 4;

  /** Where a function is among the arguments; {@code component} is negative for a whole one. */
  private record Slot(int parameter, int component) {
    /** The arguments or patterns with the slot's tuple spread out; null if it is not written so. */
    <T> @Nullable List<T> spread(List<T> all, Function<T, @Nullable List<T>> components) {
      List<T> parts =
          component < 0 ? List.of(all.get(parameter)) : components.apply(all.get(parameter));
      if (parts == null) {
        return null;
      }
      List<T> spread = new ArrayList<>(all);
      spread.remove(parameter);
      spread.addAll(parameter, parts);
      return spread;
    }

    int position() {
      return parameter + Math.max(component, 0);
    }
  }

  private final Output out;
  private final List<Fun> members;
  private final int limit;

  private Specialisation(Output out, RecursiveGroup group) {
    this.out = out;
    this.members = new ArrayList<>(group.functions());
    this.limit = group.size() + MOST_COPIES;
  }

  /** The group followed by the copies, if there are any. */
  public static Optional<RecursiveGroup> of(Output out, RecursiveGroup group) {
    Specialisation all = new Specialisation(out, group);
    for (int i = 0; i < all.members.size(); i++) {
      Fun fun = all.members.get(i);
      all.members.set(i, fun.mapBodies(body -> all.rewrite(fun, body)));
    }
    return all.members.size() > group.size()
        ? Optional.of(new RecursiveGroup(List.copyOf(all.members)))
        : Optional.empty();
  }

  public static void explain(Output out, RecursiveGroup source, RecursiveGroup specialised) {
    RecursiveGroup copies =
        new RecursiveGroup(specialised.functions().subList(source.size(), specialised.size()));
    out.note(
        "specialised function",
        source.origin().span(),
        "Coq cannot see what a function of yours does with %s. So it is copied for that argument, as %s."
            .formatted(source.quoted(), copies.quoted()));
  }

  private Expr rewrite(Fun caller, Expr expression) {
    RecursiveGroup group = new RecursiveGroup(members);
    if (!group.isCalledIn(expression)) {
      return expression;
    }
    Call call = Call.of(expression);
    Fun callee = group.isMember(call.head()) ? null : Sources.called(out, call);
    if (callee != null && members.size() < limit && LengthLemmas.isRemembered(out, callee)) {
      for (Slot slot : slots(call)) {
        List<Expr> arguments = slot.spread(call.arguments(), Specialisation::components);
        Expr function = arguments == null ? null : arguments.get(slot.position()).bare();
        if (function != null && group.isCalledIn(function) && isValue(function)) {
          List<Rule> bindings = new ArrayList<>();
          Expr copy = copy(caller, callee, call, slot, overVariables(function, bindings));
          if (copy != null) {
            for (Rule binding : bindings) {
              copy = Exprs.let(binding.pattern(), binding.body(), copy);
            }
            return rewrite(caller, copy);
          }
        }
      }
    }
    return expression.map(child -> rewrite(caller, child));
  }

  private static List<Slot> slots(Call call) {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      List<Expr> parts = components(call.arguments().get(i));
      slots.add(new Slot(i, -1));
      for (int j = 0; parts != null && j < parts.size(); j++) {
        slots.add(new Slot(i, j));
      }
    }
    return slots;
  }

  /** Whether it is a {@code fn}, or a function of the program's that lacks an argument. */
  private boolean isValue(Expr function) {
    Call call = Call.of(function);
    Global callee = call.callee();
    int member = new RecursiveGroup(members).indexOf(callee);
    int arity =
        member >= 0 ? members.get(member).arity() : callee == null ? 0 : Sources.arity(out, callee);
    return function instanceof Expr.Fn || call.arguments().size() < arity;
  }

  /** The function with a variable for each argument that the copy must not compute again. */
  private Expr overVariables(Expr function, List<Rule> bindings) {
    Expr bare = function.bare();
    if (bare instanceof Expr.Var || bare instanceof Expr.Lit || bare instanceof Expr.Fn) {
      return function;
    }
    if (isValue(bare)) {
      Call call = Call.of(bare);
      return Exprs.apply(
          call.head(), call.arguments().stream().map(a -> overVariables(a, bindings)).toList());
    }
    Local value = Hints.variable(function.type());
    bindings.add(Rule.of(new Pat.Var(value), function));
    return Exprs.variable(value);
  }

  /**
   * Adds the copy and gives the call of it; null unless the callee passes the function on as is.
   */
  private @Nullable Expr copy(Fun caller, Fun callee, Call call, Slot slot, Expr function) {
    Map<TyVar, Ty> instance = callee.global().type().match(call.head().type());
    List<Local> captured = free(function);
    List<Expr> arguments = passed(captured, slot, call);
    if (arguments == null || arguments.isEmpty()) {
      return null;
    }
    Ty type =
        Ty.curried(
            arguments.stream().map(Expr::type).toList(), callee.resultType().substitute(instance));
    Global copy =
        Global.generated(
            Spelling.identifier(caller.global().name())
                + "_"
                + Spelling.identifier(callee.global().name()),
            type);
    List<Rule> clauses = new ArrayList<>();
    for (Rule clause : callee.clauses()) {
      Retyper retyper = new Retyper(each -> each.substitute(instance));
      List<Pat> patterns =
          slot.spread(
              clause.patterns().stream().map(retyper::pat).toList(), Specialisation::components);
      Pat own = patterns == null ? null : patterns.remove(slot.position());
      if (patterns == null || !(own instanceof Pat.Var || own instanceof Pat.Wild)) {
        return null;
      }
      Local name = own instanceof Pat.Var variable ? variable.local() : null;
      Expr body =
          new SelfCalls(callee, copy, captured, slot, name).redirect(retyper.expr(clause.body()));
      if (Exprs.mentions(body, List.of(callee.global()))) {
        return null;
      }
      clauses.add(
          new Rule(
              Stream.concat(captured.stream().<Pat>map(Pat.Var::new), patterns.stream()).toList(),
              byComponents(
                  CallShapes.replace(
                      body, e -> e instanceof Expr.Var v && v.local() == name, function)),
              Origin.NONE));
    }
    members.add(new Fun(copy, clauses, null, new Origin(caller.origin().span(), List.of())));
    return Exprs.call(copy, arguments);
  }

  /**
   * The calls that a clause makes of its own function, with the variable {@code name} in the slot.
   */
  private record SelfCalls(
      Fun callee, Global copy, List<Local> captured, Slot slot, @Nullable Local name) {
    Expr redirect(Expr expression) {
      Call call = Call.of(expression);
      if (call.callee() == callee.global() && call.arguments().size() == callee.arity()) {
        List<Expr> all = slot.spread(call.arguments(), Specialisation::components);
        List<Expr> arguments = passed(captured, slot, call);
        if (all != null
            && arguments != null
            && all.get(slot.position()).bare() instanceof Expr.Var variable
            && variable.local() == name) {
          return Exprs.call(copy, arguments.stream().map(this::redirect).toList());
        }
      }
      return expression.map(this::redirect);
    }
  }

  /** The copy's arguments: what the function captures, and the call's other ones. */
  private static @Nullable List<Expr> passed(List<Local> captured, Slot slot, Call call) {
    List<Expr> others = slot.spread(call.arguments(), Specialisation::components);
    if (others == null) {
      return null;
    }
    others.remove(slot.position());
    return Stream.concat(captured.stream().map(Exprs::variable), others.stream()).toList();
  }

  /** Binds a fold's element apart from its accumulator, which may hold a recursive call. */
  private static Expr byComponents(Expr expression) {
    Expr inner = expression.map(Specialisation::byComponents);
    if (!(inner instanceof Expr.Let let) || let.bind() || !(let.pattern() instanceof Pat.Product)) {
      return inner;
    }
    List<Expr> parts = components(let.value());
    if (parts == null) {
      return inner;
    }
    Expr body = let.body();
    for (int i = parts.size() - 1; i >= 0; i--) {
      body = Exprs.let(let.pattern().parts().get(i), parts.get(i), body);
    }
    return body;
  }

  private static List<Local> free(Expr function) {
    Set<Local> bound = new HashSet<>();
    Set<Local> used = new LinkedHashSet<>();
    function.forEach(
        e -> {
          Exprs.patternsOf(e).forEach(pattern -> bound.addAll(pattern.variables()));
          if (e instanceof Expr.Var variable) {
            used.add(variable.local());
          }
        });
    used.removeAll(bound);
    return List.copyOf(used);
  }

  private static @Nullable List<Expr> components(Expr argument) {
    return argument.bare() instanceof Expr.Product tuple && tuple.labels().isEmpty()
        ? tuple.children()
        : null;
  }

  private static @Nullable List<Pat> components(Pat pattern) {
    return pattern instanceof Pat.Wild
        ? pattern.type().head().parts().stream().<Pat>map(Pat.Wild::new).toList()
        : pattern instanceof Pat.Product ? pattern.parts() : null;
  }
}
