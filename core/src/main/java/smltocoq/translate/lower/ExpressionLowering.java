package smltocoq.translate.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Trait;
import smltocoq.typed.Exp;
import smltocoq.typed.Field;
import smltocoq.types.Ref;
import smltocoq.types.Type;

/** Typed expressions as the translator's. */
final class ExpressionLowering implements Exp.Visitor<Expr> {
  private final LoweringState body;
  private final Origin origin;

  private ExpressionLowering(LoweringState body, Origin origin) {
    this.body = body;
    this.origin = origin;
  }

  static Expr of(LoweringState body, Exp exp) {
    // These have no node of their own that could carry a comment.
    boolean passesOn = exp instanceof Exp.Let || exp instanceof Exp.Typed;
    Origin origin = passesOn ? Origin.at(exp.span()) : body.comments.before(exp.span());
    try {
      return exp.accept(new ExpressionLowering(body, origin));
    } catch (Refusal refusal) {
      throw refusal.orAt(exp.span());
    }
  }

  @Override
  public Expr visitConstant(Exp.Constant exp) {
    return new Expr.Lit(exp.value().accept(new ConstantLowering(type(exp))), origin);
  }

  @Override
  public Expr visitVar(Exp.Var exp) {
    return body.use(exp, origin);
  }

  @Override
  public Expr visitRecordExp(Exp.RecordExp exp) {
    List<String> labels = exp.fields().stream().map(Field::label).toList();
    List<Expr> values = all(exp.fields().stream().map(Field::value).toList());
    Ty type = type(exp);
    if (type.head() instanceof Ty.Fields) {
      return new Expr.Product(labels, values, type, origin);
    }
    List<String> order = smltocoq.types.Labels.ofTuple(labels.size());
    if (order.equals(labels)) {
      return new Expr.Product(List.of(), values, type, origin);
    }
    // A tuple in another order: its components are evaluated as written.
    List<Local> names = values.stream().map(value -> Hints.variable(value.type())).toList();
    Expr result =
        Exprs.tuple(order.stream().map(l -> Exprs.variable(names.get(labels.indexOf(l)))).toList());
    for (int i = values.size() - 1; i >= 0; i--) {
      result = Exprs.let(new Pat.Var(names.get(i)), values.get(i), result);
    }
    return result;
  }

  @Override
  public Expr visitSelector(Exp.Selector exp) {
    Type.Rec record = exp.recordType();
    return new Expr.Select(record.indexOf(exp.label()), body.types.of(record), origin);
  }

  @Override
  public Expr visitTuple(Exp.Tuple exp) {
    List<Expr> items = all(exp.items());
    return new Expr.Product(List.of(), items, Exprs.tuple(items).type(), origin);
  }

  @Override
  public Expr visitListExp(Exp.ListExp exp) {
    return new Expr.ListOf(all(exp.items()), type(exp), origin);
  }

  @Override
  public Expr visitSequence(Exp.Sequence exp) {
    List<Expr> items = all(exp.items());
    Expr result = items.get(items.size() - 1);
    for (int i = items.size() - 2; i >= 0; i--) {
      Expr item = items.get(i);
      result =
          new Expr.Let(
              new Pat.Wild(item.type()), item, result, false, i == 0 ? origin : Origin.NONE);
    }
    return result;
  }

  @Override
  public Expr visitLet(Exp.Let exp) {
    return LocalDeclarations.let(body, exp);
  }

  @Override
  public Expr visitApply(Exp.Apply exp) {
    Expr tupled = tupledCall(exp);
    if (tupled != null) {
      return tupled;
    }
    Expr exact = ExactMath.of(body, exp, origin);
    if (exact != null) {
      return exact;
    }
    Expr function = of(body, exp.function());
    Expr argument =
        PrintedText.isPrint(exp.function())
            ? PrintedText.text(body, exp.argument())
            : of(body, exp.argument());
    return new Expr.App(function, argument, false, origin);
  }

  @Override
  public Expr visitInfix(Exp.Infix exp) {
    if (setsControl(exp)) {
      return exp.right() instanceof Exp.Constant
          ? Exprs.UNIT
          : new Expr.Let(
              new Pat.Wild(type(exp.right())), of(body, exp.right()), Exprs.UNIT, false, origin);
    }
    Expr left = of(body, exp.left());
    Expr operator = of(body, exp.operator());
    Expr pair = Exprs.tuple(List.of(left, of(body, exp.right())));
    explainComparison(operator);
    return new Expr.App(operator, pair, true, origin);
  }

  @Override
  public Expr visitTyped(Exp.Typed exp) {
    return new Expr.Typed(of(body, exp.exp()), type(exp));
  }

  @Override
  public Expr visitAndAlso(Exp.AndAlso exp) {
    return new Expr.Logic(true, of(body, exp.left()), of(body, exp.right()), false, origin);
  }

  @Override
  public Expr visitOrElse(Exp.OrElse exp) {
    return new Expr.Logic(false, of(body, exp.left()), of(body, exp.right()), false, origin);
  }

  @Override
  public Expr visitHandle(Exp.Handle exp) {
    return new Expr.Handle(of(body, exp.exp()), MatchLowering.handler(body, exp.match()), origin);
  }

  @Override
  public Expr visitRaise(Exp.Raise exp) {
    return new Expr.Raise(of(body, exp.exp()), type(exp), origin);
  }

  @Override
  public Expr visitIf(Exp.If exp) {
    return new Expr.If(
        of(body, exp.condition()), of(body, exp.whenTrue()), of(body, exp.whenFalse()), origin);
  }

  @Override
  public Expr visitWhile(Exp.While exp) {
    return body.loop(of(body, exp.condition()), of(body, exp.body()), origin);
  }

  @Override
  public Expr visitCase(Exp.Case exp) {
    return new Expr.Case(of(body, exp.subject()), MatchLowering.rules(body, exp.match()), origin);
  }

  @Override
  public Expr visitFn(Exp.Fn exp) {
    boolean annotated = exp.match().rules().get(0).pat() instanceof smltocoq.typed.Pat.Typed;
    return new Expr.Fn(MatchLowering.rules(body, exp.match()), annotated, origin);
  }

  /** The call, if it gives all its arguments to an array function that takes a record. */
  private @Nullable Expr tupledCall(Exp.Apply call) {
    List<Exp> arguments = new ArrayList<>();
    Exp head = call;
    while (head instanceof Exp.Apply inner) {
      arguments.add(0, inner.argument());
      head = inner.function();
    }
    if (!(head instanceof Exp.Var use
        && use.ref() instanceof Ref.Basis member
        && Library.is(member.qualifiedName(), Trait.TUPLED)
        && TupledCalls.arity(type(use)) == arguments.size())) {
      return null;
    }
    Expr.Ref function =
        new Expr.Ref(References.global(body.out, use), type(use), Origin.at(use.span()));
    return TupledCalls.call(function, all(arguments), origin);
  }

  /** A setting of {@code Control} changes only what is shown, and Coq cannot read it back. */
  private static boolean setsControl(Exp.Infix exp) {
    return exp.operator().ref() instanceof Ref.Basis operator
        && operator.name().equals(":=")
        && exp.left() instanceof Exp.Var setting
        && setting.ref() instanceof Ref.Basis member
        && member.qualifiedName().startsWith("Control.");
  }

  private void explainComparison(Expr operator) {
    if (operator instanceof Expr.Ref ref
        && Library.is(ref, Trait.CLASS_TEST)
        && Library.isTopLevel(ref.global().name())) {
      String symbol = ref.global().name();
      body.out.note(
          "overloading",
          ref.origin().span(),
          "In Coq, `"
              + symbol
              + "` makes a statement to prove. The test that gives a `bool` is `"
              + symbol
              + "?`, and a type class picks it by the type of the operands.");
    }
  }

  private List<Expr> all(List<Exp> items) {
    List<Expr> lowered = new ArrayList<>(items.size());
    for (Exp item : items) {
      lowered.add(of(body, item));
    }
    return Collections.unmodifiableList(lowered);
  }

  private Ty type(Exp exp) {
    return body.types.of(exp.type());
  }
}
