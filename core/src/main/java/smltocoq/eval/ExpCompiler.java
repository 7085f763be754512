package smltocoq.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.typed.Exp;
import smltocoq.typed.Field;
import smltocoq.types.Symbol;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** Compiles the expressions of one function (Definition 6.7). */
final class ExpCompiler implements Exp.Visitor<Code> {
  private final Scope scope;

  ExpCompiler(Scope scope) {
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
  Builders.NewClosure function(Lambda lambda, @Nullable Symbol name, Rows rows, Span span) {
    Scope inner = new Scope(scope);
    if (name != null) {
      inner.bind(name, new Scope.Place(new Atom.Local(0), lambda));
    }
    Rows spread = rows.spread();
    int[] slots = new int[spread.columns()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = inner.reserve(1);
    }
    Code body =
        new ExpCompiler(inner).cases(spread, slots, new Control.NoMatch(ExnName.MATCH, span));
    lambda.define(body, inner.frameSize());
    return new Builders.NewClosure(lambda, inner.free());
  }

  /** Evaluates operands from left to right, and builds code from direct code for their values. */
  Code with(List<Exp> operands, Function<Code[], Code> builder) {
    Code[] codes = new Code[operands.size()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = operands.get(i).accept(this);
    }
    return with(codes, builder);
  }

  Code with(Code[] operands, Function<Code[], Code> builder) {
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
  int slotOf(Code code, List<Block.Step> steps) {
    if (code instanceof Atom.Local local) {
      return local.slot;
    }
    int slot = scope.reserve(1);
    steps.add(new Block.Step(slot, code));
    return slot;
  }

  private Code cases(Rows rows, int[] slots, Code otherwise) {
    PatternCompiler patterns = new PatternCompiler(scope);
    return Control.Cases.of(
        scope.alternatives(
            rows.rows(), row -> patterns.clause(row.pats(), slots, () -> row.body().accept(this))),
        otherwise);
  }

  private Code choice(Exp condition, Code whenTrue, Code whenFalse) {
    return with(List.of(condition), test -> new Control.If(test[0], whenTrue, whenFalse));
  }

  @Override
  public Code visitConstant(Exp.Constant exp) {
    return new Atom.Constant(Values.of(exp.value()));
  }

  @Override
  public Code visitVar(Exp.Var exp) {
    return scope.place(exp).atom();
  }

  @Override
  public Code visitRecordExp(Exp.RecordExp exp) {
    Type.Rec type = (Type.Rec) exp.type().head();
    int[] positions = exp.fields().stream().mapToInt(f -> type.indexOf(f.label())).toArray();
    return with(
        exp.fields().stream().map(Field::value).toList(),
        fields -> new Builders.NewRecord(fields, positions));
  }

  @Override
  public Code visitSelector(Exp.Selector exp) {
    int position = exp.recordType().indexOf(exp.label());
    return new Atom.Constant(Primitive.unary(record -> Values.field(record, position)));
  }

  @Override
  public Code visitTuple(Exp.Tuple exp) {
    return with(exp.items(), Builders.NewRecord::tuple);
  }

  @Override
  public Code visitListExp(Exp.ListExp exp) {
    return exp.items().isEmpty()
        ? new Atom.Constant(Cons.NIL)
        : with(exp.items(), Builders.NewList::new);
  }

  @Override
  public Code visitSequence(Exp.Sequence exp) {
    List<Block.Step> steps = new ArrayList<>();
    int last = exp.items().size() - 1;
    for (Exp item : exp.items().subList(0, last)) {
      steps.add(new Block.Step(Block.NO_SLOT, item.accept(this)));
    }
    return Block.of(steps, exp.items().get(last).accept(this));
  }

  @Override
  public Code visitLet(Exp.Let exp) {
    List<Block.Step> steps = new DecCompiler(scope).compile(exp.decs());
    return Block.of(steps, exp.body().accept(this));
  }

  @Override
  public Code visitApply(Exp.Apply exp) {
    return new CallCompiler(scope, this).compile(exp);
  }

  @Override
  public Code visitInfix(Exp.Infix exp) {
    Type pair = Types.pair(exp.left().type(), exp.right().type());
    Exp operands = new Exp.Tuple(List.of(exp.left(), exp.right()), pair, exp.span());
    return visitApply(new Exp.Apply(exp.operator(), operands, exp.type(), exp.span()));
  }

  @Override
  public Code visitTyped(Exp.Typed exp) {
    return exp.exp().accept(this);
  }

  @Override
  public Code visitAndAlso(Exp.AndAlso exp) {
    return choice(exp.left(), exp.right().accept(this), new Atom.Constant(false));
  }

  @Override
  public Code visitOrElse(Exp.OrElse exp) {
    return choice(exp.left(), new Atom.Constant(true), exp.right().accept(this));
  }

  @Override
  public Code visitHandle(Exp.Handle exp) {
    Code body = exp.exp().accept(this);
    int slot = scope.reserve(2);
    // Returning the Raised passes the exception on, with its place.
    Code passOn = new Atom.Local(slot + 1);
    return new Control.Handle(body, slot, cases(Rows.of(exp.match()), new int[] {slot}, passOn));
  }

  @Override
  public Code visitRaise(Exp.Raise exp) {
    return with(List.of(exp.exp()), operand -> new Control.Raise(operand[0], exp.span()));
  }

  @Override
  public Code visitIf(Exp.If exp) {
    List<Code> branches =
        scope.alternatives(List.of(exp.whenTrue(), exp.whenFalse()), each -> each.accept(this));
    return choice(exp.condition(), branches.get(0), branches.get(1));
  }

  @Override
  public Code visitWhile(Exp.While exp) {
    Control.Repeat repeat = new Control.Repeat(exp.span());
    Code body = Block.of(List.of(new Block.Step(Block.NO_SLOT, exp.body().accept(this))), repeat);
    Code loop = choice(exp.condition(), body, new Atom.Constant(Values.UNIT));
    repeat.jumpTo(loop);
    return loop;
  }

  @Override
  public Code visitCase(Exp.Case exp) {
    Rows rows = Rows.of(exp.match());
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
    return Block.of(steps, cases(rows, slots, new Control.NoMatch(ExnName.MATCH, exp.span())));
  }

  @Override
  public Code visitFn(Exp.Fn exp) {
    Rows rows = Rows.of(exp.match());
    return function(new Lambda(rows.widths(), exp.span()), null, rows, exp.span());
  }
}
