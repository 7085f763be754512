package smltocoq.translate.terms;

import java.util.List;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.library.BasisType;
import smltocoq.translate.names.Names;
import smltocoq.translate.records.Records;

/** Types as Gallina terms. */
final class TypeTerms implements Ty.Visitor<Term> {
  private final TermScope scope;

  TypeTerms(TermScope scope) {
    this.scope = scope;
  }

  @Override
  public Term variable(Ty.Var type) {
    String name = scope.name(type.variable());
    // One that is out of scope is not in the definition's type, so any type will do.
    return name == null ? scope.library("unit") : Term.ref(name);
  }

  @Override
  public Term application(Ty.App type) {
    TypeDef def = type.def();
    if (def.isBasis()) {
      return Term.app(scope.library(BasisType.named(def.name()).coqName()), all(type.parts()));
    }
    if (def.shape() instanceof TypeDef.Alias alias && !Names.reachable(scope.out(), def)) {
      return type.instantiate(alias.body()).accept(this);
    }
    return Term.app(scope.ref(def), all(type.parts()));
  }

  @Override
  public Term tuple(Ty.Tuple type) {
    return type.parts().isEmpty() ? scope.library("unit") : Term.product(all(type.parts()));
  }

  @Override
  public Term fields(Ty.Fields type) {
    return Term.app(scope.ref(Records.of(scope.out(), type.labels()).type()), all(type.parts()));
  }

  @Override
  public Term arrow(Ty.Arrow type) {
    return Term.arrow(type.parameter().accept(this), type.result().accept(this));
  }

  private List<Term> all(List<Ty> types) {
    return types.stream().map(type -> type.accept(this)).toList();
  }
}
