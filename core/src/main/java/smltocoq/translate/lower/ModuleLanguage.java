package smltocoq.translate.lower;

import smltocoq.translate.ir.Global;
import smltocoq.translate.state.Output;
import smltocoq.typed.Dec;

/** Translates the declarations of the module language, and hands those of the core back. */
public interface ModuleLanguage {
  /** Called for each global that a declaration of the core is about to define. */
  void beforeDefining(Output out, Global global);

  void structures(Dec.Structure dec, Declarations around);

  void signatures(Dec.SignatureDec dec, Declarations around);

  void functors(Dec.Functor dec, Declarations around);

  void open(Dec.Open dec, Declarations around);
}
