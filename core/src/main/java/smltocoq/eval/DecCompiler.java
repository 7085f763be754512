package smltocoq.eval;

import java.util.ArrayList;
import java.util.List;
import smltocoq.typed.Dec;
import smltocoq.typed.ExnBind;
import smltocoq.typed.FunBind;
import smltocoq.typed.ValBind;
import smltocoq.types.Ref;

/** Compiles core declarations to the steps that fill their variables' slots. */
final class DecCompiler extends DecVisitor {
  private final Scope scope;
  private final ExpCompiler expressions;
  private final List<Block.Step> steps = new ArrayList<>();

  DecCompiler(Scope scope) {
    this.scope = scope;
    this.expressions = new ExpCompiler(scope);
  }

  List<Block.Step> compile(List<Dec> decs) {
    visitAll(decs);
    return steps;
  }

  @Override
  public Object visitVal(Dec.Val dec) {
    for (ValBind bind : dec.binds()) {
      int[] slot = {expressions.slotOf(bind.exp().accept(expressions), steps)};
      Code done = new Atom.Constant(Values.UNIT);
      Control.Clause clause =
          new PatternCompiler(scope).clause(List.of(bind.pat()), slot, () -> done);
      Code match =
          Control.Cases.of(List.of(clause), new Control.NoMatch(ExnName.BIND, bind.span()));
      if (match != done) {
        steps.add(new Block.Step(Block.NO_SLOT, match));
      }
    }
    return Values.UNIT;
  }

  @Override
  public Object visitFun(Dec.Fun dec) {
    List<FunBind> binds = dec.binds();
    int first = scope.reserve(binds.size());
    List<Lambda> lambdas = new ArrayList<>();
    for (FunBind bind : binds) {
      Lambda lambda = new Lambda(Rows.of(bind).widths(), bind.span());
      scope.bind(bind.symbol(), new Scope.Place(new Atom.Local(first + lambdas.size()), lambda));
      lambdas.add(lambda);
    }
    List<Builders.NewClosure> closures = new ArrayList<>();
    for (int i = 0; i < binds.size(); i++) {
      FunBind bind = binds.get(i);
      closures.add(expressions.function(lambdas.get(i), bind.symbol(), Rows.of(bind), bind.span()));
    }
    steps.add(new Block.Step(Block.NO_SLOT, new Builders.NewClosures(first, closures)));
    return Values.UNIT;
  }

  @Override
  public Object visitExn(Dec.Exn dec) {
    for (ExnBind bind : dec.binds()) {
      Ref original = bind.original();
      if (original == null) {
        scope.bind(bind.symbol(), expressions.slotOf(new Builders.NewException(bind), steps));
      } else {
        scope.bind(bind.symbol(), scope.place(original));
      }
    }
    return Values.UNIT;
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
