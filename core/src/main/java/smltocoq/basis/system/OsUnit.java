package smltocoq.basis.system;

import smltocoq.basis.io.SystemError;
import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code OS}, without {@code Path}, which is written in SML. */
public final class OsUnit implements BasisUnit {
  private final BasisUnit process;

  public OsUnit(BasisUnit process) {
    this.process = process;
  }

  @Override
  public String specs() {
    return """
        eqtype syserror
        exception SysErr of string * syserror option
        val errorMsg : syserror -> string
        val errorName : syserror -> string
        val syserror : string -> syserror option
        """
        + process.nestedAs("Process")
        + new FileSysUnit().nestedAs("FileSys");
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "SysErr" -> SystemError.EXCEPTION;
      case "errorMsg" -> Primitive.unary(SystemError::message);
      case "errorName" -> Primitive.unary(Data::name);
      case "syserror" -> Primitive.unary((String n) -> RuntimeValues.option(SystemError.named(n)));
      default -> throw BasisUnit.unknown(name);
    };
  }
}
