package smltocoq.translate.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.SentenceNames;
import smltocoq.gallina.Term;
import smltocoq.source.Span;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.state.Concession.Place;

/**
 * Makes the {@link Concession}s that one translation has been asked for, and notes where each of
 * its sentences comes from, so that the next can be proposed.
 *
 * <p>A helper is left out as it is emitted, so what decides on a module's {@code <:} or on a
 * functor's application sees that it is missing.
 */
public final class Concessions {
  private static final String NO_PRINCIPLE = "noind";

  /** What also holds when a functor's body is translated again for an application. */
  private static final Table<Object, Concession> LASTING = new Table<>();

  /** The class of each instance that has been left out, by the instance's name. */
  private static final Table<String, String> MISSING = new Table<>();

  /** A site that is being translated, with how many modules and derived parts are around it. */
  private record Scope(@Nullable Site site, int modules, int derived) {}

  private record Emission(Scope scope, List<String> modules, boolean helper) {
    Place place(String name) {
      return new Place(scope.site(), modules.subList(scope.modules(), modules.size()), name);
    }

    String qualified(String name) {
      return modules.isEmpty() ? name : String.join(".", modules) + "." + name;
    }
  }

  /**
   * A concession that could be made.
   *
   * @param name the qualified name of what it is about
   * @param derived whether all of the site is derived, as a function that only a contract needs is
   */
  public record Proposal(Concession concession, String name, boolean derived) {}

  private final Output out;
  private final @Nullable Span declaration;
  private final Map<Object, Concession> asked = new HashMap<>();
  private final IdentityHashMap<Sentence, Emission> emissions = new IdentityHashMap<>();
  private Scope scope = new Scope(null, 0, 0);
  private int derived;

  Concessions(Output out, @Nullable Span declaration, Collection<Concession> concessions) {
    this.out = out;
    this.declaration = declaration;
    concessions.forEach(concession -> asked.put(concession.subject(), concession));
  }

  /** The instances that have been left out so far, each with its class. */
  public static Map<String, String> missingInstances(Context context) {
    return MISSING.entries(context);
  }

  /**
   * Runs {@code body}, which emits the sentences of a site.
   *
   * @throws Refusal if the site is to get no Gallina
   */
  public void at(Site site, Runnable body) {
    Concession concession = find(site);
    if (concession instanceof Concession.Refused refused) {
      throw new Refusal(null, refused.cause());
    }
    keep(concession);
    Scope outer = scope;
    scope = new Scope(site, out.openModules().size(), derived);
    try {
      body.run();
    } finally {
      scope = outer;
    }
  }

  /** The shape that the functions of the present site are to have. */
  public Shape shape() {
    return shape(scope.site());
  }

  /** Whether the functor application that declares this module here is to be written out. */
  public boolean expands(String module) {
    return find(here(false).place(module)) instanceof Concession.Unchecked unchecked
        && unchecked.expanded();
  }

  /**
   * What to give up next if Coq does not take a sentence; empty if nothing less than the whole
   * declaration will do.
   *
   * @param sentence a node of the finished translation, without the marks around it
   * @param cause why its site would be refused
   */
  public Optional<Proposal> propose(Sentence sentence, boolean slow, Cause.Bug cause) {
    Emission emission = emissions.get(sentence);
    if (emission == null) {
      return Optional.empty();
    }
    List<String> names = subjects(sentence);
    Concession own = names.isEmpty() ? null : own(sentence, emission, names.get(0));
    if (own != null) {
      return Optional.of(new Proposal(own, emission.qualified(names.get(0)), false));
    }
    Site site = emission.scope().site();
    if (site == null) {
      return Optional.empty();
    }
    Concession next =
        shape(site)
            .next(site.kind(), slow)
            .<Concession>map(shape -> new Concession.Reshaped(site, shape))
            .orElse(new Concession.Refused(site, cause));
    return Optional.of(
        new Proposal(next, emission.qualified(site.name()), emission.scope().derived() > 0));
  }

  /** Runs {@code body}, all of whose sentences are derived. */
  void deriving(Runnable body) {
    derived++;
    try {
      body.run();
    } finally {
      derived--;
    }
  }

  /** What is to stand in the place of a sentence that is being emitted. */
  Sentence amend(Sentence sentence) {
    if (emissions.containsKey(node(sentence))) {
      return sentence;
    }
    Emission emission = here(sentence.isDerived());
    boolean any = !asked.isEmpty() || !LASTING.entries(out.context()).isEmpty();
    Sentence amended = any ? amend(sentence, emission) : sentence;
    emissions.put(node(amended), emission);
    return amended;
  }

  private Sentence amend(Sentence sentence, Emission emission) {
    Sentence node = node(sentence);
    for (String name : subjects(node)) {
      Concession concession = find(emission.place(name));
      if (concession instanceof Concession.Omitted omitted && emission.helper()) {
        return omit(node, omitted, name);
      } else if (concession instanceof Concession.Unchecked) {
        return replaced(sentence, unchecked(node));
      }
    }
    return shape() == Shape.NO_PRINCIPLE && node instanceof Sentence.Equations equations
        ? replaced(sentence, withoutPrinciple(equations))
        : sentence;
  }

  /** An instance may do for a functor's argument though not for its parameter, so none lasts. */
  private Sentence omit(Sentence node, Concession.Omitted omitted, String name) {
    if (node instanceof Sentence.Instance instance
        && instance.type() instanceof Term.App goal
        && goal.function() instanceof Term.Ref typeClass) {
      MISSING.put(out, name, typeClass.name().substring(typeClass.name().lastIndexOf('.') + 1));
    }
    if (!omitted.instance()) {
      keep(omitted);
    }
    return new Sentence.Comment("Left out: " + name + ", which Coq did not accept.").derived();
  }

  /** The concession that touches no sentence but this one; null if there is none left. */
  private @Nullable Concession own(Sentence node, Emission emission, String name) {
    Place place = emission.place(name);
    if (node instanceof Sentence.ModuleDef module) {
      return module.signature() == null ? null : new Concession.Unchecked(place, false);
    } else if (node instanceof Sentence.ModuleAlias alias) {
      boolean applies = !alias.value().arguments().isEmpty();
      return alias.signature() != null || (applies && !asksExpansion(place))
          ? new Concession.Unchecked(place, alias.signature() == null)
          : null;
    }
    boolean instance = node instanceof Sentence.Instance || node instanceof Sentence.Parameter;
    boolean dispensable =
        instance
            || node instanceof Sentence.Command
            || node instanceof Sentence.Definition
            || node instanceof Sentence.Fixpoint
            || node instanceof Sentence.Inductive
            || node instanceof Sentence.Theorem;
    return emission.helper() && dispensable ? new Concession.Omitted(place, instance) : null;
  }

  private boolean asksExpansion(Place place) {
    return asked.get(place) instanceof Concession.Unchecked unchecked && unchecked.expanded();
  }

  private Emission here(boolean marked) {
    List<String> modules = new ArrayList<>();
    for (ModuleDef module : out.openModules()) {
      modules.add(0, module.name());
    }
    // What a site inside a module emits at top level has none of the site's modules around it.
    Scope within =
        scope.modules() > modules.size() ? new Scope(scope.site(), 0, scope.derived()) : scope;
    return new Emission(within, modules, marked || derived > scope.derived());
  }

  private Shape shape(@Nullable Site site) {
    return site != null && find(site) instanceof Concession.Reshaped reshaped
        ? reshaped.shape()
        : Shape.FIRST;
  }

  private @Nullable Concession find(Object subject) {
    Concession concession = asked.get(subject);
    return concession == null ? LASTING.get(out, subject) : concession;
  }

  /** What was conceded for one application of an earlier functor does not hold for the next. */
  private void keep(@Nullable Concession concession) {
    Site site = concession == null ? null : concession.site();
    Span span = site == null ? null : site.span();
    if (concession != null && span != null && declaration != null && declaration.contains(span)) {
      LASTING.put(out, concession.subject(), concession);
    }
  }

  /** What a sentence declares. A command such as Existing Instance goes with what it names. */
  private static List<String> subjects(Sentence node) {
    SentenceNames names = SentenceNames.of(node);
    return node instanceof Sentence.Command ? List.copyOf(names.used()) : names.declared();
  }

  private static Sentence withoutPrinciple(Sentence.Equations equations) {
    List<String> options = new ArrayList<>(equations.options());
    if (!options.contains(NO_PRINCIPLE)) {
      options.add(NO_PRINCIPLE);
    }
    return new Sentence.Equations(options, equations.functions());
  }

  private static Sentence unchecked(Sentence node) {
    if (node instanceof Sentence.ModuleDef module) {
      return new Sentence.ModuleDef(module.name(), module.parameters(), null, module.body());
    }
    return node instanceof Sentence.ModuleAlias alias
        ? new Sentence.ModuleAlias(alias.name(), alias.parameters(), null, alias.value())
        : node;
  }

  /** The sentence as a step knows it, without marks and attributes. */
  private static Sentence node(Sentence sentence) {
    return sentence.bare() instanceof Sentence.Attributed attributed
        ? node(attributed.sentence())
        : sentence.bare();
  }

  /** Another node, with the marks and attributes of a sentence. */
  private static Sentence replaced(Sentence sentence, Sentence node) {
    if (sentence instanceof Sentence.Derived marked) {
      return replaced(marked.sentence(), node).derived();
    } else if (sentence instanceof Sentence.Origin origin) {
      return replaced(origin.sentence(), node).from(origin.span());
    }
    return sentence instanceof Sentence.Attributed attributed
        ? new Sentence.Attributed(attributed.attribute(), replaced(attributed.sentence(), node))
        : node;
  }
}
