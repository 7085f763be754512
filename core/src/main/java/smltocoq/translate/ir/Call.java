package smltocoq.translate.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A curried application taken apart: {@code f a b} has the head {@code f} and two arguments. */
public record Call(Expr head, List<Expr> arguments) {
  /** The spine of {@code expression}; anything but an application has no arguments. */
  public static Call of(Expr expression) {
    List<Expr> arguments = new ArrayList<>();
    Expr head = expression.bare();
    while (head instanceof Expr.App app) {
      arguments.add(app.argument());
      head = app.function().bare();
    }
    Collections.reverse(arguments);
    return new Call(head, arguments);
  }

  /** The global that is called, if the head is one. */
  public @Nullable Global callee() {
    return head instanceof Expr.Ref ref ? ref.global() : null;
  }

  /** Whether the head is the Basis member of this name. */
  public boolean callsBasis(String name) {
    return head instanceof Expr.Ref ref && ref.global().isBasis(name);
  }
}
