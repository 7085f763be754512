package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import smltocoq.elaborate.context.Lookup;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.elaborate.context.TyVarScope;
import smltocoq.elaborate.context.UnguardedTyVars;
import smltocoq.elaborate.unify.InferenceState;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Dialect;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.ModuleName;
import smltocoq.typed.Dec;
import smltocoq.typed.TopDec;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.InitialBasis;
import smltocoq.types.LibraryUse;
import smltocoq.types.Scheme;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.Types;

/**
 * The static semantics of SML '97 (Definition, chapters 4 and 5). A fault in the program is thrown
 * as a {@link SourceError}. Nothing reachable from a given environment is ever changed. Deeply
 * nested programs need a thread with a large stack.
 */
public final class Elaborator {
  private static final int MAX_ATTEMPTS = 20;

  private final InitialBasis basis;

  public Elaborator(InitialBasis basis) {
    this.basis = basis;
  }

  /** For questions about names, as they are in a dialect. A phrase has its own. */
  public Elaborator in(Dialect dialect) {
    return new Elaborator(basis.in(dialect));
  }

  /** Elaborates declarations in order. Overloading is resolved at each top-level semicolon. */
  public Elaborated elaborate(Env env, List<smltocoq.syntax.TopDec> decs) {
    List<TopDec> typed = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    List<LibraryUse> uses = new ArrayList<>();
    Env current = env;
    int start = 0;
    for (int end = 1; end <= decs.size(); end++) {
      if (end == decs.size() || decs.get(end - 1).endsUnit()) {
        List<smltocoq.syntax.TopDec> unit = decs.subList(start, end);
        Elaborated done = attempt(current, unit.get(0).span(), context -> unit(context, unit));
        typed.addAll(done.decs());
        warnings.addAll(done.warnings());
        uses.addAll(done.uses());
        current = done.env();
        start = end;
      }
    }
    return new Elaborated(List.copyOf(typed), current, List.copyOf(warnings), List.copyOf(uses));
  }

  /** The most general type of an expression, whether or not it is a value. */
  public Scheme typeOf(Env env, smltocoq.syntax.Exp exp) {
    return attempt(
        env,
        exp.span(),
        context -> {
          TyVarScope scope =
              new TyVarScope(context, List.of(), new UnguardedTyVars().exp(exp).names());
          Type type = new ExpressionRules(scope.context()).infer(exp).type();
          scope.generalise(List.of(type));
          context.inference().settle();
          return new Scheme(Types.variables(type), type);
        });
  }

  /** What a possibly qualified name means, in each name space where it is bound. */
  public List<Binding> lookup(Env env, String longName) {
    return new Lookup(basis, env).meanings(longName);
  }

  /** What a name means before any declaration, apart from the modules of the library. */
  public List<Binding> builtIn(String name) {
    return new Lookup(basis, Env.EMPTY).outsideLibrary(name);
  }

  /** Whether a standard structure or signature of this name is not provided. */
  public boolean isUnsupported(String module) {
    return new Lookup(basis, Env.EMPTY).isUnsupported(module);
  }

  /** Whether the library has a module of this name for a program that declares none. */
  public boolean isInLibrary(ModuleName name) {
    return basis.libraryNames().contains(name);
  }

  /** The possibly qualified names in scope that start with the prefix, sorted. */
  public List<String> completions(Env env, String prefix) {
    return new Lookup(basis, env).completions(prefix);
  }

  /**
   * A flexible record cannot be generalised before its labels are known. When a later use reveals
   * them, the work starts again with that knowledge.
   */
  private <T> T attempt(Env env, Span place, Function<StaticContext, T> work) {
    Map<Span, List<String>> labels = new HashMap<>();
    for (int attempts = 1; ; attempts++) {
      InferenceState inference = new InferenceState(labels);
      try {
        T result =
            work.apply(StaticContext.top(basis.in(place.source().dialect()), inference, env));
        if (attempts == MAX_ATTEMPTS || !inference.learnLabels()) {
          return result;
        }
      } catch (SourceError error) {
        if (attempts == MAX_ATTEMPTS || !inference.learnLabels()) {
          throw error;
        }
      }
    }
  }

  /** Rules 87 to 89. */
  private static Elaborated unit(StaticContext start, List<smltocoq.syntax.TopDec> decs) {
    InferenceState inference = start.inference();
    List<TopDec> typed = new ArrayList<>();
    StaticContext context = start;
    for (smltocoq.syntax.TopDec dec : decs) {
      inference.budget().renew();
      Declared<Dec> declared = dec.dec().accept(new DeclarationRules(context));
      List<Binding> bindings = declared.bindings();
      typed.add(
          new TopDec(declared.tree(), bindings, dec.comments(), dec.isExpression(), dec.span()));
      context = context.plus(bindings);
    }
    List<TopDec> open = typed.stream().filter(Elaborator::hasUnknownType).toList();
    inference.settle();
    open.forEach(dec -> warnOfUndetermined(dec, inference));
    return new Elaborated(typed, context.env(), inference.warnings(), inference.uses());
  }

  private static boolean hasUnknownType(TopDec dec) {
    for (Binding binding : dec.bindings()) {
      if (binding instanceof Binding.Value value
          && !InferenceState.unknowns(value.scheme().body()).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static void warnOfUndetermined(TopDec dec, InferenceState inference) {
    for (Binding binding : dec.bindings()) {
      if (binding instanceof Binding.Value value
          && Types.names(value.scheme().body()).contains(TyName.UNDETERMINED)) {
        inference.warn(
            Diagnostic.warning(
                    dec.span(),
                    "`%s` cannot be polymorphic because it is computed (the value restriction): its type is `%s`"
                        .formatted(value.name(), value.scheme()),
                    value.scheme().body().head() instanceof Type.Arrow
                        ? "give it an argument, as in `fun f x = ... x`, or write the type you mean"
                        : "write the type you mean, as in `val xs : int list = ...`")
                .withCause(Cause.VALUE_RESTRICTION));
      }
    }
  }
}
