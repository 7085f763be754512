package smltocoq.translate.define;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.effects.Effects;
import smltocoq.translate.effects.ExceptionDeclarations;
import smltocoq.translate.effects.ReturnAnalysis;
import smltocoq.translate.effects.Returning;
import smltocoq.translate.effects.StoreStatements;
import smltocoq.translate.emit.Annotations;
import smltocoq.translate.emit.ImplicitBinders;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.Law;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.names.Names;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.patterns.MatchRewriter;
import smltocoq.translate.recursion.measure.TerminationClauses;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Finding.Claim.Says;
import smltocoq.translate.state.Output;
import smltocoq.translate.store.StoreWorld;
import smltocoq.translate.terms.TermScope;
import smltocoq.typed.ContractId;

/**
 * A law as an admitted theorem of its name. Where something in it may raise or loop, a second
 * theorem says that it does not.
 */
final class LawTheorems {
  private final Job job;
  private final Output out;
  private final Law written;
  private final ContractId id;
  private final String name;
  private final @Nullable String field;
  private final Helper theorem;

  LawTheorems(Job job, Law written, ContractId id, @Nullable String field) {
    this.job = job;
    this.out = job.out();
    this.written = written;

    this.id = id;
    this.name = written.owner().global().name();
    this.field = field;
    // Coq has one name space, and the program's own value keeps its name.
    boolean taken = out.currentModule() == null && Names.isInUse(out, Spelling.identifier(name));
    this.theorem = field == null ? helper(taken ? name + "_LAW" : name) : Helper.rebinding(field);
  }

  /** Two arrays are equal only if they are one, which plain arrays do not show. */
  private boolean needsStore() {
    return written.parts().stream().anyMatch(part -> StoreWorld.isNeededBy(out, part))
        || written.sides().stream().anyMatch(side -> givesArray(side.type()));
  }

  private static boolean givesArray(Ty type) {
    return type.head() instanceof Ty.Arrow arrow
        ? givesArray(arrow.result())
        : StoreWorld.holdsArray(type);
  }

  StatedLaw specify() {
    if (needsStore()) {
      throw new Refusal(null, new Cause.StoreInSignature());
    }
    Law law = Effects.prepare(out, written, job::defineFirst).map(this::prepared);
    Sentence.Theorem stated = TermScope.build(out, scope -> theorem(scope, name, law));
    Term type =
        stated.statement() instanceof Term.Quantified all
            ? Term.forall(
                Stream.concat(stated.binders().stream(), all.binders().stream()).toList(),
                all.body())
            : Term.forall(stated.binders(), stated.statement());
    Names.define(out, theorem, label -> new Sentence.Parameter(label, type).from(id.place()));
    return new StatedLaw(theorem, stated.binders(), false);
  }

  StatedLaw state() {
    if (needsStore()) {
      StoreStatements.Restated restated = StoreStatements.of(out, written, job::defineFirst);
      List<Expr> parts = restated.parts();
      Law law =
          new Law(
                  written.owner(),
                  restated.variables(),
                  parts.get(0),
                  parts.subList(1, parts.size()))
              .map(this::prepared);
      stateBoth(law, restated.returning());
      return new StatedLaw(
          theorem, TermScope.build(out, scope -> header(scope, law)).binders(), true);
    }
    Law plain = Effects.prepare(out, written, job::defineFirst);
    Law law = plain.map(this::prepared);
    if (ExceptionDeclarations.isReplaying(out)) {
      stateLaw(law, Says.ALL);
    } else if (out.attempt(
            () ->
                stateBoth(
                    law,
                    Theorems.analysis(
                        out,
                        () -> ReturnAnalysis.of(out, written, plain.requires(), job::defineFirst))))
        .isPresent()) {
      stateLaw(law, Says.RESULT);
      explain(Returning.Obstacle.NO_TWIN);
    }
    return new StatedLaw(
        theorem, TermScope.build(out, scope -> header(scope, law)).binders(), false);
  }

  private void stateBoth(Law law, Returning returning) {
    if (returning instanceof Returning.Stated stated) {
      List<Expr> parts = new ArrayList<>(List.of(stated.requires()));
      Stream.concat(Stream.ofNullable(stated.tested()), stated.called().stream())
          .forEach(each -> parts.add(each.expression()));
      List<TyVar> types = typeVariables(law.variables(), parts);
      ReturnsStatement statement = new ReturnsStatement(!types.isEmpty(), stated, this::prepared);
      stateLaw(law, Says.RESULT);
      out.note(
          "law returns",
          id.place(),
          "Something in the law `%s` may raise an exception or loop, which Coq's total functions do not show. So `%s` says that it returns."
              .formatted(
                  name,
                  emit(
                      helper(name + "_RETURNS"),
                      Says.RETURNS,
                      (scope, label) -> statement.theorem(scope, label, types))));
      // A signature asks for the plain theorem, so no other can stand in for it.
      if (statement.hasPartial() && field == null) {
        Theorems.explainPartial(
            out,
            id.place(),
            emit(
                helper(name + "_PARTIAL"),
                Says.PARTIAL,
                (scope, label) -> statement.partial(scope, label, types)));
      }
    } else if (returning instanceof Returning.Unstatable unstatable) {
      stateLaw(law, Says.RESULT);
      explain(unstatable.obstacle());
    } else {
      stateLaw(law, Says.ALL);
    }
  }

  private void stateLaw(Law law, Says says) {
    out.note(
        "law",
        id.place(),
        "The law becomes the theorem `%s`, with its variables quantified."
            .formatted(emit(theorem, says, (scope, label) -> theorem(scope, label, law))));
  }

  private void explain(Returning.Obstacle obstacle) {
    out.note(
        "law stays open",
        id.place(),
        "Something in the law `%s` may raise an exception or loop, and no theorem can say that it does not: %s. So at most it is proved where everything returns."
            .formatted(name, Theorems.reason(obstacle)));
  }

  private Expr prepared(Expr part) {
    return MatchRewriter.compile(out, written.owner(), Prerequisites.emit(job, part));
  }

  /** At top level a theorem takes its name over from an older one. */
  private Helper helper(String wanted) {
    String spelt = Spelling.identifier(wanted);
    return out.currentModule() == null ? Helper.rebinding(spelt) : new Helper(spelt);
  }

  /** Emits one of the theorems, and returns its name. */
  private String emit(
      Helper constant, Says says, BiFunction<TermScope, String, Sentence.Theorem> statement) {
    boolean isField = field != null && says != Says.RETURNS;
    // The statement is built while its names still mean what they did before the theorem.
    Sentence.Theorem unnamed = TermScope.build(out, scope -> statement.apply(scope, name));
    Names.define(
        out,
        List.of(constant),
        () -> {
          Sentence.Theorem sentence =
              new Sentence.Theorem(
                  unnamed.keyword(),
                  Names.declared(out, constant),
                  unnamed.binders(),
                  unnamed.statement(),
                  unnamed.proof());
          out.emit(sentence, Origin.at(id.place()));
          out.report(new Finding.Claim(name, sentence, id, says, isField, Hypotheses.here(out)));
          Theorems.recordArrays(out, name, id, sentence, written.parts());
        });
    String label = Names.declared(out, constant);
    if (!isField) {
      // A refuted theorem never reaches Coq.
      Names.release(out, constant);
    }
    return label;
  }

  private static ImplicitBinders header(TermScope outer, Law law) {
    return Theorems.header(
        outer, law.variables(), typeVariables(law.variables(), law.parts()), law.parts());
  }

  private Sentence.Theorem theorem(TermScope outer, String label, Law law) {
    ImplicitBinders header = header(outer, law);
    TermScope scope = header.scope().bind(law.variables());
    Term holds = scope.library("true");
    List<Expr> sides = law.sides();
    Term statement =
        sides.size() == 1
            ? Term.equal(scope.term(Annotations.ofKnownType(out, sides.get(0))), holds)
            : Term.equal(
                scope.term(Annotations.of(out, sides.get(0))),
                scope.term(Annotations.ofKnownType(out, sides.get(1))));
    if (!TerminationClauses.isTrue(law.requires())) {
      statement =
          Term.arrow(
              Term.equal(scope.term(Annotations.ofKnownType(out, law.requires())), holds),
              statement);
    }
    boolean typed =
        !header.binders().isEmpty() || !Annotations.infers(out, law.variables(), law.parts());
    List<Binder> binders =
        typed ? grouped(scope, law.variables()) : Theorems.binders(scope, law.variables(), false);
    return new Sentence.Theorem(
        "Theorem",
        label,
        header.binders(),
        binders.isEmpty() ? statement : Term.forall(binders, statement),
        Sentence.Proof.ADMITTED);
  }

  /** Neighbours of one type share a binder. */
  private static List<Binder> grouped(TermScope scope, List<Local> variables) {
    List<Binder> binders = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= variables.size(); end++) {
      Ty type = variables.get(start).type();
      if (end == variables.size() || !variables.get(end).type().equals(type)) {
        binders.add(
            Binder.explicit(
                variables.subList(start, end).stream().map(scope::name).toList(),
                scope.type(type)));
        start = end;
      }
    }
    return binders;
  }

  /** A law may be about a type that none of its variables has. */
  private static List<TyVar> typeVariables(List<Local> variables, List<Expr> parts) {
    Set<TyVar> found = new LinkedHashSet<>();
    variables.forEach(variable -> found.addAll(variable.type().variables()));
    parts.forEach(part -> part.forEach(e -> found.addAll(e.type().variables())));
    return List.copyOf(found);
  }
}
