package smltocoq.session;

import java.util.List;
import java.util.function.ToIntFunction;

/**
 * A value as a tree.
 *
 * @param nodes level by level and from left to right, so the root is the first
 */
public record Picture(List<Node> nodes) {
  /** What a node stands for. */
  public enum Kind {
    /** A constructor that is applied to something. */
    CONSTRUCTOR,
    /** A constructor with no argument, such as {@code Leaf}. */
    CONSTANT,
    /** A tuple, a record, a list or a vector. */
    GROUP,
    /** A ref or an array. */
    CELL,
    /** A value that is written out, such as a number. */
    VALUE,
    /** A cell, or a node that holds one, that is drawn in another place. */
    ARROW,
    /** What is left out. */
    CUT
  }

  /**
   * One node. Its texts may be empty, and each character of them takes one column.
   *
   * @param field its label in the record above it, or its index in the array
   * @param name the constructor, or a sign for the kind of group
   * @param values the parts that are written in the node and not drawn beneath it
   * @param children their places in {@link #nodes}
   * @param target the place of the node that an arrow points to; otherwise -1
   */
  public record Node(
      Kind kind, String field, String name, String values, List<Integer> children, int target) {
    /** The name and the values. */
    public String label() {
      return (name + " " + values).strip();
    }
  }

  /**
   * Where the middle of each node goes, if the picture starts at 0 and the nodes of a level are at
   * least a gap apart. Half of a node's width, rounded down, lies before its middle.
   *
   * @param width of the node at each place
   */
  public List<Integer> centres(ToIntFunction<Integer> width, int gap) {
    return TreeLayout.centres(nodes, width, gap);
  }
}
