package smltocoq.session.draw;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import smltocoq.eval.print.ValuePrinter;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.Grid;
import smltocoq.parse.Fixities;
import smltocoq.session.Picture.Kind;
import smltocoq.types.TyName;
import smltocoq.types.Type;

/**
 * Decides what one node shows. Flat parts, which hold no tree and no cell, are written in the node
 * while they are short, and the others become its children.
 */
final class Sketcher {
  private static final int LONGEST_TEXT = 32;
  private static final int MOST_CHILDREN = 20;

  private final ValuePrinter printer;
  private final IdentityHashMap<Type, Boolean> flat = new IdentityHashMap<>();

  /**
   * A node whose children are still to be drawn.
   *
   * @param omitted how many more children it has
   */
  record Sketch(Kind kind, String name, String values, List<Part> children, long omitted) {
    static Sketch leaf(Kind kind, String name, String values) {
      return new Sketch(kind, name, values, List.of(), 0);
    }
  }

  Sketcher(Fixities fixities) {
    this.printer = new ValuePrinter(fixities);
  }

  /** The whole value, which is taken apart even if it is flat. A list is its head and its tail. */
  Sketch root(Part part) {
    if (part.value() instanceof Cons cons && part.type().is(TyName.LIST)) {
      List<Part> halves = List.of(part.elements(1).get(0), new Part("", cons.tail(), part.type()));
      return new Sketch(Kind.CONSTRUCTOR, "::", "", halves, 0);
    }
    Sketch usual = of(part);
    return usual.children.isEmpty() ? apart(part, false) : usual;
  }

  Sketch of(Part part) {
    boolean enumerated = part.variant() != null && !part.type().is(TyName.OPTION);
    return !enumerated && isShort(part) ? written(part) : apart(part, true);
  }

  private Sketch apart(Part part, boolean inline) {
    TyName.Variant variant = part.variant();
    if (variant != null) {
      Type argument = variant.argument();
      return argument == null
          ? Sketch.leaf(Kind.CONSTANT, variant.name(), "")
          : constructed(
              variant.name(), new Part("", ((Data) part.value()).argument(), argument), inline);
    } else if (part.type().is(TyName.REF)) {
      Part contents = part.elements(1).get(0);
      return inline && isShort(contents)
          ? Sketch.leaf(Kind.CELL, "ref", argument(contents))
          : new Sketch(Kind.CELL, "ref", "", List.of(contents), 0);
    } else if (part.isCell()) {
      return array(part, inline);
    } else if (part.isSequence()) {
      return part.length() == 0
          ? written(part)
          : holding(Kind.GROUP, part.type().is(TyName.LIST) ? "[ ]" : "#[ ]", "", part);
    } else if (part.type().head() instanceof Type.Rec rec && !rec.labels().isEmpty()) {
      return group(part.fields(), rec.isTuple(), inline);
    }
    return written(part);
  }

  /** A list of subtrees, as a rose tree has, hangs from the constructor itself. */
  private Sketch constructed(String name, Part argument, boolean inline) {
    if (inline && isShort(argument)) {
      return Sketch.leaf(Kind.CONSTRUCTOR, name, argument(argument));
    }
    List<Part> children = new ArrayList<>();
    List<String> values = new ArrayList<>();
    int room = inline ? LONGEST_TEXT : 0;
    for (Part field : argument.fields()) {
      String text = isFlat(field.type()) ? labelled(field, argument(field)) : "";
      if (text.isEmpty() || text.length() > room) {
        children.add(field);
      } else {
        values.add(text);
        room -= text.length() + 1;
      }
    }
    if (children.size() == 1 && isForest(children.get(0))) {
      if (children.get(0).length() == 0) {
        values.add(labelled(children.get(0), "[]"));
      }
      return holding(Kind.CONSTRUCTOR, name, String.join(" ", values), children.get(0));
    }
    return first(Kind.CONSTRUCTOR, name, String.join(" ", values), children);
  }

  /** In a tuple, an underscore keeps the place of each child. */
  private Sketch group(List<Part> fields, boolean tuple, boolean inline) {
    List<Part> children = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    int room = inline ? LONGEST_TEXT : 0;
    for (Part field : fields) {
      String text = isFlat(field.type()) ? labelled(field, text(field)) : "";
      if (!text.isEmpty() && text.length() <= room) {
        texts.add(text);
        room -= text.length() + 2;
      } else {
        children.add(field);
        if (tuple) {
          texts.add("_");
        }
      }
    }
    String inside = texts.isEmpty() ? " " : clipped(String.join(", ", texts), 2 * LONGEST_TEXT);
    return first(Kind.GROUP, "", tuple ? "(" + inside + ")" : "{" + inside + "}", children);
  }

  private Sketch array(Part part, boolean inline) {
    List<Part> elements = part.elements(MOST_CHILDREN);
    if (inline && !(part.value() instanceof Grid) && elements.stream().allMatch(this::isShort)) {
      String text = elements.stream().map(this::text).toList().toString();
      if (text.length() <= LONGEST_TEXT) {
        return Sketch.leaf(Kind.CELL, "array", text);
      }
    }
    return holding(Kind.CELL, "array", elements.isEmpty() ? "[]" : "", part);
  }

  private static Sketch holding(Kind kind, String name, String values, Part container) {
    List<Part> elements = container.elements(MOST_CHILDREN);
    return new Sketch(kind, name, values, elements, container.length() - elements.size());
  }

  private static Sketch first(Kind kind, String name, String values, List<Part> children) {
    int shown = Math.min(children.size(), MOST_CHILDREN);
    return new Sketch(
        kind, name, values, children.subList(0, shown), (long) children.size() - shown);
  }

  private Sketch written(Part part) {
    return part.value() == Cons.NIL && part.type().is(TyName.LIST)
        ? Sketch.leaf(Kind.CONSTANT, "[]", "")
        : Sketch.leaf(Kind.VALUE, "", clipped(text(part), LONGEST_TEXT));
  }

  private boolean isForest(Part part) {
    return part.isSequence() && !isFlat(part.type());
  }

  private boolean isShort(Part part) {
    return isFlat(part.type()) && text(part).length() <= LONGEST_TEXT;
  }

  private boolean isFlat(Type type) {
    Type head = type.head();
    Boolean known = flat.get(head);
    if (known == null) {
      known = decideFlat(head);
      flat.put(head, known);
    }
    return known;
  }

  private boolean decideFlat(Type head) {
    if (head instanceof Type.Rec rec) {
      return rec.types().stream().allMatch(this::isFlat);
    } else if (!(head instanceof Type.App app)) {
      return true;
    } else if (head.is(TyName.LIST) || head.is(TyName.VECTOR) || head.is(TyName.OPTION)) {
      return isFlat(app.arguments().get(0));
    } else {
      return !Part.isCell(app.name())
          && (!Part.isOpen(app.name())
              || app.name().variants().stream().allMatch(variant -> variant.argument() == null));
    }
  }

  private String text(Part part) {
    return printer.print(part.value(), part.type());
  }

  private String argument(Part part) {
    return printer.printArgument(part.value(), part.type());
  }

  private static String labelled(Part part, String text) {
    return part.field().isEmpty() ? text : part.field() + "=" + text;
  }

  static String clipped(String text, int most) {
    return text.length() <= most ? text : text.substring(0, most - 1) + "…";
  }
}
