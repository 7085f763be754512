package smltocoq.eval;

import java.util.List;
import smltocoq.typed.Dec;

/** A pass over the declarations that do something at run time; the others are passed over. */
abstract class DecVisitor implements Dec.Visitor<Object> {
  final void visitAll(List<Dec> decs) {
    for (Dec dec : decs) {
      dec.accept(this);
    }
  }

  @Override
  public final Object visitLocal(Dec.Local dec) {
    visitAll(dec.hidden());
    visitAll(dec.body());
    return Values.UNIT;
  }

  @Override
  public final Object visitAbstype(Dec.Abstype dec) {
    visitAll(dec.body());
    return Values.UNIT;
  }

  @Override
  public final Object visitTypeDec(Dec.TypeDec dec) {
    return Values.UNIT;
  }

  @Override
  public final Object visitDatatype(Dec.Datatype dec) {
    return Values.UNIT;
  }

  @Override
  public final Object visitReplication(Dec.Replication dec) {
    return Values.UNIT;
  }

  @Override
  public final Object visitOpen(Dec.Open dec) {
    return Values.UNIT;
  }

  @Override
  public final Object visitFixityDec(Dec.FixityDec dec) {
    return Values.UNIT;
  }

  @Override
  public final Object visitSignatureDec(Dec.SignatureDec dec) {
    return Values.UNIT;
  }
}
