package smltocoq.induction.terms;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.terms.Datatype.Constructor;

/**
 * All that a goal and its facts depend on. The maps keep the order in which things were met.
 *
 * @param datatypes by name, with {@code bool}, {@code list} and {@code prod}, and without ints
 */
public record Definitions(Map<String, Datatype> datatypes, Map<Symbol, Function> functions) {
  /** The constructors of a type, with their fields at that type; none if it is no datatype. */
  public List<Constructor> constructors(Type type) {
    Datatype datatype = type instanceof Type.Named named ? datatypes.get(named.name()) : null;
    return datatype == null ? List.of() : datatype.at(type);
  }

  public @Nullable Function function(Symbol symbol) {
    return functions.get(symbol);
  }

  public List<Function.Rule> rules(Symbol symbol) {
    Function function = functions.get(symbol);
    return function == null ? List.of() : function.rules();
  }
}
