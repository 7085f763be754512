package smltocoq.coq;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts Coq processes that have coq-lib loaded. Any thread may use it. */
public final class Launcher {
  private static final Duration LOAD_LIMIT = Duration.ofMinutes(5);

  /** These caches would be left as hidden files in the user's folder. */
  private static final List<String> SETTINGS =
      List.of("Unset Lia Cache.", "Unset Nia Cache.", "Unset Nra Cache.");

  private static final List<String> NO_NATIVE_CODE =
      List.of("-w", "-deprecated-native-compiler-option", "-native-compiler", "no");

  private final Map<String, String> environment;
  private final Path folder;
  private final String prelude;
  private final List<String> moreFlags;
  private @Nullable Installation installation;
  private volatile @Nullable CompiledLibrary compiled;

  /** Each process will run in the folder, and start with the sentences of the prelude. */
  public Launcher(Map<String, String> environment, Path folder, String prelude) {
    this(environment, folder, prelude, List.of());
  }

  private Launcher(
      Map<String, String> environment, Path folder, String prelude, List<String> moreFlags) {
    this.moreFlags = moreFlags;
    this.environment = environment;
    this.folder = folder;
    this.prelude = prelude;
  }

  /**
   * A launcher for other people's Coq. Coq finds libraries in its working folder, so that must be
   * empty; and it runs no OCaml compiler, whichever tactic asks for one.
   */
  public Launcher isolatedIn(Path emptyFolder) {
    return new Launcher(environment, emptyFolder, prelude, NO_NATIVE_CODE);
  }

  /** The sources of coq-lib that suit this Coq; all of them until a process has started. */
  public LibrarySources library() {
    CompiledLibrary known = compiled;
    return known == null ? LibrarySources.bundled() : known.sources();
  }

  /** A process may be killed while it loads, but one that dies twice cannot start. */
  Toplevel launch(Consumer<String> notices, BooleanSupplier cancelled) {
    Installation coq = installation(notices);
    List<String> flags = flags(coq, notices);
    for (boolean retried = false; ; retried = true) {
      try {
        return start(coq, flags, cancelled);
      } catch (Toplevel.Lost lost) {
        if (retried) {
          throw new CoqUnavailable(lost.report());
        }
      }
    }
  }

  private Toplevel start(Installation coq, List<String> flags, BooleanSupplier cancelled)
      throws Toplevel.Lost {
    Toplevel toplevel;
    try {
      toplevel = Toplevel.start(coq, flags, folder);
    } catch (IOException failure) {
      throw new CoqUnavailable("cannot start Coq: " + failure.getMessage());
    }
    try {
      for (String sentence : Sentences.split(prelude).texts()) {
        Reply.Failure failure = toplevel.send(sentence, LOAD_LIMIT, cancelled).failure();
        if (failure != null) {
          throw unloadable(coq, failure);
        }
      }
      for (String setting : SETTINGS) {
        toplevel.send(setting, LOAD_LIMIT, cancelled);
      }
      return toplevel;
    } catch (RuntimeException failure) {
      toplevel.close();
      throw failure;
    }
  }

  private synchronized Installation installation(Consumer<String> notices) {
    if (installation == null) {
      installation = Installation.require(environment);
      installation.versionWarning().ifPresent(notices);
    }
    return installation;
  }

  /** The cache is asked each time, since it may have been deleted. */
  private synchronized List<String> flags(Installation coq, Consumer<String> notices) {
    CompiledLibrary library = LibraryCache.get(coq, notices);
    if (compiled == null) {
      library.notes().forEach(notices);
    }
    compiled = library;
    return Stream.concat(library.flags().stream(), moreFlags.stream()).toList();
  }

  private static CoqUnavailable unloadable(Installation coq, Reply.Failure failure) {
    coq.requireEquations();
    return new CoqUnavailable(
        "Coq cannot load the library: " + failure.message() + "\n" + LibraryCache.remedy(coq));
  }
}
