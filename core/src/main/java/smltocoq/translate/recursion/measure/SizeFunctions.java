package smltocoq.translate.recursion.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Operator;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.recursion.group.DatatypeFamilies;
import smltocoq.translate.recursion.group.SmallExprs;
import smltocoq.translate.recursion.logic.Weight;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.translate.terms.TermScope;

/** The size functions of datatypes, which are printed on first need, and sizes as terms. */
final class SizeFunctions {
  private static final Table<TypeDef, Helper> FUNCTIONS = new Table<>();

  private SizeFunctions() {}

  /** Emits the functions that {@link #term} will refer to for this weight. */
  static void require(Output out, Weight weight) {
    weight.parts().forEach(part -> require(out, part));
    if (weight.kind() != Weight.Kind.DATA) {
      return;
    }
    Helper known = FUNCTIONS.get(out, weight.def());
    if (known == null || !Names.reachable(out, known)) {
      define(out, weight.def());
    }
  }

  /** The size of {@code value}, a {@code nat}; its sums are to be read in that scope. */
  static Term term(TermScope scope, Weight weight, Expr value) {
    if (weight.kind() != Weight.Kind.PRODUCT) {
      return Term.app(function(scope, weight, value.type()), scope.term(value));
    }
    List<Term> summands = new ArrayList<>();
    for (int i = 0; i < weight.parts().size(); i++) {
      if (weight.parts().get(i).counts()) {
        summands.add(term(scope, weight.parts().get(i), SmallExprs.select(value, i)));
      }
    }
    return Term.join(Operator.PLUS, summands);
  }

  static Term natural(Term sum) {
    return sum instanceof Term.Infix ? Term.scoped(sum, "nat") : sum;
  }

  private static Term function(TermScope scope, Weight weight, Ty type) {
    if (weight.kind() == Weight.Kind.DATA) {
      return scope.ref(Objects.requireNonNull(FUNCTIONS.get(scope.out(), weight.def())));
    }
    if (weight.isLength()) {
      return scope.library("length");
    }
    Term container = scope.library(weight.kind() == Weight.Kind.LIST ? "list_size" : "option_size");
    Weight inner = weight.parts().get(0);
    Ty elements = type.head().parts().get(0);
    if (inner.kind() == Weight.Kind.DATA) {
      return Term.app(container, function(scope, inner, elements));
    }
    Local element = Hints.variable(elements);
    TermScope within = scope.bind(List.of(element));
    Term size = natural(term(within, inner, Exprs.variable(element)));
    return Term.app(container, Term.fun(within.name(element), size));
  }

  private static void define(Output out, TypeDef def) {
    List<TypeDef> family = DatatypeFamilies.COUNTED.of(def);
    List<TypeDef> members = family.isEmpty() ? List.of(def) : family;
    List<Helper> names = new ArrayList<>();
    for (TypeDef member : members) {
      member.constructors().forEach(c -> requireOthers(out, Weight.under(out, c), members));
    }
    for (TypeDef member : members) {
      Helper name = new Helper(Spelling.identifier(member.name()) + "_size");
      names.add(name);
      FUNCTIONS.put(out, member, name);
    }
    Names.define(
        out,
        names,
        () -> {
          List<Term.Recursive> functions =
              members.stream()
                  .map(member -> TermScope.build(out, scope -> definition(scope, member)))
                  .toList();
          Term.Recursive only = functions.get(0);
          Sentence sentence =
              family.isEmpty()
                  ? new Sentence.Definition(only.name(), only.binders(), only.type(), only.body())
                  : new Sentence.Fixpoint(false, functions);
          out.emit(sentence.derived());
        });
  }

  private static void requireOthers(Output out, Weight weight, List<TypeDef> members) {
    weight.parts().forEach(part -> requireOthers(out, part, members));
    if (weight.kind() == Weight.Kind.DATA && !members.contains(weight.def())) {
      require(out, weight);
    }
  }

  private static Term.Recursive definition(TermScope outer, TypeDef def) {
    Output out = outer.out();
    Local value = Hints.variable(def.self());
    TermScope scope = outer.withTypeVariables(def.parameters()).bind(List.of(value));
    List<Binder> binders = new ArrayList<>();
    if (!def.parameters().isEmpty()) {
      binders.add(
          Binder.implicit(
              def.parameters().stream().map(v -> Objects.requireNonNull(scope.name(v))).toList()));
    }
    binders.add(Binder.of(scope.name(value), scope.type(def.self())));
    List<Term.Case> cases = new ArrayList<>();
    for (Global constructor : def.constructors()) {
      Weight weight = Weight.under(out, constructor);
      if (weight.counts()) {
        Local argument = Local.fresh("a", DatatypeFamilies.argument(constructor, def.self()));
        TermScope inner = scope.bind(List.of(argument));
        Term size =
            Term.infix(
                term(inner, weight, Exprs.variable(argument)),
                Operator.PLUS,
                Term.integer(weight.fields()));
        Pat pattern = new Pat.Con(constructor, List.of(new Pat.Var(argument)), def.self());
        cases.add(Term.when(inner.pattern(pattern), size));
      }
    }
    if (cases.size() < def.constructors().size()) {
      cases.add(Term.when(Term.HOLE, Term.integer(0)));
    }
    String name = Names.declared(out, Objects.requireNonNull(FUNCTIONS.get(out, def)));
    Term body = Term.scoped(Term.match(Term.ref(scope.name(value)), cases), "nat");
    return new Term.Recursive(name, binders, null, scope.library("nat"), body);
  }
}
