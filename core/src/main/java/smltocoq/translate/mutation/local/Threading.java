package smltocoq.translate.mutation.local;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.recursion.group.SmallExprs;

/**
 * Goes through an expression in SML's order of evaluation, and writes code in which each cell's
 * contents are a variable.
 */
final class Threading {
  private final Run run;

  Threading(Run run) {
    this.run = run;
  }

  /** The block, and then the expression as the last thing to do. */
  Code code(Expr e, Scope scope, Block block) {
    if (e instanceof Expr.Fail) {
      return block.endingIn(new Code.Throw(e, block.contents()));
    } else if (e instanceof Expr.Raise raise) {
      Expr exception = plain(raise.exception(), scope, block);
      Expr failure = new Expr.Raise(exception, Builtins.UNIT, raise.origin());
      return block.endingIn(new Code.Throw(failure, block.contents()));
    } else if (isUnconcerned(e, scope)) {
      return block.returning(scope.copy(e));
    } else if (e instanceof Expr.Let let) {
      return code(let.body(), let(let, scope, block), block);
    } else if (e instanceof Expr.If conditional) {
      return conditional(conditional, scope, block);
    } else if (e instanceof Expr.Logic logic) {
      return conditional(SmallExprs.asConditional(logic), scope, block);
    } else if (e instanceof Expr.Case match) {
      Value subject = value(match.scrutinee(), scope, block);
      return rules(subject, match.rules(), match.origin(), scope, block);
    } else if (e instanceof Expr.Handle handle) {
      return new Handlers(run, handle, scope).code(block);
    }
    return block.returning(plain(e, scope, block));
  }

  /** Adds what the expression does to the block, and gives its value. */
  Value value(Expr e, Scope scope, Block block) {
    if (isUnconcerned(e, scope)) {
      return new Value.Plain(scope.copy(e));
    } else if (e instanceof Expr.Var use) {
      return scope.value(use.local());
    } else if (e instanceof Expr.App call) {
      return run.calls.value(call, scope, block);
    } else if (e instanceof Expr.Let let) {
      return value(let.body(), let(let, scope, block), block);
    } else if (e instanceof Expr.Fn function) {
      return function.contains(scope::isStatic)
          ? scope.close(function)
          : new Value.Plain(run.closures.lent(scope.close(function), block));
    } else if (e instanceof Expr.Typed typed) {
      Value body = value(typed.body(), scope, block);
      return body instanceof Value.Plain plain && !Block.isAtom(plain.expression())
          ? new Value.Plain(new Expr.Typed(plain.expression(), scope.type(typed.type())))
          : body;
    } else if (e instanceof Expr.Product product) {
      return product(product, scope, block);
    } else if (e instanceof Expr.ListOf list) {
      return new Value.Plain(
          new Expr.ListOf(plains(e, scope, block), scope.type(e.type()), list.origin()));
    } else if (e instanceof Expr.Formed formed) {
      return new Value.Plain(
          new Expr.Formed(formed.form(), plains(e, scope, block), scope.type(e.type())));
    }
    return joined(code(e, scope, block.branch()), scope.type(e.type()), block);
  }

  /** The value as an expression that may be kept. */
  Expr plain(Expr e, Scope scope, Block block) {
    return run.closures.kept(value(e, scope, block), block);
  }

  /** Evaluates operands after those that are {@code done}, and gives the values of all. */
  List<Value> operands(List<Value> done, List<Expr> operands, Scope scope, Block block) {
    List<Value> values = new ArrayList<>(done);
    for (Expr operand : operands) {
      Block next = block.branch();
      Value value = value(operand, scope, next);
      if (!next.isEmpty()) {
        List<Cell> written = block.contents().writtenBy(List.of(next.contents()));
        List<Local> stale = written.stream().map(block.contents()::version).toList();
        values.replaceAll(
            earlier ->
                settled(
                    earlier,
                    block,
                    e -> Run.isInert(e) && stale.stream().noneMatch(v -> Exprs.mentions(e, v))));
      }
      block.append(next);
      values.add(value);
    }
    return values;
  }

  /** Computes all that the value holds, so that it can be used any number of times. */
  Value settled(Value value, Block block) {
    return settled(value, block, Block::isAtom);
  }

  /** The same, but for the expressions that can wait. */
  Value settled(Value value, Block block, Predicate<Expr> canWait) {
    if (value instanceof Value.Plain plain) {
      Expr e = plain.expression();
      return canWait.test(e) ? value : new Value.Plain(block.name(e));
    }
    Value settled = value.map(part -> settled(part, block, canWait));
    if (settled instanceof Value.Row row && !row.checked()) {
      discard(new Value.Plain(run.closures.lent(row, block)), block);
      return new Value.Row(row.table(), row.index(), true);
    }
    return settled;
  }

  /** Computes a value that is of no use, since that may fail. */
  void discard(Value value, Block block) {
    if (!(value instanceof Value.Plain plain)) {
      Value unused = settled(value, block);
    } else if (plain.expression() instanceof Expr.App call && Call.of(call).callsBasis("ignore")) {
      discard(new Value.Plain(call.argument()), block);
    } else if (!Run.isInert(plain.expression())) {
      block.bind(new Pat.Wild(plain.expression().type()), plain.expression(), Origin.NONE);
    }
  }

  /** The rules applied to the subject, with code after them. */
  Value applied(Value subject, List<Rule> rules, Scope scope, Block block) {
    Rule first = rules.get(0);
    if (first.pattern().irrefutable()) {
      return value(first.body(), bind(first.pattern(), subject, Origin.NONE, scope, block), block);
    }
    Code code = rules(subject, rules, Origin.NONE, scope, block.branch());
    return joined(code, scope.type(first.body().type()), block);
  }

  /** A function's only clause applied to its curried arguments. */
  Value applied(List<Value> arguments, Rule clause, Scope scope, Block block) {
    Pat all = Pat.tuple(clause.patterns());
    Value subject =
        arguments.size() == 1
            ? arguments.get(0)
            : new Value.Tuple(arguments, scope.type(all.type()));
    return applied(subject, List.of(Rule.of(all, clause.body())), scope, block);
  }

  private boolean isUnconcerned(Expr expression, Scope scope) {
    return !expression.contains(e -> scope.isStatic(e) || run.makesCell(e) || bindsHelper(e));
  }

  /** Whether this is the {@code let} of a function that may be given a cell. */
  private boolean bindsHelper(Expr e) {
    return e instanceof Expr.Let let
        && let.pattern() instanceof Pat.Var name
        && (let.value().bare() instanceof Expr.Fn || let.value().bare() instanceof Expr.Ref)
        && (run.takesCell(name.type()) || Closures.takesProcedure(name.type()))
        && let.body().contains(use -> use instanceof Expr.Var v && v.local() == name.local());
  }

  private Scope let(Expr.Let let, Scope scope, Block block) {
    block.remark(let.origin());
    Expr bound = let.value().bare();
    Value value;
    if (bound instanceof Expr.If exit
        && exit.children().stream().skip(1).anyMatch(Expr.Raise.class::isInstance)) {
      value = joined(conditional(exit, scope, block.branch()), scope.type(exit.type()), block);
    } else if (!bindsHelper(let)) {
      value = value(let.value(), scope, block);
    } else if (bound instanceof Expr.Fn function) {
      value = scope.close(function);
    } else {
      value = Value.Closure.of((Expr.Ref) scope.copy(bound));
    }
    if (value instanceof Value.Closure closure
        && bound instanceof Expr.Fn
        && let.pattern() instanceof Pat.Var name) {
      value = closure.named(name.local().name());
    }
    return bind(let.pattern(), value, let.origin(), scope, block);
  }

  private Scope bind(Pat pattern, Value value, Origin origin, Scope scope, Block block) {
    if (pattern instanceof Pat.Wild) {
      discard(value, block);
      return scope;
    }
    if (value instanceof Value.Plain plain) {
      Expr e = plain.expression();
      if (pattern instanceof Pat.Var name && isAlias(name.local(), e)) {
        return scope.with(name.local(), value);
      }
      if (pattern instanceof Pat.Product
          && e instanceof Expr.Product tuple
          && tuple.labels().isEmpty()) {
        List<Value> parts = tuple.children().stream().<Value>map(Value.Plain::new).toList();
        return bindEach(pattern.parts(), parts, origin, scope, block);
      }
    }
    Value ready = withStaticsSettled(value, block);
    if (pattern instanceof Pat.Product && ready instanceof Value.Tuple) {
      return bindEach(pattern.parts(), ready.parts(), origin, scope, block);
    }
    Matching matching = new Matching(run, scope, block.contents());
    List<Pat> patterns = matching.match(pattern, ready);
    List<Expr> subjects = Matching.subjects(ready);
    for (int i = 0; i < patterns.size(); i++) {
      block.bind(patterns.get(i), subjects.get(i), origin);
    }
    return matching.scope();
  }

  private Scope bindEach(
      List<Pat> patterns, List<Value> values, Origin origin, Scope scope, Block block) {
    Scope inner = scope;
    for (int i = 0; i < patterns.size(); i++) {
      inner = bind(patterns.get(i), values.get(i), origin, inner, block);
    }
    return inner;
  }

  /** Whether the variable needs no {@code let}, since the expression can take its place. */
  private boolean isAlias(Local variable, Expr e) {
    return Block.isAtom(e)
        && ((e instanceof Expr.Var use && run.rename(use.local(), variable))
            || variable.generated()
            || Results.isUnit(e.type()));
  }

  /** Whether the value holds nothing that is yet to be computed. */
  static boolean isSettled(Value value) {
    return value
        .all()
        .allMatch(
            part ->
                part instanceof Value.Plain plain
                    ? Block.isAtom(plain.expression())
                    : !(part instanceof Value.Row row) || row.checked());
  }

  /** Whether all that is yet to be computed is among the value's plain components. */
  static boolean areStaticsSettled(Value value) {
    return value.components().allMatch(part -> part instanceof Value.Plain || isSettled(part));
  }

  private Value withStaticsSettled(Value value, Block block) {
    return areStaticsSettled(value) ? value : settled(value, block);
  }

  private Value product(Expr.Product product, Scope scope, Block block) {
    Ty type = scope.type(product.type());
    Value.Tuple tuple =
        new Value.Tuple(operands(List.of(), product.children(), scope, block), type);
    if (tuple.parts().stream().allMatch(Value.Plain.class::isInstance)) {
      return new Value.Plain(
          new Expr.Product(product.labels(), Matching.subjects(tuple), type, product.origin()));
    }
    if (!(type.head() instanceof Ty.Fields record)) {
      return tuple;
    }
    List<Value> parts = settled(tuple, block).parts();
    return tuple.withParts(
        record.labels().stream().map(label -> parts.get(product.labels().indexOf(label))).toList());
  }

  private List<Expr> plains(Expr e, Scope scope, Block block) {
    return operands(List.of(), e.children(), scope, block).stream()
        .map(part -> run.closures.kept(part, block))
        .toList();
  }

  private Code conditional(Expr.If conditional, Scope scope, Block block) {
    Expr no = conditional.no();
    // A test that may raise would hide those before it from the measure of a loop's twin.
    if (conditional.condition() instanceof Expr.Logic both
        && both.conjunction()
        && no.equals(Exprs.UNIT)
        && (run.mayRaise(both) || run.sources.mayWrite(both))) {
      Expr inner = new Expr.If(both.right(), conditional.yes(), no, Origin.NONE);
      return conditional(new Expr.If(both.left(), inner, no, conditional.origin()), scope, block);
    }
    Expr condition = plain(conditional.condition(), scope, block);
    List<Code> branches =
        List.of(code(conditional.yes(), scope, block.branch()), code(no, scope, block.branch()));
    return block.endingIn(
        new Code.Choice(
            condition,
            block.contents(),
            branches,
            (test, bodies) -> choice(test, bodies.get(0), bodies.get(1), conditional.origin())));
  }

  /** The constants that {@link SmallExprs#asConditional} adds have no place in the source. */
  private static Expr choice(Expr test, Expr yes, Expr no, Origin origin) {
    if (isAdded(no, Builtins.FALSE)) {
      return new Expr.Logic(true, test, yes, false, origin);
    }
    return isAdded(yes, Builtins.TRUE)
        ? new Expr.Logic(false, test, no, false, origin)
        : new Expr.If(test, yes, no, origin);
  }

  private static boolean isAdded(Expr e, Global constant) {
    return e instanceof Expr.Ref use && use.global().same(constant) && use.origin().span() == null;
  }

  private Code rules(Value value, List<Rule> rules, Origin origin, Scope scope, Block block) {
    Value subject = withStaticsSettled(value, block);
    List<Rule> heads = new ArrayList<>();
    List<Code> branches = new ArrayList<>();
    for (Rule rule : rules) {
      Matching matching = new Matching(run, scope, block.contents());
      Pat pattern = Pat.tuple(matching.match(rule.pattern(), subject));
      heads.add(new Rule(List.of(pattern), rule.body(), rule.origin()));
      branches.add(code(rule.body(), matching.scope(), block.branch()));
    }
    Expr scrutinee = Exprs.tuple(Matching.subjects(subject));
    return block.endingIn(Code.match(scrutinee, block.contents(), heads, branches, origin));
  }

  /** Adds code that may have several ends. */
  private Value joined(Code code, Ty type, Block block) {
    List<Cell> written = code.written();
    List<Code> ends = code.ends();
    // What follows an early exit goes in the other branch, where a measure can see the test.
    boolean exits =
        ends.size() > 1 && ends.stream().filter(Code.Return.class::isInstance).count() == 1;
    Expr result;
    if (written.isEmpty() && !(exits && Results.isUnit(type))) {
      result = run.assembly.plain(code, type, written);
    } else {
      Results results = Results.of(type, written, block.contents());
      block.join(code, results);
      result = results.result();
    }
    block.freeze(code.frozen());
    return new Value.Plain(result);
  }
}
