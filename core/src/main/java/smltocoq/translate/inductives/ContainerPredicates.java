package smltocoq.translate.inductives;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.datatypes.DatatypeGroup;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.records.FreshNames;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * "Every element satisfies {@code P}", for each type that a datatype can be nested in. Lists have
 * {@code Forall}; the program's own {@code tree} gets a {@code tree_all} on first need.
 *
 * <p>The predicate of a rose tree passes itself to that of its children's container. The guard
 * check must then see that one applied to each element, which {@code Forall} hides. So a container
 * whose predicate rests on {@code Forall} has a second one, such as {@code list_every}.
 */
final class ContainerPredicates {
  private record Key(TypeDef container, List<Integer> positions, boolean withoutForall) {}

  private record Predicate(Helper all, Helper intro) {}

  private static final Table<Key, Predicate> DECLARED = new Table<>();

  private final GroupTerms words;
  private final TypeDef container;
  private final boolean withoutForall;
  private final FreshNames fresh;
  private final Map<Ty, Hypothesis> elements = new HashMap<>();
  private final List<Term> predicates = new ArrayList<>();
  private final List<Binder> predicateBinders = new ArrayList<>();
  private final List<Binder> proverBinders = new ArrayList<>();

  private ContainerPredicates(Output out, Key key) {
    this.container = key.container();
    this.withoutForall = key.withoutForall();
    this.words = new GroupTerms(out, DatatypeGroup.of(out, container));
    this.fresh = new FreshNames(out);
    for (int position : key.positions()) {
      Ty element = new Ty.Var(words.group().parameters().get(position));
      String predicate = fresh.name("P");
      String prover = fresh.name("each");
      String x = fresh.branch().name("x");
      elements.put(element, Hypothesis.of(Term.ref(predicate), Term.ref(prover)));
      predicates.add(Term.ref(predicate));
      predicateBinders.add(Binder.of(predicate, Term.arrow(words.type(element), Term.PROP)));
      proverBinders.add(
          Binder.of(prover, Term.forall(List.of(Binder.of(x)), Term.app(predicate, Term.ref(x)))));
    }
  }

  /**
   * The hypothesis for a container, given those for its arguments at these positions.
   *
   * @param guarded whether the guard check must see where the predicates are applied
   */
  static Hypothesis all(
      GroupTerms words,
      Ty.App type,
      List<Integer> positions,
      List<Term> predicates,
      List<Term> provers,
      boolean guarded) {
    boolean withoutForall =
        guarded && positions.stream().anyMatch(i -> usesForall(words.out(), type.def(), i));
    List<Term> both = GroupTerms.joined(predicates, provers);
    if (type.def().isBasis()) {
      String all =
          type.is(Builtins.LIST) && !withoutForall ? "Forall" : name(type.def(), withoutForall);
      return Hypothesis.of(
          Term.app(words.library(all), predicates), Term.app(words.library(all + "_intro"), both));
    }
    Predicate predicate = declared(words.out(), new Key(type.def(), positions, withoutForall));
    List<Term> varying =
        type.parts().stream()
            .skip(DatatypeGroup.of(words.out(), type.def()).shared())
            .map(words::type)
            .toList();
    return Hypothesis.of(
        Term.app(words.ref(predicate.all()), GroupTerms.joined(predicates, varying)),
        Term.app(words.ref(predicate.intro()), GroupTerms.joined(both, varying)));
  }

  private static String name(TypeDef container, boolean withoutForall) {
    return container.name() + (withoutForall ? "_every" : "_all");
  }

  /** Whether the usual predicate of a container reaches the elements through {@code Forall}. */
  private static boolean usesForall(Output out, TypeDef container, int position) {
    if (!Inhabitation.isDatatype(container)) {
      return List.of("list", "vector", "VectorSlice.slice").contains(container.name());
    }
    DatatypeGroup group = DatatypeGroup.of(out, container);
    TyVar element = group.parameters().get(position);
    return group.arguments().anyMatch(argument -> usesForall(out, group, element, argument));
  }

  private static boolean usesForall(Output out, DatatypeGroup group, TyVar element, Ty written) {
    Ty type = written.head();
    for (int i = 0; i < type.parts().size(); i++) {
      Ty part = type.parts().get(i);
      if (part.variables().contains(element)
          && (usesForall(out, group, element, part)
              || (type instanceof Ty.App app
                  && !group.occursIn(app)
                  && usesForall(out, app.def(), i)))) {
        return true;
      }
    }
    return false;
  }

  private static Predicate declared(Output out, Key key) {
    Predicate known = DECLARED.get(out, key);
    if (known != null && Names.reachable(out, known.all())) {
      return known;
    }
    String name = name(key.container(), key.withoutForall());
    Predicate predicate = new Predicate(new Helper(name), new Helper(name + "_intro"));
    ContainerPredicates builder = new ContainerPredicates(out, key);
    builder.declareAll(predicate.all());
    builder.declareIntro(predicate);
    DECLARED.put(out, key, predicate);
    return predicate;
  }

  private void declareAll(Helper all) {
    Term body = traversal(Hypothesis::claim, go -> go, x -> Term.PROP);
    declare(all, predicateBinders, body);
  }

  private void declareIntro(Predicate predicate) {
    Term all = Term.app(words.ref(predicate.all()), predicates);
    Term body = traversal(Hypothesis::proof, go -> all, x -> Term.app(words.at(all, self()), x));
    declare(predicate.intro(), GroupTerms.joined(predicateBinders, proverBinders), body);
  }

  private void declare(Helper helper, List<Binder> binders, Term body) {
    List<Binder> all = GroupTerms.joined(words.implicit(words.shared()), binders);
    Names.define(words.out(), helper, name -> new Sentence.Definition(name, all, null, body));
  }

  /**
   * The recursion that gives one side, claim or proof, of what holds of all the parts.
   *
   * @param all the container's predicate, given the recursion's name
   */
  private Term traversal(
      Function<Hypothesis, UnaryOperator<Term>> side,
      UnaryOperator<Term> all,
      UnaryOperator<Term> result) {
    FreshNames names = fresh.branch();
    String go = names.name("go");
    String x = names.name("x");
    Hypotheses hypotheses =
        new Hypotheses(
            words,
            type ->
                words.group().isMember(type)
                    ? Optional.of(
                        Hypothesis.of(
                            words.at(all.apply(Term.ref(go)), type), words.at(Term.ref(go), type)))
                    : Optional.ofNullable(elements.get(type)),
            type -> withoutForall || words.group().occursIn(type));
    List<Term.Case> cases = new ArrayList<>();
    for (Global constructor : container.constructors()) {
      Hypotheses.Shape shape = hypotheses.shape(constructor, names.branch());
      List<Hypothesis> ofParts = new ArrayList<>();
      for (Hypotheses.Part part : shape.parts()) {
        if (part.hypothesis() != null) {
          ofParts.add(part.hypothesis().after(whole -> Term.ref(part.name())));
        }
      }
      Term body = side.apply(Hypothesis.all(words, ofParts)).apply(shape.pattern());
      cases.add(Term.when(shape.pattern(), body));
    }
    List<Binder> binders =
        GroupTerms.joined(
            words.explicit(words.group().varying(container)),
            List.of(Binder.of(x, words.type(self()))));
    Term type = result.apply(Term.ref(x));
    Term match = new Term.Match(List.of(Term.ref(x)), type, cases);
    return words.recursion(List.of(new Term.Recursive(go, binders, x, type, match)), 0);
  }

  private Ty self() {
    return words.group().self(container);
  }
}
