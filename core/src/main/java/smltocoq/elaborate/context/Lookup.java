package smltocoq.elaborate.context;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Dialect;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.Id;
import smltocoq.syntax.LongId;
import smltocoq.syntax.ModuleName;
import smltocoq.syntax.ModuleName.Kind;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.InitialBasis;
import smltocoq.types.LibraryUse;
import smltocoq.types.Ref;
import smltocoq.types.Symbol;

/**
 * Finds what names mean: in the program's environment, then among the built-ins, the Basis and the
 * library.
 *
 * @param uses hears of each module of the library that a phrase names
 */
public record Lookup(InitialBasis basis, Env env, Consumer<LibraryUse> uses) {
  /** For questions about names, which load nothing. */
  public Lookup(InitialBasis basis, Env env) {
    this(basis, env, use -> {});
  }

  public Binding.@Nullable Value findValue(String name) {
    Binding.Value value = env.value(name);
    if (value == null) {
      value = BuiltinEnv.ENV.value(name);
    }
    return value == null ? basis.value(name) : value;
  }

  private Binding.@Nullable TypeCon findType(String name) {
    Binding.TypeCon type = env.type(name);
    return type == null ? BuiltinEnv.ENV.type(name) : type;
  }

  private Binding.@Nullable Structure findStructure(String name) {
    Binding.Structure structure = env.structure(name);
    return structure == null ? basis.structure(name) : structure;
  }

  /**
   * A unit of the library may extend a built-in structure, or be a substructure by itself. The
   * least that will do is chosen, so that no more is loaded than the program needs.
   *
   * @param suffices whether a built-in structure will do even if a unit extends it
   */
  private Binding.@Nullable Structure findStructure(List<String> path, Predicate<Env> suffices) {
    Binding.Structure plain = descend(findStructure(path.get(0)), path, 1);
    boolean settled =
        env.structure(path.get(0)) != null || (plain != null && suffices.test(plain.env()));
    int shortest = plain == null ? 1 : path.size();
    for (int length = path.size(); !settled && length >= shortest; length--) {
      ModuleName unit = new ModuleName(Kind.STRUCTURE, String.join(".", path.subList(0, length)));
      if (basis.library(unit) instanceof Binding.Structure outer) {
        return descend(outer, path, length);
      }
    }
    return plain;
  }

  private static Binding.@Nullable Structure descend(
      Binding.@Nullable Structure outer, List<String> path, int from) {
    Binding.Structure structure = outer;
    for (int i = from; structure != null && i < path.size(); i++) {
      Binding.Structure inner = structure.env().structure(path.get(i));
      structure = inner == null ? null : inner.within(structure.ref());
    }
    return structure;
  }

  public Binding.Value value(LongId id) {
    Binding.Structure owner = owner(id, members -> members.value(id.name()) != null);
    Binding.Value value = owner == null ? findValue(id.name()) : owner.env().value(id.name());
    if (value == null) {
      throw unbound(id, owner, Binding.Value.class, "value");
    }
    return owner == null ? value : value.within(owner.ref());
  }

  public Binding.TypeCon type(LongId id) {
    Binding.Structure owner = owner(id, members -> members.type(id.name()) != null);
    Binding.TypeCon type = owner == null ? findType(id.name()) : owner.env().type(id.name());
    if (type == null) {
      throw unbound(id, owner, Binding.TypeCon.class, "type");
    }
    return owner == null ? type : type.within(owner.ref());
  }

  public Binding.Structure structure(LongId id) {
    return structure(id, members -> false);
  }

  private Binding.Structure structure(LongId id, Predicate<Env> suffices) {
    Binding.Structure found =
        findStructure(Instantiation.join(id.qualifiers(), List.of(id.name())), suffices);
    if (found == null) {
      throw unbound(id, owner(id, members -> false), Binding.Structure.class, "structure");
    }
    if (found.ref() instanceof Ref.Bound bound) {
      note(bound.symbol(), id.span());
    } else if (found.ref() instanceof Ref.Member member) {
      note(member.structure(), id.span());
    }
    return found;
  }

  /**
   * What an {@code open} at this place binds. Outside SML/NJ's dialect it leaves out the members
   * that SML/NJ has added, which would hide a standard program's own {@code sub} or {@code rev}.
   */
  public List<Binding> opened(Binding.Structure structure, Span place) {
    Set<String> later =
        place.source().dialect() == Dialect.SMLNJ ? Set.of() : basis.laterMembers(structure.env());
    return structure.opened().stream().filter(member -> !later.contains(member.name())).toList();
  }

  public Binding.Sig signature(Id id) {
    Binding.Sig own = env.signature(id.name());
    Binding.Sig found = own == null ? (Binding.Sig) fromLibrary(Kind.SIGNATURE, id) : own;
    note(found.symbol(), id.span());
    return found;
  }

  public Binding.Functor functor(Id id) {
    Binding.Functor own = env.functor(id.name());
    Binding.Functor found = own == null ? (Binding.Functor) fromLibrary(Kind.FUNCTOR, id) : own;
    note(found.symbol(), id.span());
    return found;
  }

  private Binding fromLibrary(Kind kind, Id id) {
    Binding binding = basis.library(new ModuleName(kind, id.name()));
    if (binding == null) {
      throw unbound(LongId.of(id), null, bindingOf(kind), kind.keyword());
    }
    return binding;
  }

  /** The binder decides, since a project may export a module of the library as its own. */
  private void note(Symbol module, Span place) {
    Source home = module.span().source();
    if (home.isLibrary() && !home.equals(place.source())) {
      uses.accept(new LibraryUse(home, place));
    }
  }

  private static Class<? extends Binding> bindingOf(Kind kind) {
    return switch (kind) {
      case STRUCTURE -> Binding.Structure.class;
      case SIGNATURE -> Binding.Sig.class;
      case FUNCTOR -> Binding.Functor.class;
    };
  }

  private Binding.@Nullable Structure owner(LongId id, Predicate<Env> suffices) {
    List<String> path = id.qualifiers();
    int last = path.size() - 1;
    return last < 0
        ? null
        : structure(new LongId(path.subList(0, last), path.get(last), id.span()), suffices);
  }

  private SourceError unbound(
      LongId id, Binding.@Nullable Structure owner, Class<? extends Binding> kind, String noun) {
    String standardName = owner == null ? id.name() : "";
    if (owner != null && owner.ref() instanceof Ref.Basis standard) {
      standardName = standard.qualifiedName() + "." + id.name();
    }
    if (basis.isUnsupported(standardName)
        || (kind == Binding.Sig.class && Suggestions.isStandardSignature(standardName))) {
      return new SourceError(
          Cause.UNSUPPORTED,
          id.span(),
          "the standard " + noun + " `" + standardName + "` is not supported");
    }
    String message =
        owner == null
            ? "unbound " + (kind == Binding.Value.class ? "name" : noun) + " `" + id + "`"
            : "the structure `%s` has no %s `%s`"
                .formatted(String.join(".", id.qualifiers()), noun, id.name());
    Cause cause =
        owner == null && kind == Binding.Value.class ? Cause.UNBOUND_VALUE : Cause.UNBOUND_OTHER;
    List<String> hints = new Suggestions(this, id).hints(kind, namesWithLibrary(owner, kind));
    return new SourceError(
        new Diagnostic(Diagnostic.Severity.ERROR, id.span(), message, hints, cause));
  }

  /** The names of one kind inside a structure or, without one, in scope; the latest first. */
  List<String> names(Binding.@Nullable Structure owner, Class<? extends Binding> kind) {
    List<String> names = new ArrayList<>();
    if (owner == null) {
      if (kind.isAssignableFrom(Binding.Value.class)) {
        names.addAll(basis.valueNames());
      }
      if (kind.isAssignableFrom(Binding.Structure.class)) {
        names.addAll(basis.structureNames());
      }
      Collections.sort(names);
      BuiltinEnv.ENV.bindings(kind).forEach(binding -> names.add(binding.name()));
    }
    (owner == null ? env : owner.env()).bindings(kind).forEach(each -> names.add(each.name()));
    Collections.reverse(names);
    return names;
  }

  private List<String> namesWithLibrary(
      Binding.@Nullable Structure owner, Class<? extends Binding> kind) {
    List<String> names = names(owner, kind);
    if (owner == null) {
      basis.libraryNames().stream()
          .filter(module -> kind.isAssignableFrom(bindingOf(module.kind())))
          .forEach(module -> names.add(module.name().split("\\.", -1)[0]));
    }
    return names;
  }

  /** What an unqualified name means, leaving aside the modules of the library. */
  public List<Binding> outsideLibrary(String name) {
    return Stream.<@Nullable Binding>of(
            findValue(name),
            findType(name),
            findStructure(name),
            env.signature(name),
            env.functor(name))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Whether a standard structure or signature of this name is not provided. */
  public boolean isUnsupported(String module) {
    return basis.isUnsupported(module) || Suggestions.isStandardSignature(module);
  }

  public List<Binding> meanings(String longName) {
    int dot = longName.lastIndexOf('.');
    String name = longName.substring(dot + 1);
    if (dot < 0) {
      List<Binding> meanings = new ArrayList<>(outsideLibrary(name));
      for (Kind kind : Kind.values()) {
        if (meanings.stream().noneMatch(bindingOf(kind)::isInstance)) {
          Stream.ofNullable(basis.library(new ModuleName(kind, name))).forEach(meanings::add);
        }
      }
      return meanings;
    }
    Binding.Structure owner = qualifier(longName, dot);
    return owner == null
        ? List.of()
        : owner.opened().stream().filter(member -> member.name().equals(name)).toList();
  }

  public List<String> completions(String prefix) {
    int dot = prefix.lastIndexOf('.');
    Binding.Structure owner = dot < 0 ? null : qualifier(prefix, dot);
    if (dot >= 0 && owner == null) {
      return List.of();
    }
    return namesWithLibrary(owner, Binding.class).stream()
        .map(prefix.substring(0, dot + 1)::concat)
        .filter(name -> name.startsWith(prefix))
        .distinct()
        .sorted()
        .toList();
  }

  private Binding.@Nullable Structure qualifier(String longName, int dot) {
    List<String> path = List.of(longName.substring(0, dot).split("\\.", -1));
    return findStructure(path, members -> false);
  }
}
