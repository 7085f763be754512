package smltocoq.eval.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.code.Block;
import smltocoq.eval.code.ControlCode;
import smltocoq.eval.code.ValueCode;
import smltocoq.eval.runtime.Atom;
import smltocoq.eval.runtime.CompiledCode;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Lambda;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.source.Span;
import smltocoq.typed.Exp;
import smltocoq.typed.Field;
import smltocoq.types.Symbol;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** Compiles the expressions of one function (Definition 6.7). */
public final class ExpCompiler implements Exp.Visitor<CompiledCode> {
  private final FrameLayout scope;

  public ExpCompiler(FrameLayout scope) {
    this.scope = scope;
  }

  /** The expression without the type constraints around it. */
  static Exp bare(Exp exp) {
    Exp inner = exp;
    while (inner instanceof Exp.Typed typed) {
      inner = typed.exp();
    }
    return inner;
  }

  /** Compiles a function inside this one. If it has a name, that stands for its own closure. */
  ValueCode.NewClosure function(Lambda lambda, @Nullable Symbol name, MatchRows rows, Span span) {
    FrameLayout inner = new FrameLayout(scope);
    if (name != null) {
      inner.bind(name, new FrameLayout.Place(new Atom.Local(0), lambda));
    }
    MatchRows spread = rows.spread();
    int[] slots = new int[spread.columns()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = inner.reserve(1);
    }
    CompiledCode body =
        new ExpCompiler(inner).cases(spread, slots, new ControlCode.NoMatch(ExnName.MATCH, span));
    lambda.define(body, inner.frameSize());
    lambda.setOrigin(inner.source(name, rows, span));
    return new ValueCode.NewClosure(lambda, inner.free());
  }

  /** Evaluates operands from left to right, and builds code from direct code for their values. */
  CompiledCode with(List<Exp> operands, Function<CompiledCode[], CompiledCode> builder) {
    CompiledCode[] codes = new CompiledCode[operands.size()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = operands.get(i).accept(this);
    }
    return with(codes, builder);
  }

  CompiledCode with(CompiledCode[] operands, Function<CompiledCode[], CompiledCode> builder) {
    int end = operands.length;
    while (end > 0 && operands[end - 1].isDirect()) {
      end--;
    }
    List<Block.Step> steps = new ArrayList<>();
    for (int i = 0; i < end; i++) {
      if (!(operands[i] instanceof Atom)) {
        operands[i] = new Atom.Local(slotOf(operands[i], steps));
      }
    }
    return Block.of(steps, builder.apply(operands));
  }

  /** A slot that holds the code's value once the steps have run. */
  int slotOf(CompiledCode code, List<Block.Step> steps) {
    if (code instanceof Atom.Local local) {
      return local.slot;
    }
    int slot = scope.reserve(1);
    steps.add(new Block.Step(slot, code));
    return slot;
  }

  private CompiledCode cases(MatchRows rows, int[] slots, CompiledCode otherwise) {
    PatCompiler patterns = new PatCompiler(scope);
    return ControlCode.Cases.of(
        scope.alternatives(
            rows.rows(), row -> patterns.clause(row.pats(), slots, () -> row.body().accept(this))),
        otherwise);
  }

  private CompiledCode choice(Exp condition, CompiledCode whenTrue, CompiledCode whenFalse) {
    return with(List.of(condition), test -> new ControlCode.If(test[0], whenTrue, whenFalse));
  }

  @Override
  public CompiledCode visitConstant(Exp.Constant exp) {
    return new Atom.Constant(RuntimeValues.of(exp.value()));
  }

  @Override
  public CompiledCode visitVar(Exp.Var exp) {
    return scope.place(exp).atom();
  }

  @Override
  public CompiledCode visitRecordExp(Exp.RecordExp exp) {
    Type.Rec type = (Type.Rec) exp.type().head();
    int[] positions = exp.fields().stream().mapToInt(f -> type.indexOf(f.label())).toArray();
    return with(
        exp.fields().stream().map(Field::value).toList(),
        fields -> new ValueCode.NewRecord(fields, positions));
  }

  @Override
  public CompiledCode visitSelector(Exp.Selector exp) {
    int position = exp.recordType().indexOf(exp.label());
    Primitive select = Primitive.unary(record -> RuntimeValues.field(record, position));
    select.calledBy("#" + exp.label());
    return new Atom.Constant(select);
  }

  @Override
  public CompiledCode visitTuple(Exp.Tuple exp) {
    return with(exp.items(), ValueCode.NewRecord::tuple);
  }

  @Override
  public CompiledCode visitListExp(Exp.ListExp exp) {
    return exp.items().isEmpty()
        ? new Atom.Constant(Cons.NIL)
        : with(exp.items(), ValueCode.NewList::new);
  }

  @Override
  public CompiledCode visitSequence(Exp.Sequence exp) {
    List<Block.Step> steps = new ArrayList<>();
    int last = exp.items().size() - 1;
    for (Exp item : exp.items().subList(0, last)) {
      steps.add(new Block.Step(Block.NO_SLOT, item.accept(this)));
    }
    return Block.of(steps, exp.items().get(last).accept(this));
  }

  @Override
  public CompiledCode visitLet(Exp.Let exp) {
    List<Block.Step> steps = new DecCompiler(scope).compile(exp.decs());
    return Block.of(steps, exp.body().accept(this));
  }

  @Override
  public CompiledCode visitApply(Exp.Apply exp) {
    return new CallCompiler(scope, this).compile(exp);
  }

  @Override
  public CompiledCode visitInfix(Exp.Infix exp) {
    Type pair = Types.pair(exp.left().type(), exp.right().type());
    Exp operands = new Exp.Tuple(List.of(exp.left(), exp.right()), pair, exp.span());
    return visitApply(new Exp.Apply(exp.operator(), operands, exp.type(), exp.span()));
  }

  @Override
  public CompiledCode visitTyped(Exp.Typed exp) {
    return exp.exp().accept(this);
  }

  @Override
  public CompiledCode visitAndAlso(Exp.AndAlso exp) {
    return choice(exp.left(), exp.right().accept(this), new Atom.Constant(false));
  }

  @Override
  public CompiledCode visitOrElse(Exp.OrElse exp) {
    return choice(exp.left(), new Atom.Constant(true), exp.right().accept(this));
  }

  @Override
  public CompiledCode visitHandle(Exp.Handle exp) {
    CompiledCode body = exp.exp().accept(this);
    int slot = scope.reserve(2);
    // Returning the Raised passes the exception on, with its place.
    CompiledCode passOn = new Atom.Local(slot + 1);
    return new ControlCode.Handle(
        body, slot, cases(MatchRows.of(exp.match()), new int[] {slot}, passOn));
  }

  @Override
  public CompiledCode visitRaise(Exp.Raise exp) {
    return with(List.of(exp.exp()), operand -> new ControlCode.Raise(operand[0], exp.span()));
  }

  @Override
  public CompiledCode visitIf(Exp.If exp) {
    List<CompiledCode> branches =
        scope.alternatives(List.of(exp.whenTrue(), exp.whenFalse()), each -> each.accept(this));
    return choice(exp.condition(), branches.get(0), branches.get(1));
  }

  @Override
  public CompiledCode visitWhile(Exp.While exp) {
    ControlCode.Repeat repeat = new ControlCode.Repeat(exp.span());
    CompiledCode body =
        Block.of(List.of(new Block.Step(Block.NO_SLOT, exp.body().accept(this))), repeat);
    CompiledCode loop = choice(exp.condition(), body, new Atom.Constant(RuntimeValues.UNIT));
    repeat.jumpTo(loop);
    return loop;
  }

  @Override
  public CompiledCode visitCase(Exp.Case exp) {
    MatchRows rows = MatchRows.of(exp.match());
    List<Exp> subjects = List.of(exp.subject());
    if (bare(exp.subject()) instanceof Exp.Tuple tuple && rows.widths()[0] > 1) {
      subjects = tuple.items();
      rows = rows.spread();
    }
    List<Block.Step> steps = new ArrayList<>();
    int[] slots = new int[subjects.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = slotOf(subjects.get(i).accept(this), steps);
    }
    return Block.of(steps, cases(rows, slots, new ControlCode.NoMatch(ExnName.MATCH, exp.span())));
  }

  @Override
  public CompiledCode visitFn(Exp.Fn exp) {
    MatchRows rows = MatchRows.of(exp.match());
    return function(new Lambda(rows.widths(), exp.span()), null, rows, exp.span());
  }
}
