package smltocoq.types;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/** A static environment: persistent, and aware of the order of its bindings. */
public final class Env {
  public static final Env EMPTY = new Env(HashTreePMap.empty(), 0, List.of());

  /** A law of a signature. No expression can name it, so it is not a binding. */
  public interface Law {
    String name();
  }

  private record Key(char space, String name) {}

  private record Entry(int position, Binding binding) {}

  private final PMap<Key, Entry> entries;
  private final int next;
  private final List<Law> laws;

  private Env(PMap<Key, Entry> entries, int next, List<Law> laws) {
    this.laws = laws;
    this.entries = entries;
    this.next = next;
  }

  public static Env of(List<? extends Binding> bindings) {
    return EMPTY.plusAll(bindings);
  }

  public Env plus(Binding binding) {
    return new Env(
        entries.plus(new Key(space(binding), binding.name()), new Entry(next, binding)),
        next + 1,
        laws);
  }

  public Env plusLaws(List<? extends Law> more) {
    return more.isEmpty()
        ? this
        : new Env(entries, next, Stream.<Law>concat(laws.stream(), more.stream()).toList());
  }

  /**
   * The laws that a signature states, or that a structure has from the signature that it matched.
   */
  public List<Law> laws() {
    return laws;
  }

  public Env plusAll(List<? extends Binding> bindings) {
    Env env = this;
    for (Binding binding : bindings) {
      env = env.plus(binding);
    }
    return env;
  }

  public Binding.@Nullable Value value(String name) {
    return (Binding.Value) find('v', name);
  }

  public Binding.@Nullable TypeCon type(String name) {
    return (Binding.TypeCon) find('t', name);
  }

  public Binding.@Nullable Structure structure(String name) {
    return (Binding.Structure) find('s', name);
  }

  public Binding.@Nullable Sig signature(String name) {
    return (Binding.Sig) find('g', name);
  }

  public Binding.@Nullable Functor functor(String name) {
    return (Binding.Functor) find('f', name);
  }

  /** What the given binding would shadow. */
  public @Nullable Binding counterpart(Binding binding) {
    return find(space(binding), binding.name());
  }

  /** The bindings that are not shadowed, oldest first. */
  public List<Binding> bindings() {
    return entries.values().stream()
        .sorted(Comparator.comparingInt(Entry::position))
        .map(Entry::binding)
        .toList();
  }

  /** Those of the bindings that have been added since this was the given environment. */
  public List<Binding> since(Env earlier) {
    return entries.values().stream()
        .filter(entry -> entry.position() >= earlier.next)
        .sorted(Comparator.comparingInt(Entry::position))
        .map(Entry::binding)
        .toList();
  }

  /** The bindings of one kind, oldest first. */
  public <B extends Binding> List<B> bindings(Class<B> kind) {
    return bindings().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private @Nullable Binding find(char space, String name) {
    Entry entry = entries.get(new Key(space, name));
    return entry == null ? null : entry.binding();
  }

  private static char space(Binding binding) {
    if (binding instanceof Binding.Value) {
      return 'v';
    } else if (binding instanceof Binding.TypeCon) {
      return 't';
    } else if (binding instanceof Binding.Structure) {
      return 's';
    }
    return binding instanceof Binding.Sig ? 'g' : 'f';
  }
}
