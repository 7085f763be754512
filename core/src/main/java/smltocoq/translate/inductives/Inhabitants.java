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
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.ir.Helper;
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

  void emit() {
    witnesses.forEach(
        (def, witness) -> {
          FreshNames fresh = new FreshNames(words.out());
          List<Binder> binders = binders(def, fresh, true);
          Term body = witness.infinite() ? corecursion(def, fresh) : built(witness);
          Names.define(
              words.out(),
              new Helper("inhabited_" + def.name()),
              name -> new Sentence.Instance(name, binders, goal(def), body));
        });
  }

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
          List<Binder> binders = binders(def, inner, false);
          Term body = built(witness(def));
          for (Map.Entry<TypeDef, String> each : names.entrySet()) {
            Term type =
                Term.forall(binders(each.getKey(), inner.branch(), false), goal(each.getKey()));
            body = new Term.Let("_", List.of(), type, Term.ref(each.getValue()), body);
          }
          functions.add(new Term.Recursive(name, binders, null, words.self(def), body));
        });
    int arguments = chosen.parameters().size() + witness(chosen).needs().size();
    return Term.app(
        new Term.Fix(true, functions, Objects.requireNonNull(names.get(chosen))),
        Collections.nCopies(arguments, Term.HOLE));
  }

  private List<Binder> binders(TypeDef def, FreshNames fresh, boolean implicit) {
    List<TyVar> own = words.group().self(def).variables();
    List<Binder> binders = new ArrayList<>(words.constrained(own, List.of(), fresh, implicit));
    witness(def)
        .needs()
        .forEach(need -> binders.add(words.hypothesis("Inhabited", need, fresh, implicit)));
    return binders;
  }

  private Term built(Inhabitation.Witness witness) {
    return words.built(witness.constructor(), words.library("inhabitant"));
  }

  private Term goal(TypeDef def) {
    return words.library("Inhabited", words.self(def));
  }

  private Inhabitation.Witness witness(TypeDef def) {
    return Objects.requireNonNull(witnesses.get(def));
  }
}
