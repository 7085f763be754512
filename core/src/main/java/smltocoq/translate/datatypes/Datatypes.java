package smltocoq.translate.datatypes;

import java.util.List;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.state.Output;

/** Declares datatypes. */
public final class Datatypes {
  private Datatypes() {}

  public static void define(Output out, List<TypeDef> group, Origin origin) {
    if (!group.isEmpty()) {
      throw new Refusal(origin.span(), "declares a datatype");
    }
  }
}
