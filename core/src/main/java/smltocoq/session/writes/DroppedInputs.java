package smltocoq.session.writes;

import java.util.ArrayList;
import java.util.List;
import smltocoq.eval.Execution;
import smltocoq.gallina.Sentence;
import smltocoq.source.Span;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.lower.Comments;
import smltocoq.translate.lower.Declarations;
import smltocoq.translate.lower.Exports;
import smltocoq.translate.modules.Modules;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;
import smltocoq.typed.Dec;
import smltocoq.typed.FunBind;
import smltocoq.typed.StrBind;
import smltocoq.typed.StrExp;
import smltocoq.typed.TopDec;
import smltocoq.typed.ValBind;
import smltocoq.types.Env;
import smltocoq.types.Symbol;

/**
 * Brings Coq's store into step with the writes of inputs that failed or were undone. Where their
 * results cannot be written by value, Coq runs their declarations too, in a module of their own.
 */
final class DroppedInputs {
  private DroppedInputs() {}

  static void makeUpFor(Output out, List<Execution> dropped, Span place) {
    if (dropped.stream().noneMatch(Execution::wrote)) {
      return;
    }
    boolean replayable = Runs.isInStep(out);
    Runnable byValue = () -> require(Runs.drop(out, dropped, place).isEmpty() || !replayable);
    if (out.attempt(byValue).isPresent()
        && out.attempt(() -> replay(out, dropped, place)).isPresent()) {
      Runs.drop(out, dropped, place);
    }
  }

  private static void replay(Output out, List<Execution> dropped, Span place) {
    int end = dropped.size();
    while (!dropped.get(end - 1).wrote()) {
      end--;
    }
    List<Execution> replayed =
        dropped.subList(0, end).stream().filter(DroppedInputs::isExact).toList();
    List<Dec> decs = new ArrayList<>();
    for (Execution execution : replayed) {
      TopDec dec = execution.dec();
      if (dec != null && !(dec.dec() instanceof Dec.Law)) {
        decs.add(withoutContracts(dec.dec()));
      }
    }
    StrBind module =
        new StrBind(new Symbol("Undone", place), new StrExp.Struct(decs, Env.EMPTY, place), place);
    Declarations declarations =
        new Declarations(out, new Comments(List.of()), new Exports(List.of()), new Modules());
    out.emit(new Sentence.Comment("This SML failed or was undone, but its writes stay made."));
    List<Finding> findings =
        out.withheld(
            () ->
                Runs.follow(
                    out,
                    dropped,
                    replayed::contains,
                    place,
                    () ->
                        declarations.translate(
                            List.of(new Dec.Structure(List.of(module), place)))));
    // Nothing that is left to prove may come back with it.
    require(
        Runs.isInStep(out)
            && findings.stream()
                .noneMatch(
                    each -> each instanceof Finding.Claim || each instanceof Finding.Obligations));
    findings.stream().filter(Finding.Outdated.class::isInstance).forEach(out::report);
    Runs.reportInStep(out, place);
  }

  /** Whether Coq can stop where the evaluation did. */
  private static boolean isExact(Execution execution) {
    return execution.dec() != null && execution.ending() != Execution.Ending.STOPPED;
  }

  private static Dec withoutContracts(Dec dec) {
    if (dec instanceof Dec.Val val) {
      return new Dec.Val(
          val.binds().stream().map(DroppedInputs::withoutContract).toList(), val.span());
    } else if (dec instanceof Dec.Fun fun) {
      return new Dec.Fun(
          fun.tyVars(),
          fun.binds().stream().map(DroppedInputs::withoutContract).toList(),
          fun.span());
    }
    return dec;
  }

  private static ValBind withoutContract(ValBind bind) {
    return new ValBind(
        bind.tyVars(),
        bind.pat(),
        bind.exp(),
        bind.exhaustive(),
        bind.bindings(),
        null,
        bind.span());
  }

  private static FunBind withoutContract(FunBind bind) {
    return new FunBind(
        bind.symbol(),
        bind.scheme(),
        bind.fixity(),
        bind.clauses(),
        bind.exhaustive(),
        null,
        bind.span());
  }

  private static void require(boolean inStep) {
    if (!inStep) {
      throw new Refusal(null, new Cause.TrialAbandoned());
    }
  }
}
