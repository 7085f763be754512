package smltocoq.project.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import smltocoq.source.Source;

/** What CM's anchors and the path variables of ML Basis files stand for. */
public final class Anchors {
  private final Map<String, String> given;
  private final Map<String, String> environment;
  private final boolean readsVariables;
  private final Path folder;
  private final Map<String, Path> configured = new HashMap<>();
  private final Map<String, String> used = new TreeMap<>();

  /**
   * Reads CM's configuration files, which the environment locates.
   *
   * @param given what the user has set, which comes before all else
   * @param readsVariables whether an environment variable is a path variable too
   * @param folder the working folder
   */
  public Anchors(
      Map<String, String> given,
      Map<String, String> environment,
      boolean readsVariables,
      Path folder) {
    this.given = given;
    this.environment = environment;
    this.readsVariables = readsVariables;
    this.folder = folder.toAbsolutePath();
    String home = environment.get("HOME");
    Optional.ofNullable(environment.get("CM_PATHCONFIG")).ifPresent(this::configure);
    Optional.ofNullable(environment.get("CM_LOCAL_PATHCONFIG"))
        .or(() -> Optional.ofNullable(home).map(each -> each + "/.smlnj-pathconfig"))
        .ifPresent(this::configure);
  }

  /** Whether the user has set an anchor outright, and not by a configuration file. */
  public boolean isGiven(String name) {
    return given.containsKey(name);
  }

  /** The folder of an anchor, as an absolute path. */
  public Optional<Path> anchor(String name) {
    if (!given.containsKey(name)) {
      return Optional.ofNullable(configured.get(name));
    }
    try {
      Path path = folder.resolve(given.get(name)).normalize();
      used.put(name, path.toString());
      return Optional.of(path);
    } catch (InvalidPathException noFolder) {
      return Optional.empty();
    }
  }

  /** Those of the user's settings that have been needed so far. */
  public Map<String, String> used() {
    return used;
  }

  /**
   * The text of a path variable.
   *
   * @param leading whether it starts the path, and so is a folder and not a piece of a name
   */
  public Optional<String> variable(String name, boolean leading) {
    if (given.containsKey(name) && !leading) {
      used.put(name, given.get(name));
      return Optional.of(given.get(name));
    }
    return anchor(name)
        .map(Path::toString)
        .or(() -> Optional.ofNullable(readsVariables ? environment.get(name) : null));
  }

  /** A line sets an anchor, or with no value cancels it; a lone dash cancels them all. */
  private void configure(String name) {
    try {
      Path file = folder.resolve(name);
      if (!Files.isRegularFile(file)) {
        return;
      }
      try (InputStream in = Files.newInputStream(file)) {
        for (String line : Source.read(name, in).text().lines().toList()) {
          String[] words = line.strip().split("\\s+", 2);
          if (words.length == 2) {
            configured.put(words[0], file.resolveSibling(words[1]).normalize());
          } else if (words[0].equals("-")) {
            configured.clear();
          } else {
            configured.remove(words[0]);
          }
        }
      }
    } catch (IOException | InvalidPathException unreadable) {
      // CM passes over such a file too, and an anchor that it lacks is reported where it is used.
    }
  }
}
