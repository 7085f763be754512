package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.elaborate.unify.InferenceState;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.syntax.Exp.AndAlso;
import smltocoq.syntax.Exp.Apply;
import smltocoq.syntax.Exp.Case;
import smltocoq.syntax.Exp.Constant;
import smltocoq.syntax.Exp.Fn;
import smltocoq.syntax.Exp.Handle;
import smltocoq.syntax.Exp.Ident;
import smltocoq.syntax.Exp.If;
import smltocoq.syntax.Exp.Infix;
import smltocoq.syntax.Exp.Let;
import smltocoq.syntax.Exp.ListExp;
import smltocoq.syntax.Exp.OrElse;
import smltocoq.syntax.Exp.Raise;
import smltocoq.syntax.Exp.RecordExp;
import smltocoq.syntax.Exp.Selector;
import smltocoq.syntax.Exp.Sequence;
import smltocoq.syntax.Exp.Tuple;
import smltocoq.syntax.Exp.Typed;
import smltocoq.syntax.Exp.VectorExp;
import smltocoq.syntax.Exp.While;
import smltocoq.syntax.LongId;
import smltocoq.typed.Dec;
import smltocoq.typed.Exp;
import smltocoq.typed.Field;
import smltocoq.typed.Match;
import smltocoq.types.Binding;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** Expressions (rules 1 to 12, and the derived forms of appendix A). */
final class ExpressionRules implements smltocoq.syntax.Exp.Visitor<Exp> {
  static final String MIXED_LIST = "this element differs in type from those before it";

  private final StaticContext context;

  ExpressionRules(StaticContext context) {
    this.context = context;
  }

  Exp infer(smltocoq.syntax.Exp exp) {
    return exp.accept(this);
  }

  Exp check(smltocoq.syntax.Exp exp, Type expected, String complaint) {
    Exp typed = infer(exp);
    context.expect(expected, typed.type(), resultOf(typed).span(), complaint);
    return typed;
  }

  /** The part of an expression that gives it its type, which is the place to underline. */
  private static Exp resultOf(Exp exp) {
    if (exp instanceof Exp.Let let) {
      return resultOf(let.body());
    }
    return exp instanceof Exp.Sequence all
        ? resultOf(all.items().get(all.items().size() - 1))
        : exp;
  }

  private List<Exp> all(List<smltocoq.syntax.Exp> exps) {
    List<Exp> typed = new ArrayList<>(exps.size());
    for (var exp : exps) {
      typed.add(infer(exp));
    }
    return List.copyOf(typed);
  }

  private Exp bool(smltocoq.syntax.Exp exp, String role) {
    return check(exp, Types.BOOL, role + " must be a boolean");
  }

  @Override
  public Exp visitConstant(Constant exp) {
    return new Exp.Constant(
        exp.value(), AtomRules.typeOf(context, exp.value(), exp.span()), exp.span());
  }

  @Override
  public Exp visitIdent(Ident exp) {
    return AtomRules.use(context, context.lookup().value(exp.id()), exp.fixity(), exp.span());
  }

  @Override
  public Exp visitRecordExp(RecordExp exp) {
    List<Field<Exp>> fields = new ArrayList<>();
    Map<String, Type> types = new HashMap<>();
    for (var field : exp.fields()) {
      Exp value = infer(field.value());
      fields.add(new Field<>(field.label().name(), value));
      types.put(field.label().name(), value.type());
    }
    return new Exp.RecordExp(List.copyOf(fields), Type.Rec.of(types), exp.span());
  }

  @Override
  public Exp visitSelector(Selector exp) {
    String label = exp.label().name();
    Type field = context.inference().fresh();
    Type whole = context.inference().flexibleRecord(Map.of(label, field), exp.span());
    return new Exp.Selector(label, new Type.Arrow(whole, field), exp.span());
  }

  @Override
  public Exp visitTuple(Tuple exp) {
    List<Exp> items = all(exp.items());
    return new Exp.Tuple(items, Type.Rec.tuple(items.stream().map(Exp::type).toList()), exp.span());
  }

  @Override
  public Exp visitListExp(ListExp exp) {
    Type element = context.inference().fresh();
    List<Exp> items = new ArrayList<>(exp.items().size());
    for (var item : exp.items()) {
      items.add(check(item, element, MIXED_LIST));
    }
    return new Exp.ListExp(List.copyOf(items), Types.list(element), exp.span());
  }

  @Override
  public Exp visitVectorExp(VectorExp exp) {
    Exp list = visitListExp(new ListExp(exp.items(), exp.span()));
    return new ApplicationRules(context)
        .apply(AtomRules.vectorOf(list.type(), exp.span()), list, exp.span());
  }

  @Override
  public Exp visitSequence(Sequence exp) {
    return new Exp.Sequence(all(exp.items()), exp.span());
  }

  @Override
  public Exp visitLet(Let exp) {
    InferenceState inference = context.inference();
    int namesBefore = inference.names().size();
    int start = inference.tick();
    Declared<List<Dec>> decs = DeclarationRules.sequence(context.inLet(), exp.decs());
    Exp body = new ExpressionRules(context.plus(decs.bindings())).infer(exp.body());
    if (inference.names().size() > namesBefore) {
      for (TyName name : Types.names(body.type())) {
        if (inference.birthOf(name.generic()) > start) {
          throw new SourceError(
              Cause.STATIC_SEMANTICS,
              resultOf(body).span(),
              "the type `%s` is declared inside this `let`, so its result cannot have type `%s`"
                  .formatted(name.name(), body.type()),
              "declare the datatype outside the `let`");
        }
      }
    }
    return new Exp.Let(decs.tree(), body, exp.span());
  }

  @Override
  public Exp visitApply(Apply exp) {
    return new ApplicationRules(context)
        .apply(infer(exp.function()), infer(exp.argument()), exp.span());
  }

  @Override
  public Exp visitInfix(Infix exp) {
    Exp left = infer(exp.left());
    Binding.Value value = context.lookup().value(LongId.of(exp.operator()));
    Exp.Var operator = AtomRules.use(context, value, exp.fixity(), exp.operator().span());
    return new ApplicationRules(context).infix(left, operator, infer(exp.right()), exp.span());
  }

  @Override
  public Exp visitTyped(Typed exp) {
    Type type = context.type(exp.ty());
    Exp inner = check(exp.exp(), type, "this expression does not have the type written for it");
    return new Exp.Typed(inner, type, exp.span());
  }

  @Override
  public Exp visitAndAlso(AndAlso exp) {
    String role = "an operand of `andalso`";
    return new Exp.AndAlso(bool(exp.left(), role), bool(exp.right(), role), exp.span());
  }

  @Override
  public Exp visitOrElse(OrElse exp) {
    String role = "an operand of `orelse`";
    return new Exp.OrElse(bool(exp.left(), role), bool(exp.right(), role), exp.span());
  }

  @Override
  public Exp visitHandle(Handle exp) {
    Exp body = infer(exp.exp());
    Match match = new MatchRules(context).handler(exp.rules(), body.type(), exp.span());
    return new Exp.Handle(body, match, body.type(), exp.span());
  }

  @Override
  public Exp visitRaise(Raise exp) {
    Exp raised = check(exp.exp(), Types.EXN, "only an exception can be raised");
    return new Exp.Raise(raised, context.inference().fresh(), exp.span());
  }

  @Override
  public Exp visitIf(If exp) {
    Exp condition = bool(exp.condition(), "the condition of `if`");
    Exp whenTrue = infer(exp.whenTrue());
    Exp whenFalse =
        check(
            exp.whenFalse(),
            whenTrue.type(),
            "the `else` branch differs in type from the `then` branch");
    return new Exp.If(condition, whenTrue, whenFalse, whenTrue.type(), exp.span());
  }

  @Override
  public Exp visitWhile(While exp) {
    return new Exp.While(
        bool(exp.condition(), "the condition of `while`"), infer(exp.body()), exp.span());
  }

  @Override
  public Exp visitCase(Case exp) {
    Exp subject = infer(exp.subject());
    Type result = context.inference().fresh();
    Match match = new MatchRules(context).match(exp.rules(), subject.type(), result, exp.span());
    return new Exp.Case(subject, match, result, exp.span());
  }

  @Override
  public Exp visitFn(Fn exp) {
    Type.Arrow type = new Type.Arrow(context.inference().fresh(), context.inference().fresh());
    Match match = new MatchRules(context).match(exp.rules(), type.from(), type.to(), exp.span());
    return new Exp.Fn(match, type, exp.span());
  }
}
