package smltocoq.gallina;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers every name in terms and tactics, whether it is bound there or not. */
final class TermNames implements Term.Visitor<Void>, Tactic.Visitor<Void> {
  private final Set<String> names;

  TermNames(Set<String> names) {
    this.names = names;
  }

  void add(@Nullable Term... terms) {
    for (Term term : terms) {
      if (term != null) {
        term.accept(this);
      }
    }
  }

  void addAll(List<Term> terms) {
    terms.forEach(term -> term.accept(this));
  }

  void addBinders(List<Binder> binders) {
    for (Binder binder : binders) {
      addAll(binder.bound());
      add(binder.type());
    }
  }

  void addFields(List<Term.Field> fields) {
    for (Term.Field field : fields) {
      names.add(field.name());
      add(field.value());
    }
  }

  void addFunction(Term.Recursive function) {
    addBinders(function.binders());
    add(function.type(), function.body());
  }

  void addTactics(List<Tactic> tactics) {
    tactics.forEach(tactic -> tactic.accept(this));
  }

  @Override
  public Void visit(Term.Ref term) {
    names.add(term.name());
    return null;
  }

  @Override
  public Void visit(Term.App term) {
    add(term.function());
    addAll(term.arguments());
    return null;
  }

  @Override
  public Void visit(Term.Named term) {
    add(term.value());
    return null;
  }

  @Override
  public Void visit(Term.Infix term) {
    names.add(term.operator().symbol());
    add(term.left(), term.right());
    return null;
  }

  @Override
  public Void visit(Term.Prefix term) {
    names.add(term.operator().symbol());
    add(term.operand());
    return null;
  }

  @Override
  public Void visit(Term.Int term) {
    return null;
  }

  @Override
  public Void visit(Term.Real term) {
    return null;
  }

  @Override
  public Void visit(Term.Char term) {
    return null;
  }

  @Override
  public Void visit(Term.Text term) {
    return null;
  }

  @Override
  public Void visit(Term.Tuple term) {
    addAll(term.items());
    return null;
  }

  @Override
  public Void visit(Term.Product term) {
    addAll(term.factors());
    return null;
  }

  @Override
  public Void visit(Term.ListOf term) {
    addAll(term.items());
    return null;
  }

  @Override
  public Void visit(Term.RecordOf term) {
    addFields(term.fields());
    return null;
  }

  @Override
  public Void visit(Term.Fun term) {
    addBinders(term.binders());
    add(term.body());
    return null;
  }

  @Override
  public Void visit(Term.Quantified term) {
    addBinders(term.binders());
    add(term.body());
    return null;
  }

  @Override
  public Void visit(Term.Let term) {
    names.add(term.name());
    addBinders(term.binders());
    add(term.type(), term.value(), term.body());
    return null;
  }

  @Override
  public Void visit(Term.LetPattern term) {
    addBinders(List.of(term.pattern()));
    add(term.value(), term.body());
    return null;
  }

  @Override
  public Void visit(Term.If term) {
    add(term.condition(), term.yes(), term.no());
    return null;
  }

  @Override
  public Void visit(Term.Match term) {
    addAll(term.scrutinees());
    add(term.returns());
    term.cases().forEach(each -> addAll(each.patterns()));
    term.cases().forEach(each -> each.alternatives().forEach(this::addAll));
    term.cases().forEach(each -> add(each.body()));
    return null;
  }

  @Override
  public Void visit(Term.As term) {
    names.add(term.name());
    add(term.term());
    return null;
  }

  @Override
  public Void visit(Term.Fix term) {
    term.functions().forEach(function -> names.add(function.name()));
    term.functions().forEach(this::addFunction);
    return null;
  }

  @Override
  public Void visit(Term.Typed term) {
    add(term.term(), term.type());
    return null;
  }

  @Override
  public Void visit(Term.Scoped term) {
    add(term.term());
    return null;
  }

  @Override
  public Void visit(Term.Ltac term) {
    term.tactic().accept(this);
    return null;
  }

  @Override
  public Void visit(Term.Commented term) {
    add(term.term());
    return null;
  }

  @Override
  public Void visit(Term.Origin term) {
    add(term.term());
    return null;
  }

  @Override
  public Void visit(Tactic.Call tactic) {
    names.add(tactic.name());
    addAll(tactic.arguments());
    return null;
  }

  @Override
  public Void visit(Tactic.Then tactic) {
    addTactics(tactic.steps());
    return null;
  }

  @Override
  public Void visit(Tactic.Choice tactic) {
    addTactics(tactic.options());
    return null;
  }

  @Override
  public Void visit(Tactic.Control tactic) {
    tactic.body().accept(this);
    return null;
  }
}
