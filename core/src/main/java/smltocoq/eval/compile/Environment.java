package smltocoq.eval.compile;

import java.util.Objects;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import smltocoq.types.Symbol;

/** The immutable dynamic environment: what the binders at top level and in structures hold. */
public final class Environment {
  public static final Environment EMPTY = new Environment(HashTreePMap.empty());

  private final PMap<Symbol, Object> meanings;

  private Environment(PMap<Symbol, Object> meanings) {
    this.meanings = meanings;
  }

  Environment plus(Symbol symbol, Object meaning) {
    return new Environment(meanings.plus(symbol, meaning));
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
