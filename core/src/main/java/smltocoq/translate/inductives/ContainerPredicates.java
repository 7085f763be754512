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
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.records.FreshNames;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * "Every element satisfies {@code P}", for each type that a datatype can be nested in. Lists have
 * {@code Forall}; the program's own {@code tree} gets a {@code tree_all} on first need.
 */
final class ContainerPredicates {
  private record Key(TypeDef container, List<Integer> positions) {}

  private record Predicate(Helper all, Helper intro) {}

  private static final Table<Key, Predicate> DECLARED = new Table<>();

  private final GroupTerms words;
  private final TypeDef container;
  private final FreshNames fresh;
  private final Map<Ty, Hypothesis> elements = new HashMap<>();
  private final List<Term> predicates = new ArrayList<>();
  private final List<Binder> predicateBinders = new ArrayList<>();
  private final List<Binder> proverBinders = new ArrayList<>();

  private ContainerPredicates(Output out, Key key) {
    this.container = key.container();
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

  /** The hypothesis for a container, given those for its arguments at these positions. */
  static Hypothesis all(
      GroupTerms words,
      Ty.App type,
      List<Integer> positions,
      List<Term> predicates,
      List<Term> provers) {
    List<Term> both = GroupTerms.joined(predicates, provers);
    if (type.def().isBasis()) {
      String all = type.is(Builtins.LIST) ? "Forall" : type.def().name() + "_all";
      return Hypothesis.of(
          Term.app(words.library(all), predicates), Term.app(words.library(all + "_intro"), both));
    }
    Predicate predicate = declared(words.out(), new Key(type.def(), positions));
    List<Term> varying =
        type.parts().stream()
            .skip(DatatypeGroup.of(words.out(), type.def()).shared())
            .map(words::type)
            .toList();
    return Hypothesis.of(
        Term.app(words.ref(predicate.all()), GroupTerms.joined(predicates, varying)),
        Term.app(words.ref(predicate.intro()), GroupTerms.joined(both, varying)));
  }

  private static Predicate declared(Output out, Key key) {
    Predicate known = DECLARED.get(out, key);
    if (known != null && Names.reachable(out, known.all())) {
      return known;
    }
    String name = key.container().name() + "_all";
    Predicate predicate = new Predicate(new Helper(name), new Helper(name + "_intro"));
    ContainerPredicates builder = new ContainerPredicates(out, key);
    builder.declareAll(predicate.all());
    builder.declareIntro(predicate);
    DECLARED.put(out, key, predicate);
    return predicate;
  }

  private void declareAll(Helper all) {
    Term body = traversal(Hypothesis::claim, x -> Term.PROP);
    declare(all, predicateBinders, body);
  }

  private void declareIntro(Predicate predicate) {
    Term all = words.at(Term.app(words.ref(predicate.all()), predicates), self());
    Term body = traversal(Hypothesis::proof, x -> Term.app(all, x));
    declare(predicate.intro(), GroupTerms.joined(predicateBinders, proverBinders), body);
  }

  private void declare(Helper helper, List<Binder> binders, Term body) {
    List<Binder> all = GroupTerms.joined(words.implicit(words.shared()), binders);
    Names.define(words.out(), helper, name -> new Sentence.Definition(name, all, null, body));
  }

  /** The recursion that gives one side, claim or proof, of what holds of all the parts. */
  private Term traversal(
      Function<Hypothesis, UnaryOperator<Term>> side, UnaryOperator<Term> result) {
    FreshNames names = fresh.branch();
    String go = names.name("go");
    String x = names.name("x");
    Hypotheses hypotheses =
        new Hypotheses(
            words,
            type ->
                words.group().isMember(type)
                    ? Optional.of(words.at(Term.ref(go), type)).map(f -> Hypothesis.of(f, f))
                    : Optional.ofNullable(elements.get(type)));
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
