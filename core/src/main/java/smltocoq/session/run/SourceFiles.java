package smltocoq.session.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.runtime.Policy;
import smltocoq.eval.runtime.TimeLimit;
import smltocoq.session.Event;
import smltocoq.session.Options;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.FileErrors;
import smltocoq.source.Printable;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/**
 * Finds and reads the files that {@code use}, {@code :load} and projects name. Once a check has
 * {@linkplain #enter entered} a file, a read outside its folder is refused or warned of.
 */
public final class SourceFiles {
  private static final int MOST_NEIGHBOURS = 500;
  private static final int LARGEST_NEIGHBOUR = 1 << 20;
  private static final String OUTSIDE = "is outside the program's folder";
  private static final String ALLOW = "--allow DIR adds a folder that every program may read";

  private final Options options;
  private final EventChannel channel;

  /** One for each file of the program so far; the last is that of the file being run. */
  private final List<Confinement> entered = new ArrayList<>();

  /** Files for one who only resolves names, and so hears no warning. */
  public SourceFiles(Options options) {
    this(options, new EventChannel());
  }

  SourceFiles(Options options, EventChannel channel) {
    this.options = options;
    this.channel = channel;
  }

  /** Reads a file of a program that is to be checked. Under confinement it may not link out. */
  public Source readSubmitted(String name) throws IOException {
    if (options.confinement() && linksOut(name)) {
      throw new IOException("it is a link to a place that " + OUTSIDE);
    }
    return TimedRead.of(name, resolve(Path.of(name)), options.timeout(), channel::isCancelled);
  }

  /** Starts on a file of the program that is being checked. */
  public void enter(Source file) {
    if (linksOut(file.name())) {
      // The place quotes nothing, since the text is not the program's own.
      Span place = new Source(file.name(), "").span();
      if (options.confinement()) {
        throw new SourceError(
            Cause.FILE, place, "this is a link to a place that " + OUTSIDE, ALLOW);
      }
      warn(place, "this is a link to a place that " + OUTSIDE);
    }
    enterTrusted(file);
  }

  /** Starts on a file that whoever runs the check has written. */
  public void enterTrusted(Source file) {
    entered.add(Confinement.of(file.name(), options));
  }

  /**
   * Reads a file from beside the source that names it, or else from the working folder.
   *
   * @param policy has the time that a pipe may take; null where nothing is evaluated
   */
  public Source read(String name, Span place, @Nullable Policy policy) {
    return read(name, place, policy, latest());
  }

  /** Reads a file that a project names, and only from beside it; empty if there is none. */
  Optional<Source> findMember(Path wanted, Span place, @Nullable Policy policy) {
    String shown = Printable.name(place.text());
    try {
      Path project = Path.of(place.source().name());
      Path path = project.resolveSibling(wanted);
      Optional<Path> inside = locate(latest(), resolve(project.resolveSibling("")), wanted);
      if (inside.isEmpty() && options.confinement()) {
        throw new SourceError(Cause.FILE, place, "cannot read " + shown + ": it " + OUTSIDE, ALLOW);
      }
      Path file = inside.orElse(resolve(path));
      if (!Files.exists(file)) {
        return Optional.empty();
      } else if (inside.isEmpty() && isInside(project)) {
        warn(place, shown + " " + OUTSIDE);
      }
      return Optional.of(timed(shortest(path), file, policy));
    } catch (IOException | InvalidPathException failure) {
      throw new SourceError(
          Cause.FILE, place, "cannot read " + shown + ": " + FileErrors.reason(failure));
    }
  }

  /** The files in a folder that a project names; empty if it is none that the project may read. */
  Optional<List<String>> entries(Path wanted, Span place) {
    try {
      Path home = resolve(Path.of(place.source().name()).resolveSibling(""));
      Optional<Path> folder =
          locate(options.confinement() ? latest() : List.of(), home, wanted)
              .filter(Files::isDirectory);
      if (folder.isEmpty()) {
        return Optional.empty();
      }
      try (Stream<Path> listing = Files.list(folder.get())) {
        return Optional.of(
            listing
                .filter(entry -> !Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
                .map(entry -> entry.getFileName().toString())
                .filter(name -> !name.startsWith("."))
                .sorted()
                .toList());
      }
    } catch (IOException | UncheckedIOException | InvalidPathException unlisted) {
      return Optional.empty();
    }
  }

  /** The other files in a source's folder that the program may read, chosen by their names. */
  List<Source> beside(Source source, Predicate<String> wanted) {
    List<Source> found = new ArrayList<>();
    if (options.specification().filter(file -> file.name().equals(source.name())).isPresent()) {
      // What a specification lacks is the program's to declare, not a model answer's beside it.
      return found;
    }
    try (Stream<Path> listing = Files.list(resolve(Path.of(source.name()).resolveSibling("")))) {
      for (Path file : listing.sorted().toList()) {
        Path name = Path.of(source.name()).resolveSibling(file.getFileName());
        if (found.size() < MOST_NEIGHBOURS
            && wanted.test(name.toString())
            && locate(latest(), file.resolveSibling(""), file.getFileName()).isPresent()
            && Files.isRegularFile(file)
            && Files.isReadable(file)
            && Files.size(file) <= LARGEST_NEIGHBOUR
            && !file.toRealPath().equals(identity(source))) {
          found.add(timed(name, file, null));
        }
      }
    } catch (IOException | UncheckedIOException | InvalidPathException unlisted) {
      // They are wanted only for a hint.
    }
    return found;
  }

  /** A name without {@code ..} or the working folder, unless a link makes that another file's. */
  private Path shortest(Path path) throws IOException {
    Path folder = resolve(Path.of("")).normalize();
    Path plain = path.normalize();
    Path parent = resolve(plain).resolveSibling("");
    if (!Files.exists(parent) || !Files.isSameFile(parent, resolve(path).resolveSibling(""))) {
      return path;
    }
    return plain.startsWith(folder) ? folder.relativize(plain) : plain;
  }

  private boolean isInside(Path file) throws IOException {
    return locate(latest(), resolve(file.resolveSibling("")), file.getFileName()).isPresent();
  }

  private List<Confinement> latest() {
    return entered.subList(Math.max(0, entered.size() - 1), entered.size());
  }

  /** The same for a name that was computed, and so may come from the code of any file so far. */
  Source readComputed(String name, Span place, @Nullable Policy policy) {
    return read(name, place, policy, entered);
  }

  private Source read(String name, Span place, @Nullable Policy policy, List<Confinement> bounds) {
    String shown = Printable.name(name);
    try {
      Path wanted = expanded(name);
      Path user = Path.of(place.source().name());
      Path beside = user.resolveSibling(wanted);
      Optional<Path> near = locate(bounds, resolve(user.resolveSibling("")), wanted);
      if (options.confinement() && !bounds.isEmpty()) {
        if (near.filter(Files::exists).isPresent()) {
          return timed(beside, near.get(), policy);
        }
        Optional<Path> far = locate(bounds, resolve(Path.of("")), wanted).filter(Files::exists);
        if (far.isPresent()) {
          return timed(wanted, far.get(), policy);
        } else if (near.isPresent()) {
          throw new NoSuchFileException(name);
        }
        throw new SourceError(Cause.FILE, place, "cannot read " + shown + ": it " + OUTSIDE, ALLOW);
      }
      boolean isBeside = Files.exists(resolve(beside));
      Path path = isBeside ? beside : wanted;
      Source source = timed(path, resolve(path), policy);
      if ((isBeside ? near : locate(bounds, resolve(Path.of("")), wanted)).isEmpty()) {
        warn(place, shown + " " + OUTSIDE);
      }
      return source;
    } catch (IOException | InvalidPathException failure) {
      throw new SourceError(
          Cause.FILE, place, "cannot read " + shown + ": " + FileErrors.reason(failure));
    }
  }

  /** Where a path leads from a folder; empty if that is outside any of the bounds. */
  private static Optional<Path> locate(List<Confinement> bounds, Path folder, Path path)
      throws IOException {
    Optional<Path> found = Optional.of(folder.resolve(path));
    for (Confinement confinement : bounds) {
      found =
          found.isEmpty() || !Files.exists(folder)
              ? Optional.empty()
              : confinement.locate(folder, path);
    }
    return found;
  }

  private boolean linksOut(String name) {
    try {
      Path path = resolve(Path.of(name));
      return Files.isSymbolicLink(path)
          && Confinement.of(name, options)
              .locate(path.resolveSibling(""), path.getFileName())
              .isEmpty();
    } catch (IOException | InvalidPathException leadsNowhere) {
      return false;
    }
  }

  private Source timed(Path name, Path path, @Nullable Policy policy) throws IOException {
    if (policy == null) {
      return TimedRead.of(name.toString(), path, options.timeout(), channel::isCancelled);
    }
    TimeLimit limit = policy.timeLimit();
    Duration left = limit.remaining();
    limit.resume();
    try {
      return TimedRead.of(name.toString(), path, left, channel::isCancelled);
    } finally {
      limit.pause();
    }
  }

  private void warn(Span place, String message) {
    channel.emit(
        new Event.Problem(
            Diagnostic.warning(place, message + "; --confine refuses that", ALLOW)
                .withCause(Cause.FILE)));
  }

  /** A path that is the same for every name of the source's file. */
  Path identity(Source source) {
    try {
      return resolve(Path.of(source.name())).toRealPath();
    } catch (IOException | InvalidPathException notAFile) {
      return Path.of("");
    }
  }

  /** Where a name that the user typed leads. */
  public Path resolve(String name) {
    return resolve(expanded(name));
  }

  private Path resolve(Path path) {
    return options.folder().resolve(path).toAbsolutePath();
  }

  private Path expanded(String name) {
    String home = options.environment().get("HOME");
    return home != null && name.startsWith("~/") ? Path.of(home, name.substring(2)) : Path.of(name);
  }
}
