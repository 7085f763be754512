package smltocoq.translate.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.terms.TermScope;

/** The instances that a module type may ask for an abstract type, each a field of its own. */
enum TypeClass {
  EQ(List.of("Eq")),
  REFLECTS(List.of("Eq", "EqReflects")),
  INHABITED(List.of("Inhabited"));

  /** What it asks of each parameter; the last is the class itself. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> classes;

  TypeClass(List<String> classes) {
    this.classes = classes;
  }

  private String className() {
    return classes.get(classes.size() - 1);
  }

  String field(String typeLabel) {
    return className() + "_" + typeLabel;
  }

  /** Names the field for a type of the open module, which class resolution is to fill. */
  Sentence.Definition define(Output out, TypeDef def) {
    Helper field = new Helper(field(Names.declared(out, def)));
    Names.define(out, List.of(field), () -> {});
    return TermScope.build(
        out,
        outer -> {
          TermScope scope = outer.withTypeVariables(def.parameters());
          List<String> names =
              def.parameters().stream().map(p -> Objects.requireNonNull(scope.name(p))).toList();
          List<Binder> binders =
              new ArrayList<>(names.isEmpty() ? List.of() : List.of(Binder.implicit(names)));
          for (String name : names) {
            for (String each : classes) {
              binders.add(
                  Binder.instance(
                      each + "_of_" + name, Term.app(scope.library(each), Term.ref(name))));
            }
          }
          Term goal = Term.app(scope.library(className()), scope.type(def.self()));
          return new Sentence.Definition(Names.declared(out, field), binders, goal, Term.HOLE);
        });
  }
}
