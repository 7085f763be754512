package smltocoq.translate.lower;

import smltocoq.syntax.Literal;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Ty;

/** Special constants of a known type. */
record ConstantLowering(Ty type) implements Literal.Visitor<Constant> {
  @Override
  public Constant visitInt(Literal.Int literal) {
    return new Constant.Whole(literal.value(), type.expanded());
  }

  @Override
  public Constant visitWord(Literal.Word literal) {
    return new Constant.Whole(literal.value(), type.expanded());
  }

  @Override
  public Constant visitReal(Literal.Real literal) {
    return new Constant.Real(literal.value());
  }

  @Override
  public Constant visitChar(Literal.Char literal) {
    return new Constant.Text(String.valueOf(literal.value()), Builtins.CHAR);
  }

  @Override
  public Constant visitStr(Literal.Str literal) {
    return new Constant.Text(literal.value(), Builtins.STRING);
  }
}
