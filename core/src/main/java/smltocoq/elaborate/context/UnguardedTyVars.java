package smltocoq.elaborate.context;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.syntax.Contract;
import smltocoq.syntax.Dec;
import smltocoq.syntax.Exp;
import smltocoq.syntax.FunBind;
import smltocoq.syntax.Law;
import smltocoq.syntax.Pat;
import smltocoq.syntax.Rule;
import smltocoq.syntax.Ty;
import smltocoq.syntax.ValBind;

/** Gathers the type variables that occur outside any inner value declaration (Definition 4.6). */
public final class UnguardedTyVars
    implements Exp.Visitor<UnguardedTyVars>,
        Pat.Visitor<UnguardedTyVars>,
        Ty.Visitor<UnguardedTyVars> {
  private final Set<String> names = new LinkedHashSet<>();

  public Set<String> names() {
    return names;
  }

  public static Set<String> of(Dec.Val dec) {
    UnguardedTyVars found = new UnguardedTyVars();
    for (ValBind bind : dec.binds()) {
      found = found.pat(bind.pat()).exp(bind.exp());
    }
    return found.names;
  }

  public static Set<String> of(Dec.Fun dec) {
    UnguardedTyVars found = new UnguardedTyVars();
    for (FunBind bind : dec.binds()) {
      for (FunBind.Clause clause : bind.clauses()) {
        found = found.pats(clause.arguments()).ty(clause.resultType()).exp(clause.body());
      }
    }
    return found.names;
  }

  public static Set<String> of(Contract contract) {
    return new UnguardedTyVars()
        .pats(contract.inputs())
        .pat(contract.output())
        .exp(contract.requires())
        .exp(contract.ensures())
        .exp(contract.decreases())
        .names;
  }

  public static Set<String> of(Law law) {
    return new UnguardedTyVars().pats(law.inputs()).exp(law.requires()).exp(law.ensures()).names;
  }

  public UnguardedTyVars exp(@Nullable Exp exp) {
    return exp == null ? this : exp.accept(this);
  }

  public UnguardedTyVars ty(@Nullable Ty ty) {
    return ty == null ? this : ty.accept(this);
  }

  private UnguardedTyVars pat(Pat pat) {
    return pat.accept(this);
  }

  private <T> UnguardedTyVars each(List<T> items, Function<T, UnguardedTyVars> visit) {
    UnguardedTyVars found = this;
    for (T item : items) {
      found = visit.apply(item);
    }
    return found;
  }

  private UnguardedTyVars exps(List<Exp> exps) {
    return each(exps, this::exp);
  }

  private UnguardedTyVars pats(List<Pat> pats) {
    return each(pats, this::pat);
  }

  private UnguardedTyVars rules(List<Rule> rules) {
    return each(rules, rule -> pat(rule.pat()).exp(rule.body()));
  }

  private UnguardedTyVars decs(List<Dec> decs) {
    return each(decs, this::dec);
  }

  /** Only an exception can mention a type variable that its declaration does not bind. */
  private UnguardedTyVars dec(Dec dec) {
    if (dec instanceof Dec.Local local) {
      return decs(local.hidden()).decs(local.body());
    }
    if (dec instanceof Dec.Abstype abstype) {
      return decs(abstype.body());
    }
    return dec instanceof Dec.Exn exn ? each(exn.binds(), bind -> ty(bind.argument())) : this;
  }

  @Override
  public UnguardedTyVars visitConstant(Exp.Constant exp) {
    return this;
  }

  @Override
  public UnguardedTyVars visitIdent(Exp.Ident exp) {
    return this;
  }

  @Override
  public UnguardedTyVars visitRecordExp(Exp.RecordExp exp) {
    return each(exp.fields(), field -> exp(field.value()));
  }

  @Override
  public UnguardedTyVars visitSelector(Exp.Selector exp) {
    return this;
  }

  @Override
  public UnguardedTyVars visitTuple(Exp.Tuple exp) {
    return exps(exp.items());
  }

  @Override
  public UnguardedTyVars visitListExp(Exp.ListExp exp) {
    return exps(exp.items());
  }

  @Override
  public UnguardedTyVars visitVectorExp(Exp.VectorExp exp) {
    return exps(exp.items());
  }

  @Override
  public UnguardedTyVars visitSequence(Exp.Sequence exp) {
    return exps(exp.items());
  }

  @Override
  public UnguardedTyVars visitLet(Exp.Let exp) {
    return decs(exp.decs()).exp(exp.body());
  }

  @Override
  public UnguardedTyVars visitApply(Exp.Apply exp) {
    return exp(exp.function()).exp(exp.argument());
  }

  @Override
  public UnguardedTyVars visitInfix(Exp.Infix exp) {
    return exp(exp.left()).exp(exp.right());
  }

  @Override
  public UnguardedTyVars visitTyped(Exp.Typed exp) {
    return exp(exp.exp()).ty(exp.ty());
  }

  @Override
  public UnguardedTyVars visitAndAlso(Exp.AndAlso exp) {
    return exp(exp.left()).exp(exp.right());
  }

  @Override
  public UnguardedTyVars visitOrElse(Exp.OrElse exp) {
    return exp(exp.left()).exp(exp.right());
  }

  @Override
  public UnguardedTyVars visitHandle(Exp.Handle exp) {
    return exp(exp.exp()).rules(exp.rules());
  }

  @Override
  public UnguardedTyVars visitRaise(Exp.Raise exp) {
    return exp(exp.exp());
  }

  @Override
  public UnguardedTyVars visitIf(Exp.If exp) {
    return exp(exp.condition()).exp(exp.whenTrue()).exp(exp.whenFalse());
  }

  @Override
  public UnguardedTyVars visitWhile(Exp.While exp) {
    return exp(exp.condition()).exp(exp.body());
  }

  @Override
  public UnguardedTyVars visitCase(Exp.Case exp) {
    return exp(exp.subject()).rules(exp.rules());
  }

  @Override
  public UnguardedTyVars visitFn(Exp.Fn exp) {
    return rules(exp.rules());
  }

  @Override
  public UnguardedTyVars visitWildcard(Pat.Wildcard pat) {
    return this;
  }

  @Override
  public UnguardedTyVars visitConstant(Pat.Constant pat) {
    return this;
  }

  @Override
  public UnguardedTyVars visitIdent(Pat.Ident pat) {
    return this;
  }

  @Override
  public UnguardedTyVars visitRecordPat(Pat.RecordPat pat) {
    return each(pat.fields(), field -> pat(field.value()));
  }

  @Override
  public UnguardedTyVars visitTuple(Pat.Tuple pat) {
    return pats(pat.items());
  }

  @Override
  public UnguardedTyVars visitListPat(Pat.ListPat pat) {
    return pats(pat.items());
  }

  @Override
  public UnguardedTyVars visitApply(Pat.Apply pat) {
    return pat(pat.argument());
  }

  @Override
  public UnguardedTyVars visitInfix(Pat.Infix pat) {
    return pat(pat.left()).pat(pat.right());
  }

  @Override
  public UnguardedTyVars visitTyped(Pat.Typed pat) {
    return pat(pat.pat()).ty(pat.ty());
  }

  @Override
  public UnguardedTyVars visitLayered(Pat.Layered pat) {
    return ty(pat.ty()).pat(pat.pat());
  }

  @Override
  public UnguardedTyVars visitOr(Pat.Or pat) {
    return pats(pat.alternatives());
  }

  @Override
  public UnguardedTyVars visitVectorPat(Pat.VectorPat pat) {
    return pats(pat.items());
  }

  @Override
  public UnguardedTyVars visitVar(Ty.Var ty) {
    names.add(ty.name());
    return this;
  }

  @Override
  public UnguardedTyVars visitRecordTy(Ty.RecordTy ty) {
    return each(ty.fields(), field -> ty(field.value()));
  }

  @Override
  public UnguardedTyVars visitTuple(Ty.Tuple ty) {
    return each(ty.items(), this::ty);
  }

  @Override
  public UnguardedTyVars visitCon(Ty.Con ty) {
    return each(ty.arguments(), this::ty);
  }

  @Override
  public UnguardedTyVars visitArrow(Ty.Arrow ty) {
    return ty(ty.from()).ty(ty.to());
  }
}
