package smltocoq.eval.compile;

import java.util.Objects;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import smltocoq.types.Env;
import smltocoq.types.Symbol;

/** The immutable dynamic environment: what the binders at top level and in structures hold. */
public final class Environment {
  public static final Environment EMPTY =
      new Environment(HashTreePMap.empty(), TreePVector.empty());

  private final PMap<Symbol, Object> meanings;

  private final PVector<Declared> structures;

  /** A structure, with its components as they are seen from outside. */
  public record Declared(String name, Env env, Globals.Structure value) {}

  private Environment(PMap<Symbol, Object> meanings, PVector<Declared> structures) {
    this.structures = structures;
    this.meanings = meanings;
  }

  public Environment plus(Symbol symbol, Object meaning) {
    return new Environment(meanings.plus(symbol, meaning), structures);
  }

  /** The structures so far, oldest first, whose operations make the values of abstract types. */
  public PVector<Declared> structures() {
    return structures;
  }

  Environment knowing(PVector<Declared> others) {
    return new Environment(meanings, others);
  }

  /** This environment with a symbol that holds nothing, for {@link #has} to find. */
  public Environment marked(Symbol symbol) {
    return plus(symbol, symbol);
  }

  public boolean has(Symbol symbol) {
    return meanings.containsKey(symbol);
  }

  public Object get(Symbol symbol) {
    return Objects.requireNonNull(meanings.get(symbol), symbol.name());
  }
}
