package smltocoq.translate;

import java.util.ArrayList;
import java.util.List;
import smltocoq.basis.StandardBasis;
import smltocoq.elaborate.Elaborator;
import smltocoq.gallina.Printer;
import smltocoq.parse.Fixities;
import smltocoq.parse.Parser;
import smltocoq.session.Batch;
import smltocoq.session.Options;
import smltocoq.source.Source;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Finding;
import smltocoq.typed.TopDec;
import smltocoq.types.Env;

/** Translates SML text for tests. */
final class Gallina {
  private Gallina() {}

  /** The file that {@code translate} writes. */
  static String file(String sml) {
    return Batch.translate(List.of(new Source("test.sml", sml)), Options.defaults(), event -> {})
        .gallina();
  }

  /** What the prompt shows: no header, and derived sentences folded away. */
  static String shown(String sml) {
    return Printer.text(
        translations(sml).stream().flatMap(t -> t.sentences().stream()).toList(), false);
  }

  static <F extends Finding> List<F> findings(String sml, Class<F> kind) {
    return translations(sml).stream()
        .flatMap(t -> t.findings().stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  private static List<Translation> translations(String sml) {
    var parsed = Parser.parse(new Source("test.sml", sml), Fixities.initial());
    List<Translation> all = new ArrayList<>();
    Context context = Context.EMPTY;
    for (TopDec dec :
        new Elaborator(new StandardBasis()).elaborate(Env.EMPTY, parsed.decs()).decs()) {
      Translation next = Translator.translate(context, dec);
      context = next.context();
      all.add(next);
    }
    return all;
  }
}
