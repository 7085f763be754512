package smltocoq.eval;

import java.util.List;
import smltocoq.eval.compile.Environment;
import smltocoq.typed.Contract;
import smltocoq.typed.Node;
import smltocoq.typed.StrExp;

/**
 * A contract with the environment in which its function has a value.
 *
 * @param path the structures around the function, outermost first
 * @param definition the declaration of the function
 * @param applications the functor applications that made the function, innermost first
 */
public record BoundContract(
    List<String> path,
    Contract contract,
    Node definition,
    Environment environment,
    List<StrExp.Apply> applications) {

  /** The function's name as seen from top level. */
  public String name() {
    return qualify(contract.function().ref().name());
  }

  /** A name beside the function's, as seen from top level. */
  public String qualify(String name) {
    return path.isEmpty() ? name : String.join(".", path) + "." + name;
  }
}
