package smltocoq.translate.recursion;

import java.util.List;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.rewrite.CallShapes;

/**
 * A member of a mutual group that only passes the recursion on, written out where it is called. Its
 * calls inside {@code map} are then on parts of the caller's argument, which Coq can see.
 *
 * @param relay the member, to be defined after the rest
 */
record Relay(Fun relay, RecursiveGroup rest) {
  /** One for each member that does not call itself. */
  static List<Relay> in(RecursiveGroup group) {
    return group.functions().stream()
        .filter(
            fun -> fun.bodies().stream().noneMatch(new RecursiveGroup(List.of(fun))::isCalledIn))
        .map(fun -> of(group, fun))
        .toList();
  }

  private static Relay of(RecursiveGroup group, Fun relay) {
    Expr function = GeneralRecursion.asExpression(relay);
    return new Relay(
        relay,
        new RecursiveGroup(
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
