package smltocoq.session;

import java.util.ArrayList;
import java.util.List;
import smltocoq.session.Picture.Kind;
import smltocoq.session.Picture.Node;

/**
 * A picture in box characters: from the top down if that fits the width, and otherwise with a line
 * for each node. An arrow gives the number of its target.
 */
final class BoxDrawing {
  private static final int GAP = 2;

  /** A level is left out if its labels would have fewer columns than this. */
  private static final int LEAST_ROOM = 16;

  private final List<Node> nodes;
  private final int width;
  private final List<Integer> targets;
  private final List<String> lines = new ArrayList<>();

  private BoxDrawing(Picture picture, int width) {
    this.nodes = picture.nodes();
    this.width = Math.max(1, width);
    this.targets =
        nodes.stream().map(Node::target).filter(n -> n >= 0).distinct().sorted().toList();
  }

  static String of(Picture picture, int width) {
    BoxDrawing drawing = new BoxDrawing(picture, width);
    drawing.topDown(picture.centres(place -> drawing.label(place).length(), GAP));
    if (drawing.lines.stream().anyMatch(line -> line.length() > width)) {
      drawing.lines.clear();
      drawing.outline(0, "", "");
    }
    return String.join("\n", drawing.lines);
  }

  private String label(int place) {
    Node node = nodes.get(place);
    String field = node.field().isEmpty() ? "" : node.field() + ": ";
    if (node.kind() == Kind.ARROW) {
      return field + "→ " + number(node.target());
    }
    return field + (targets.contains(place) ? number(place) + " " : "") + node.label();
  }

  private String number(int target) {
    return "#" + (targets.indexOf(target) + 1);
  }

  private void topDown(List<Integer> centres) {
    List<Integer> level = List.of(0);
    while (!level.isEmpty()) {
      StringBuilder labels = new StringBuilder();
      StringBuilder edges = new StringBuilder();
      List<Integer> next = new ArrayList<>();
      for (int place : level) {
        String label = label(place);
        int centre = centres.get(place);
        labels.append(" ".repeat(centre - label.length() / 2 - labels.length())).append(label);
        List<Integer> children = nodes.get(place).children();
        if (!children.isEmpty()) {
          fork(edges, centre, children.stream().map(centres::get).toList());
          next.addAll(children);
        }
      }
      lines.add(labels.toString());
      if (!next.isEmpty()) {
        lines.add(edges.toString());
      }
      level = next;
    }
  }

  private static void fork(StringBuilder line, int parent, List<Integer> children) {
    int first = children.get(0);
    int last = children.get(children.size() - 1);
    line.append(" ".repeat(first - line.length()));
    for (int column = first; column <= last; column++) {
      if (column == first || column == last) {
        line.append(first == last ? '│' : column == first ? '┌' : '┐');
      } else if (children.contains(column)) {
        line.append(column == parent ? '┼' : '┬');
      } else {
        line.append(column == parent ? '┴' : '─');
      }
    }
  }

  private void outline(int place, String branch, String trunk) {
    List<Integer> children = nodes.get(place).children();
    boolean fits = children.isEmpty() || trunk.length() + LEAST_ROOM < width;
    String line = branch + label(place) + (fits ? "" : " …");
    lines.add(line.length() <= width ? line : line.substring(0, width - 1) + "…");
    for (int i = 0; fits && i < children.size(); i++) {
      boolean last = i == children.size() - 1;
      outline(children.get(i), trunk + (last ? "└─ " : "├─ "), trunk + (last ? "   " : "│  "));
    }
  }
}
