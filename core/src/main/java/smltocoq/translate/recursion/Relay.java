package smltocoq.translate.recursion;

import java.util.List;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;

/**
 * A member of a mutual group that only passes the recursion on, written out where it is called. Its
 * calls inside {@code map} are then on parts of the caller's argument, which Coq can see.
 *
 * @param relay the member, to be defined after the rest
 */
record Relay(Fun relay, Group rest) {
  /** One for each member that does not call itself. */
  static List<Relay> in(Group group) {
    return group.functions().stream()
        .filter(fun -> fun.bodies().stream().noneMatch(new Group(List.of(fun))::isCalledIn))
        .map(fun -> of(group, fun))
        .toList();
  }

  private static Relay of(Group group, Fun relay) {
    Expr function = General.asExpression(relay);
    return new Relay(
        relay,
        new Group(
            group.functions().stream()
                .filter(fun -> fun.global() != relay.global())
                .map(
                    fun ->
                        fun.mapBodies(
                            body ->
                                CallShapes.replace(
                                    body,
                                    e ->
                                        e instanceof Expr.Ref ref && ref.global() == relay.global(),
                                    function)))
                .toList()));
  }
}
