package smltocoq.translate.mutation.local;

import java.util.stream.Collectors;
import smltocoq.source.Span;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.state.Output;

/** What {@code :explain} says of local state. */
final class Notes {
  private Notes() {}

  static void removed(Output out, Cell cell) {
    if (cell.kind == Cell.Kind.REF) {
      out.note(
          "local ref",
          cell.site.origin().span(),
          "%s is used only here, so it is a variable. Each `:=` binds the variable again, and `!` is its latest value."
              .formatted(subject(cell)));
    } else {
      out.note(
          "local array",
          cell.site.origin().span(),
          "%s is written only here, so it is a variable. Each write gives a new array and binds the variable to that; the old one does not change."
              .formatted(subject(cell)));
    }
  }

  static void left(Output out, Cell cell, String reason) {
    if (cell.isNamed()) {
      out.note(
          "not a variable",
          cell.site.origin().span(),
          "%s %s, so a variable cannot stand for it.".formatted(subject(cell), reason));
    }
  }

  static void copy(Output out, Copies.Copy copy, String smlName) {
    String name = "`" + Spelling.identifier(smlName) + "`";
    String written =
        copy.written.stream()
            .map(cell -> "`" + cell.name() + "`")
            .collect(Collectors.joining(", "));
    Span span = copy.callee.origin().span();
    if (span != null) {
      // The copy has another name than the function as it was lifted, or other parameters.
      out.reword(
          "local function",
          span,
          "Coq's `let` gives a lemma nothing to name, so this is lifted out as %s. It takes what it used from outside first, with the cells last."
              .formatted(name));
    }
    if (written.isEmpty()) {
      out.note(
          "function over cells", span, name + " takes the contents of the cells that it reads.");
      return;
    }
    out.note(
        "function over cells",
        span,
        "This code writes %s, so it is the function %s, which takes the contents before and gives those after%s. A lemma about %s can state what it keeps true."
            .formatted(written, name, copy.written.size() > 1 ? ", in that order" : "", name));
    if (copy.catching) {
      out.note(
          "write before a raise",
          span,
          "A handler goes on with what %s has written. So it gives an `outcome` beside the contents, also when it raises."
              .formatted(name));
    }
  }

  private static String subject(Cell cell) {
    return cell.isNamed()
        ? "`" + cell.name() + "`"
        : cell.kind == Cell.Kind.REF ? "This ref" : "This array";
  }
}
