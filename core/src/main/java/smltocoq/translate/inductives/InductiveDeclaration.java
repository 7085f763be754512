package smltocoq.translate.inductives;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.source.Span;
import smltocoq.translate.datatypes.DatatypeGroup;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;

/** The {@code Inductive} of one group, with what must stand in the same module as it does. */
final class InductiveDeclaration {
  private final Output out;
  private final DatatypeGroup group;
  private final @Nullable Span span;
  private final boolean coinductive;

  /** What Coq declares for each member: itself, or a type with all the group's parameters. */
  private final Map<TypeDef, TypeDef> carriers = new LinkedHashMap<>();

  InductiveDeclaration(Output out, DatatypeGroup group, @Nullable Span span) {
    this.out = out;
    this.group = group;
    this.span = span;
    this.coinductive = Inhabitation.isCoinductive(out, group);
    for (TypeDef def : group.members()) {
      boolean padded = def.parameters().size() < group.parameters().size();
      carriers.put(def, padded ? TypeDef.of(def.name() + "'", group.parameters(), true) : def);
    }
  }

  void emit(boolean withPrinciples) {
    Set<Entity> entities = new LinkedHashSet<>(group.members());
    group.constructors().forEach(entities::add);
    entities.addAll(carriers.values());
    Names.define(
        out, List.copyOf(entities), () -> emit(new GroupTerms(out, group), withPrinciples));
  }

  private void emit(GroupTerms words, boolean withPrinciples) {
    boolean ownPrinciples = withPrinciples && !coinductive && InductionPrinciples.isNeeded(group);
    Sentence inductive =
        new Sentence.Inductive(
            coinductive, group.members().stream().map(def -> data(words, def)).toList());
    if (ownPrinciples) {
      out.emit(Sentence.command("Local Unset Elimination Schemes").derived());
    }
    out.emit(span == null ? inductive : inductive.from(span));
    if (ownPrinciples) {
      out.emit(Sentence.command("Local Set Elimination Schemes").derived());
    }
    out.emit(new Sentence.Comment("Derived from the declaration above.").derived());
    List<String> parameters = words.names(group.parameters());
    if (!parameters.isEmpty()) {
      group
          .constructors()
          .forEach(c -> out.emit(Sentence.Arguments.implicit(name(c), parameters).derived()));
    }
    group.members().stream().filter(this::isPadded).forEach(def -> abbreviate(words, def));
    if (ownPrinciples) {
      out.derived(() -> new InductionPrinciples(words, span).emit());
    }
    explain();
  }

  private Sentence.Data data(GroupTerms words, TypeDef def) {
    Term result = words.type(carrier(def) == def ? group.self(def) : carrier(def).self());
    List<Sentence.Constructor> constructors = new ArrayList<>();
    for (Global constructor : def.constructors()) {
      Optional<Term> argument = group.argument(constructor).map(this::carried).map(words::type);
      constructors.add(
          new Sentence.Constructor(
              name(constructor), argument.map(type -> Term.arrow(type, result)).orElse(null)));
    }
    int common = group.members().stream().mapToInt(d -> d.parameters().size()).min().orElseThrow();
    List<TyVar> all = group.parameters();
    List<Binder> parameters = new ArrayList<>(words.explicit(all.subList(0, common)));
    if (common < all.size()) {
      parameters.add(
          Binder.explicit(words.names(all.subList(common, all.size())), words.library("Padding")));
    }
    Term sort = wouldBeProposition() ? Term.ref("Set") : null;
    return new Sentence.Data(name(carrier(def)), parameters, sort, constructors);
  }

  /** Coq puts a type with one constructor and no data in {@code Prop}, even if asked for Type. */
  private boolean wouldBeProposition() {
    return group.constructors().count() == group.members().size()
        && group.arguments().allMatch(this::holdsNoData);
  }

  private boolean holdsNoData(Ty type) {
    return group.isMember(type)
        || (!(type instanceof Ty.App)
            && !type.parts().isEmpty()
            && type.parts().stream().allMatch(this::holdsNoData));
  }

  private Ty carried(Ty type) {
    if (!(type instanceof Ty.App app) || !group.isMember(app)) {
      return type.map(this::carried);
    }
    int missing = group.parameters().size() - app.parts().size();
    return new Ty.App(
        carrier(app.def()),
        GroupTerms.joined(app.parts(), Collections.nCopies(missing, Builtins.UNIT)));
  }

  private void abbreviate(GroupTerms words, TypeDef def) {
    List<TyVar> own = group.parameters().subList(0, def.parameters().size());
    out.emit(
        new Sentence.Definition(
            name(def), words.explicit(own), null, words.type(carried(group.self(def)))));
    out.note(
        "shared parameters",
        span,
        "Types that are declared together have the same parameters in Coq. `"
            + name(def)
            + "` has fewer than the others, so it stands for `"
            + name(carrier(def))
            + "` with `unit` for the rest. Its induction needs `using "
            + name(def)
            + "_ind`.");
  }

  private void explain() {
    String names = Inductives.quoted(group);
    if (coinductive) {
      out.note(
          "stream",
          span,
          names
              + " recurses under a function and has no finite value. An `Inductive` holds only"
              + " finite values and would be empty, so it is `CoInductive`.");
    } else {
      out.note(
          "datatype",
          span,
          names
              + " is an `Inductive`"
              + (group.arguments().anyMatch(Ty.Tuple.class::isInstance)
                  ? ", and its constructors take tuples, as in SML."
                  : " with the same constructors."));
    }
    if (wouldBeProposition()) {
      out.note(
          "sort",
          span,
          names + " holds no data, so without `: Set` Coq would take it for a proposition.");
    }
  }

  private boolean isPadded(TypeDef def) {
    return carrier(def) != def;
  }

  private TypeDef carrier(TypeDef def) {
    return Objects.requireNonNull(carriers.get(def));
  }

  private String name(Entity entity) {
    return Names.declared(out, entity);
  }
}
