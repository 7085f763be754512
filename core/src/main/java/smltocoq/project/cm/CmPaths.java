package smltocoq.project.cm;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import smltocoq.project.common.Anchors;
import smltocoq.project.common.Bundled;
import smltocoq.project.common.ProjectFiles;
import smltocoq.project.common.Scanner.Token;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;

/**
 * Resolves the paths of a description file.
 *
 * @param bound the anchors that {@code bind} options have set on the way to the file
 */
public record CmPaths(Anchors anchors, PMap<String, Path> bound) {
  /** {@code $name/rest}, where {@code $/name/rest} stands for {@code $name/name/rest}. */
  private static final Pattern ANCHORED = Pattern.compile("\\$(?:([^/]+)/*|/+(?=([^/]+)))(.*)");

  private static final Set<String> BUILT_IN =
      Set.of("basis.cm", "basis-2004.cm", "smlnj-lib.cm", "SMLNJ-BASIS");

  /** The other anchors that an installation of SML/NJ sets. */
  private static final Pattern INSTALLED =
      Pattern.compile(
          "smlnj(-tdp)?|SMLNJ-.*|cml(-lib)?|eXene\\.cm|pgraph\\.cm|.*-(tool|ext)\\.cm"
              + "|(ml-yacc|ml-lpt|pp|html4?|controls|hash-cons|inet|pickle|reactive|regexp|unix"
              + "|json|sexp|uuid|xml|ckit)-lib\\.cm");

  public CmPaths(Anchors anchors) {
    this(anchors, HashTreePMap.empty());
  }

  CmPaths with(String anchor, Path folder) {
    return new CmPaths(anchors, bound.plus(anchor, folder));
  }

  /** Where a path leads; empty for one of SML/NJ's own libraries that has no files here. */
  public Optional<Path> resolve(Token name) {
    Matcher anchored = ANCHORED.matcher(name.text());
    if (name.quoted() || !anchored.matches()) {
      return Optional.of(ProjectFiles.path(name.text(), name.span()));
    }
    String anchor = anchor(anchored);
    Path rest = ProjectFiles.path(anchored.group(3), name.span());
    if (bound.containsKey(anchor)) {
      return Optional.of(bound.get(anchor).resolve(rest));
    }
    // An installation's own configuration leads to compiled files, which are of no use here.
    Optional<Path> folder = anchors.anchor(anchor);
    boolean standard = BUILT_IN.contains(anchor) || INSTALLED.matcher(anchor).matches();
    if (standard && !anchors.isGiven(anchor)) {
      return Optional.of(Bundled.YACC_CM).filter(yacc -> rest.endsWith(yacc.getFileName()));
    } else if (folder.isEmpty()) {
      throw new SourceError(
          Cause.FILE,
          name.span(),
          "the anchor `$" + anchor + "` is not set",
          "give its folder with --path " + anchor + "=DIR",
          "or put the line `" + anchor + " DIR` in ~/.smlnj-pathconfig");
    }
    return Optional.of(folder.get().resolve(rest));
  }

  /** Whether the modules of one of SML/NJ's own libraries are there. */
  public static boolean isBuiltIn(Token library) {
    Matcher anchored = ANCHORED.matcher(library.text());
    return anchored.matches()
        && (BUILT_IN.contains(anchor(anchored)) || library.text().endsWith("/smlnj-lib.cm"));
  }

  private static String anchor(Matcher anchored) {
    return anchored.group(anchored.group(1) == null ? 2 : 1);
  }
}
