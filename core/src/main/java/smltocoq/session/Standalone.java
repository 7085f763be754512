package smltocoq.session;

import java.util.regex.Pattern;
import smltocoq.coq.Library;

/** Puts coq-lib into a {@code .v} file as modules, so that plain {@code coqc} compiles it. */
final class Standalone {
  private static final String START = "(* Saved by smltocoq.";
  private static final String END = "(* ===== The session ===== *)";
  private static final Pattern REQUIRE =
      Pattern.compile(
          "(?m)^From " + Library.ROOT + " Require\\s+(Import|Export)?\\s*([\\w.\\s]*?)\\.$");

  private Standalone() {}

  static String withLibrary(String gallina) {
    StringBuilder modules = new StringBuilder();
    Library.bundled()
        .files()
        .forEach(
            (file, text) -> {
              String name = moduleName(file.replaceFirst("\\.v$", "").replace('/', '.'));
              modules.append("Module %s.\n%sEnd %s.\n\n".formatted(name, imports(text), name));
            });
    return """
        %s Its library comes first, so that this file needs only Coq and
           Equations. Your own part follows the line "===== The session". *)
        Set Warnings "-require-in-module".

        %s%s
        %s

        %s"""
        .formatted(START, modules, imports(Declaration.header()), END, gallina);
  }

  /** A saved file as a session takes it: the session has the library already. */
  static Passage withoutLibrary(Passage passage) {
    String text = passage.span().text();
    int end = text.startsWith(START) ? text.indexOf(END) : -1;
    return end < 0 ? passage : passage.drop(end + END.length());
  }

  private static String imports(String text) {
    return REQUIRE
        .matcher(text)
        .replaceAll(
            found ->
                found.group(1) == null
                    ? ""
                    : found.group(1) + " " + moduleName(found.group(2)) + ".");
  }

  private static String moduleName(String path) {
    return path.replace("Basis.", "");
  }
}
