package smltocoq.eval.step;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.Evaluator;
import smltocoq.eval.code.Composition;
import smltocoq.eval.compile.FunctionSource;
import smltocoq.eval.compile.MatchRows;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Procedure;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.eval.runtime.Trial;
import smltocoq.source.Span;
import smltocoq.typed.Dec;
import smltocoq.typed.ExnBind;
import smltocoq.typed.Exp;
import smltocoq.typed.FunBind;
import smltocoq.typed.Match;
import smltocoq.typed.Node;
import smltocoq.typed.Pat;
import smltocoq.typed.Rule;
import smltocoq.typed.ValBind;
import smltocoq.types.Ref;
import smltocoq.types.Status;
import smltocoq.types.Symbol;
import smltocoq.types.Type;
import smltocoq.types.Types;

/**
 * What a phrase becomes once its operands are values. The evaluator makes the calls of the Basis.
 */
final class Rules {
  /** A call that the trial did not see to its end. */
  static final class Stuck extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Trial.Outcome outcome;

    Stuck(Trial.Outcome outcome) {
      super(null, null, false, false);
      this.outcome = outcome;
    }

    Trial.Outcome outcome() {
      return outcome;
    }
  }

  private final Tools tools;
  private final Evaluator evaluator;
  private final Functions functions;
  private final Names names;
  private final Trial trial;
  private boolean hurrying;

  Rules(Tools tools, Trial trial) {
    this.tools = tools;
    this.evaluator = tools.evaluator();
    this.functions = tools.functions();
    this.names = tools.names();
    this.trial = trial;
  }

  /** From now on any call or loop is one step. */
  void hurry() {
    hurrying = true;
  }

  /** The value of a phrase that reads the same as its value, and so takes no step; else null. */
  @Nullable Term asValue(Phrase phrase) {
    Exp exp = phrase.exp();
    if (exp instanceof Exp.Var variable) {
      return tools.withoutStep(variable, phrase.scope());
    } else if (exp instanceof Exp.Constant constant) {
      return new Value(RuntimeValues.of(constant.value()), exp.type());
    } else if (exp instanceof Exp.Fn) {
      return new Value(functions.close(exp, phrase.scope()), exp.type());
    } else if (exp instanceof Exp.Selector) {
      return new Value(evaluator.value(phrase.scope().environment(), exp), exp.type());
    } else if (exp instanceof Exp.Tuple) {
      return tuple(phrase.operands());
    } else if (exp instanceof Exp.RecordExp record) {
      return record(record, phrase);
    } else if (exp instanceof Exp.ListExp) {
      return list(phrase);
    } else if (exp instanceof Exp.Apply || exp instanceof Exp.Infix) {
      return application(phrase);
    }
    return null;
  }

  /** A constructor applied, a composition, or a function that waits for more arguments. */
  private @Nullable Term application(Phrase phrase) {
    Value function = function(phrase);
    Functions.Call call = functions.call(function);
    boolean waits = functions.waits(call);
    Node head = phrase.exp().children().get(phrase.exp() instanceof Exp.Infix ? 1 : 0);
    boolean builds =
        head instanceof Exp.Var variable
            && (variable.status().equals(Status.VARIABLE)
                ? variable.ref() instanceof Ref.Basis member && member.name().equals("o")
                : !List.of("ref", "::").contains(variable.ref().name()));
    if (!waits && !builds) {
      return null;
    }
    Value argument = argument(phrase);
    Term result = call(phrase, function, argument);
    if (result instanceof Value value && value.object() instanceof Procedure) {
      functions.record(value.object(), call.plus(argument));
    }
    return result;
  }

  private static Value tuple(List<Term> operands) {
    List<Value> items = operands.stream().map(Value.class::cast).toList();
    return new Value(
        items.stream().map(Value::object).toArray(),
        Type.Rec.tuple(items.stream().map(Value::type).toList()));
  }

  private static Value record(Exp.RecordExp record, Phrase phrase) {
    Type.Rec type = (Type.Rec) record.type().head();
    Object[] fields = new Object[type.labels().size()];
    List<Type> types = new ArrayList<>(type.types());
    for (int i = 0; i < fields.length; i++) {
      int position = type.indexOf(record.fields().get(i).label());
      fields[position] = phrase.value(i).object();
      types.set(position, phrase.value(i).type());
    }
    return new Value(fields, new Type.Rec(type.labels(), types));
  }

  private static Value list(Phrase phrase) {
    List<Value> items = phrase.operands().stream().map(Value.class::cast).toList();
    Type element = items.stream().map(Value::type).reduce(KnownTypes.NOTHING, KnownTypes::merge);
    Object list = Cons.onto(items.stream().map(Value::object).toList(), Cons.NIL);
    return new Value(list, Types.list(element)).at(phrase.exp().type());
  }

  /** One step. */
  Term rewrite(Phrase phrase) {
    Exp exp = phrase.exp();
    Scope scope = phrase.scope();
    if (exp instanceof Exp.Var variable) {
      return tools.lookUp(variable, scope);
    } else if (exp instanceof Exp.If choice) {
      return Phrase.of(holds(phrase) ? choice.whenTrue() : choice.whenFalse(), scope);
    } else if (exp instanceof Exp.AndAlso both) {
      return holds(phrase) ? Phrase.of(both.right(), scope) : phrase.value(0);
    } else if (exp instanceof Exp.OrElse either) {
      return holds(phrase) ? phrase.value(0) : Phrase.of(either.right(), scope);
    } else if (exp instanceof Exp.Case cases) {
      return select(phrase, MatchRows.of(cases.match()), List.of(phrase.value(0)), scope);
    } else if (exp instanceof Exp.Handle) {
      return phrase.value(0);
    } else if (exp instanceof Exp.Sequence sequence) {
      List<Exp> rest = sequence.items().subList(1, sequence.items().size());
      return Phrase.of(rest.size() == 1 ? rest.get(0) : new Exp.Sequence(rest, exp.span()), scope);
    } else if (exp instanceof Exp.While loop) {
      return unroll(phrase, loop);
    } else if (exp instanceof Exp.Let let) {
      return declare(phrase, let);
    }
    return apply(phrase, function(phrase), argument(phrase));
  }

  /** The handler's rule for an exception, or the exception again. */
  Term handle(Phrase handler, Phrase raising) {
    MatchRows rows = MatchRows.of(((Exp.Handle) handler.exp()).match());
    Term body = Matching.select(evaluator, rows, List.of(raising.value(0)), handler.scope());
    return body == null ? raising : body;
  }

  boolean isNewCell(Phrase phrase, Value result) {
    return phrase.exp() instanceof Exp.Apply
        && Names.isCell(result.object())
        && names.known(result.object()) == null;
  }

  /** Names a new cell, and says whether the phrase around it is a val that gave it the name. */
  boolean nameCell(Value cell, @Nullable Phrase around) {
    if (around != null
        && around.exp() instanceof Exp.Let let
        && bare(((Dec.Val) let.decs().get(0)).binds().get(0).pat()) instanceof Pat.Var variable) {
      names.suggest(cell.object(), variable.symbol().name());
      return true;
    }
    names.ofCell(cell.object(), ValueWriter.kindOfCell(cell));
    return false;
  }

  private static Pat bare(Pat pat) {
    return pat instanceof Pat.Typed typed ? bare(typed.pat()) : pat;
  }

  private static boolean holds(Phrase phrase) {
    return (Boolean) phrase.value(0).object();
  }

  private static Value function(Phrase phrase) {
    return phrase.value(phrase.exp() instanceof Exp.Infix ? 1 : 0);
  }

  private static Value argument(Phrase phrase) {
    return phrase.exp() instanceof Exp.Infix
        ? tuple(List.of(phrase.value(0), phrase.value(2)))
        : phrase.value(1);
  }

  private Term apply(Phrase phrase, Value function, Value argument) {
    if (hurrying) {
      return call(phrase, function, argument);
    } else if (function.object() instanceof Composition both) {
      return phrase.applying(
          Value.untyped(both.outer()), phrase.applying(Value.untyped(both.inner()), argument));
    }
    Functions.Call call = functions.call(function).plus(argument);
    FunctionSource source = Functions.source(call.function().object());
    return source == null
        ? call(phrase, function, argument)
        : select(
            phrase,
            source.rows(),
            call.arguments(),
            functions.scope(source, call.function(), names));
  }

  private Term select(Phrase phrase, MatchRows rows, List<Value> values, Scope scope) {
    Term body = Matching.select(evaluator, rows, values, scope);
    return body == null ? phrase.raising(new Value(ExnName.MATCH, Types.EXN)) : body;
  }

  private Term call(Phrase phrase, Value function, Value argument) {
    Trial.Outcome outcome = trial.call(function.object(), List.of(argument.object()));
    if (outcome instanceof Trial.Returned returned) {
      return new Value(returned.value(), KnownTypes.result(function.type(), argument.type()))
          .at(phrase.exp().type());
    } else if (outcome instanceof Trial.Threw threw) {
      return phrase.raising(new Value(threw.exception(), Types.EXN));
    }
    throw new Stuck(outcome);
  }

  /** The derived form of {@code while} (Definition, appendix A). */
  private Term unroll(Phrase phrase, Exp.While loop) {
    Span span = loop.span();
    if (hurrying) {
      Rule rule = new Rule(new Pat.Wildcard(Types.UNIT, span), loop, false, span);
      Exp whole = new Exp.Fn(new Match(List.of(rule), true), KnownTypes.NOTHING, span);
      Value function = Value.untyped(functions.close(whole, phrase.scope()));
      return call(phrase, function, Value.untyped(RuntimeValues.UNIT));
    }
    List<Exp> round =
        new ArrayList<>(
            loop.body() instanceof Exp.Sequence body ? body.items() : List.of(loop.body()));
    round.add(loop);
    Exp unit = new Exp.Tuple(List.of(), Types.UNIT, span);
    return Phrase.of(
        new Exp.If(loop.condition(), new Exp.Sequence(round, span), unit, Types.UNIT, span),
        phrase.scope());
  }

  /** Takes the first binding out of a {@code let}. */
  private Term declare(Phrase phrase, Exp.Let let) {
    List<Dec> rest = new ArrayList<>(let.decs());
    Dec first = rest.isEmpty() ? null : rest.remove(0);
    Scope scope = phrase.scope();
    if (first instanceof Dec.Val val) {
      List<ValBind> binds = val.binds();
      scope =
          Matching.bind(evaluator, List.of(binds.get(0).pat()), List.of(phrase.value(0)), scope);
      if (scope == null) {
        return phrase.raising(new Value(ExnName.BIND, Types.EXN));
      }
      if (bare(binds.get(0).pat()) instanceof Pat.Var variable
          && ValueWriter.isOpaque(phrase.value(0).object(), variable.type())) {
        names.remember(phrase.value(0).object(), variable.symbol().name());
      }
      if (binds.size() > 1) {
        rest.add(0, new Dec.Val(binds.subList(1, binds.size()), val.span()));
      }
    } else if (first instanceof Dec.Fun fun) {
      scope = define(fun, fun.binds().stream().map(FunBind::symbol).toList(), scope);
    } else if (first instanceof Dec.Exn exn) {
      scope = define(exn, exn.binds().stream().map(ExnBind::symbol).toList(), scope);
    }
    return Phrase.of(
        rest.isEmpty() ? let.body() : new Exp.Let(rest, let.body(), let.span()), scope);
  }

  private Scope define(Dec dec, List<Symbol> symbols, Scope outer) {
    Span span = dec.span();
    Exp all =
        new Exp.Tuple(
            symbols.stream().map(symbol -> Phrase.use(symbol, span)).toList(),
            KnownTypes.NOTHING,
            span);
    Object values = functions.close(new Exp.Let(List.of(dec), all, span), outer);
    Scope scope = outer;
    for (int i = 0; i < symbols.size(); i++) {
      scope = scope.plus(symbols.get(i), Value.untyped(RuntimeValues.field(values, i)));
    }
    return scope;
  }
}
