package smltocoq.translate.terms;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Operator;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.library.Library;
import smltocoq.translate.names.Infixes;
import smltocoq.translate.state.Output;

/** Applications as Gallina terms: operators, and the proof that a partial function takes. */
public final class CallTerms {
  private CallTerms() {}

  static Term of(TermScope scope, Expr.App application) {
    Term operation = operation(scope, application);
    if (operation != null) {
      return operation;
    }
    Deque<Term> arguments = new ArrayDeque<>();
    Expr head = application;
    while (head instanceof Expr.App app && !isOperation(scope, app)) {
      arguments.addFirst(scope.term(app.argument()));
      head = app.function();
    }
    Precondition precondition =
        head.bare() instanceof Expr.Ref ref ? Precondition.of(scope.out(), ref.global()) : null;
    if (precondition != null) {
      arguments.addLast(precondition.proof());
      head = head.bare();
    }
    return Term.app(scope.term(head), List.copyOf(arguments));
  }

  /** The notation in which the application is written between its two operands, if any. */
  public static @Nullable Operator infix(Output out, Expr.App app) {
    if (!(app.function() instanceof Expr.Ref ref)
        || !(app.argument() instanceof Expr.Product pair)
        || pair.children().size() != 2) {
      return null;
    }
    Global operator = ref.global();
    if (operator.home() == Global.Home.BASIS) {
      return Library.value(operator.name(), ref.type()).infix();
    }
    return app.infix() && Precondition.of(out, operator) == null
        ? Infixes.notation(out, operator)
        : null;
  }

  private static boolean isOperation(TermScope scope, Expr.App app) {
    return infix(scope.out(), app) != null;
  }

  private static @Nullable Term operation(TermScope scope, Expr.App app) {
    Operator infix = infix(scope.out(), app);
    if (infix != null) {
      List<Expr> operands = app.argument().children();
      return Term.infix(scope.term(operands.get(0)), infix, scope.term(operands.get(1)));
    }
    Operator prefix =
        app.function() instanceof Expr.Ref ref && ref.global().home() == Global.Home.BASIS
            ? Library.value(ref.global().name(), ref.type()).prefix()
            : null;
    return prefix == null ? null : new Term.Prefix(prefix, scope.term(app.argument()));
  }
}
