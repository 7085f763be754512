package smltocoq.translate.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Splits definitions into strongly connected parts, by Tarjan's algorithm. */
public final class Components {
  private final Map<Global, Definition> definitions = new LinkedHashMap<>();
  private final Map<Global, Integer> lowest = new HashMap<>();
  private final Deque<Global> open = new ArrayDeque<>();
  private final Set<Global> closed = new HashSet<>();
  private final List<List<Definition>> found = new ArrayList<>();

  private Components() {}

  /** The parts, each after those it uses, and otherwise in the order given. */
  public static List<List<Definition>> of(List<? extends Definition> group) {
    if (group.size() == 1) {
      return List.of(List.of(group.get(0)));
    }
    Components search = new Components();
    group.forEach(definition -> search.definitions.put(definition.global(), definition));
    for (Definition definition : group) {
      search.visitConditions(definition);
      search.visit(definition);
    }
    return search.found;
  }

  /** Whether a strongly connected part calls itself. */
  public static boolean isRecursive(List<? extends Definition> part) {
    Definition first = part.get(0);
    return part.size() > 1 || first.mentioned().contains(first.global());
  }

  /** The loops in a contract must be defined before its theorem, which follows its function. */
  private void visitConditions(Definition definition) {
    if (definition instanceof Fun fun && fun.contract() != null) {
      Contract contract = fun.contract();
      Stream.of(contract.requires(), contract.ensures(), contract.decreases())
          .filter(Objects::nonNull)
          .forEach(condition -> condition.forEach(this::visitLifted));
    }
  }

  private void visitLifted(Expr e) {
    if (e instanceof Expr.Ref use && use.global().isLifted()) {
      Optional.ofNullable(definitions.get(use.global())).ifPresent(this::visit);
    }
  }

  private int visit(Definition definition) {
    Global self = definition.global();
    Integer known = lowest.get(self);
    if (known != null) {
      return closed.contains(self) ? Integer.MAX_VALUE : known;
    }
    int index = lowest.size();
    int low = index;
    lowest.put(self, index);
    open.push(self);
    for (Global used : definition.mentioned()) {
      Definition next = definitions.get(used);
      if (next != null) {
        low = Math.min(low, visit(next));
      }
    }
    if (low == index) {
      close(self);
    }
    return low;
  }

  private void close(Global root) {
    Set<Global> members = new HashSet<>();
    while (!members.contains(root)) {
      members.add(open.pop());
    }
    closed.addAll(members);
    found.add(definitions.values().stream().filter(d -> members.contains(d.global())).toList());
  }
}
