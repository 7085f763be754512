package smltocoq.typed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.Signature;

/**
 * A law in a signature. Like a functor's body it is typed once, and its names then get their
 * meanings from each structure. Every copy of the signature has this same object.
 */
public final class SpecifiedLaw implements Env.Law {
  /**
   * Specifications that stand before the law.
   *
   * @param up how many structures further out they are than the law
   */
  public record Scope(int up, Signature specified) {}

  private final Contract contract;
  private final List<Scope> scopes;

  public SpecifiedLaw(Contract contract, List<Scope> scopes) {
    this.contract = contract;
    this.scopes = List.copyOf(scopes);
  }

  /** The laws of an environment itself, without those of its structures. */
  public static List<SpecifiedLaw> of(Env env) {
    return env.laws().stream().map(SpecifiedLaw.class::cast).toList();
  }

  @Override
  public String name() {
    return contract.function().ref().name();
  }

  public Contract contract() {
    return contract;
  }

  public List<Scope> scopes() {
    return scopes;
  }

  /** Whether it names no value of a structure further out, and so goes where its own goes. */
  boolean isSelfContained() {
    Set<Ref> outer = new HashSet<>();
    for (Scope scope : scopes) {
      if (scope.up() > 0) {
        scope
            .specified()
            .env()
            .bindings(Binding.Value.class)
            .forEach(each -> outer.add(each.ref()));
        scope
            .specified()
            .env()
            .bindings(Binding.Structure.class)
            .forEach(each -> outer.add(each.ref()));
      }
    }
    List<Ref> used = new ArrayList<>();
    new Dec.Law(contract)
        .forEach(
            node -> {
              if (node instanceof Exp.Var use) {
                used.add(
                    use.ref() instanceof Ref.Member member
                        ? new Ref.Bound(member.structure())
                        : use.ref());
              }
            });
    return Collections.disjoint(outer, used);
  }
}
