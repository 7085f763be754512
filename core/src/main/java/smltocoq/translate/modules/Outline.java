package smltocoq.translate.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;

/**
 * What a module declares, by qualified name: as much of each declaration as decides how it is used.
 * Types are left out, since the elaborator has checked them.
 */
record Outline(Map<String, Outline.Entry> entries) {
  /** The kinds of declaration that later code uses in different ways. */
  enum Kind {
    DEFINITION,
    EQUATIONS,
    EQUATIONS_BY_MEASURE,
    FIXPOINT,
    INDUCTIVE,
    INSTANCE,
    THEOREM,
    ABBREVIATION,
    MODULE,
    MODULE_ALIAS,
    FUNCTOR_APPLICATION,
    DECLARED_MODULE
  }

  /** One declaration. Its {@code fingerprint} is only ever compared with another. */
  record Entry(Kind kind, String fingerprint) {}

  static final Outline EMPTY = new Outline(Map.of());

  static Outline of(List<Sentence> sentences) {
    Outline outline = new Outline(new HashMap<>());
    outline.addAll("", sentences);
    return outline;
  }

  Outline plus(Outline other) {
    Map<String, Entry> all = new HashMap<>(entries);
    all.putAll(other.entries);
    return new Outline(all);
  }

  boolean includes(Outline other) {
    return entries.entrySet().containsAll(other.entries.entrySet());
  }

  /** Whether the instances that both declare take the same arguments. */
  boolean agreesOnInstances(Outline other) {
    return entries.entrySet().stream()
        .filter(each -> each.getValue().kind() == Kind.INSTANCE && other.declares(each.getKey()))
        .allMatch(each -> each.getValue().equals(other.entries.get(each.getKey())));
  }

  boolean declares(String name) {
    return entries.containsKey(name);
  }

  /** Whether the name is a constant of the module's own, and not an abbreviation. */
  boolean defines(String name) {
    return is(name, Kind.DEFINITION);
  }

  boolean hasModule(String name) {
    return declares(name + ".");
  }

  /** Whether {@code with Definition} can reach into the submodule. */
  boolean isRefinable(String module) {
    return is(module + ".", Kind.DECLARED_MODULE);
  }

  /** The part that a module must repeat exactly to have this module type. */
  Outline withoutModules() {
    Map<String, Entry> own = new HashMap<>(entries);
    own.keySet().removeIf(name -> name.contains("."));
    return new Outline(own);
  }

  private boolean is(String name, Kind kind) {
    Entry entry = entries.get(name);
    return entry != null && entry.kind() == kind;
  }

  private void put(String name, Kind kind, String fingerprint) {
    entries.put(name, new Entry(kind, fingerprint));
  }

  private void addAll(String prefix, List<Sentence> sentences) {
    sentences.forEach(sentence -> add(prefix, sentence.bare()));
  }

  /** Whatever else a sentence may be, it declares nothing that later code names. */
  private void add(String prefix, Sentence sentence) {
    if (sentence instanceof Sentence.Definition definition) {
      put(prefix + definition.name(), Kind.DEFINITION, implicits(definition.binders()));
    } else if (sentence instanceof Sentence.Equations equations) {
      for (Sentence.Function function : equations.functions()) {
        Kind kind = function.by() == null ? Kind.EQUATIONS : Kind.EQUATIONS_BY_MEASURE;
        put(prefix + function.name(), kind, implicits(function.binders()));
      }
    } else if (sentence instanceof Sentence.Fixpoint fixpoint) {
      fixpoint
          .functions()
          .forEach(f -> put(prefix + f.name(), Kind.FIXPOINT, implicits(f.binders())));
    } else if (sentence instanceof Sentence.Inductive inductive) {
      String block = block(inductive);
      inductive.types().forEach(type -> put(prefix + type.name(), Kind.INDUCTIVE, block));
    } else if (sentence instanceof Sentence.Instance instance) {
      put(
          prefix + instance.name(),
          Kind.INSTANCE,
          subject(instance.type()) + implicits(unconditional(instance.binders())));
    } else if (sentence instanceof Sentence.Theorem theorem) {
      put(prefix + theorem.name(), Kind.THEOREM, "");
    } else if (sentence instanceof Sentence.Abbreviation abbreviation) {
      put(prefix + abbreviation.name(), Kind.ABBREVIATION, "");
    } else if (sentence instanceof Sentence.ModuleDef module) {
      put(prefix + module.name() + ".", Kind.MODULE, "");
      addAll(prefix + module.name() + ".", module.body());
    } else if (sentence instanceof Sentence.ModuleAlias alias) {
      boolean applies = !alias.value().arguments().isEmpty();
      put(
          prefix + alias.name() + ".",
          applies ? Kind.FUNCTOR_APPLICATION : Kind.MODULE_ALIAS,
          applies ? alias.value().name() : "");
    } else if (sentence instanceof Sentence.DeclareModule module) {
      put(prefix + module.name() + ".", Kind.DECLARED_MODULE, "");
    }
  }

  private static String block(Sentence.Inductive inductive) {
    StringBuilder text = new StringBuilder(inductive.coinductive() ? "coinductive" : "inductive");
    for (Sentence.Data type : inductive.types()) {
      text.append(' ').append(type.name()).append(" :=");
      type.constructors().forEach(constructor -> text.append(' ').append(constructor.name()));
    }
    return text.toString();
  }

  /** The type constructor that an instance is about. */
  private static String subject(Term goal) {
    Term type = goal instanceof Term.App app ? app.arguments().get(0) : goal;
    return head(type);
  }

  private static String head(Term term) {
    if (term instanceof Term.App app) {
      return head(app.function());
    }
    return term instanceof Term.Ref ref ? ref.name() : "";
  }

  /** The binders of an instance without its conditions on a signature's abstract types. */
  static List<Binder> unconditional(List<Binder> binders) {
    List<String> variables = new ArrayList<>();
    List<Binder> kept = new ArrayList<>();
    for (Binder binder : binders) {
      if (!isConstraint(binder)) {
        binder.bound().forEach(name -> variables.add(head(name)));
        kept.add(binder);
      } else if (variables.contains(subject(Objects.requireNonNull(binder.type())))) {
        kept.add(binder);
      }
    }
    return kept;
  }

  private static boolean isConstraint(Binder binder) {
    return binder.kind() != Binder.Kind.EXPLICIT
        && binder.type() instanceof Term.App app
        && app.arguments().size() == 1;
  }

  /** How many arguments are implicit, and which of them are in which class. */
  static String implicits(List<Binder> binders) {
    List<String> names = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (Binder binder : binders) {
      Term type = binder.type();
      if (binder.kind() == Binder.Kind.IMPLICIT && !isConstraint(binder)) {
        binder.bound().forEach(name -> names.add(head(name)));
      } else if (type != null && isConstraint(binder)) {
        String name = head(type);
        text.append(' ')
            .append(name.substring(name.lastIndexOf('.') + 1))
            .append(names.indexOf(subject(type)));
      }
    }
    return " " + names.size() + text;
  }
}
