package smltocoq.coq;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Keeps coq-lib compiled in the user's cache, one folder for each Coq version and library content.
 *
 * <p>A folder counts only when its manifest, written last, matches the compiled files; anything
 * else is compiled again. A file lock makes concurrent first starts wait for one of them.
 */
public final class LibraryCache {
  private static final String MANIFEST = "manifest";
  private static final long LOCK_POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final Installation coq;
  private final LibrarySources library;
  private final String folderName;

  LibraryCache(Installation coq, LibrarySources library) {
    this.coq = coq;
    this.library = library;
    this.folderName = "coq-" + coq.version().replaceAll("[^\\w.+-]", "_") + "-" + library.hash();
  }

  /**
   * coq-lib, which is compiled first if need be.
   *
   * @param progress gets a line of text if there will be a wait
   * @throws CoqUnavailable if the library cannot be compiled
   */
  public static CompiledLibrary get(Installation coq, Consumer<String> progress) {
    return new LibraryCache(coq, LibrarySources.bundled()).compiled(progress);
  }

  /** The flags with which Coq finds coq-lib. Notes on what was left out go to the listener too. */
  public static List<String> flags(Installation coq, Consumer<String> notices) {
    CompiledLibrary library = get(coq, notices);
    library.notes().forEach(notices);
    return library.flags();
  }

  /** What to do when Coq rejects the compiled files, as it does once Equations is upgraded. */
  static String remedy(Installation coq) {
    return "Delete " + location(coq.environment()) + " to have the library compiled again.";
  }

  /** The cache's folder: {@code SMLTOCOQ_CACHE}, or {@code smltocoq} in the user's cache. */
  public static Path location(Map<String, String> environment) {
    String chosen = environment.getOrDefault("SMLTOCOQ_CACHE", "");
    String shared = environment.getOrDefault("XDG_CACHE_HOME", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    if (!chosen.isEmpty()) {
      return Path.of(chosen).toAbsolutePath();
    }
    Path base = shared.isEmpty() ? Path.of(home, ".cache") : Path.of(shared);
    return base.resolve("smltocoq").toAbsolutePath();
  }

  CompiledLibrary compiled(Consumer<String> progress) {
    Path cache = location(coq.environment());
    try {
      return describe(compiledIn(cache, progress));
    } catch (IOException unwritable) {
      try {
        return describe(compiledIn(privateTemporaryFolder(), progress));
      } catch (IOException failure) {
        throw new CoqUnavailable(
            "cannot write to " + cache + "; set SMLTOCOQ_CACHE to a folder with room in it");
      }
    }
  }

  private CompiledLibrary describe(Path folder) throws IOException {
    List<String> leftOut = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (String name : library.files().keySet()) {
      Optional<String> loss = library.lossWithout(name);
      if (loss.isPresent()
          && Files.readString(folder.resolve(name)).equals(LibrarySources.LEFT_OUT)) {
        leftOut.add(name);
        notes.add(
            "%s does not compile the library's %s, so it is left out; %s."
                .formatted(coq.name(), name, loss.get()));
      }
    }
    return new CompiledLibrary(folder, library.without(leftOut), notes);
  }

  private Path compiledIn(Path cache, Consumer<String> progress) throws IOException {
    Path folder = cache.resolve(folderName);
    if (isComplete(folder)) {
      return folder;
    }
    Files.createDirectories(folder);
    try (FileChannel lock =
        FileChannel.open(
            cache.resolve(folderName + ".lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      progress.accept(
          "Compiling the Coq library into " + folder + " (only this once; allow a minute)...");
      acquire(lock);
      if (!isComplete(folder)) {
        Files.deleteIfExists(folder.resolve(MANIFEST));
        LibraryBuild.compile(coq, library, folder);
        Path draft = Files.writeString(folder.resolve(MANIFEST + ".new"), manifest(folder));
        Files.move(draft, folder.resolve(MANIFEST), StandardCopyOption.ATOMIC_MOVE);
      }
    }
    return folder;
  }

  /** Locks the file until its channel is closed. */
  private static void acquire(FileChannel channel) throws IOException {
    while (true) {
      try {
        channel.lock();
        return;
      } catch (OverlappingFileLockException heldByAnotherThread) {
        LockSupport.parkNanos(LOCK_POLL_NANOS);
      }
    }
  }

  private boolean isComplete(Path folder) {
    try {
      return Files.readString(folder.resolve(MANIFEST)).equals(manifest(folder));
    } catch (IOException missing) {
      return false;
    }
  }

  private String manifest(Path folder) throws IOException {
    StringBuilder out = new StringBuilder();
    for (String source : library.files().keySet()) {
      String compiled = source + "o";
      out.append(compiled).append(' ').append(Files.size(folder.resolve(compiled))).append('\n');
    }
    return out.toString();
  }

  /** Other users can write to the temporary folder, so only a folder that we own will do. */
  private Path privateTemporaryFolder() throws IOException {
    Path base =
        Path.of(coq.environment().getOrDefault("TMPDIR", System.getProperty("java.io.tmpdir")));
    Path fresh = Files.createTempDirectory(base, "smltocoq-");
    UserPrincipal user = Files.getOwner(fresh);
    Path lasting = base.resolve("smltocoq-cache-" + user.getName());
    Files.createDirectories(
        lasting,
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    if (!Files.getOwner(lasting, LinkOption.NOFOLLOW_LINKS).equals(user)) {
      return fresh.toAbsolutePath();
    }
    Files.delete(fresh);
    return lasting.toAbsolutePath();
  }
}
