package smltocoq.translate.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Tactic;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;

/** The sentences for one record. Its instances treat it as the tuple of its fields. */
final class RecordDeclaration {
  private static final int LETTERS = 26;

  private final Output out;
  private final RecordType record;
  private final FreshNames fresh;
  private final List<String> parameters = new ArrayList<>();

  RecordDeclaration(Output out, RecordType record) {
    this.out = out;
    this.record = record;
    this.fresh = new FreshNames(out);
    for (int i = 0; i < record.fields().size(); i++) {
      parameters.add(fresh.name(Character.toString('A' + i % LETTERS)));
    }
  }

  void emit() {
    List<Entity> functions = new ArrayList<>(record.fields());
    functions.add(0, record.constructor());
    Names.define(
        out,
        Stream.concat(Stream.of(record.type()), functions.stream()).toList(),
        () -> {
          out.emit(declaration());
          out.emit(new Sentence.Comment("Derived from the declaration above.").derived());
          functions.forEach(
              f -> out.emit(Sentence.Arguments.implicit(name(f), parameters).derived()));
        });
    out.derived(
        () -> {
          instance("inhabited", List.of("Inhabited"), inhabitant());
          instance("eq", List.of("Eq"), byFields("compare_fields"));
          instance("reflects", List.of("Eq", "EqReflects"), byFields("reflect_fields"));
        });
  }

  /** Emits the instances that let an exception carry the record. */
  void emitPayloadInstances() {
    String x = fresh.branch().name("x");
    FreshNames names = fresh.branch();
    List<Term> parts = parameters.stream().map(p -> Term.ref(names.name("a"))).toList();
    Term tuple = Term.product(Term.refs(parameters));
    Term decoded = Term.typed(library("decode", Term.ref(x)), tuple);
    instance(
        "encode",
        List.of("Encode"),
        Term.fun(List.of(Binder.of(x, type())), unfolded(library("encode", fields(x)))));
    instance(
        "decode",
        List.of("Decode"),
        Term.fun(x, unfolded(Term.let(Term.tuple(parts), decoded, built(parts)))));
  }

  private Sentence declaration() {
    List<Term.Field> fields = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      fields.add(new Term.Field(name(record.fields().get(i)), Term.ref(parameters.get(i))));
    }
    String type = name(record.type());
    String constructor = name(record.constructor());
    return new Sentence.RecordType(
        type,
        List.of(Binder.explicit(parameters, Term.TYPE)),
        constructor.equals("Build_" + type) ? null : constructor,
        fields);
  }

  /** An instance of the last class, given that the fields are in all of them. */
  private void instance(String prefix, List<String> classes, Term body) {
    FreshNames names = fresh.branch();
    List<Binder> binders = new ArrayList<>(List.of(Binder.implicit(parameters, Term.TYPE)));
    for (String className : classes) {
      parameters.forEach(
          p ->
              binders.add(
                  Binder.implicit(List.of(names.name("h")), library(className, Term.ref(p)))));
    }
    Term goal = library(classes.get(classes.size() - 1), type());
    Names.define(
        out,
        new Helper(prefix + "_" + name(record.type())),
        name -> new Sentence.Instance(name, binders, goal, body));
  }

  private Term inhabitant() {
    return built(Collections.nCopies(parameters.size(), library("inhabitant")));
  }

  /** A tactic that is given the function from the record to the tuple of its fields. */
  private Term byFields(String tactic) {
    String x = fresh.branch().name("x");
    return new Term.Ltac(Tactic.call(tactic, Term.fun(List.of(Binder.of(x, type())), fields(x))));
  }

  private static Term unfolded(Term term) {
    return new Term.Ltac(Tactic.call("unfold_tuples", term));
  }

  private Term fields(String variable) {
    return Term.tuple(
        record.fields().stream()
            .map(field -> Term.app(Names.ref(out, field), Term.ref(variable)))
            .toList());
  }

  private Term built(List<Term> parts) {
    return Term.app(Names.ref(out, record.constructor()), parts);
  }

  private Term type() {
    return Term.app(Names.ref(out, record.type()), Term.refs(parameters));
  }

  private Term library(String function, Term... arguments) {
    return Term.app(Names.library(out, function), arguments);
  }

  private String name(Entity entity) {
    return Names.declared(out, entity);
  }
}
