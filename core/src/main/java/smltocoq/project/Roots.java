package smltocoq.project;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import smltocoq.project.common.ProjectFiles;
import smltocoq.project.common.Scanner;
import smltocoq.source.Source;
import smltocoq.source.SourceError;

/**
 * Finds the files that are programs by themselves, since no project among them lists them. It goes
 * by the names in a project file alone, so that a fault there does not turn its members loose.
 */
public final class Roots {
  private final Map<Path, Set<Path>> listed = new LinkedHashMap<>();

  private Roots() {}

  /**
   * The roots among some files, in their order.
   *
   * @param reader gives the text of a project file, if it can be read
   * @param confined whether a project speaks only for what is beneath its folder
   */
  public static List<Path> among(
      List<Path> files, Function<Path, Optional<Source>> reader, boolean confined) {
    Roots roots = new Roots();
    for (Path file : files) {
      Set<Path> names = new HashSet<>();
      if (ProjectKind.of(file.toString()).isPresent()) {
        reader.apply(file).ifPresent(source -> collect(source, whole(file), files, names));
      }
      names.removeIf(name -> confined && !name.startsWith(whole(file).resolveSibling("")));
      roots.listed.put(whole(file), names);
    }
    Set<Path> members = new HashSet<>();
    roots.listed.values().forEach(members::addAll);
    Set<Path> reached = new HashSet<>();
    List<Path> found = new ArrayList<>();
    // The second round takes one of each cycle of projects, so that the cycle is reported.
    for (boolean unlisted : List.of(true, false)) {
      for (Path file : files) {
        boolean fits =
            unlisted ? !members.contains(whole(file)) : ProjectKind.of(file.toString()).isPresent();
        if (fits && !reached.contains(whole(file))) {
          found.add(file);
          roots.reach(whole(file), reached);
        }
      }
    }
    return files.stream().filter(new HashSet<>(found)::contains).toList();
  }

  private void reach(Path file, Set<Path> reached) {
    if (reached.add(file)) {
      listed.getOrDefault(file, Set.of()).forEach(member -> reach(member, reached));
    }
  }

  private static void collect(Source project, Path file, List<Path> files, Set<Path> names) {
    boolean listsFolders = ProjectKind.of(project.name()).equals(Optional.of(ProjectKind.CM));
    Scanner scanner = new Scanner(project.span());
    try {
      while (scanner.peek() >= 0) {
        String word =
            scanner.next(c -> !Character.isWhitespace(c) && "():;\"".indexOf(c) < 0).text();
        Path member = file.resolveSibling(word).normalize();
        // A member may stand for a tool's output, or for all that is in a folder.
        names.add(file.resolveSibling(word + ".sml").normalize());
        names.add(member);
        if (listsFolders && ProjectFiles.suffix(member).isEmpty() && !word.isEmpty()) {
          files.stream()
              .map(Roots::whole)
              .filter(each -> member.equals(each.getParent()))
              .forEach(names::add);
        }
      }
    } catch (SourceError | InvalidPathException fault) {
      // Loading the project reports it.
    }
    names.remove(file);
  }

  private static Path whole(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
