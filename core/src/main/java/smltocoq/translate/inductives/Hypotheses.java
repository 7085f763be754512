package smltocoq.translate.inductives;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Term;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Cells;
import smltocoq.translate.records.FreshNames;
import smltocoq.translate.records.Records;

/** Lifts what is known of some types to the tuples, records, functions and containers of them. */
final class Hypotheses {
  /**
   * A variable that a constructor's pattern binds.
   *
   * @param hypothesis what is known of it, if anything
   */
  record Part(String name, Ty type, @Nullable Hypothesis hypothesis) {}

  /** A constructor applied to variables, with its tuples and records taken apart. */
  record Shape(Term pattern, List<Part> parts) {}

  private final GroupTerms words;
  private final Function<Ty, Optional<Hypothesis>> known;
  private final Predicate<Ty> guarded;

  /**
   * @param guarded the containers whose claims the guard check must see into
   */
  Hypotheses(GroupTerms words, Function<Ty, Optional<Hypothesis>> known, Predicate<Ty> guarded) {
    this.words = words;
    this.known = known;
    this.guarded = guarded;
  }

  Shape shape(Global constructor, FreshNames fresh) {
    List<Part> parts = new ArrayList<>();
    List<Term> argument =
        words.group().argument(constructor).map(type -> pattern(type, fresh, parts)).stream()
            .toList();
    return new Shape(Term.app(words.ref(constructor), argument), parts);
  }

  private Term pattern(Ty type, FreshNames fresh, List<Part> parts) {
    boolean product = type instanceof Ty.Tuple || type instanceof Ty.Fields;
    if (!product || type.parts().isEmpty()) {
      String name = fresh.name(words.group().isMember(type) ? "t" : Hints.of(type));
      parts.add(new Part(name, type, of(type, fresh).orElse(null)));
      return Term.ref(name);
    }
    List<Term> inner = type.parts().stream().map(part -> pattern(part, fresh, parts)).toList();
    return type instanceof Ty.Fields fields
        ? Term.app(words.ref(Records.of(words.out(), fields.labels()).constructor()), inner)
        : Term.tuple(inner);
  }

  private Optional<Hypothesis> of(Ty type, FreshNames fresh) {
    return known.apply(type).or(() -> type.head().accept(new Lifting(fresh)));
  }

  /** One type that is not itself known. */
  private final class Lifting implements Ty.Visitor<Optional<Hypothesis>> {
    private final FreshNames fresh;

    Lifting(FreshNames fresh) {
      this.fresh = fresh;
    }

    @Override
    public Optional<Hypothesis> variable(Ty.Var type) {
      return known.apply(type);
    }

    @Override
    public Optional<Hypothesis> application(Ty.App type) {
      if (words.group().isMember(type) || Inhabitation.isCoinductive(words.out(), type)) {
        return known.apply(type);
      }
      if (Cells.isAddress(type) || type.is(Builtins.STATEFUL)) {
        return Optional.empty();
      }
      List<Integer> positions = new ArrayList<>();
      List<Term> predicates = new ArrayList<>();
      List<Term> provers = new ArrayList<>();
      for (int i = 0; i < type.parts().size(); i++) {
        Ty element = type.parts().get(i);
        Hypothesis inner = of(element, fresh).orElse(null);
        if (inner != null) {
          String name = fresh.name("e");
          positions.add(i);
          predicates.add(abstracted(name, element, inner.claim()));
          provers.add(abstracted(name, element, inner.proof()));
        }
      }
      if (positions.isEmpty()) {
        return Optional.empty();
      }
      return Optional.of(
          ContainerPredicates.all(words, type, positions, predicates, provers, guarded.test(type)));
    }

    @Override
    public Optional<Hypothesis> tuple(Ty.Tuple type) {
      return product(type, index -> x -> component(x, index, type.parts().size()));
    }

    @Override
    public Optional<Hypothesis> fields(Ty.Fields type) {
      List<Entity> fields = Records.of(words.out(), type.labels()).fields();
      return product(type, index -> x -> Term.app(words.ref(fields.get(index)), x));
    }

    @Override
    public Optional<Hypothesis> arrow(Ty.Arrow type) {
      return of(type.result(), fresh)
          .map(
              result -> {
                String name = fresh.name("a");
                List<Binder> binder = List.of(Binder.of(name, words.type(type.parameter())));
                Hypothesis applied = result.after(f -> Term.app(f, Term.ref(name)));
                return new Hypothesis(
                    f -> Term.forall(binder, applied.claim().apply(f)),
                    f -> Term.fun(binder, applied.proof().apply(f)));
              });
    }

    private Optional<Hypothesis> product(Ty type, IntFunction<UnaryOperator<Term>> selector) {
      List<Hypothesis> found = new ArrayList<>();
      for (int i = 0; i < type.parts().size(); i++) {
        UnaryOperator<Term> part = selector.apply(i);
        of(type.parts().get(i), fresh).ifPresent(inner -> found.add(inner.after(part)));
      }
      return found.isEmpty() ? Optional.empty() : Optional.of(Hypothesis.all(words, found));
    }
  }

  private Term component(Term tuple, int index, int size) {
    if (size == 1) {
      return tuple;
    }
    return index == size - 1
        ? words.library("snd", tuple)
        : component(words.library("fst", tuple), index, size - 1);
  }

  /** {@code fun name => body name}, or just {@code P} where the body is {@code P name}. */
  private Term abstracted(String name, Ty type, UnaryOperator<Term> body) {
    Term variable = Term.ref(name);
    Term applied = body.apply(variable);
    if (applied instanceof Term.App app) {
      int last = app.arguments().size() - 1;
      List<Term> before = app.arguments().subList(0, last);
      if (app.arguments().get(last).equals(variable) && !(type.head() instanceof Ty.Arrow)) {
        return Term.app(app.function(), before);
      }
    }
    return Term.fun(List.of(Binder.of(name, words.type(type))), applied);
  }
}
