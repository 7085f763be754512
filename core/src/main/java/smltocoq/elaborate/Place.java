package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import smltocoq.types.Labels;

/** A part of the value that a match inspects, and what a search currently supposes it to be. */
final class Place {
  private static final int DEEPEST_SHOWN = 40;

  /**
   * A constructor, exception or constant.
   *
   * @param key equal for the same one
   */
  record Head(Object key, String text, boolean hasArgument) {
    static Head constructor(String name, boolean hasArgument) {
      return new Head(name, name.equals("nil") ? "[]" : name, hasArgument);
    }
  }

  private final Map<String, Place> fields = new TreeMap<>(Labels.ORDER);
  private final Map<Object, Place> arguments = new HashMap<>();
  private boolean allFieldsKnown;
  private @Nullable Head supposed;

  Place field(String label) {
    return fields.computeIfAbsent(label, absent -> new Place());
  }

  Place argument(Head head) {
    return arguments.computeIfAbsent(head.key(), absent -> new Place());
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
    Place argument = argument(head);
    String text;
    if (head.text().equals("::")) {
      String first = argument.field("1").show(true, depth + 1);
      String rest = argument.field("2").show(false, depth + 1);
      if (rest.startsWith("[")) {
        return "[" + first + (rest.equals("[]") ? "]" : ", " + rest.substring(1));
      }
      text = first + " :: " + rest;
    } else {
      text = head.text() + " " + argument.show(true, depth + 1);
    }
    return atomic ? "(" + text + ")" : text;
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
