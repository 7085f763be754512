package smltocoq.translate.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A traversal that copies a tree. Override the steps that should change something. */
public interface Rewriter {
  default Expr expr(Expr expression) {
    return expression.rebuild(this);
  }

  default Pat pat(Pat pattern) {
    List<Pat> parts = pattern.parts().stream().map(this::pat).toList();
    return pattern.accept(
        new Pat.Visitor<Pat>() {
          @Override
          public Pat wildcard(Pat.Wild p) {
            return new Pat.Wild(type(p.type()));
          }

          @Override
          public Pat variable(Pat.Var p) {
            return new Pat.Var(local(p.local()));
          }

          @Override
          public Pat literal(Pat.Lit p) {
            return p;
          }

          @Override
          public Pat constructor(Pat.Con p) {
            return new Pat.Con(global(p.constructor()), parts, type(p.type()));
          }

          @Override
          public Pat product(Pat.Product p) {
            return new Pat.Product(parts, type(p.type()));
          }

          @Override
          public Pat layered(Pat.As p) {
            return new Pat.As(local(p.local()), parts.get(0));
          }

          @Override
          public Pat formed(Pat.Formed p) {
            return new Pat.Formed(p.form(), parts, type(p.type()));
          }
        });
  }

  default Ty type(Ty type) {
    return type;
  }

  /** Called for binders and uses alike, so it must give one answer for each variable. */
  default Local local(Local local) {
    return local;
  }

  default Global global(Global global) {
    return global;
  }

  default Rule rule(Rule rule) {
    return new Rule(
        rule.patterns().stream().map(this::pat).toList(), expr(rule.body()), rule.origin());
  }

  default List<Expr> exprs(List<Expr> expressions) {
    List<Expr> copies = new ArrayList<>(expressions.size());
    for (Expr expression : expressions) {
      copies.add(expr(expression));
    }
    return Collections.unmodifiableList(copies);
  }

  default List<Rule> rules(List<Rule> rules) {
    return rules.stream().map(this::rule).toList();
  }

  default Contract contract(Contract contract) {
    Expr decreases = contract.decreases();
    return new Contract(
        contract.inputs().stream().map(this::pat).toList(),
        pat(contract.output()),
        expr(contract.requires()),
        expr(contract.ensures()),
        decreases == null ? null : expr(decreases),
        contract.capturesCode(),
        contract.origin());
  }

  default Fun fun(Fun fun) {
    Contract contract = fun.contract();
    return new Fun(
        global(fun.global()),
        rules(fun.clauses()),
        contract == null ? null : contract(contract),
        fun.origin());
  }

  default Val val(Val val) {
    return new Val(global(val.global()), expr(val.body()), val.origin());
  }
}
