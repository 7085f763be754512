package smltocoq.session.save;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.coq.LibrarySources;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Passage;
import smltocoq.session.document.Preamble;

/** Puts coq-lib into a {@code .v} file as modules, so that plain {@code coqc} compiles it. */
public final class StandaloneFile {
  private static final String START = "(* Saved by smltocoq.";
  private static final String END = "(* ===== The session ===== *)";
  private static final String IMPORT = "Import " + LibrarySources.ROOT + ".Sml.";
  private static final Pattern REQUIRE =
      Pattern.compile(
          "From " + LibrarySources.ROOT + " Require\\s+(Import|Export)?([\\w.\\s]*?\\.)(?!\\S)");

  private static final Pattern OTHER_REQUIRE =
      Pattern.compile(
          "^From (?!" + LibrarySources.ROOT + " )(\\w+) Require(?: Import| Export)? (.*)\\.$",
          Pattern.MULTILINE);

  private StandaloneFile() {}

  /** The whole file, given the {@link #text} of the session's entries. */
  public static String withLibrary(LibrarySources library, String gallina) {
    StringBuilder modules = new StringBuilder();
    List<String> open = new ArrayList<>();
    for (Map.Entry<String, String> file : library.files().entrySet()) {
      String path = LibrarySources.ROOT + "/" + file.getKey().replaceFirst("\\.v$", "");
      enter(List.of(path.split("/", -1)), open, modules);
      modules.append(imports(file.getValue(), ""));
    }
    enter(List.of(), open, modules);
    return """
        %s Its library comes first, so that this file needs only Coq and
           Equations. Your own part follows the line "===== The session". *)
        Set Warnings "-require-in-module,-deprecated-from-Coq".
        %s

        %s%s
        %s

        %s"""
        .formatted(START, dependencies(library), modules, IMPORT, END, gallina);
  }

  /** An entry as it stands after the library, which can be imported there but not required. */
  public static String text(DocumentEntry entry) {
    if (entry == Preamble.HEADER) {
      return IMPORT;
    }
    return entry.typed().isEmpty()
        ? entry.text()
        : imports(entry.text(), LibrarySources.ROOT + ".");
  }

  /** A saved file as a session takes it: the session has the library already. */
  public static Passage withoutLibrary(Passage passage) {
    String text = passage.span().text();
    int end = text.startsWith(START) ? text.indexOf(END) : -1;
    return end < 0 ? passage : passage.drop(end + END.length());
  }

  /** Loads what the library uses. Rocq breaks a file that is first loaded inside a module. */
  private static String dependencies(LibrarySources library) {
    Map<String, Set<String>> filesByRoot = new LinkedHashMap<>();
    for (String text : library.files().values()) {
      Matcher found = OTHER_REQUIRE.matcher(text);
      while (found.find()) {
        filesByRoot
            .computeIfAbsent(found.group(1), root -> new LinkedHashSet<>())
            .addAll(List.of(found.group(2).split(" ", -1)));
      }
    }
    return filesByRoot.entrySet().stream()
        .map(
            each -> "From " + each.getKey() + " Require " + String.join(" ", each.getValue()) + ".")
        .collect(joining("\n"));
  }

  /** Ends and starts modules so that those of the path are open, as its folders would be. */
  private static void enter(List<String> path, List<String> open, StringBuilder out) {
    while (open.size() > path.size() || !open.equals(path.subList(0, open.size()))) {
      out.append("End ").append(open.remove(open.size() - 1)).append(".\n\n");
    }
    for (String name : path.subList(open.size(), path.size())) {
      out.append("Module ").append(name).append(".\n");
      open.add(name);
    }
  }

  /** The library's files are already there, so they are only imported, under a prefix. */
  private static String imports(String text, String prefix) {
    return REQUIRE
        .matcher(text)
        .replaceAll(
            found ->
                found.group(1) == null
                    ? ""
                    : found.group(1) + found.group(2).replaceAll("\\s+", "$0" + prefix));
  }
}
