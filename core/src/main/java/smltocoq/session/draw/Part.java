package smltocoq.session.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.Grid;
import smltocoq.types.TyName;
import smltocoq.types.Type;

/**
 * A value with its type, which says how it may be taken apart.
 *
 * @param field its label or index in what holds it; may be empty
 */
record Part(String field, Object value, Type type) {
  /** Whether the type is a datatype whose constructors the user can see. */
  static boolean isOpen(TyName name) {
    return !name.variants().isEmpty() && !name.isConcealed();
  }

  /** Whether the type is a ref or an array of one or two dimensions. */
  static boolean isCell(TyName name) {
    return name == TyName.REF || (name.isBasis() && name.name().equals("array"));
  }

  boolean isCell() {
    return type.head() instanceof Type.App app && isCell(app.name());
  }

  boolean isSequence() {
    return type.is(TyName.LIST) || type.is(TyName.VECTOR);
  }

  /** The constructor of a datatype's value; null for any other, and for one that is abstract. */
  TyName.@Nullable Variant variant() {
    if (value instanceof Data data && type.head() instanceof Type.App app && isOpen(app.name())) {
      for (TyName.Variant variant : app.name().variantsAt(app.arguments())) {
        if (variant.name().equals(data.name())) {
          return variant;
        }
      }
    }
    return null;
  }

  /** The fields of a tuple or a record. Any other value is its own only field. */
  List<Part> fields() {
    if (!(type.head() instanceof Type.Rec rec) || rec.labels().isEmpty()) {
      return List.of(this);
    }
    List<Part> fields = new ArrayList<>();
    for (int i = 0; i < rec.labels().size(); i++) {
      String label = rec.isTuple() ? "" : rec.labels().get(i);
      fields.add(new Part(label, ((Object[]) value)[i], rec.types().get(i)));
    }
    return fields;
  }

  /** How many elements a sequence or a cell has. Those of a grid are its rows. */
  long length() {
    if (value instanceof Grid grid) {
      return grid.rows();
    } else if (value instanceof Cell cell) {
      return cell.length();
    }
    return value instanceof Object[] vector ? vector.length : Cons.length(value);
  }

  /** The first elements of a sequence or a cell. */
  List<Part> elements(int most) {
    Type element = ((Type.App) type.head()).arguments().get(0);
    List<Object> items = new ArrayList<>();
    if (value instanceof Grid grid) {
      element = TyName.LIST.apply(element);
      for (int row = 0; row < Math.min(most, grid.rows()); row++) {
        items.add(Cons.onto(grid.row(row), Cons.NIL));
      }
    } else if (value instanceof Cell cell) {
      items = cell.view();
    } else if (value instanceof Object[] vector) {
      items = Arrays.asList(vector);
    } else {
      for (Object rest = value; rest instanceof Cons c && items.size() < most; rest = c.tail()) {
        items.add(c.head());
      }
    }
    boolean indexed = !type.is(TyName.LIST) && !type.is(TyName.REF);
    List<Part> elements = new ArrayList<>();
    for (int i = 0; i < Math.min(most, items.size()); i++) {
      elements.add(new Part(indexed ? Integer.toString(i) : "", items.get(i), element));
    }
    return elements;
  }
}
