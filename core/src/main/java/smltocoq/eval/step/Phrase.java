package smltocoq.eval.step;

import java.util.ArrayList;
import java.util.List;
import smltocoq.source.Span;
import smltocoq.syntax.Fixity;
import smltocoq.typed.Dec;
import smltocoq.typed.Exp;
import smltocoq.typed.Node;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.Symbol;
import smltocoq.types.Type;

/**
 * An expression of the program that has yet to become a value.
 *
 * @param operands what has become of the parts that are evaluated before the whole is rewritten, in
 *     that order. They stand in for those parts of the expression.
 */
record Phrase(Exp exp, Scope scope, List<Term> operands) implements Term {
  /** An expression with values in the place of its local variables. */
  static Term of(Exp exp, Scope scope) {
    if (exp instanceof Exp.Typed typed) {
      return of(typed.exp(), scope);
    }
    Value local = exp instanceof Exp.Var variable ? scope.local(variable) : null;
    if (local != null) {
      return local.at(exp.type());
    }
    Exp flat =
        exp instanceof Exp.Let let ? new Exp.Let(flat(let.decs()), let.body(), let.span()) : exp;
    return new Phrase(
        flat, scope, strict(flat).stream().map(part -> of((Exp) part, scope)).toList());
  }

  /** An application that the program does not spell out, in the place of a phrase. */
  Phrase applying(Term function, Term argument) {
    return new Phrase(
        new Exp.Apply(exp, exp, KnownTypes.NOTHING, exp.span()),
        scope,
        List.of(function, argument));
  }

  /** An exception that is raised in the place of a phrase. */
  Phrase raising(Value exception) {
    return new Phrase(new Exp.Raise(exp, exp.type(), exp.span()), scope, List.of(exception));
  }

  Phrase with(int index, Term operand) {
    List<Term> changed = new ArrayList<>(operands);
    changed.set(index, operand);
    return new Phrase(exp, scope, changed);
  }

  /** An operand that has been evaluated. */
  Value value(int index) {
    return (Value) operands.get(index);
  }

  /** A use of a variable, for the evaluator to look up. */
  static Exp use(Symbol symbol, Span span) {
    Type type = KnownTypes.NOTHING;
    return new Exp.Var(
        new Ref.Bound(symbol), Status.VARIABLE, Scheme.mono(type), Fixity.NONFIX, type, span);
  }

  private static List<? extends Node> strict(Exp exp) {
    if (exp instanceof Exp.Fn || exp instanceof Exp.While) {
      return List.of();
    } else if (exp instanceof Exp.Let let) {
      return !let.decs().isEmpty() && let.decs().get(0) instanceof Dec.Val val
          ? List.of(val.binds().get(0).exp())
          : List.of();
    }
    boolean firstOnly =
        exp instanceof Exp.Sequence
            || exp instanceof Exp.AndAlso
            || exp instanceof Exp.OrElse
            || exp instanceof Exp.If
            || exp instanceof Exp.Case
            || exp instanceof Exp.Handle;
    return firstOnly ? exp.children().subList(0, 1) : exp.children();
  }

  /** Every name is resolved, so {@code local} and {@code abstype} hide nothing any more. */
  private static List<Dec> flat(List<Dec> decs) {
    List<Dec> all = new ArrayList<>();
    for (Dec dec : decs) {
      if (dec instanceof Dec.Local local) {
        all.addAll(flat(local.hidden()));
        all.addAll(flat(local.body()));
      } else if (dec instanceof Dec.Abstype abstype) {
        all.addAll(flat(abstype.body()));
      } else if (!(dec instanceof Dec.Law)) {
        all.add(dec);
      }
    }
    return all;
  }
}
