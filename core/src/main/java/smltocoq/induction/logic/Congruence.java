package smltocoq.induction.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Apply;
import smltocoq.induction.terms.Term.Call;

/**
 * What {@code congruence} proves: equal parts make equal wholes, and constructors are one to one.
 */
public final class Congruence {
  private final Map<Term, Integer> numbers = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Integer> parents = new ArrayList<>();
  private final List<int[]> different = new ArrayList<>();

  private record Node(Term term, Object head, List<Integer> parts) {}

  public void assume(Equation equation) {
    join(number(equation.left()), number(equation.right()));
  }

  public void deny(Equation equation) {
    different.add(new int[] {number(equation.left()), number(equation.right())});
  }

  /** Whether what was assumed and denied cannot all hold. */
  public boolean isAbsurd() {
    for (boolean changed = true; changed; ) {
      changed = false;
      Map<List<Object>, Integer> shapes = new HashMap<>();
      Map<Integer, Node> constructed = new HashMap<>();
      for (int i = 0; i < nodes.size(); i++) {
        Node node = nodes.get(i);
        if (!node.parts.isEmpty()) {
          List<Object> shape = new ArrayList<>(List.of(node.head, node.term.type()));
          node.parts.forEach(part -> shape.add(root(part)));
          Integer same = shapes.putIfAbsent(shape, i);
          changed |= same != null && join(same, i);
        }
        Node other = Terms.isConstructed(node.term) ? constructed.putIfAbsent(root(i), node) : null;
        if (other != null) {
          if (!Terms.sameConstructor(node.term, other.term)) {
            return true;
          }
          for (int part = 0; part < node.parts.size(); part++) {
            changed |= join(node.parts.get(part), other.parts.get(part));
          }
        }
      }
    }
    return different.stream().anyMatch(pair -> root(pair[0]) == root(pair[1]));
  }

  private int number(Term term) {
    Integer known = numbers.get(term);
    if (known != null) {
      return known;
    }
    List<Integer> parts = new ArrayList<>();
    if (term instanceof Call || term instanceof Apply) {
      term.children().forEach(child -> parts.add(number(child)));
    }
    nodes.add(new Node(term, term instanceof Call call ? call.symbol() : Apply.class, parts));
    parents.add(parents.size());
    numbers.put(term, nodes.size() - 1);
    return nodes.size() - 1;
  }

  private int root(int node) {
    int at = node;
    while (parents.get(at) != at) {
      at = parents.get(at);
    }
    return at;
  }

  private boolean join(int a, int b) {
    int first = root(a);
    int second = root(b);
    parents.set(first, second);
    return first != second;
  }
}
