package smltocoq.session.check;

import java.util.Locale;
import smltocoq.source.Source;

/** What a file of a checked program holds, by its name. */
enum FileKind {
  SML,
  NOTEBOOK,
  COQ;

  static FileKind of(Source file) {
    String name = file.name().toLowerCase(Locale.ROOT);
    if (name.endsWith(".ipynb")) {
      return NOTEBOOK;
    }
    return name.endsWith(".v") ? COQ : SML;
  }
}
