package smltocoq.translate.recursion.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Tactic;
import smltocoq.gallina.Term;
import smltocoq.translate.emit.DefinitionEmitter;
import smltocoq.translate.emit.ImplicitBinders;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.names.Names;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.logic.Formula;
import smltocoq.translate.recursion.logic.SymbolicValue;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Shape;
import smltocoq.translate.state.Table;
import smltocoq.translate.terms.Precondition;
import smltocoq.translate.terms.TermScope;

/**
 * Lemmas on how large the results of the program's own functions are, such as a merge sort needs of
 * its {@code split}, or a heap sort of its {@code deleteMin}. They are worked out when no measure
 * is found without them, and printed on first need.
 */
public final class LengthLemmas {
  private static final Table<Global, Fun> DEFINITIONS = new Table<>();
  private static final Table<Lemma, ResultLengths> KNOWN = new Table<>();
  private static final Table<Lemma, Helper> PRINTED = new Table<>();

  private final TerminationAnalysis analysis;
  private final Map<Lemma, ResultLengths> assumed = new HashMap<>();
  private final Set<Lemma> used = new LinkedHashSet<>();
  private boolean allowed;
  private boolean missed;

  /** Whether only those already {@link #used} may be drawn on. */
  private boolean closed;

  LengthLemmas(TerminationAnalysis analysis) {
    this.analysis = analysis;
  }

  /** Records a function, in the clauses by which its eliminator goes. */
  public static void remember(Output out, Fun fun) {
    boolean inferable =
        new Ty.Tuple(fun.parameterTypes()).variables().containsAll(fun.resultType().variables());
    if (inferable
        && out.concessions().shape() != Shape.NO_PRINCIPLE
        && Precondition.of(out, fun.global()) == null) {
      DEFINITIONS.put(out, fun.global(), fun);
    }
  }

  /** Whether the function has been recorded, which shows that Equations copes with its body. */
  public static boolean isRemembered(Output out, Fun fun) {
    return DEFINITIONS.has(out, fun.global());
  }

  /** Lets the analysis use lemmas from now on, and says whether it has missed one so far. */
  public boolean allow() {
    allowed = true;
    return missed;
  }

  /** Takes the bounds as the induction hypothesis for calls of the function. */
  void assume(Lemma lemma, ResultLengths lengths) {
    assumed.put(lemma, lengths);
  }

  /** The lemmas that have been drawn on. */
  List<Lemma> used() {
    return List.copyOf(used);
  }

  /** Gives up each lemma without which the proof still goes through. */
  public void keepNeeded(BooleanSupplier proof) {
    closed = true;
    List<Lemma> all = used();
    for (Lemma lemma : all) {
      used.remove(lemma);
      if (!proof.getAsBoolean()) {
        used.add(lemma);
      }
    }
  }

  /** What is known of a call of the program's own. */
  Formula about(LemmaKind kind, SymbolicValue call) {
    Lemma lemma = new Lemma(kind, call.label(Global.class));
    Fun fun = DEFINITIONS.get(analysis.out, lemma.function());
    if (fun == null
        || fun.arity() != call.parts().size()
        || (kind == LemmaKind.LENGTHS && !returnsLists(fun))) {
      return Formula.of(true);
    }
    if (!allowed) {
      missed = true;
      return Formula.of(true);
    }
    ResultLengths lengths = assumed.get(lemma);
    if (lengths == null) {
      boolean own = assumed.keySet().stream().anyMatch(it -> it.function() == fun.global());
      if (own || (closed && !used.contains(lemma))) {
        return Formula.of(true);
      }
      lengths = known(analysis.out, lemma);
      if (!lengths.bounds().isEmpty()) {
        used.add(lemma);
      }
    }
    return lengths.at(analysis, call.parts(), call);
  }

  private static boolean returnsLists(Fun fun) {
    Ty result = fun.resultType().head();
    return result.is(Builtins.LIST) || result instanceof Ty.Tuple;
  }

  private static ResultLengths known(Output out, Lemma lemma) {
    ResultLengths lengths = KNOWN.get(out, lemma);
    if (lengths == null) {
      Fun fun = Objects.requireNonNull(DEFINITIONS.get(out, lemma.function()));
      lengths = LengthInference.of(out, lemma.kind(), fun);
      KNOWN.put(out, lemma, lengths);
    }
    return lengths;
  }

  /** Emits the lemmas that the group's obligations may need. */
  public void emitFor(RecursiveGroup group) {
    for (Lemma lemma : used) {
      emit(lemma);
      analysis.out.note(
          lemma.kind().noun + " lemma",
          group.origin().span(),
          "That %s ends depends on the %s of what `%s` returns. The derived lemma `%s` bounds it, by induction; `:show --all` prints it."
              .formatted(
                  group.quoted(),
                  lemma.kind().noun,
                  lemma.function().name(),
                  Names.declared(
                      analysis.out, Objects.requireNonNull(PRINTED.get(analysis.out, lemma)))));
    }
  }

  private void emit(Lemma lemma) {
    Output out = analysis.out;
    Helper printed = PRINTED.get(out, lemma);
    if (printed != null && Names.reachable(out, printed)) {
      return;
    }
    Fun fun = Objects.requireNonNull(DEFINITIONS.get(out, lemma.function()));
    ResultLengths lengths = known(out, lemma);
    lengths.uses().forEach(this::emit);
    lengths.weights().forEach(weight -> SizeFunctions.require(out, weight));
    Helper helper = new Helper(Spelling.identifier(fun.global().name()) + lemma.kind().suffix);
    PRINTED.put(out, lemma, helper);
    Names.define(
        out,
        helper,
        name ->
            TermScope.build(out, scope -> lemma(scope, lemma.kind(), name, fun, lengths))
                .derived());
  }

  private static Sentence lemma(
      TermScope outer, LemmaKind kind, String name, Fun fun, ResultLengths lengths) {
    ImplicitBinders header = ImplicitBinders.of(outer, fun.global());
    List<Local> parameters = DefinitionEmitter.parameters(fun);
    TermScope scope = header.scope().bind(parameters);
    List<Binder> binders = new ArrayList<>(header.binders());
    binders.addAll(scope.binders(parameters));
    List<Expr> arguments = parameters.stream().map(Exprs::variable).toList();
    Expr call = Exprs.call(fun.global(), arguments);
    Term statement =
        Term.app(
            scope.library(kind.typeClass),
            scope.term(call),
            lengths.proposition(scope, arguments, call));
    Sentence.Proof proof = Sentence.Proof.qed(Tactic.call(kind.tactic));
    return new Sentence.Attributed(
        "global", new Sentence.Theorem("Instance", name, binders, statement, proof));
  }
}
