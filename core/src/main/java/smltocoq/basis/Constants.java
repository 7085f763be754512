package smltocoq.basis;

import java.util.List;
import smltocoq.eval.Data;
import smltocoq.eval.Values;

/** Makes the constant constructors of the datatypes that the Basis declares. */
final class Constants {
  private Constants() {}

  /** The constructor of a family, which lists all the names of its datatype. */
  static Data of(String name, List<String> family) {
    int tag = 0;
    for (String other : family) {
      tag += other.compareTo(name) < 0 ? 1 : 0;
    }
    return new Data(tag, name, Values.UNIT);
  }
}
