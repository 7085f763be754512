package smltocoq.translate.inductives;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Tactic;
import smltocoq.gallina.Term;
import smltocoq.source.Span;
import smltocoq.translate.datatypes.AdmittedEquality;
import smltocoq.translate.datatypes.DatatypeGroup;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.records.FreshNames;
import smltocoq.translate.state.Output;

/**
 * The instances of {@code Inhabited}, {@code Eq} and {@code EqReflects} for a group. A recursive
 * one binds itself as a local instance, and leaves its constructors' arguments to class resolution.
 */
final class DerivedInstances {
  private final GroupTerms words;
  private final Output out;
  private final DatatypeGroup group;
  private final @Nullable Span span;
  private final String suffix;

  DerivedInstances(GroupTerms words, @Nullable Span span) {
    this(words, span, "");
  }

  /**
   * @param suffix what the instances' names end in
   */
  DerivedInstances(GroupTerms words, @Nullable Span span, String suffix) {
    this.suffix = suffix;
    this.words = words;
    this.out = words.out();
    this.group = words.group();
    this.span = span;
  }

  void emit() {
    emitInhabited();
    if (AdmittedEquality.isAdmitted(out, group)) {
      emitEquality();
      out.note(
          "derived equality",
          span,
          "Coq's `=` is a statement, not a test. "
              + Inductives.quoted(group)
              + " gets the test `=?`, and `eqb_eq` says that it holds just of equal values.");
    }
  }

  void emitInhabited() {
    new Inhabitants(words).emit(suffix);
  }

  void emitEquality() {
    derive(new ComparisonMethods.Test(words));
    derive(new ComparisonMethods.Reflection(words));
  }

  /** Emits the method's instances, and returns one of the constants that it declares for them. */
  Entity derive(DerivedMethod method) {
    return group.isMutual() ? deriveTogether(method) : deriveAlone(method, group.members().get(0));
  }

  /** The shared parameters stay outside the {@code fix}, so that other types can nest in this. */
  private Entity deriveAlone(DerivedMethod method, TypeDef def) {
    FreshNames fresh = new FreshNames(out);
    List<Binder> shared = words.constrained(words.shared(), method.classes(), fresh, true);
    List<TyVar> varying = group.varying(def);
    if (varying.isEmpty() && method.tactic().isPresent()) {
      return instance(method, def, shared, new Term.Ltac(Tactic.call(method.tactic().get())));
    }
    Term.Recursive function =
        function(method, def, List.of(fresh.name("go")), group.shared(), fresh);
    List<Binder> rest = words.constrained(varying, method.classes(), fresh, true);
    int holes = varying.size() * (1 + method.classes().size());
    Term body = Term.app(words.recursion(List.of(function), 0), holes(holes));
    return instance(method, def, GroupTerms.joined(shared, rest), body);
  }

  /** A {@code Fixpoint} is checked once, where a {@code fix} would be checked for each member. */
  private Entity deriveTogether(DerivedMethod method) {
    List<Helper> helpers =
        group.members().stream()
            .map(def -> new Helper(method.prefix() + "_" + def.name() + "_fix"))
            .toList();
    Names.define(
        out,
        helpers,
        () -> {
          List<String> names = helpers.stream().map(h -> Names.declared(out, h)).toList();
          out.emit(
              new Sentence.Fixpoint(
                  false,
                  group.members().stream()
                      .map(def -> function(method, def, names, 0, new FreshNames(out)))
                      .toList()));
        });
    for (int i = 0; i < helpers.size(); i++) {
      TypeDef def = group.members().get(i);
      List<TyVar> own = own(def, 0);
      instance(
          method,
          def,
          words.constrained(own, method.classes(), new FreshNames(out), true),
          Term.app(words.ref(helpers.get(i)), holes(own.size() * (1 + method.classes().size()))));
    }
    return helpers.get(0);
  }

  /** The method for one member, taking its parameters from position {@code first} on. */
  private Term.Recursive function(
      DerivedMethod method, TypeDef def, List<String> functions, int first, FreshNames outer) {
    FreshNames fresh = outer.branch();
    List<Binder> binders =
        new ArrayList<>(words.constrained(own(def, first), method.classes(), fresh, false));
    List<String> names = method.operandHints().stream().map(fresh::name).toList();
    binders.add(Binder.explicit(names, method.operand(def)));
    List<Term> operands = Term.refs(names);
    List<String> instances = functions.stream().map(unused -> fresh.name("self")).toList();
    Term result = method.result(def, operands);
    Term body = method.body(def, operands, fresh);
    for (int i = 0; group.isRecursive() && i < functions.size(); i++) {
      TypeDef member = group.members().get(i);
      Term type =
          Term.forall(
              words.constrained(own(member, first), method.classes(), fresh.branch(), false),
              goal(method, member));
      // Coq would show a tactic an anonymous instance under a name that may be the program's.
      body = new Term.Let(instances.get(i), List.of(), type, Term.ref(functions.get(i)), body);
    }
    String name = functions.get(group.members().indexOf(def));
    return new Term.Recursive(name, binders, names.get(0), result, body);
  }

  private Entity instance(DerivedMethod method, TypeDef def, List<Binder> binders, Term body) {
    Helper instance = new Helper(method.prefix() + "_" + def.name() + suffix);
    Names.define(
        out, instance, name -> new Sentence.Instance(name, binders, goal(method, def), body));
    return instance;
  }

  private Term goal(DerivedMethod method, TypeDef def) {
    return words.library(method.classes().get(method.classes().size() - 1), words.self(def));
  }

  private List<TyVar> own(TypeDef def, int first) {
    return group.parameters().subList(first, def.parameters().size());
  }

  private static List<Term> holes(int count) {
    return Collections.nCopies(count, Term.HOLE);
  }
}
