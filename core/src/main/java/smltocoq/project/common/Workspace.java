package smltocoq.project.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Diagnostic;
import smltocoq.source.Source;
import smltocoq.source.Span;
import smltocoq.syntax.ModuleName;
import smltocoq.types.Binding;

/** What a project needs of the session that loads it. */
public interface Workspace {
  /**
   * Reads a file; empty if there is none.
   *
   * @param path absolute, or relative to the folder of the project file that names it
   * @param place where that file names it
   */
  Optional<Source> find(Path path, Span place);

  /** The sorted names of a folder's files that are not hidden; empty if there is no such folder. */
  Optional<List<String>> entries(Path folder, Span place);

  /** The same for every name of the source's file. */
  Path identity(Source source);

  Anchors anchors();

  /** A variable of CM's preprocessor that the program has set. */
  Optional<Long> variable(String name);

  /** The module of this name that is there without any project. */
  @Nullable Binding builtIn(ModuleName name);

  /** Whether the name is that of a standard module that is not built in. */
  boolean isUnsupported(ModuleName name);

  /** The given hints for an unbound module, and which file beside the source declares it. */
  List<String> hints(ModuleName name, Source source, List<String> known);

  void warn(Diagnostic warning);

  /** Runs a member, unless it has run before with this text and scope. Gives what it declares. */
  Scope run(Member member, Scope scope);

  /**
   * An SML file of a project.
   *
   * @param key the same for two members that are to run once between them
   * @param hints what the project can say of a module that is unbound in the file
   */
  record Member(
      String key,
      Source source,
      Function<ModuleName, List<String>> hints,
      Annotations annotations) {}
}
