package smltocoq.translate.emit;

import java.util.List;
import smltocoq.source.Dialect;
import smltocoq.source.Span;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.names.Names;
import smltocoq.translate.records.Records;
import smltocoq.translate.state.Output;

/** Records, for {@code :explain}, why an emitted definition has the shape that it has. */
final class ShapeNotes {
  private final Output out;
  private final Definition definition;
  private final String name;

  private ShapeNotes(Output out, Definition definition) {
    this.out = out;
    this.definition = definition;
    this.name = "`" + Names.declared(out, definition.global()) + "`";
  }

  static void record(Output out, Definition definition) {
    // A twin is explained where it is first needed.
    if (definition.origin().span() != null) {
      ShapeNotes explanations = new ShapeNotes(out, definition);
      explanations.header();
      explanations.types(definition.global().type());
      Constraints.printedBodies(out, definition).forEach(b -> b.forEach(explanations::node));
    }
  }

  private void header() {
    if (definition instanceof Fun fun) {
      note(
          "function",
          "`Equations` lets "
              + name
              + " keep its clauses, and proves an equation for each. It needs the types first, so "
              + (fun.arity() == 1
                  ? "the first line gives the argument a name of its own"
                  : "the first line gives the " + fun.arity() + " arguments names of their own")
              + ".");
    }
    Global global = definition.global();
    List<TyVar> variables = global.type().variables();
    if (!variables.isEmpty()) {
      note(
          "polymorphism",
          "Types are arguments in Coq. "
              + name
              + " takes "
              + (variables.size() == 1
                  ? "its type variable"
                  : "its " + variables.size() + " type variables")
              + " in braces, so that Coq works out the types at each use.");
    }
    if (variables.stream().anyMatch(TyVar::equality)) {
      note(
          "equality type",
          name
              + " compares values of a type that it does not know, so it asks for that type's test, `Eq`.");
    }
    if (!Constraints.inhabited(out, global).isEmpty()) {
      note(
          "failure",
          name
              + " may fail where it should give a value of a type that it does not know. Every Coq function"
              + " returns something, so it asks that the type be `Inhabited`.");
    }
  }

  private void types(Ty type) {
    Ty head = type.head();
    if (head instanceof Ty.Fields fields) {
      String record = Names.declared(out, Records.of(out, fields.labels()).type());
      note(
          "record type",
          "Every record with the labels `"
              + String.join("`, `", fields.labels())
              + "` is a `"
              + record
              + "`, applied to the types of its fields in that order.");
    } else if (head.is(Builtins.INT.def())) {
      note("int", "`int` is `Z`, Coq's unbounded integers, on which `lia` works.");
      Span span = definition.origin().span();
      if (span != null && span.source().dialect() == Dialect.SMLNJ) {
        note(
            "overflow",
            "In SML/NJ an `int` has 63 bits. Where the SML raises `Overflow`, Coq goes on with the exact number, and so do the theorems.");
      }
    } else if (head.is(Builtins.REAL.def())) {
      note(
          "real",
          "`real` is Coq's primitive `float`, which rounds as SML does; its operators start with a dot, as in `.+`.");
    }
    head.parts().forEach(this::types);
  }

  private void node(Expr node) {
    if (node instanceof Expr.Raise) {
      out.note(
          "raise",
          node.origin().span(),
          "Coq has no exceptions. Where no handler waits, `raise` gives a value about which nothing can be proved.");
    } else if (node instanceof Expr.Fail fail && fail.reason() != Expr.Fail.Reason.DIVERGES) {
      note(
          "missing case",
          "Coq's matches cover every value. Where SML would raise `"
              + (fail.reason() == Expr.Fail.Reason.MATCH ? "Match" : "Bind")
              + "`, "
              + name
              + " gives `patternFailure`, a value about which nothing can be proved.");
    }
  }

  private void note(String rule, String text) {
    out.note(rule, definition.origin().span(), text);
  }
}
