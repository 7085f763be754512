package smltocoq.elaborate.coverage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import smltocoq.types.Labels;
import smltocoq.types.Status;

/** A part of the value that a match inspects, and what a search currently supposes it to be. */
final class ValuePart {
  private static final int DEEPEST_SHOWN = 40;

  /**
   * A constructor, exception or constant.
   *
   * @param key equal for the same one
   */
  record Head(Object key, String text, boolean hasArgument) {
    static final Head NIL = constructor("nil", false);
    static final Head CONS = constructor("::", true);

    static Head constructor(String name, boolean hasArgument) {
      return new Head(name, name.equals("nil") ? "[]" : name, hasArgument);
    }
  }

  private final Map<String, ValuePart> fields = new TreeMap<>(Labels.ORDER);
  private final Map<Object, ValuePart> arguments = new HashMap<>();
  private boolean allFieldsKnown;
  private @Nullable Head supposed;

  ValuePart field(String label) {
    return fields.computeIfAbsent(label, absent -> new ValuePart());
  }

  ValuePart argument(Head head) {
    return arguments.computeIfAbsent(head.key(), absent -> new ValuePart());
  }

  void knowAllFields() {
    allFieldsKnown = true;
  }

  void suppose(@Nullable Head head) {
    supposed = head;
  }

  /** The supposed value as a pattern, in parentheses if it must be atomic and is not. */
  String show(boolean atomic, int depth) {
    if (depth > DEEPEST_SHOWN) {
      return "...";
    }
    Head head = supposed;
    if (head == null) {
      return showFields(depth);
    }
    if (!head.hasArgument()) {
      return head.text();
    }
    ValuePart argument = argument(head);
    if (head.key().equals(Status.Constructor.VECTOR.name())) {
      List<String> items = new ArrayList<>();
      for (ValuePart rest = argument;
          Head.CONS.equals(rest.supposed);
          rest = rest.argument(Head.CONS).field("2")) {
        items.add(rest.argument(Head.CONS).field("1").show(false, depth + 1));
      }
      return "#[" + String.join(", ", items) + "]";
    }
    String text;
    if (head.equals(Head.CONS)) {
      List<String> items = items(depth);
      if (items != null) {
        return "[" + String.join(", ", items) + "]";
      }
      String first = argument.field("1").show(true, depth + 1);
      text = first + " :: " + argument.field("2").show(false, depth + 1);
    } else {
      text = head.text() + " " + argument.show(true, depth + 1);
    }
    return atomic ? "(" + text + ")" : text;
  }

  /** The items of the supposed list; null unless it ends within the depth that is shown. */
  private @Nullable List<String> items(int depth) {
    List<ValuePart> items = new ArrayList<>();
    ValuePart rest = this;
    while (Head.CONS.equals(rest.supposed)) {
      items.add(rest.argument(Head.CONS).field("1"));
      rest = rest.argument(Head.CONS).field("2");
    }
    if (!Head.NIL.equals(rest.supposed) || depth + items.size() > DEEPEST_SHOWN) {
      return null;
    }
    return IntStream.range(0, items.size())
        .mapToObj(i -> items.get(i).show(true, depth + i + 1))
        .toList();
  }

  private String showFields(int depth) {
    if (fields.isEmpty()) {
      return "_";
    }
    boolean tuple = allFieldsKnown && Labels.isTuple(List.copyOf(fields.keySet()));
    List<String> parts = new ArrayList<>();
    fields.forEach(
        (label, part) -> parts.add((tuple ? "" : label + " = ") + part.show(false, depth + 1)));
    String inside = String.join(", ", parts);
    return tuple ? "(" + inside + ")" : "{" + inside + (allFieldsKnown ? "}" : ", ...}");
  }
}
