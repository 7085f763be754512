package smltocoq.session.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.Grid;
import smltocoq.parse.Fixities;
import smltocoq.session.Picture;
import smltocoq.session.Picture.Kind;
import smltocoq.session.Picture.Node;
import smltocoq.session.draw.Sketcher.Sketch;
import smltocoq.types.TyName;
import smltocoq.types.Type;

/** Draws a value level by level, so that a large one keeps what is nearest to its root. */
public final class ValuePicture {
  /** A full binary tree of six levels has room, with its leaves. */
  private static final int MOST_NODES = 127;

  private static final int DEEPEST = 24;
  private static final int LONGEST_NAME = 40;

  private final Sketcher sketcher;
  private final List<Slot> slots = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();

  /** The place of each cell that is drawn, and of each node that has a cell for a field. */
  private final IdentityHashMap<Object, Integer> drawn = new IdentityHashMap<>();

  private boolean full;
  private boolean branches;
  private boolean recurs;

  /**
   * A place in the picture.
   *
   * @param part null where something is left out
   * @param omitted how many elements are, if that is known
   * @param spine whether it is the whole value, or a tail of the list that is the whole value
   */
  private record Slot(
      @Nullable Part part, long omitted, @Nullable Slot parent, int depth, boolean spine) {}

  private ValuePicture(Object value, Type type, Fixities fixities) {
    sketcher = new Sketcher(fixities);
    slots.add(new Slot(new Part("", value, type), 0, null, 0, true));
    while (nodes.size() < slots.size()) {
      nodes.add(draw(slots.get(nodes.size())));
    }
  }

  public static Picture of(Object value, Type type, Fixities fixities) {
    return new ValuePicture(value, type, fixities).picture();
  }

  /**
   * The picture of a value in which one of the program's datatypes lies within itself, and which
   * branches or has an arrow. Most values are told apart by their type, and are not looked at.
   */
  public static Optional<Picture> ofTree(Object value, Type type, Fixities fixities) {
    if (!namesDatatype(type, Collections.newSetFromMap(new IdentityHashMap<>()))) {
      return Optional.empty();
    }
    ValuePicture drawing = new ValuePicture(value, type, fixities);
    return drawing.recurs && drawing.branches ? Optional.of(drawing.picture()) : Optional.empty();
  }

  private static boolean namesDatatype(Type type, Set<Type> seen) {
    Type head = type.head();
    List<Type> inner = List.of();
    if (!seen.add(head)) {
      return false;
    } else if (head instanceof Type.Rec rec) {
      inner = rec.types();
    } else if (head instanceof Type.App app && app.name().isBasis()) {
      inner = app.arguments();
    } else if (head instanceof Type.App app) {
      return Part.isOpen(app.name());
    }
    for (Type each : inner) {
      if (namesDatatype(each, seen)) {
        return true;
      }
    }
    return false;
  }

  private Picture picture() {
    return new Picture(List.copyOf(nodes));
  }

  private Node draw(Slot slot) {
    Part part = slot.part;
    if (part == null) {
      String count = slot.omitted == 0 ? "" : String.format(Locale.ROOT, "%,d more", slot.omitted);
      return new Node(Kind.CUT, "", "…", count, List.of(), -1);
    }
    String field = Sketcher.clipped(part.field(), LONGEST_NAME);
    TyName datatype = ownDatatype(part);
    recurs |= datatype != null && isWithin(slot, datatype);
    Sketch sketch = slot.spine ? sketcher.root(part) : sketcher.of(part);
    if (hasIdentity(part, sketch)) {
      Object identity = part.value() instanceof Grid grid ? grid.cells() : part.value();
      Integer earlier = drawn.putIfAbsent(identity, nodes.size());
      if (earlier != null) {
        branches = true;
        return new Node(Kind.ARROW, field, "", "", List.of(), earlier);
      }
    }
    branches |= sketch.children().size() > 1 && (datatype != null || isWithin(slot, null));
    String name = Sketcher.clipped(sketch.name(), LONGEST_NAME);
    return new Node(sketch.kind(), field, name, sketch.values(), reserve(slot, sketch), -1);
  }

  /** Gives a node's children their places. Once one node's do not fit, no later one's are drawn. */
  private List<Integer> reserve(Slot slot, Sketch sketch) {
    List<Part> children = sketch.children();
    if (children.isEmpty()) {
      return List.of();
    }
    int first = slots.size();
    int depth = slot.depth + 1;
    full |= depth > DEEPEST || first + children.size() > MOST_NODES;
    for (int i = 0; !full && i < children.size(); i++) {
      boolean tail = slot.spine && i == 1 && sketch.name().equals("::");
      slots.add(new Slot(children.get(i), 0, slot, depth, tail));
    }
    if (full || sketch.omitted() > 0) {
      slots.add(new Slot(null, full ? 0 : sketch.omitted(), slot, depth, false));
    }
    List<Integer> places = new ArrayList<>();
    for (int place = first; place < slots.size(); place++) {
      places.add(place);
    }
    return List.copyOf(places);
  }

  /**
   * No program can tell whether other values are shared. A second copy of a node with a cell would
   * hold the same cell, and hide the shape of a cycle.
   */
  private static boolean hasIdentity(Part part, Sketch sketch) {
    return part.isCell()
        || ((part.value() instanceof Data || part.type().head() instanceof Type.Rec)
            && sketch.children().stream().anyMatch(Part::isCell));
  }

  /** Whether a value of the datatype, or of any of the program's if it is null, is above a slot. */
  private static boolean isWithin(Slot slot, @Nullable TyName datatype) {
    for (Slot above = slot.parent; above != null; above = above.parent) {
      TyName outer = above.part == null ? null : ownDatatype(above.part);
      if (outer != null && (datatype == null || outer == datatype)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable TyName ownDatatype(Part part) {
    return part.type().head() instanceof Type.App app
            && !app.name().isBasis()
            && Part.isOpen(app.name())
        ? app.name()
        : null;
  }
}
