package smltocoq.project;

import java.util.Locale;
import java.util.Optional;
import smltocoq.project.cm.CmProject;
import smltocoq.project.common.Scope;
import smltocoq.project.common.Workspace;
import smltocoq.project.mlb.MlbProject;
import smltocoq.source.Source;

/** The kinds of project file. */
public enum ProjectKind {
  CM,
  MLB;

  /** The kind that a file's name says; empty if it is no project file's. */
  public static Optional<ProjectKind> of(String file) {
    String name = file.toLowerCase(Locale.ROOT);
    if (name.endsWith(".cm")) {
      return Optional.of(CM);
    }
    return name.endsWith(".mlb") ? Optional.of(MLB) : Optional.empty();
  }

  /** Has the workspace run the project's members, and gives what the project exports. */
  public Scope load(Source file, Workspace workspace) {
    return switch (this) {
      case CM -> CmProject.load(file, workspace);
      case MLB -> MlbProject.load(file, workspace);
    };
  }
}
