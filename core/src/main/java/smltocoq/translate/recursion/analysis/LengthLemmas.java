package smltocoq.translate.recursion.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
 * Lemmas on how long the results of the program's own list functions are, such as a merge sort
 * needs of its {@code split}. They are worked out when no measure is found without them, and
 * printed on first need.
 */
public final class LengthLemmas {
  private static final Table<Global, Fun> DEFINITIONS = new Table<>();
  private static final Table<Global, ResultLengths> KNOWN = new Table<>();
  private static final Table<Global, Helper> PRINTED = new Table<>();

  private final TerminationAnalysis analysis;
  private final Map<Global, ResultLengths> assumed = new HashMap<>();
  private final Set<Global> used = new LinkedHashSet<>();
  private boolean allowed;
  private boolean missed;

  LengthLemmas(TerminationAnalysis analysis) {
    this.analysis = analysis;
  }

  /** Records a function, in the clauses by which its eliminator goes. */
  public static void remember(Output out, Fun fun) {
    boolean inferable =
        new Ty.Tuple(fun.parameterTypes()).variables().containsAll(fun.resultType().variables());
    Ty result = fun.resultType().head();
    if ((result.is(Builtins.LIST) || result instanceof Ty.Tuple)
        && inferable
        && out.concessions().shape() != Shape.NO_PRINCIPLE
        && Precondition.of(out, fun.global()) == null) {
      DEFINITIONS.put(out, fun.global(), fun);
    }
  }

  /** Lets the analysis use lemmas from now on, and says whether it has missed one so far. */
  public boolean allow() {
    allowed = true;
    return missed;
  }

  /** Takes the bounds as the induction hypothesis for calls of the function. */
  void assume(Global function, ResultLengths lengths) {
    assumed.put(function, lengths);
  }

  /** The functions whose lemmas have been drawn on. */
  List<Global> used() {
    return List.copyOf(used);
  }

  /** What is known of a call of the program's own. */
  Formula about(SymbolicValue call) {
    Global function = call.label(Global.class);
    Fun fun = DEFINITIONS.get(analysis.out, function);
    if (fun == null || fun.arity() != call.parts().size()) {
      return Formula.of(true);
    }
    if (!allowed) {
      missed = true;
      return Formula.of(true);
    }
    ResultLengths lengths = assumed.get(function);
    if (lengths == null) {
      lengths = known(fun);
      if (!lengths.bounds().isEmpty()) {
        used.add(function);
      }
    }
    return lengths.at(analysis, call.parts(), call);
  }

  private ResultLengths known(Fun fun) {
    ResultLengths lengths = KNOWN.get(analysis.out, fun.global());
    if (lengths == null) {
      lengths = LengthInference.of(analysis.out, fun);
      KNOWN.put(analysis.out, fun.global(), lengths);
    }
    return lengths;
  }

  /** Emits the lemmas that the group's obligations may need. */
  public void emitFor(RecursiveGroup group) {
    for (Global function : used) {
      emit(function);
      analysis.out.note(
          "length lemma",
          group.origin().span(),
          "That %s ends depends on the length of what `%s` returns. The derived lemma `%s` bounds it, by induction; `:show --all` prints it."
              .formatted(
                  group.quoted(),
                  function.name(),
                  Names.declared(
                      analysis.out, Objects.requireNonNull(PRINTED.get(analysis.out, function)))));
    }
  }

  private void emit(Global function) {
    Output out = analysis.out;
    Helper printed = PRINTED.get(out, function);
    if (printed != null && Names.reachable(out, printed)) {
      return;
    }
    Fun fun = Objects.requireNonNull(DEFINITIONS.get(out, function));
    ResultLengths lengths = known(fun);
    lengths.uses().forEach(this::emit);
    Helper lemma = new Helper(Spelling.identifier(function.name()) + "_shrinks");
    PRINTED.put(out, function, lemma);
    Names.define(
        out,
        lemma,
        name -> TermScope.build(out, scope -> lemma(scope, name, fun, lengths)).derived());
  }

  private static Sentence lemma(TermScope outer, String name, Fun fun, ResultLengths lengths) {
    ImplicitBinders header = ImplicitBinders.of(outer, fun.global());
    List<Local> parameters = DefinitionEmitter.parameters(fun);
    TermScope scope = header.scope().bind(parameters);
    List<Binder> binders = new ArrayList<>(header.binders());
    binders.addAll(scope.binders(parameters));
    List<Expr> arguments = parameters.stream().map(Exprs::variable).toList();
    Expr call = Exprs.call(fun.global(), arguments);
    Term statement =
        Term.app(
            scope.library("Shrinks"),
            scope.term(call),
            lengths.proposition(scope, arguments, call));
    Sentence.Proof proof = Sentence.Proof.qed(Tactic.call("sml_lengths"));
    return new Sentence.Attributed(
        "global", new Sentence.Theorem("Instance", name, binders, statement, proof));
  }
}
