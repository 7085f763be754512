package smltocoq.session.contracts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.print.ValuePrinter;
import smltocoq.eval.runtime.Cell;
import smltocoq.parse.Fixities;
import smltocoq.types.TyName;
import smltocoq.types.Type;

/** Writes inputs as SML, with a name for each ref or array that is in them more than once. */
final class SharedCells implements ValuePrinter.View {
  private final TestTypes types;
  private final Fixities fixities;
  private final Set<Cell> seen = new HashSet<>();
  private final Set<Cell> shared = new HashSet<>();
  private final Set<Cell> begun = new HashSet<>();
  private final Map<Cell, String> names = new HashMap<>();
  private final List<String> declarations = new ArrayList<>();

  /** The text without its names; null until it has been written once, to find what is shared. */
  private @Nullable String draft;

  /**
   * A text, and what must be declared before it.
   *
   * @param declarations empty, or ending in a space
   */
  record Text(String declarations, String rest) {
    String asExpression() {
      return declarations.isEmpty() ? rest : "let " + declarations + "in " + rest + " end";
    }
  }

  private SharedCells(TestTypes types, Fixities fixities) {
    this.types = types;
    this.fixities = fixities;
  }

  /** What the writer makes of a printer that names the shared cells. */
  static Text write(TestTypes types, Fixities fixities, Function<ValuePrinter, String> writer) {
    SharedCells cells = new SharedCells(types, fixities);
    cells.draft = writer.apply(ValuePrinter.whole(fixities, cells));
    String text = writer.apply(ValuePrinter.whole(fixities, cells));
    return new Text(String.join("", cells.declarations), text);
  }

  @Override
  public @Nullable String name(Cell cell, Type.App type) {
    String text = draft;
    if (text == null) {
      if (seen.add(cell)) {
        return null;
      }
      shared.add(cell);
      return "";
    }
    if (shared.contains(cell) && begun.add(cell)) {
      String contents = ValuePrinter.whole(fixities, this).print(cell, type);
      String name = "shared";
      while (names.containsValue(name) || text.contains(name)) {
        name += "'";
      }
      names.put(cell, name);
      declarations.add("val " + name + " = " + contents + " ");
    }
    return names.get(cell);
  }

  @Override
  public Type realise(Type type) {
    return types.realise(type);
  }

  @Override
  public List<String> qualifiers(TyName datatype) {
    return types.qualifiers(datatype);
  }

  @Override
  public @Nullable String expression(Object value, Type.App type, Fixities infixes) {
    return types.expression(value, type, infixes);
  }
}
