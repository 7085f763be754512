package smltocoq.session.contracts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import smltocoq.eval.BoundContract;
import smltocoq.eval.compile.Environment;
import smltocoq.eval.step.Stepper;
import smltocoq.session.run.Environments;
import smltocoq.session.run.SmlRunner;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.Fixity;
import smltocoq.typed.Contract;
import smltocoq.typed.Dec;
import smltocoq.typed.Exp;
import smltocoq.typed.Pat;
import smltocoq.typed.ValBind;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.Symbol;
import smltocoq.types.Type;

/** The inputs that refute a contract or a law, and the types at which they were made. */
public record Counterexample(BoundContract bound, List<Object> inputs, List<Type> types) {
  /** The call on the inputs, or the law's ENSURES about them, even where no session can name it. */
  public Stepper.Subject toStep(Environments session) {
    Contract contract = bound.contract();
    Span span = contract.span();
    Environment values = bound.environment();
    Map<Symbol, Type> symbols = new LinkedHashMap<>();
    List<Dec> bindings = new ArrayList<>();
    Exp call = contract.function();
    for (int i = 0; i < inputs.size(); i++) {
      Symbol symbol = new Symbol("input", span);
      Type type = types.get(i);
      values = values.plus(symbol, inputs.get(i));
      symbols.put(symbol, type);
      Exp input =
          new Exp.Var(
              new Ref.Bound(symbol), Status.VARIABLE, Scheme.mono(type), Fixity.NONFIX, type, span);
      Pat pat = contract.inputs().get(i);
      bindings.add(
          new Dec.Val(
              List.of(new ValBind(List.of(), pat, input, true, List.of(), null, span)), span));
      call = new Exp.Apply(call, input, ((Type.Arrow) call.type().head()).to(), span);
    }
    Exp shown = subject(contract);
    Exp exp =
        !contract.isLaw() ? call : bindings.isEmpty() ? shown : new Exp.Let(bindings, shown, span);
    return new Stepper.Subject(
        exp, values, symbols, session.types(), session.values(), session.fixities());
  }

  /** Whether a text is an expression of the session, and is about the contract's own values. */
  public static boolean isShownBy(
      String text, BoundContract bound, SmlRunner runner, Environments session) {
    try {
      Stepper.Subject read = runner.prepare(session, new Source("", text));
      return bound.local() == null
          && used(read.exp(), read.values(), runner)
              .containsAll(used(subject(bound.contract()), bound.environment(), runner));
    } catch (SourceError unreadable) {
      return false;
    }
  }

  private static Exp subject(Contract contract) {
    return contract.isLaw() ? Objects.requireNonNull(contract.ensures()) : contract.function();
  }

  /** The values of the program's variables that are free in an expression. */
  private static Set<Object> used(Exp exp, Environment values, SmlRunner runner) {
    Set<Object> used = Collections.newSetFromMap(new IdentityHashMap<>());
    exp.forEach(
        node -> {
          if (node instanceof Exp.Var variable
              && variable.status().equals(Status.VARIABLE)
              && (variable.ref() instanceof Ref.Bound name
                  ? values.has(name.symbol())
                  : variable.ref() instanceof Ref.Member member
                      && values.has(member.structure()))) {
            used.add(runner.evaluator().value(values, variable));
          }
        });
    return used;
  }
}
