package smltocoq.translate.ir;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A rewriter that changes every type, and gives each variable a copy at its new type. */
public class Retyper implements Rewriter {
  private final UnaryOperator<Ty> change;
  private final Map<Local, Local> copies = new HashMap<>();

  public Retyper(UnaryOperator<Ty> change) {
    this.change = change;
  }

  @Override
  public Ty type(Ty type) {
    return change.apply(type);
  }

  @Override
  public Local local(Local local) {
    return copies.computeIfAbsent(local, old -> old.retyped(type(old.type())));
  }
}
