package smltocoq.translate.define;

import smltocoq.translate.cost.CostModel;
import smltocoq.translate.emit.DefinitionEmitter;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Val;
import smltocoq.translate.names.Names;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * Gives each long string in a function a definition of its own. To Coq a character is a term of ten
 * nodes, and Equations copies the body into every lemma that it proves.
 */
final class LongTexts {
  private static final int LONGEST_IN_PLACE = 200;

  /** A function's twins share its texts. */
  private static final Table<String, Global> NAMED = new Table<>();

  private LongTexts() {}

  /** The definition with names for its long strings, which are emitted. */
  static Definition named(Output out, Definition definition) {
    if (definition instanceof Val val && holdsOne(val.body())) {
      CostModel.recordLongText(out, val.global());
    }
    return definition instanceof Fun fun && fun.bodies().stream().anyMatch(LongTexts::holdsOne)
        ? fun.mapBodies(body -> named(out, fun.global(), body))
        : definition;
  }

  private static boolean holdsOne(Expr body) {
    return body.contains(e -> e instanceof Expr.Lit literal && isLong(literal));
  }

  private static boolean isLong(Expr.Lit literal) {
    return literal.constant() instanceof Constant.Text text
        && text.bytes().length() > LONGEST_IN_PLACE;
  }

  private static Expr named(Output out, Global function, Expr e) {
    if (!(e instanceof Expr.Lit literal && isLong(literal))) {
      return e.map(child -> named(out, function, child));
    }
    String bytes = ((Constant.Text) literal.constant()).bytes();
    Global name = NAMED.get(out, bytes);
    if (name == null || Names.owner(out, name) != out.currentModule()) {
      name = Global.generated(Spelling.identifier(function.name()) + "_text", e.type());
      DefinitionEmitter.value(out, new Val(name, literal, Origin.NONE));
      NAMED.put(out, bytes, name);
      CostModel.recordLongText(out, name);
      out.note(
          "long string",
          literal.origin().span(),
          "Equations would take long over a string of %d characters in `%s`, so it is defined first, as `%s`."
              .formatted(bytes.length(), function.name(), Names.declared(out, name)));
    }
    return Exprs.ref(name, e.type());
  }
}
