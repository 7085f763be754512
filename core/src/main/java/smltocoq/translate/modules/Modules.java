package smltocoq.translate.modules;

import java.util.List;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.lower.Declarations;
import smltocoq.translate.lower.ModuleLanguage;
import smltocoq.translate.lower.Refusals;
import smltocoq.translate.state.Context;
import smltocoq.typed.Dec;

/** Translates the module language. */
public final class Modules implements ModuleLanguage {
  public static List<String> describe(Context context) {
    return List.of();
  }

  @Override
  public void structures(Dec.Structure dec, Declarations around) {
    refuse(dec, around);
  }

  @Override
  public void signatures(Dec.SignatureDec dec, Declarations around) {
    refuse(dec, around);
  }

  @Override
  public void functors(Dec.Functor dec, Declarations around) {
    refuse(dec, around);
  }

  @Override
  public void open(Dec.Open dec, Declarations around) {}

  private static void refuse(Dec dec, Declarations around) {
    Refusals.report(around.out(), List.of(), new Refusal(null, "declares a module"), dec.span());
  }
}
