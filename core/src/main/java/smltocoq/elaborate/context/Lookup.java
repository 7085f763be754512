package smltocoq.elaborate.context;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.syntax.Id;
import smltocoq.syntax.LongId;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.InitialBasis;
import smltocoq.types.Ref;

/** Finds what names mean: in the program's environment, then among the built-ins and the Basis. */
public record Lookup(InitialBasis basis, Env env) {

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

  private Binding.@Nullable Structure findStructure(List<String> path) {
    Binding.Structure structure = findStructure(path.get(0));
    for (int i = 1; structure != null && i < path.size(); i++) {
      Binding.Structure inner = structure.env().structure(path.get(i));
      structure = inner == null ? null : inner.within(structure.ref());
    }
    return structure;
  }

  public Binding.Value value(LongId id) {
    Binding.Structure owner = owner(id);
    Binding.Value value = owner == null ? findValue(id.name()) : owner.env().value(id.name());
    if (value == null) {
      throw unbound(id, owner, Binding.Value.class, "value");
    }
    return owner == null ? value : value.within(owner.ref());
  }

  public Binding.TypeCon type(LongId id) {
    Binding.Structure owner = owner(id);
    Binding.TypeCon type = owner == null ? findType(id.name()) : owner.env().type(id.name());
    if (type == null) {
      throw unbound(id, owner, Binding.TypeCon.class, "type");
    }
    return owner == null ? type : type.within(owner.ref());
  }

  public Binding.Structure structure(LongId id) {
    Binding.Structure structure =
        findStructure(Instantiation.join(id.qualifiers(), List.of(id.name())));
    if (structure == null) {
      throw unbound(id, owner(id), Binding.Structure.class, "structure");
    }
    return structure;
  }

  public Binding.Sig signature(Id id) {
    Binding.Sig signature = env.signature(id.name());
    if (signature == null) {
      throw unbound(LongId.of(id), null, Binding.Sig.class, "signature");
    }
    return signature;
  }

  public Binding.Functor functor(Id id) {
    Binding.Functor functor = env.functor(id.name());
    if (functor == null) {
      throw unbound(LongId.of(id), null, Binding.Functor.class, "functor");
    }
    return functor;
  }

  private Binding.@Nullable Structure owner(LongId id) {
    List<String> path = id.qualifiers();
    int last = path.size() - 1;
    return last < 0
        ? null
        : structure(new LongId(path.subList(0, last), path.get(last), id.span()));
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
    List<String> hints = new Suggestions(this, id).hints(kind, names(owner, kind));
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

  public List<Binding> meanings(String longName) {
    int dot = longName.lastIndexOf('.');
    String name = longName.substring(dot + 1);
    if (dot < 0) {
      return Stream.<@Nullable Binding>of(
              findValue(name),
              findType(name),
              findStructure(name),
              env.signature(name),
              env.functor(name))
          .filter(Objects::nonNull)
          .toList();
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
    return names(owner, Binding.class).stream()
        .map(prefix.substring(0, dot + 1)::concat)
        .filter(name -> name.startsWith(prefix))
        .distinct()
        .sorted()
        .toList();
  }

  private Binding.@Nullable Structure qualifier(String longName, int dot) {
    return findStructure(List.of(longName.substring(0, dot).split("\\.", -1)));
  }
}
