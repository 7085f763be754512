package smltocoq.translate.define;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.effects.Effects;
import smltocoq.translate.effects.ExceptionDeclarations;
import smltocoq.translate.effects.ReturnAnalysis;
import smltocoq.translate.effects.Returning;
import smltocoq.translate.emit.Annotations;
import smltocoq.translate.emit.ImplicitBinders;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.Law;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.names.Names;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.patterns.MatchRewriter;
import smltocoq.translate.recursion.measure.TerminationClauses;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Finding.Claim.Says;
import smltocoq.translate.state.Output;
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

  LawTheorems(Job job, Law written, ContractId id) {
    this.job = job;
    this.out = job.out();
    this.written = written;
    this.id = id;
    this.name = written.owner().global().name();
  }

  void state() {
    Law plain = Effects.prepare(out, written, job::defineFirst);
    Law law = plain.map(this::prepared);
    if (ExceptionDeclarations.isReplaying(out)) {
      stateLaw(law, Says.ALL);
    } else if (out.attempt(() -> stateBoth(law, plain.requires())).isPresent()) {
      stateLaw(law, Says.RESULT);
      explain(Returning.Obstacle.NO_TWIN);
    }
  }

  private void stateBoth(Law law, Expr requires) {
    Returning returning =
        Theorems.analysis(out, () -> ReturnAnalysis.of(out, written, requires, job::defineFirst));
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
                      name + "_RETURNS",
                      Says.RETURNS,
                      (scope, label) -> statement.theorem(scope, label, types))));
    } else if (returning instanceof Returning.Unstatable unstatable) {
      stateLaw(law, Says.RESULT);
      explain(unstatable.obstacle());
    } else {
      stateLaw(law, Says.ALL);
    }
  }

  private void stateLaw(Law law, Says says) {
    // Coq has one name space, and the program's own value keeps its name.
    String wanted =
        Names.isInUse(out, Spelling.identifier(name)) && out.currentModule() == null
            ? name + "_LAW"
            : name;
    out.note(
        "law",
        id.place(),
        "The law becomes the theorem `%s`, with its variables quantified. It is admitted until it is proved."
            .formatted(emit(wanted, says, (scope, label) -> theorem(scope, label, law))));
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

  /** Emits one of the two theorems, and returns its name. */
  private String emit(
      String wanted, Says says, BiFunction<TermScope, String, Sentence.Theorem> statement) {
    String spelt = Spelling.identifier(wanted);
    Helper theorem = out.currentModule() == null ? Helper.rebinding(spelt) : new Helper(spelt);
    // The statement is built while its names still mean what they did before the theorem.
    Sentence.Theorem unnamed = TermScope.build(out, scope -> statement.apply(scope, spelt));
    Names.define(
        out,
        List.of(theorem),
        () -> {
          Sentence.Theorem sentence =
              new Sentence.Theorem(
                  unnamed.keyword(),
                  Names.declared(out, theorem),
                  unnamed.binders(),
                  unnamed.statement(),
                  unnamed.proof());
          out.emit(sentence, Origin.at(id.place()));
          out.report(new Finding.Claim(name, sentence, id, says));
        });
    String label = Names.declared(out, theorem);
    // A refuted theorem never reaches Coq.
    Names.release(out, theorem);
    return label;
  }

  private Sentence.Theorem theorem(TermScope outer, String label, Law law) {
    List<TyVar> types = typeVariables(law.variables(), law.parts());
    ImplicitBinders header = Theorems.header(outer, law.variables(), types, law.parts());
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
    boolean typed = !types.isEmpty() || !Annotations.infers(out, law.variables(), law.parts());
    List<Binder> binders = Theorems.binders(scope, law.variables(), typed);
    return new Sentence.Theorem(
        "Theorem",
        label,
        header.binders(),
        binders.isEmpty() ? statement : Term.forall(binders, statement),
        Sentence.Proof.ADMITTED);
  }

  /** A law may be about a type that none of its variables has. */
  private static List<TyVar> typeVariables(List<Local> variables, List<Expr> parts) {
    Set<TyVar> found = new LinkedHashSet<>();
    variables.forEach(variable -> found.addAll(variable.type().variables()));
    parts.forEach(part -> part.forEach(e -> found.addAll(e.type().variables())));
    return List.copyOf(found);
  }
}
