package smltocoq.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import smltocoq.eval.code.Block;
import smltocoq.eval.code.ValueCode;
import smltocoq.eval.compile.DecCompiler;
import smltocoq.eval.compile.DecVisitor;
import smltocoq.eval.compile.Environment;
import smltocoq.eval.compile.ExpCompiler;
import smltocoq.eval.compile.FrameLayout;
import smltocoq.eval.compile.Globals;
import smltocoq.eval.runtime.Closure;
import smltocoq.eval.runtime.CompiledCode;
import smltocoq.eval.runtime.Lambda;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Moment;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.source.Span;
import smltocoq.typed.Contract;
import smltocoq.typed.Dec;
import smltocoq.typed.ExnBind;
import smltocoq.typed.FunBind;
import smltocoq.typed.FunctorBind;
import smltocoq.typed.Obligation;
import smltocoq.typed.Pat;
import smltocoq.typed.StrBind;
import smltocoq.typed.StrExp;
import smltocoq.typed.ValBind;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.Symbol;

/**
 * Evaluates declarations at top level and in structures (Definition 7.3). Each core declaration is
 * compiled just before it runs, so all that it uses from outside is a constant; a functor's body is
 * compiled anew for each application.
 */
final class ModuleEvaluator extends DecVisitor implements StrExp.Visitor<Globals.Structure> {
  /** One that is declared inside another keeps what that one assumes. */
  private record FunctorClosure(FunctorBind bind, Globals home, List<BoundContract> hypotheses) {}

  private final Machine machine;
  private final Execution execution;
  private final List<BoundContract> contracts = new ArrayList<>();
  private Globals globals;
  private PVector<String> path = TreePVector.empty();
  private PStack<StrExp.Apply> applications = ConsPStack.empty();
  private List<BoundContract> hypotheses = List.of();

  /** The path with the functor arguments on it too, so that no two laws get the same name. */
  private PVector<String> lawPath = TreePVector.empty();

  ModuleEvaluator(Globals globals, Machine machine, Execution execution) {
    this.execution = execution;
    this.globals = globals;
    this.machine = machine;
  }

  Evaluation evaluate(Dec dec) {
    dec.accept(this);
    return new Evaluation(globals.environment(), List.copyOf(contracts), machine.uses(), execution);
  }

  /** Runs code that was compiled in a scope with no function around it. */
  static Object run(Machine machine, FrameLayout scope, CompiledCode code, Span span) {
    Lambda whole = new Lambda(new int[] {1}, span);
    whole.define(code, scope.frameSize() + 1);
    return machine.apply(new Closure(whole, new Object[0]), RuntimeValues.UNIT);
  }

  private Object evaluateCore(Dec dec, List<Symbol> declared) {
    FrameLayout scope = new FrameLayout(globals);
    List<Block.Step> steps = new DecCompiler(scope).compile(List.of(dec));
    CompiledCode[] results = new CompiledCode[declared.size()];
    for (int i = 0; i < results.length; i++) {
      results[i] = scope.place(new Ref.Bound(declared.get(i))).atom();
    }
    CompiledCode code = Block.of(steps, ValueCode.NewRecord.tuple(results));
    Object values = run(machine, scope, code, dec.span());
    for (int i = 0; i < results.length; i++) {
      globals = globals.plus(declared.get(i), RuntimeValues.field(values, i));
    }
    return RuntimeValues.UNIT;
  }

  private void collect(Dec dec) {
    for (LocalContracts.Found found : LocalContracts.of(dec)) {
      Contract contract = found.contract();
      FrameLayout scope = new FrameLayout(globals);
      Object function =
          run(machine, scope, found.function().accept(new ExpCompiler(scope)), contract.span());
      Globals inside = globals.plus(((Ref.Bound) contract.function().ref()).symbol(), function);
      contracts.add(
          new BoundContract(
              path,
              contract,
              dec,
              inside.environment(),
              applications,
              null,
              hypotheses,
              found.local()));
    }
    for (Contract contract : Contract.declaredBy(dec)) {
      contracts.add(
          new BoundContract(
              path, contract, dec, globals.environment(), applications, null, hypotheses, null));
    }
  }

  @Override
  public Object visitVal(Dec.Val dec) {
    for (ValBind bind : dec.binds()) {
      List<Symbol> declared = bind.pat().variables().stream().map(Pat.Var::symbol).toList();
      Moment moment =
          execution.begin(machine, bind.span(), applications.stream().map(StrExp::span).toList());
      evaluateCore(new Dec.Val(List.of(bind), dec.span()), declared);
      declared.forEach(symbol -> moment.bind(symbol, globals.environment().get(symbol)));
    }
    collect(dec);
    return RuntimeValues.UNIT;
  }

  @Override
  public Object visitFun(Dec.Fun dec) {
    evaluateCore(dec, dec.binds().stream().map(FunBind::symbol).toList());
    collect(dec);
    return RuntimeValues.UNIT;
  }

  @Override
  public Object visitLaw(Dec.Law dec) {
    contracts.add(bound(lawPath, dec.law(), new LawBindings(globals, dec.law()), null));
    return RuntimeValues.UNIT;
  }

  private BoundContract bound(
      List<String> owner,
      Contract law,
      LawBindings names,
      BoundContract.@Nullable Specified specified) {
    return new BoundContract(
        owner,
        law,
        new Dec.Law(law),
        names.environment(),
        applications,
        specified,
        hypotheses,
        null);
  }

  /**
   * Collects the obligations of a structure, and gives it with them.
   *
   * @param sealed its components after {@code :>}; null if its types stay known
   */
  private Globals.Structure hold(
      Globals.Structure structure, Env env, @Nullable Env sealed, List<Obligation> obligations) {
    Globals.Structure held = structure;
    for (Obligation obligation : obligations) {
      Contract law = obligation.contract();
      List<String> owner = lawPath.plusAll(obligation.path());
      BoundContract outside = null;
      if (sealed != null) {
        Environment.Declared view =
            new Environment.Declared(String.join(".", lawPath), sealed, structure);
        LawBindings names =
            new LawBindings(globals.knowing(globals.environment().structures().plus(view)), law)
                .in(obligation, structure, sealed);
        outside = bound(owner, law, names, new BoundContract.Specified(names.types(), null));
      }
      LawBindings names = new LawBindings(globals, law).in(obligation, structure, env);
      BoundContract bound =
          bound(owner, law, names, new BoundContract.Specified(names.types(), outside));
      contracts.add(bound);
      held = held.holding(new Globals.Held(obligation.path(), obligation.law()), bound);
    }
    return held;
  }

  @Override
  public Object visitExn(Dec.Exn dec) {
    return evaluateCore(dec, dec.binds().stream().map(ExnBind::symbol).toList());
  }

  @Override
  public Object visitStructure(Dec.Structure dec) {
    PVector<String> outer = path;
    PVector<String> outerOfLaws = lawPath;
    for (StrBind bind : dec.binds()) {
      path = outer.plus(bind.symbol().name());
      lawPath = outerOfLaws.plus(bind.symbol().name());
      Globals before = globals;
      Globals.Structure structure = bind.body().accept(this);
      Environment.Declared declared =
          new Environment.Declared(bind.symbol().name(), bind.body().env(), structure);
      globals =
          before
              .plus(bind.symbol(), structure)
              .knowing(before.environment().structures().plus(declared));
    }
    path = outer;
    lawPath = outerOfLaws;
    return RuntimeValues.UNIT;
  }

  @Override
  public Object visitFunctor(Dec.Functor dec) {
    for (FunctorBind bind : dec.binds()) {
      globals = globals.plus(bind.symbol(), new FunctorClosure(bind, globals, hypotheses));
    }
    return RuntimeValues.UNIT;
  }

  @Override
  public Globals.Structure visitStruct(StrExp.Struct strExp) {
    visitAll(strExp.decs());
    return new Globals.Structure(strExp.env(), globals, null);
  }

  @Override
  public Globals.Structure visitIdent(StrExp.Ident strExp) {
    return globals.structure(strExp.ref(), strExp.env());
  }

  /** A signature hides nothing at run time, since every name is resolved already. */
  @Override
  public Globals.Structure visitAscription(StrExp.Ascription strExp) {
    return hold(
        strExp.body().accept(this),
        strExp.body().env(),
        strExp.opaque() ? strExp.env() : null,
        Obligation.of(strExp));
  }

  @Override
  public Globals.Structure visitApply(StrExp.Apply strExp) {
    FunctorClosure functor = (FunctorClosure) globals.environment().get(strExp.functor().symbol());
    PVector<String> outer = lawPath;
    lawPath = outer.plus(nameOf(strExp.argument(), functor.bind().parameter()));
    Globals.Structure argument =
        hold(strExp.argument().accept(this), strExp.argument().env(), null, Obligation.of(strExp));
    lawPath = outer;
    List<BoundContract> assumed = hypotheses;
    List<BoundContract> given = new ArrayList<>(functor.hypotheses());
    for (Obligation law : Obligation.assumedBy(strExp)) {
      Globals.Structure holder = argument;
      for (String name : law.path()) {
        holder = holder.structure(name);
      }
      Object held = holder.laws().get(new Globals.Held(List.of(), law.law()));
      given.add((BoundContract) Objects.requireNonNull(held));
    }
    hypotheses = List.copyOf(given);
    Globals caller = globals;
    globals =
        functor
            .home()
            .plus(functor.bind().parameter(), argument)
            .knowing(caller.environment().structures());
    applications = applications.plus(strExp);
    Globals.Structure result = functor.bind().body().accept(this);
    applications = applications.minus(0);
    hypotheses = assumed;
    globals = caller;
    return result;
  }

  /** What to call a functor's argument. */
  private static String nameOf(StrExp argument, Symbol parameter) {
    if (argument instanceof StrExp.Ident) {
      return argument.span().text();
    }
    return argument instanceof StrExp.Apply inner ? inner.functor().name() : parameter.name();
  }

  @Override
  public Globals.Structure visitLet(StrExp.Let strExp) {
    visitAll(strExp.decs());
    return strExp.body().accept(this);
  }
}
