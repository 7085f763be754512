package smltocoq.project.cm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import smltocoq.parse.ModuleOutline.Shape;
import smltocoq.project.cm.Group.Unit;
import smltocoq.project.common.Annotations;
import smltocoq.project.common.Scope;
import smltocoq.project.common.Workspace;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.ModuleName;
import smltocoq.types.Binding;

/**
 * Loads a project as CM does: only the files that its exports need, each after those that it needs
 * and with nothing in scope but their modules. The whole order is found before anything runs.
 */
public final class CmProject {
  private record Analysis(Shape declared, Map<ModuleName, Unit> imports) {}

  private record Need(Unit user, ModuleName name, Unit provider) {}

  private final Workspace workspace;
  private final Map<Unit, Analysis> analyses = new HashMap<>();
  private final Map<Unit, Scope> results = new HashMap<>();

  /** The needs that led to the file being analysed. */
  private final List<Need> trail = new ArrayList<>();

  private CmProject(Workspace workspace) {
    this.workspace = workspace;
  }

  public static Scope load(Source file, Workspace workspace) {
    Group root = GroupReader.read(file, workspace);
    if (root.exports.isEmpty() && !root.nested.isEmpty()) {
      workspace.warn(
          Diagnostic.warning(
                  root.description.heading(),
                  "this project exports nothing, so nothing is loaded",
                  "to pass on what a library exports, put `library(FILE)` before `is`")
              .withCause(Cause.FILE));
    }
    CmProject project = new CmProject(workspace);
    root.exports.values().forEach(project::analyse);
    return project.run(root.exports);
  }

  private Analysis analyse(Unit unit) {
    Analysis analysis = analyses.get(unit);
    if (analysis == null) {
      Map<ModuleName, Unit> imports = new LinkedHashMap<>();
      Shape declared = unit.outline().analyse((name, use) -> need(unit, name, use, imports));
      analysis = new Analysis(declared, imports);
      analyses.put(unit, analysis);
    }
    return analysis;
  }

  private Shape need(Unit user, ModuleName name, Span use, Map<ModuleName, Unit> imports) {
    Unit provider = user.group().providerFor(user, name);
    if (provider == null) {
      return Shape.EMPTY;
    }
    imports.put(name, provider);
    trail.add(new Need(user, name, provider));
    for (int i = 0; i < trail.size(); i++) {
      if (trail.get(i).user().equals(provider)) {
        throw cycle(trail.subList(i, trail.size()), use);
      }
    }
    Shape shape = analyse(provider).declared().inner(name);
    trail.remove(trail.size() - 1);
    return shape;
  }

  private static SourceError cycle(List<Need> needs, Span use) {
    return new SourceError(
        Cause.FILE,
        use,
        "the project's files form a cycle: " + needs.get(0).user().name() + " needs itself",
        needs.stream()
            .map(
                need ->
                    "%s needs the %s of %s"
                        .formatted(need.user().name(), need.name(), need.provider().name()))
            .toArray(String[]::new));
  }

  /** Runs the files that provide some modules, and gives those modules. */
  private Scope run(Map<ModuleName, Unit> providers) {
    List<Binding> modules = new ArrayList<>();
    providers.forEach(
        (name, unit) -> modules.add(Objects.requireNonNull(run(unit).module(name), name.name())));
    return Scope.of(modules);
  }

  private Scope run(Unit unit) {
    Scope result = results.get(unit);
    if (result == null) {
      Workspace.Member member =
          new Workspace.Member(
              unit.identity().toString(), unit.source(), unit.group()::hints, Annotations.NONE);
      result = workspace.run(member, run(analyse(unit).imports()));
      results.put(unit, result);
    }
    return result;
  }
}
