package smltocoq.translate.define;

import static smltocoq.translate.define.Pass.Unit.DEFINITION;
import static smltocoq.translate.define.Pass.Unit.GROUP;
import static smltocoq.translate.define.Pass.Unit.PART;

import java.util.List;
import java.util.function.UnaryOperator;
import smltocoq.translate.cost.CostModel;
import smltocoq.translate.effects.Effects;
import smltocoq.translate.effects.StoreCode;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.patterns.MatchRewriter;

/** The passes that every definition goes through, in order. {@link Pipeline} runs them. */
final class Passes {
  static final List<Pass> ALL =
      List.of(
          new Pass("store", GROUP, Passes::passStore),
          new Pass("handlers", GROUP, Passes::removeHandlers),
          new Pass("numerals", PART, Passes::testNumerals),
          new Pass("preconditions", PART, Passes::imposePrecondition),
          new Pass("partial-calls", DEFINITION, Passes::redirectPartialCalls),
          new Pass("patterns", PART, Passes::rewritePatterns),
          new Pass("stated-measure", DEFINITION, Passes::prepareStatedMeasure),
          new Pass("long-texts", DEFINITION, Passes::nameLongTexts),
          new Pass("costs", PART, Passes::assessCosts),
          new Pass("recursion", PART, Passes::emit),
          new Pass("notations", GROUP, Passes::declareNotations),
          new Pass("theorems", GROUP, Passes::stateTheorems));

  private Passes() {}

  private static List<Definition> passStore(Job job, List<Definition> group) {
    return StoreCode.prepare(job.out(), group, job::defineFirst);
  }

  private static List<Definition> removeHandlers(Job job, List<Definition> group) {
    return Effects.prepare(job.out(), group, job::defineFirst);
  }

  private static List<Definition> testNumerals(Job job, List<Definition> part) {
    return each(part, definition -> CostModel.withNumeralsTested(job.out(), definition));
  }

  private static List<Definition> imposePrecondition(Job job, List<Definition> part) {
    PartialFunctions.restrict(job.out(), part);
    return part;
  }

  private static List<Definition> redirectPartialCalls(Job job, List<Definition> one) {
    return each(one, definition -> definition.mapBodies(body -> Prerequisites.emit(job, body)));
  }

  private static List<Definition> rewritePatterns(Job job, List<Definition> part) {
    return MatchRewriter.compile(job.out(), part);
  }

  private static List<Definition> prepareStatedMeasure(Job job, List<Definition> one) {
    return each(one, definition -> withMeasurePrepared(job, definition));
  }

  /** A stated measure is printed in the function's header, so it is prepared like the body. */
  private static Definition withMeasurePrepared(Job job, Definition definition) {
    if (!(definition instanceof Fun fun)
        || fun.contract() == null
        || fun.contract().decreases() == null) {
      return definition;
    }
    Contract c = fun.contract();
    UnaryOperator<Expr> ready =
        e -> MatchRewriter.compile(job.out(), fun, Prerequisites.emit(job, e));
    Contract prepared =
        new Contract(
            c.inputs(),
            c.output(),
            ready.apply(c.requires()),
            c.ensures(),
            ready.apply(c.decreases()),
            c.capturesCode(),
            c.origin());
    return new Fun(fun.global(), fun.clauses(), prepared, fun.origin());
  }

  private static List<Definition> nameLongTexts(Job job, List<Definition> one) {
    return each(one, definition -> LongTexts.named(job.out(), definition));
  }

  private static List<Definition> assessCosts(Job job, List<Definition> part) {
    return job.assess(part).withShortCircuits();
  }

  /** Turns the part into sentences, which leaves no definitions. */
  private static List<Definition> emit(Job job, List<Definition> part) {
    PartEmitter.emit(job.out(), part, job.costs());
    return List.of();
  }

  private static List<Definition> declareNotations(Job job, List<Definition> group) {
    group.forEach(definition -> Prerequisites.declareNotation(job.out(), definition.global()));
    return group;
  }

  private static List<Definition> stateTheorems(Job job, List<Definition> group) {
    for (Definition definition : group) {
      if (definition instanceof Fun fun) {
        Theorems.state(job.afterDefining(), fun);
      }
    }
    for (Global global : job.undefined()) {
      Fun fun = StoreCode.withContract(job.out(), global);
      if (fun != null) {
        Theorems.state(job.afterDefining(), fun);
      }
    }
    return group;
  }

  private static List<Definition> each(List<Definition> all, UnaryOperator<Definition> change) {
    return all.stream().map(change).toList();
  }
}
