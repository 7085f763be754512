package smltocoq.translate.inductives;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.source.Span;
import smltocoq.translate.datatypes.DatatypeGroup;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.records.FreshNames;

/**
 * Induction principles with a hypothesis for every recursive part. Coq's own have none for a part
 * inside a tuple or a list, which is where SML keeps them all.
 */
final class InductionPrinciples {
  /** A principle's premises, and for each of its types the conclusion and its proof. */
  private record Principle(List<Binder> premises, List<Term> conclusions, List<Term> proofs) {}

  private final GroupTerms words;
  private final DatatypeGroup group;
  private final @Nullable Span span;

  InductionPrinciples(GroupTerms words, @Nullable Span span) {
    this.words = words;
    this.group = words.group();
    this.span = span;
  }

  /** Whether Coq's principle would lack a hypothesis. */
  static boolean isNeeded(DatatypeGroup group) {
    return group.isMutual()
        || group.arguments().anyMatch(type -> group.occursIn(type) && !group.isMember(type));
  }

  /** Emits {@code t_ind} for each member. */
  void emit() {
    for (TypeDef def : group.members()) {
      String name = Names.declared(words.out(), def) + "_ind";
      Principle principle = principle(List.of(def));
      words
          .out()
          .emit(
              new Sentence.Definition(
                  name,
                  principle.premises(),
                  principle.conclusions().get(0),
                  principle.proofs().get(0)));
      if (!group.isMutual()) {
        note(
            "Coq's own induction principle has no hypothesis for a `"
                + def.name()
                + "` inside a tuple or a container. `"
                + name
                + "` has them all, and `induction` uses it.");
      }
    }
    if (group.isMutual()) {
      emitCombined();
    }
  }

  private void emitCombined() {
    Principle principle = principle(group.members());
    List<Hypothesis> each = new ArrayList<>();
    for (int i = 0; i < group.members().size(); i++) {
      Term conclusion = principle.conclusions().get(i);
      Term proof = principle.proofs().get(i);
      each.add(new Hypothesis(x -> conclusion, x -> proof));
    }
    Hypothesis all = Hypothesis.all(words, each);
    Helper combined =
        Helper.rebinding(
            group.members().stream().map(TypeDef::name).collect(Collectors.joining("_"))
                + "_mutind");
    Names.define(
        words.out(),
        combined,
        name ->
            new Sentence.Definition(
                name,
                principle.premises(),
                all.claim().apply(Term.HOLE),
                all.proof().apply(Term.HOLE)));
    note(
        "`induction` on one of these types gives hypotheses for that type alone. To prove a"
            + " statement about each of them at once, apply `"
            + Names.declared(words.out(), combined)
            + "` to their conjunction.");
  }

  private Principle principle(List<TypeDef> types) {
    FreshNames fresh = new FreshNames(words.out());
    List<Binder> premises = new ArrayList<>(words.explicit(words.shared()));
    List<String> motives = new ArrayList<>();
    List<String> provers = new ArrayList<>();
    for (TypeDef def : types) {
      String motive = fresh.name("P");
      motives.add(motive);
      provers.add(fresh.name("go"));
      premises.add(Binder.of(motive, general(def, Term.arrow(words.self(def), Term.PROP))));
    }
    Function<Ty, Optional<Hypothesis>> known =
        type -> {
          int i = type instanceof Ty.App app ? types.indexOf(app.def()) : -1;
          return i < 0
              ? Optional.empty()
              : Optional.of(
                  Hypothesis.of(
                      words.at(Term.ref(motives.get(i)), type),
                      words.at(Term.ref(provers.get(i)), type)));
        };
    Hypotheses hypotheses = new Hypotheses(words, known, type -> false);
    String x = fresh.name("v");
    List<Term> conclusions = new ArrayList<>();
    List<Term.Recursive> functions = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      TypeDef def = types.get(i);
      UnaryOperator<Term> holds = known.apply(group.self(def)).orElseThrow().claim();
      List<Term.Case> cases = new ArrayList<>();
      for (Global constructor : def.constructors()) {
        String step = fresh.name("step");
        Hypotheses.Shape shape = hypotheses.shape(constructor, fresh.branch());
        premises.add(Binder.of(step, general(def, premise(shape, holds.apply(shape.pattern())))));
        cases.add(
            Term.when(shape.pattern(), use(words.at(Term.ref(step), group.self(def)), shape)));
      }
      List<Binder> binders =
          GroupTerms.joined(
              words.explicit(group.varying(def)), List.of(Binder.of(x, words.self(def))));
      Term goal = holds.apply(Term.ref(x));
      conclusions.add(Term.forall(binders, goal));
      Term match = new Term.Match(List.of(Term.ref(x)), goal, cases);
      functions.add(new Term.Recursive(provers.get(i), binders, x, goal, match));
    }
    List<Term> proofs =
        IntStream.range(0, types.size()).mapToObj(i -> words.recursion(functions, i)).toList();
    return new Principle(premises, conclusions, proofs);
  }

  private Term general(TypeDef def, Term statement) {
    return Term.forall(words.explicit(group.varying(def)), statement);
  }

  /** As in Coq's own principles, each hypothesis follows the variable that it is about. */
  private Term premise(Hypotheses.Shape shape, Term conclusion) {
    Term premise = conclusion;
    for (int i = shape.parts().size() - 1; i >= 0; i--) {
      Hypotheses.Part part = shape.parts().get(i);
      if (part.hypothesis() != null) {
        premise = Term.arrow(part.hypothesis().claim().apply(Term.ref(part.name())), premise);
      }
      List<Binder> binder = List.of(Binder.of(part.name(), words.type(part.type())));
      premise =
          premise instanceof Term.Quantified more
              ? Term.forall(GroupTerms.joined(binder, more.binders()), more.body())
              : Term.forall(binder, premise);
    }
    return premise;
  }

  private static Term use(Term step, Hypotheses.Shape shape) {
    List<Term> arguments = new ArrayList<>();
    for (Hypotheses.Part part : shape.parts()) {
      arguments.add(Term.ref(part.name()));
      if (part.hypothesis() != null) {
        arguments.add(part.hypothesis().proof().apply(Term.ref(part.name())));
      }
    }
    return Term.app(step, arguments);
  }

  private void note(String text) {
    words.out().note("induction", span, text);
  }
}
