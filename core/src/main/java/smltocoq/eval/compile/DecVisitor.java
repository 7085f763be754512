package smltocoq.eval.compile;

import java.util.List;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.typed.Dec;

/** A pass over the declarations that do something at run time; the others are passed over. */
public abstract class DecVisitor implements Dec.Visitor<Object> {
  public final void visitAll(List<Dec> decs) {
    for (Dec dec : decs) {
      dec.accept(this);
    }
  }

  @Override
  public final Object visitLocal(Dec.Local dec) {
    visitAll(dec.hidden());
    visitAll(dec.body());
    return RuntimeValues.UNIT;
  }

  @Override
  public final Object visitAbstype(Dec.Abstype dec) {
    visitAll(dec.body());
    return RuntimeValues.UNIT;
  }

  @Override
  public final Object visitTypeDec(Dec.TypeDec dec) {
    return RuntimeValues.UNIT;
  }

  @Override
  public final Object visitDatatype(Dec.Datatype dec) {
    return RuntimeValues.UNIT;
  }

  @Override
  public final Object visitReplication(Dec.Replication dec) {
    return RuntimeValues.UNIT;
  }

  @Override
  public final Object visitOpen(Dec.Open dec) {
    return RuntimeValues.UNIT;
  }

  @Override
  public final Object visitFixityDec(Dec.FixityDec dec) {
    return RuntimeValues.UNIT;
  }

  @Override
  public final Object visitSignatureDec(Dec.SignatureDec dec) {
    return RuntimeValues.UNIT;
  }

  @Override
  public Object visitLaw(Dec.Law dec) {
    return RuntimeValues.UNIT;
  }
}
