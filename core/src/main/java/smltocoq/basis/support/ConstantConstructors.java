package smltocoq.basis.support;

import java.util.List;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.RuntimeValues;

/** Makes the constant constructors of the datatypes that the Basis declares. */
public final class ConstantConstructors {
  private ConstantConstructors() {}

  /** The constructor of a family, which lists all the names of its datatype. */
  public static Data of(String name, List<String> family) {
    int tag = 0;
    for (String other : family) {
      tag += other.compareTo(name) < 0 ? 1 : 0;
    }
    return new Data(tag, name, RuntimeValues.UNIT);
  }
}
