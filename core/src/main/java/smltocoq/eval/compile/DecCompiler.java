package smltocoq.eval.compile;

import java.util.ArrayList;
import java.util.List;
import smltocoq.eval.code.Block;
import smltocoq.eval.code.ControlCode;
import smltocoq.eval.code.ValueCode;
import smltocoq.eval.runtime.Atom;
import smltocoq.eval.runtime.CompiledCode;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Lambda;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.typed.Dec;
import smltocoq.typed.ExnBind;
import smltocoq.typed.FunBind;
import smltocoq.typed.ValBind;
import smltocoq.types.Ref;

/** Compiles core declarations to the steps that fill their variables' slots. */
public final class DecCompiler extends DecVisitor {
  private final FrameLayout scope;
  private final ExpCompiler expressions;
  private final List<Block.Step> steps = new ArrayList<>();

  public DecCompiler(FrameLayout scope) {
    this.scope = scope;
    this.expressions = new ExpCompiler(scope);
  }

  public List<Block.Step> compile(List<Dec> decs) {
    visitAll(decs);
    return steps;
  }

  @Override
  public Object visitVal(Dec.Val dec) {
    for (ValBind bind : dec.binds()) {
      int[] slot = {expressions.slotOf(bind.exp().accept(expressions), steps)};
      CompiledCode done = new Atom.Constant(RuntimeValues.UNIT);
      ControlCode.Clause clause =
          new PatCompiler(scope).clause(List.of(bind.pat()), slot, () -> done);
      CompiledCode match =
          ControlCode.Cases.of(List.of(clause), new ControlCode.NoMatch(ExnName.BIND, bind.span()));
      if (match != done) {
        steps.add(new Block.Step(Block.NO_SLOT, match));
      }
    }
    return RuntimeValues.UNIT;
  }

  @Override
  public Object visitFun(Dec.Fun dec) {
    List<FunBind> binds = dec.binds();
    int first = scope.reserve(binds.size());
    List<Lambda> lambdas = new ArrayList<>();
    for (FunBind bind : binds) {
      Lambda lambda = new Lambda(MatchRows.of(bind).widths(), bind.span());
      scope.bind(
          bind.symbol(), new FrameLayout.Place(new Atom.Local(first + lambdas.size()), lambda));
      lambdas.add(lambda);
    }
    List<ValueCode.NewClosure> closures = new ArrayList<>();
    for (int i = 0; i < binds.size(); i++) {
      FunBind bind = binds.get(i);
      closures.add(
          expressions.function(lambdas.get(i), bind.symbol(), MatchRows.of(bind), bind.span()));
    }
    steps.add(new Block.Step(Block.NO_SLOT, new ValueCode.NewClosures(first, closures)));
    return RuntimeValues.UNIT;
  }

  @Override
  public Object visitExn(Dec.Exn dec) {
    for (ExnBind bind : dec.binds()) {
      Ref original = bind.original();
      if (original == null) {
        scope.bind(bind.symbol(), expressions.slotOf(new ValueCode.NewException(bind), steps));
      } else {
        scope.bind(bind.symbol(), scope.place(original));
      }
    }
    return RuntimeValues.UNIT;
  }

  @Override
  public Object visitStructure(Dec.Structure dec) {
    throw new IllegalStateException("a structure inside an expression");
  }

  @Override
  public Object visitFunctor(Dec.Functor dec) {
    throw new IllegalStateException("a functor inside an expression");
  }
}
