package smltocoq.typed;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.types.Ref;
import smltocoq.types.Type;

/**
 * A function's contract; a clause that was left out is null. REQUIRES and DECREASES see the inputs'
 * variables, ENSURES the output's too.
 *
 * @param tyVars the contract's own type variables
 * @param function the function at the instance that the contract speaks of. A law is the contract
 *     of a function that has its name, is in no scope, and gives {@code ()} for any inputs.
 */
public record Contract(
    List<Type.Var> tyVars,
    Exp.Var function,
    List<Pat> inputs,
    Pat output,
    @Nullable Exp requires,
    @Nullable Exp ensures,
    @Nullable Exp decreases,
    ContractId id) {
  /** The contracts that a declaration gives its own functions. */
  public static List<Contract> declaredBy(Node node) {
    if (node instanceof Dec.Fun fun) {
      return fun.binds().stream().flatMap(bind -> Stream.ofNullable(bind.contract())).toList();
    }
    return node instanceof Dec.Val val
        ? val.binds().stream().flatMap(bind -> Stream.ofNullable(bind.contract())).toList()
        : List.of();
  }

  public Span span() {
    return id.place();
  }

  public boolean isLaw() {
    return id.isLaw();
  }

  /** The sides of a law that is an equation, which are not functions; otherwise nothing. */
  public List<Exp> sides() {
    return isLaw()
            && ensures instanceof Exp.Infix infix
            && infix.operator().ref().equals(new Ref.Basis("="))
        ? List.of(infix.left(), infix.right())
        : List.of();
  }

  /** The conditions that are written. */
  public List<Exp> conditions() {
    return Stream.<@Nullable Exp>of(requires, ensures, decreases)
        .filter(Objects::nonNull)
        .map(Objects::requireNonNull)
        .toList();
  }
}
