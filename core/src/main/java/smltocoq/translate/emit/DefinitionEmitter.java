package smltocoq.translate.emit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.cost.LazyForm;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.Val;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.terms.Clauses;
import smltocoq.translate.terms.Precondition;
import smltocoq.translate.terms.TermScope;

/** Emits functions as {@code Equations} and values as {@code Definition}s, and names them. */
public final class DefinitionEmitter {
  /** Says why a function terminates. */
  public interface Termination {
    /** Leaves it to Equations, which looks for a structural argument. */
    Termination UNSTATED = (fun, scope, parameters) -> null;

    /** The {@code by} clause, over the parameters {@code x1}, {@code x2}, ... of {@code scope}. */
    Sentence.@Nullable By by(Fun fun, TermScope scope, List<Local> parameters);

    /** The result's type, which may depend on the parameters. */
    default Term result(Fun fun, TermScope scope, List<Local> parameters) {
      return scope.type(fun.resultType());
    }
  }

  private DefinitionEmitter() {}

  /** Emits a group of functions whose patterns have been compiled. */
  public static void equations(Output out, List<Fun> group, Termination termination) {
    equations(out, group, termination, List.of(), () -> {});
  }

  /**
   * Emits a group of functions, and what belongs with it.
   *
   * @param options Equations' own, such as {@code noind}
   * @param after emits what must follow in the same module, such as obligations
   */
  public static void equations(
      Output out, List<Fun> group, Termination termination, List<String> options, Runnable after) {
    Emitted.announce(out, group);
    Constraints.infer(out, group);
    boolean measured = termination != Termination.UNSTATED;
    List<Fun> annotated = group.stream().map(fun -> Annotations.of(out, fun, measured)).toList();
    List<Ty> higher = options.contains("noind") ? List.of() : GraphUniverse.missing(out, group);
    group.stream()
        .flatMap(fun -> fun.origin().comments().stream())
        .forEach(text -> out.emit(new Sentence.Comment(text)));
    Names.define(
        out,
        group.stream().map(Fun::global).toList(),
        () -> {
          List<Sentence.Function> functions = new ArrayList<>();
          for (int i = 0; i < group.size(); i++) {
            Fun fun = group.get(i);
            List<Rule> clauses =
                annotated.get(i).mapBodies(body -> LazyForm.throughout(out, body)).clauses();
            List<Local> parameters = parameters(fun);
            List<Ty> above = i == 0 ? higher : List.of();
            functions.add(
                TermScope.build(
                    out, scope -> function(scope, fun, parameters, above, clauses, termination)));
          }
          LazyForm.withHints(
              out,
              annotated,
              () -> {
                out.emit(new Sentence.Equations(options, functions), extent(group));
                after.run();
              });
        });
    group.forEach(fun -> ShapeNotes.record(out, fun));
    if (!higher.isEmpty()) {
      out.note(
          "universe",
          group.get(0).origin().span(),
          "`above T U` is just the type `U`. The induction principle of `%s` speaks of values of `T`, which Equations allows only if the header mentions that type."
              .formatted(group.get(0).global().name()));
    }
  }

  /** Emits a value whose patterns have been compiled. */
  public static void value(Output out, Val val) {
    Global global = val.global();
    Emitted.announce(out, List.of(val));
    Constraints.infer(out, List.of(val));
    boolean polymorphic = !global.type().variables().isEmpty();
    Expr body =
        Annotations.of(
            out, polymorphic ? new Expr.Typed(val.body().bare(), global.type()) : val.body());
    // Built before the name is taken: in its own body, a rebound name is still the older one.
    Sentence.Definition built =
        TermScope.build(out, scope -> definition(scope, global, LazyForm.throughout(out, body)));
    val.origin().comments().forEach(text -> out.emit(new Sentence.Comment(text)));
    Names.define(
        out,
        List.of(global),
        () ->
            out.emit(
                new Sentence.Definition(
                    Names.declared(out, global), built.binders(), built.type(), built.body()),
                extent(List.of(val))));
    ShapeNotes.record(out, val);
  }

  private static Sentence.Definition definition(TermScope outer, Global global, Expr body) {
    ImplicitBinders header = ImplicitBinders.of(outer, global);
    TermScope scope = header.scope();
    return body instanceof Expr.Typed typed
        ? new Sentence.Definition(
            "", header.binders(), scope.type(typed.type()), scope.term(typed.body()))
        : new Sentence.Definition("", header.binders(), null, scope.term(body));
  }

  /** The variables {@code x1}, {@code x2}, ... of a function's header. */
  public static List<Local> parameters(Fun fun) {
    List<Ty> types = fun.parameterTypes();
    return IntStream.range(0, types.size())
        .mapToObj(i -> Local.fresh("x" + (i + 1), types.get(i)))
        .toList();
  }

  private static Sentence.Function function(
      TermScope outer,
      Fun fun,
      List<Local> parameters,
      List<Ty> above,
      List<Rule> clauses,
      Termination termination) {
    Output out = outer.out();
    String name = Names.declared(out, fun.global());
    if (termination != Termination.UNSTATED) {
      outer.measuring(name);
    }
    ImplicitBinders header = ImplicitBinders.of(outer, fun.global());
    TermScope scope = header.scope().bind(parameters);
    List<Binder> binders = new ArrayList<>(header.binders());
    binders.addAll(scope.binders(parameters));
    if (!above.isEmpty()) {
      Local last = parameters.get(parameters.size() - 1);
      Term higher = Term.product(above.stream().map(scope::type).toList());
      binders.set(
          binders.size() - 1,
          Binder.of(
              scope.name(last), Term.app(scope.library("above"), higher, scope.type(last.type()))));
    }
    Precondition precondition = Precondition.of(out, fun.global());
    if (precondition != null) {
      binders.add(precondition.binder(scope, parameters));
    }
    Set<String> taken = new HashSet<>(Set.of(name));
    parameters.forEach(x -> taken.add(scope.name(x)));
    return new Sentence.Function(
        name,
        binders,
        termination.result(fun, scope, parameters),
        termination.by(fun, scope, parameters),
        Clauses.of(scope, clauses, taken, precondition != null));
  }

  private static Origin extent(List<? extends Definition> group) {
    return group.stream()
        .map(definition -> definition.origin().span())
        .filter(Objects::nonNull)
        .reduce((a, b) -> a.source() == b.source() ? a.to(b) : a)
        .map(Origin::at)
        .orElse(Origin.NONE);
  }
}
