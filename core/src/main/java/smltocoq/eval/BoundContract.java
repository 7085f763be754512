package smltocoq.eval;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.compile.Environment;
import smltocoq.typed.Contract;
import smltocoq.typed.Exp;
import smltocoq.typed.Node;
import smltocoq.typed.StrExp;
import smltocoq.types.TyName;
import smltocoq.types.TypeFunction;

/**
 * A contract with the environment in which its function has a value.
 *
 * @param path the structures around the function, outermost first
 * @param definition the declaration of the function
 * @param applications the functor applications that made the function, innermost first
 * @param specified null unless it is a signature's law
 * @param hypotheses the laws of the innermost functor's parameter, as its argument was held to them
 * @param local null unless the function is declared inside an expression
 */
public record BoundContract(
    List<String> path,
    Contract contract,
    Node definition,
    Environment environment,
    List<StrExp.Apply> applications,
    @Nullable Specified specified,
    List<BoundContract> hypotheses,
    @Nullable Local local) {
  /**
   * How a signature's law applies to a structure.
   *
   * @param realisation what the signature's types are there
   * @param sealed after {@code :>}, the same law about the abstract types
   */
  public record Specified(Map<TyName, TypeFunction> realisation, @Nullable BoundContract sealed) {}

  /**
   * Where a local function stands.
   *
   * @param name its own, without that of the function around it
   * @param outerInputs how many of the contract's inputs, the first, are those of the code around
   *     it
   * @param reached whether the program comes to its declaration with those
   */
  public record Local(String name, int outerInputs, Exp reached) {}

  /**
   * Whether it comes from a functor and has a result apart from the functor's own theorem, since
   * that may hold of some arguments only.
   */
  public boolean standsAlone() {
    return !applications.isEmpty() && (contract.isLaw() || !hypotheses.isEmpty());
  }

  /** Each application of a functor makes its own. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  /** The function's name as seen from top level. A local one has the name of its theorem. */
  public String name() {
    String name = contract.function().ref().name();
    return local == null ? qualify(name) : name;
  }

  /** A name beside the function's, as seen from top level. */
  public String qualify(String name) {
    return path.isEmpty() ? name : String.join(".", path) + "." + name;
  }
}
