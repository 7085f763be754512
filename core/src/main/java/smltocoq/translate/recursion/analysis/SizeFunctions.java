package smltocoq.translate.recursion.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
public final class SizeFunctions {
  private static final Table<Weight, Helper> FUNCTIONS = new Table<>();

  private SizeFunctions() {}

  /** Emits the functions that {@link #term} will refer to for this weight. */
  public static void require(Output out, Weight weight) {
    weight.parts().forEach(part -> require(out, part));
    Helper known = FUNCTIONS.get(out, weight);
    if (known != null && Names.reachable(out, known)) {
      return;
    }
    if (weight.kind() == Weight.Kind.DATA) {
      define(out, weight.def());
    } else if (weight.kind() == Weight.Kind.FIELD) {
      defineField(out, weight);
    }
  }

  /** The size of {@code value}, a {@code nat}; its sums are to be read in that scope. */
  public static Term term(TermScope scope, Weight weight, Expr value) {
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

  public static Term natural(Term sum) {
    return sum instanceof Term.Infix ? Term.scoped(sum, "nat") : sum;
  }

  private static Term function(TermScope scope, Weight weight, Ty type) {
    if (weight.datatype() != null) {
      return scope.ref(Objects.requireNonNull(FUNCTIONS.get(scope.out(), weight)));
    }
    if (weight.isLength()) {
      return scope.library("length");
    }
    Term container = scope.library(weight.kind() == Weight.Kind.LIST ? "list_size" : "option_size");
    Weight inner = weight.parts().get(0);
    Ty elements = type.head().parts().get(0);
    if (inner.datatype() != null) {
      return Term.app(container, function(scope, inner, elements));
    }
    if (!inner.counts()) {
      return Term.app(container, Term.fun("_", Term.scoped(Term.integer(0), "nat")));
    }
    Local element = Hints.variable(elements);
    TermScope within = scope.bind(List.of(element));
    Term size = natural(term(within, inner, Exprs.variable(element)));
    return Term.app(container, Term.fun(within.name(element), size));
  }

  private static void define(Output out, TypeDef def) {
    List<TypeDef> family =
        DatatypeFamilies.COUNTED.of(def).stream()
            .filter(other -> called(out, def).contains(other) && called(out, other).contains(def))
            .toList();
    List<TypeDef> members = family.isEmpty() ? List.of(def) : family;
    List<Helper> names = new ArrayList<>();
    for (TypeDef member : members) {
      member.constructors().forEach(c -> requireOthers(out, Weight.under(out, c), members));
    }
    for (TypeDef member : members) {
      Helper name = new Helper(Spelling.identifier(member.name()) + "_size");
      names.add(name);
      FUNCTIONS.put(out, Weight.whole(member), name);
    }
    Names.define(
        out,
        names,
        () -> {
          List<Term.Recursive> functions =
              members.stream()
                  .map(
                      member ->
                          TermScope.build(out, scope -> definition(scope, Weight.whole(member))))
                  .toList();
          Term.Recursive only = functions.get(0);
          Sentence sentence =
              family.isEmpty()
                  ? new Sentence.Definition(only.name(), only.binders(), only.type(), only.body())
                  : new Sentence.Fixpoint(false, functions);
          out.emit(sentence.derived());
        });
  }

  /** The datatypes whose size functions that of {@code def} comes to call. */
  private static Set<TypeDef> called(Output out, TypeDef def) {
    Set<TypeDef> found = new HashSet<>();
    def.constructors().forEach(c -> collectCalled(out, Weight.under(out, c), found));
    return found;
  }

  private static void collectCalled(Output out, Weight weight, Set<TypeDef> found) {
    weight.parts().forEach(part -> collectCalled(out, part, found));
    if (weight.kind() == Weight.Kind.DATA && found.add(weight.def())) {
      weight.def().constructors().forEach(c -> collectCalled(out, Weight.under(out, c), found));
    }
  }

  private static void defineField(Output out, Weight weight) {
    Weight field = weight.parts().get(0);
    String what = "is_" + weight.counted().name();
    if (field.counts()) {
      int index = field.parts().stream().map(Weight::counts).toList().indexOf(true);
      Ty argument = DatatypeFamilies.argument(weight.counted(), weight.def().self()).head();
      what =
          (argument instanceof Ty.Fields record
                  ? record.labels().get(index)
                  : "field" + (index + 1))
              + "_size";
    }
    Helper name =
        new Helper(Spelling.identifier(weight.def().name()) + "_" + Spelling.identifier(what));
    FUNCTIONS.put(out, weight, name);
    Names.define(
        out,
        name,
        declared -> {
          Term.Recursive it = TermScope.build(out, scope -> definition(scope, weight));
          return new Sentence.Definition(declared, it.binders(), it.type(), it.body()).derived();
        });
  }

  private static void requireOthers(Output out, Weight weight, List<TypeDef> members) {
    weight.parts().forEach(part -> requireOthers(out, part, members));
    if (weight.kind() == Weight.Kind.DATA && !members.contains(weight.def())) {
      require(out, weight);
    }
  }

  private static Term.Recursive definition(TermScope outer, Weight whole) {
    TypeDef def = whole.def();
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
      Weight weight = whole.argument(out, constructor);
      int own = whole.own(out, constructor);
      if (weight.counts() || own > 0) {
        Local argument = Local.fresh("a", DatatypeFamilies.argument(constructor, def.self()));
        TermScope inner = scope.bind(List.of(argument));
        List<Term> summands = new ArrayList<>();
        if (weight.counts()) {
          summands.add(term(inner, weight, Exprs.variable(argument)));
        }
        if (own > 0) {
          summands.add(Term.integer(own));
        }
        Pat pattern = new Pat.Con(constructor, List.of(new Pat.Var(argument)), def.self());
        cases.add(Term.when(inner.pattern(pattern), Term.join(Operator.PLUS, summands)));
      }
    }
    if (cases.size() < def.constructors().size()) {
      cases.add(Term.when(Term.HOLE, Term.integer(0)));
    }
    String name = Names.declared(out, Objects.requireNonNull(FUNCTIONS.get(out, whole)));
    Term body = Term.scoped(Term.match(Term.ref(scope.name(value)), cases), "nat");
    return new Term.Recursive(name, binders, null, scope.library("nat"), body);
  }
}
