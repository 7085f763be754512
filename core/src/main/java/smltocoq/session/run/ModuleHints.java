package smltocoq.session.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.elaborate.Elaborator;
import smltocoq.parse.ModuleOutline;
import smltocoq.project.ProjectKind;
import smltocoq.project.common.Scope;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Printable;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.ModuleName;
import smltocoq.types.Env;

/** Says where a module that is unbound is declared. */
record ModuleHints(SourceFiles files, Elaborator elaborator) {
  private static final int MOST_FILES = 3;

  /**
   * The error with hints, if a module is unbound or may be the wrong one.
   *
   * @param project what the project has to say of the module; null outside one
   */
  SourceError added(
      SourceError error, Env scope, @Nullable Function<ModuleName, List<String>> project) {
    Diagnostic old = error.diagnostic();
    Optional<ModuleName> unbound =
        old.cause() == Cause.UNBOUND_OTHER || old.cause() == Cause.UNSUPPORTED
            ? usedAt(old.span())
                .filter(
                    name -> Scope.of(elaborator.lookup(scope, name.name())).module(name) == null)
            : Optional.empty();
    Source source = old.span().source();
    List<String> hints = new ArrayList<>();
    if (unbound.isPresent()) {
      ModuleName name = unbound.get();
      hints.addAll(
          project == null ? alone(name, source) : inProject(name, source, project.apply(name)));
    } else {
      hints.addAll(mistaken(old.span(), scope));
    }
    hints.addAll(old.hints());
    return new SourceError(
        new Diagnostic(old.severity(), old.span(), old.message(), hints, old.cause()));
  }

  /** A course's own {@code QUEUE} that is not loaded is silently taken for the library's. */
  private List<String> mistaken(Span place, Env scope) {
    Set<ModuleName> named = new LinkedHashSet<>();
    ModuleOutline.ofSoundPart(place.source())
        .analyse(
            (name, use) -> {
              if (use.start() < place.end()) {
                named.add(name);
              }
              return ModuleOutline.Shape.EMPTY;
            });
    Scope own = Scope.of(scope.bindings());
    List<String> hints = new ArrayList<>();
    for (ModuleName name : named) {
      if (own.module(name) == null && elaborator.isInLibrary(name)) {
        for (Source file : declaring(name, place.source())) {
          hints.add(
              "the %s here is the library's; if you mean the one in %s, load that file first"
                  .formatted(name, Printable.name(file.name())));
        }
      }
    }
    return hints;
  }

  List<String> inProject(ModuleName name, Source source, List<String> known) {
    List<String> hints = new ArrayList<>(known);
    for (Source file : declaring(name, source)) {
      String start = Printable.name(file.name()) + " declares it";
      if (known.stream().noneMatch(hint -> hint.startsWith(start))) {
        hints.add(0, start + "; list that file in the project");
      }
    }
    return hints;
  }

  private List<String> alone(ModuleName name, Source source) {
    List<String> hints = new ArrayList<>();
    List<Source> declaring = declaring(name, source);
    for (Source file : declaring) {
      hints.add(
          "%s declares it; load that file first, as `use \"%s\";` does"
              .formatted(Printable.name(file.name()), Printable.name(baseName(file))));
    }
    List<Source> projects = files.beside(source, file -> ProjectKind.of(file).isPresent());
    projects.stream()
        .filter(
            project ->
                project.text().contains(baseName(source))
                    || declaring.stream().anyMatch(file -> project.text().contains(baseName(file))))
        .findFirst()
        .ifPresent(
            project ->
                hints.add(
                    "the project %s loads its files in order: give that in place of one file"
                        .formatted(Printable.name(project.name()))));
    return hints;
  }

  private List<Source> declaring(ModuleName name, Source source) {
    return files
        .beside(source, file -> file.toLowerCase(Locale.ROOT).matches(".*\\.(sml|sig|fun|ml)"))
        .stream()
        .filter(file -> file.text().contains(name.name()))
        .filter(file -> ModuleOutline.ofSoundPart(file).declared().containsKey(name))
        .limit(MOST_FILES)
        .toList();
  }

  private static String baseName(Source file) {
    return file.name().substring(file.name().lastIndexOf('/') + 1);
  }

  /** The module that the text takes from outside at the start of a place. */
  private static Optional<ModuleName> usedAt(Span place) {
    List<ModuleName> found = new ArrayList<>();
    ModuleOutline.ofSoundPart(place.source())
        .analyse(
            (name, use) -> {
              if (use.start() == place.start()) {
                found.add(name);
              }
              return ModuleOutline.Shape.EMPTY;
            });
    return found.stream().findFirst();
  }
}
