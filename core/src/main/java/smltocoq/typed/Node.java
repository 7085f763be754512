package smltocoq.typed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import smltocoq.source.Span;

/** An expression, pattern, declaration or structure expression, for passes that only search. */
public sealed interface Node permits Exp, Pat, Dec, StrExp {
  Span span();

  /** The nodes directly inside, in source order. Contracts are not among them. */
  List<Node> children();

  /** Visits this node and all inside it, parents first, without using the call stack. */
  default void forEach(Consumer<Node> action) {
    Deque<Node> pending = new ArrayDeque<>();
    pending.push(this);
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      action.accept(node);
      List<Node> children = node.children();
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(children.get(i));
      }
    }
  }

  /** Two lists of nodes as one. */
  static List<Node> join(List<? extends Node> first, List<? extends Node> second) {
    List<Node> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
