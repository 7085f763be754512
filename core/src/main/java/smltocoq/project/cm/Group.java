package smltocoq.project.cm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.parse.ModuleOutline;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Printable;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.ModuleName;

/** A group or a library, with the file that provides each module in it. */
final class Group {
  /** What a member is to the group that lists it. */
  enum Role {
    SOURCE,
    GROUP,
    LIBRARY
  }

  /** An SML file of a group. */
  record Unit(Source source, Path identity, ModuleOutline outline, Group group) {
    String name() {
      return Printable.name(source.name());
    }
  }

  /**
   * A member with the modules that it provides.
   *
   * @param path as the description names it, made absolute
   * @param local whether {@code source(-)} leaves it out
   */
  record Listed(Role role, Path path, boolean local, Set<ModuleName> names) {}

  final Source file;
  final Description description;
  final List<Listed> listed = new ArrayList<>();
  final List<Group> nested = new ArrayList<>();
  final Map<ModuleName, Unit> exports = new LinkedHashMap<>();

  /** The libraries of SML/NJ that it lists and that are not built in here. */
  final List<String> unavailable = new ArrayList<>();

  /** Whether it lists a library that is built in, or a member that does. */
  boolean hasBuiltIns;

  /** The same for any library of SML/NJ's but the Basis, of which we do not know every name. */
  boolean hasUnknowns;

  private final Map<ModuleName, Unit> own = new LinkedHashMap<>();
  private final Map<ModuleName, Unit> imported = new LinkedHashMap<>();

  Group(Source file, Description description) {
    this.file = file;
    this.description = description;
  }

  String name() {
    return Printable.name(file.name());
  }

  void add(Unit unit, Path path, boolean local, Span place) {
    Map<ModuleName, Span> declared = unit.outline().declared();
    if (declared.isEmpty()) {
      throw new SourceError(
          Cause.FILE,
          place,
          unit.name() + " declares no structure, signature or functor",
          "the files of a .cm project share only modules: put its declarations in a structure");
    }
    declared.forEach(
        (name, binder) -> {
          Unit other = own.put(name, unit);
          if (other != null && other.identity().equals(unit.identity())) {
            throw new SourceError(Cause.FILE, place, unit.name() + " is listed twice");
          } else if (other != null) {
            throw new SourceError(
                Cause.STATIC_SEMANTICS,
                binder,
                "the " + name + " is declared in " + other.name() + " too",
                "%s lists both files, and only one of them may declare it".formatted(name()));
          }
        });
    listed.add(new Listed(Role.SOURCE, path, local, declared.keySet()));
  }

  void add(Group inner, Path path, Span place) {
    inner.exports.forEach(
        (name, unit) -> {
          Unit other = imported.put(name, unit);
          if (other != null && !other.equals(unit)) {
            throw new SourceError(
                Cause.STATIC_SEMANTICS,
                place,
                "the %s comes from %s, and from %s too".formatted(name, unit.name(), other.name()),
                "leave it out of the export list of one of the two projects");
          }
        });
    Role role = inner.description.library() ? Role.LIBRARY : Role.GROUP;
    listed.add(new Listed(role, path, false, inner.exports.keySet()));
    nested.add(inner);
    unavailable.addAll(inner.unavailable);
    hasBuiltIns |= inner.hasBuiltIns;
    hasUnknowns |= inner.hasUnknowns;
  }

  /** The group's own module hides one that it imports. */
  @Nullable Unit provider(ModuleName name) {
    return own.getOrDefault(name, imported.get(name));
  }

  /** The file that declares a module sees the imported one of that name until it does so. */
  @Nullable Unit providerFor(Unit user, ModuleName name) {
    return user.equals(own.get(name)) ? imported.get(name) : provider(name);
  }

  /** Whether a project that it lists has a module that it does not export. */
  boolean isHidden(ModuleName name) {
    return nested.stream().anyMatch(inner -> inner.provider(name) != null);
  }

  /** Why a module that a member needs may be missing. */
  List<String> hints(ModuleName name) {
    for (Group inner : nested) {
      Unit unit = inner.provider(name);
      if (unit != null) {
        return List.of(
            "%s declares it, but %s does not export it".formatted(unit.name(), inner.name()));
      }
    }
    return unavailable.stream()
        .distinct()
        .map(library -> "the project lists " + library + ", which smltocoq does not have")
        .toList();
  }
}
