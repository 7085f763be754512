package smltocoq.translate.terms;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Operator;
import smltocoq.gallina.Tactic;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.names.Names;
import smltocoq.translate.patterns.Domain;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** The implicit hypothesis that keeps a partial function's arguments in its domain. */
public record Precondition(String name, Domain domain) {
  private static final Table<Global, Precondition> OF = new Table<>();

  public static @Nullable Precondition of(Output out, Global function) {
    return OF.get(out, function);
  }

  /** Gives a function that is yet to be defined a precondition instead of its last clause. */
  public static void impose(Output out, Global function, Domain domain) {
    String name = "H";
    while (Names.isInUse(out, name)) {
      name += "'";
    }
    OF.put(out, function, new Precondition(name, domain));
  }

  /** Leaves the function total after all. */
  public static void lift(Output out, Global function) {
    OF.remove(out, function);
  }

  /** The argument of a call whose other arguments are evidently in the domain. */
  Term proof() {
    return new Term.Named(name, new Term.Ltac(Tactic.call("in_domain")));
  }

  public Binder binder(TermScope scope, List<Local> parameters) {
    List<Term> alternatives = new ArrayList<>();
    for (List<Pat> row : domain.alternatives()) {
      List<Term> demands = new ArrayList<>();
      for (int i = 0; i < row.size(); i++) {
        if (!(row.get(i) instanceof Pat.Wild)) {
          demands.add(hasShape(scope, parameters.get(i), row.get(i)));
        }
      }
      alternatives.add(Term.join(Operator.AND, demands));
    }
    return Binder.implicit(List.of(name), Term.join(Operator.OR, alternatives));
  }

  private static Term hasShape(TermScope scope, Local parameter, Pat shape) {
    List<Local> witnesses = new ArrayList<>();
    Pat named = withWitnesses(shape, witnesses);
    TermScope inner = scope.bind(witnesses);
    Term equation = Term.equal(Term.ref(inner.name(parameter)), inner.pattern(named));
    List<Binder> binders = witnesses.stream().map(y -> Binder.of(inner.name(y))).toList();
    return binders.isEmpty() ? equation : Term.exists(binders, equation);
  }

  private static Pat withWitnesses(Pat shape, List<Local> witnesses) {
    if (shape instanceof Pat.Con con
        && con.constructor().same(Builtins.CONS)
        && con.parts().get(0) instanceof Pat.Wild pair) {
      Pat parts = Pat.tuple(pair.type().head().parts().stream().<Pat>map(Pat.Wild::new).toList());
      return withWitnesses(con.withParts(List.of(parts)), witnesses);
    }
    if (!(shape instanceof Pat.Wild)) {
      return shape.map(part -> withWitnesses(part, witnesses));
    }
    Local witness = Local.fresh("y" + (witnesses.size() + 1), shape.type());
    witnesses.add(witness);
    return new Pat.Var(witness);
  }
}
