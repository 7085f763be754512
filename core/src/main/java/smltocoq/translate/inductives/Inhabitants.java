package smltocoq.translate.inductives;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.datatypes.InhabitantConditions;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.records.FreshNames;

/**
 * The {@code Inhabited} instances of a group, from the witnesses that {@link Inhabitation} finds.
 */
final class Inhabitants {

  private final GroupTerms words;
  private final Map<TypeDef, Inhabitation.Witness> witnesses;

  Inhabitants(GroupTerms words) {
    this.words = words;
    this.witnesses = Inhabitation.witnesses(words.out(), words.group());
  }

  void emit(String suffix) {
    witnesses.forEach(
        (def, witness) -> {
          FreshNames fresh = new FreshNames(words.out());
          List<Binder> binders = binders(own(def), needs(def), fresh, true);
          Term body = witness.infinite() ? corecursion(def, fresh) : built(witness);
          Names.define(
              words.out(),
              new Helper("inhabited_" + def.name() + suffix),
              name -> new Sentence.Instance(name, binders, goal(def), body));
        });
  }

  /** The shared parameters stay outside the {@code cofix}, so that other types can nest in this. */
  private Term corecursion(TypeDef chosen, FreshNames fresh) {
    Map<TypeDef, String> names = new LinkedHashMap<>();
    witnesses.forEach(
        (def, witness) -> {
          if (witness.infinite()) {
            names.put(def, fresh.name("go"));
          }
        });
    List<Term.Recursive> functions = new ArrayList<>();
    names.forEach(
        (def, name) -> {
          FreshNames inner = fresh.branch();
          List<Binder> binders = recursionBinders(def, inner);
          Term body = built(witness(def));
          for (Map.Entry<TypeDef, String> each : names.entrySet()) {
            Term type =
                Term.forall(recursionBinders(each.getKey(), inner.branch()), goal(each.getKey()));
            body = new Term.Let("_", List.of(), type, Term.ref(each.getValue()), body);
          }
          functions.add(new Term.Recursive(name, binders, null, words.self(def), body));
        });
    int arguments = varying(chosen).size() + varyingNeeds(chosen).size();
    return Term.app(
        new Term.Fix(true, functions, Objects.requireNonNull(names.get(chosen))),
        Collections.nCopies(arguments, Term.HOLE));
  }

  private List<Binder> recursionBinders(TypeDef def, FreshNames fresh) {
    return binders(varying(def), varyingNeeds(def), fresh, false);
  }

  private List<Binder> binders(
      List<TyVar> variables, List<Ty> needs, FreshNames fresh, boolean implicit) {
    List<Binder> binders =
        new ArrayList<>(words.constrained(variables, List.of(), fresh, implicit));
    needs.forEach(need -> binders.add(words.hypothesis("Inhabited", need, fresh, implicit)));
    return binders;
  }

  private List<TyVar> own(TypeDef def) {
    return words.group().self(def).variables();
  }

  private List<Ty> needs(TypeDef def) {
    return witness(def).needs().stream()
        .filter(need -> !InhabitantConditions.isGranted(words.out(), need))
        .toList();
  }

  /** Members of a group differ in what they need, so each takes all that it does. */
  private List<TyVar> varying(TypeDef def) {
    return words.group().isMutual() ? own(def) : words.group().varying(def);
  }

  private List<Ty> varyingNeeds(TypeDef def) {
    return needs(def).stream()
        .filter(
            need ->
                words.group().isMutual() || !Collections.disjoint(need.variables(), varying(def)))
        .toList();
  }

  private Term built(Inhabitation.Witness witness) {
    Term any = words.library("inhabitant");
    Term term = words.built(witness.constructor(), any);
    for (int i = witness.detours().size() - 1; i >= 0; i--) {
      Inhabitation.Detour detour = witness.detours().get(i);
      Term type = words.library("Inhabited", words.type(detour.container()));
      term = new Term.Let("_", List.of(), type, words.built(detour.constructor(), any), term);
    }
    return term;
  }

  private Term goal(TypeDef def) {
    return words.library("Inhabited", words.self(def));
  }

  private Inhabitation.Witness witness(TypeDef def) {
    return Objects.requireNonNull(witnesses.get(def));
  }
}
