package smltocoq.translate.terms;

import java.util.List;
import java.util.stream.Stream;
import smltocoq.gallina.Operator;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.names.Infixes;

/** Patterns as Gallina terms. */
final class PatternTerms implements Pat.Visitor<Term> {
  private final TermScope scope;

  PatternTerms(TermScope scope) {
    this.scope = scope;
  }

  @Override
  public Term wildcard(Pat.Wild pattern) {
    return Term.HOLE;
  }

  @Override
  public Term variable(Pat.Var pattern) {
    return Term.ref(scope.name(pattern.local()));
  }

  @Override
  public Term literal(Pat.Lit pattern) {
    return AtomTerms.constant(scope, pattern.constant());
  }

  @Override
  public Term constructor(Pat.Con pattern) {
    Global constructor = pattern.constructor();
    if (constructor.same(Builtins.CONS)) {
      return cell(pattern.parts().get(0));
    }
    Operator notation = Infixes.notation(scope.out(), constructor);
    if (notation != null && pattern.parts().get(0) instanceof Pat.Product pair) {
      List<Term> operands = all(pair.parts());
      return Term.infix(operands.get(0), notation, operands.get(1));
    }
    Ty instance = Ty.curried(pattern.parts().stream().map(Pat::type).toList(), pattern.type());
    return Term.app(AtomTerms.global(scope, constructor, instance), all(pattern.parts()));
  }

  @Override
  public Term product(Pat.Product pattern) {
    List<String> labels = pattern.type().head() instanceof Ty.Fields f ? f.labels() : List.of();
    return AtomTerms.product(scope, pattern.type(), labels, all(pattern.parts()));
  }

  @Override
  public Term layered(Pat.As pattern) {
    return new Term.As(pattern.pattern().accept(this), scope.name(pattern.local()));
  }

  @Override
  public Term formed(Pat.Formed pattern) {
    return pattern.form().fill(all(pattern.parts()), scope::library);
  }

  private Term cell(Pat pair) {
    List<Term> parts = pair instanceof Pat.Wild ? List.of(Term.HOLE, Term.HOLE) : all(pair.parts());
    if (parts.get(1) instanceof Term.ListOf rest) {
      return Term.list(Stream.concat(Stream.of(parts.get(0)), rest.items().stream()).toList());
    }
    return Term.infix(parts.get(0), Operator.CONS, parts.get(1));
  }

  private List<Term> all(List<Pat> patterns) {
    return patterns.stream().map(pattern -> pattern.accept(this)).toList();
  }
}
