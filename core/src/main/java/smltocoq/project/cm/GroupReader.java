package smltocoq.project.cm;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import smltocoq.parse.ModuleOutline;
import smltocoq.project.cm.Description.Entry;
import smltocoq.project.cm.Description.Export;
import smltocoq.project.cm.Description.Guarded;
import smltocoq.project.cm.Description.Option;
import smltocoq.project.cm.Group.Role;
import smltocoq.project.common.ProjectFiles;
import smltocoq.project.common.Scanner.Token;
import smltocoq.project.common.Workspace;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Dialect;
import smltocoq.source.Printable;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.ModuleName;

/** Makes a group of one description file: reads its members, and works out its exports. */
final class GroupReader {
  private static final Map<String, String> CLASSES =
      Map.of(
          "sml", "sml", "sig", "sml", "fun", "sml", "cm", "cm", "grm", "mlyacc", "y", "mlyacc",
          "lex", "mllex", "l", "mllex", "burg", "mlburg", "", "dir");

  private final Workspace workspace;
  private final ProjectFiles<Group> files;
  private final CmPaths paths;
  private final Group group;
  private final Map<String, String> classes = new HashMap<>(CLASSES);

  private GroupReader(Workspace workspace, ProjectFiles<Group> files, CmPaths paths, Source file) {
    this.workspace = workspace;
    this.files = files;
    this.paths = paths;
    this.group = new Group(file, DescriptionParser.parse(file));
  }

  static Group read(Source file, Workspace workspace) {
    ProjectFiles<Group> files = new ProjectFiles<>(workspace);
    CmPaths paths = new CmPaths(workspace.anchors());
    return files.once(
        file, file.span(), () -> new GroupReader(workspace, files, paths, file).read());
  }

  private Group read() {
    choose(group.description.members(), this::add);
    Export exports = group.description.exports();
    Map<ModuleName, Span> names = new LinkedHashMap<>();
    if (exports == null) {
      Token all = new Token("-", false, group.description.heading());
      names.putAll(members(Role.GROUP, all));
      names.putAll(members(Role.SOURCE, all));
    } else {
      names.putAll(names(exports));
    }
    names.forEach(this::export);
    return group;
  }

  private <T> void choose(List<Guarded<T>> items, Consumer<T> action) {
    for (Guarded<T> item : items) {
      if (item instanceof Description.Plain<T> plain) {
        action.accept(plain.item());
      } else if (item instanceof Description.Choice<T> choice) {
        boolean holds = Condition.holds(choice.condition(), workspace::variable, this::isDefined);
        choose(holds ? choice.whenTrue() : choice.whenFalse(), action);
      } else if (item instanceof Description.Stop<T> stop) {
        throw new SourceError(Cause.FILE, stop.line(), "the project stops here: " + stop.message());
      }
    }
  }

  private boolean isDefined(ModuleName name) {
    return group.provider(name) != null || (group.hasBuiltIns && workspace.builtIn(name) != null);
  }

  private void add(Entry entry) {
    Token name = entry.path();
    Optional<Path> path = paths.resolve(name);
    if (path.isPresent()) {
      add(path.get(), name, Optional.ofNullable(entry.memberClass()), entry.options());
    } else if (CmPaths.isBuiltIn(name)) {
      group.hasBuiltIns = true;
      group.hasUnknowns |= !name.text().contains("basis");
    } else if (!name.text().matches(".*-(tool|ext)\\.cm")) {
      group.unavailable.add(name.text());
      group.hasUnknowns = true;
    }
  }

  private void add(Path path, Token name, Optional<Token> stated, List<Option> options) {
    String suffix = ProjectFiles.suffix(path);
    String memberClass =
        stated
            .map(token -> token.text().toLowerCase(Locale.ROOT))
            .orElse(classes.getOrDefault(suffix.toLowerCase(Locale.ROOT), ""));
    String file = String.valueOf(path.getFileName());
    switch (memberClass) {
      case "sml" -> source(files.read(path, name), path, name, options);
      case "cm", "cmfile" -> nested(path, name, options);
      case "dir" -> folder(path, name);
      case "mllex", "ml-lex", "lex" -> generated(path, name, "ml-lex " + file, ".sml");
      case "mlulex", "ml-ulex" -> generated(path, name, "ml-ulex " + file, ".sml");
      case "mlyacc", "ml-yacc", "yacc" -> generated(path, name, "ml-yacc " + file, ".sig", ".sml");
      case "mlantlr", "ml-antlr" -> generated(path, name, "ml-antlr " + file, ".sml");
      case "mlburg", "ml-burg" -> generated(path, name, "ml-burg " + file, ".sml");
      case "make" -> made(path, name, options, "make " + file);
      case "shell" -> shell(path, name, options);
      case "suffix" ->
          Option.value(options, "class")
              .or(() -> options.stream().map(Option::word).findFirst())
              .ifPresent(given -> classes.put(name.text().toLowerCase(Locale.ROOT), given.text()));
      case "tool" -> {}
      default ->
          throw stated.isPresent()
              ? new SourceError(
                  Cause.UNSUPPORTED,
                  stated.get().span(),
                  "the class `" + memberClass + "` needs a tool, and smltocoq runs none",
                  "run the tool yourself, and list the SML file that it makes")
              : unclassified(path, name);
    }
  }

  private void source(Source file, Path path, Token name, List<Option> options) {
    Source source = file.in(Dialect.SMLNJ);
    group.add(
        new Group.Unit(source, workspace.identity(source), ModuleOutline.of(source), group),
        absolute(path),
        options.stream().anyMatch(option -> option.word().is("local")),
        name.span());
  }

  /** Each file in a folder is a member, if its name says of what class. */
  private void folder(Path path, Token name) {
    Optional<List<String>> entries = workspace.entries(path, name.span());
    if (entries.isEmpty()) {
      files.read(path, name);
      throw unclassified(path, name);
    }
    for (String entry : entries.get()) {
      Path inner = path.resolve(entry);
      String suffix = ProjectFiles.suffix(inner).toLowerCase(Locale.ROOT);
      if (!suffix.isEmpty() && classes.containsKey(suffix) && !isOutput(entry, entries.get())) {
        add(inner, name, Optional.empty(), List.of());
      }
    }
  }

  private static boolean isOutput(String file, List<String> neighbours) {
    return file.matches(".*\\.(grm|y|lex|l|burg)\\.(sml|sig)")
        && neighbours.contains(file.substring(0, file.lastIndexOf('.')));
  }

  private static SourceError unclassified(Path path, Token name) {
    return new SourceError(
        Cause.FILE,
        name.span(),
        "the name %s does not say what kind of member this is"
            .formatted(Printable.name(String.valueOf(path.getFileName()))),
        "if it holds SML, write `" + name.span().text() + " : sml`");
  }

  private void generated(Path path, Token name, String command, String... suffixes) {
    for (String suffix : suffixes) {
      Path made = path.resolveSibling(path.getFileName() + suffix);
      if (workspace.find(made, name.span()).isEmpty()) {
        // Without the tool's input either, it is a missing member like any other.
        files.read(path, name);
      }
      source(files.generated(made, name, command), path, name, List.of());
    }
  }

  private void shell(Path path, Token name, List<Option> options) {
    Path target = Option.value(options, "target").flatMap(paths::resolve).orElse(path);
    Path input = Option.value(options, "source").flatMap(paths::resolve).orElse(path);
    List<String> words =
        options.stream()
            .filter(option -> option.values().isEmpty())
            .map(option -> option.word().text())
            .toList();
    String command =
        String.join(" ", words).replace("%s", input.toString()).replace("%t", target.toString());
    made(target, name, options, command);
  }

  private void made(Path path, Token name, List<Option> options, String command) {
    files.generated(path, name, command);
    add(path, name, Option.value(options, "class"), Option.values(options, "options"));
  }

  private void nested(Path path, Token name, List<Option> options) {
    CmPaths bound = paths;
    for (Option bind : options.stream().filter(option -> option.word().is("bind")).toList()) {
      Optional<Token> anchor = Option.value(bind.values(), "anchor");
      Optional<Token> value = Option.value(bind.values(), "value");
      if (anchor.isEmpty() || value.isEmpty()) {
        throw new SourceError(
            Cause.SYNTAX, bind.word().span(), "this must be `bind:(anchor:NAME value:DIR)`");
      }
      Optional<Path> folder = paths.resolve(value.get());
      bound = folder.isEmpty() ? bound : bound.with(anchor.get().text(), absolute(folder.get()));
    }
    Source file = files.read(path, name);
    CmPaths inner = bound;
    group.add(
        files.once(file, name.span(), () -> new GroupReader(workspace, files, inner, file).read()),
        absolute(path),
        name.span());
  }

  private Path absolute(Path path) {
    return workspace.identity(group.file).resolveSibling(path).normalize();
  }

  /** The names in a set, each with the place that puts it there. */
  private Map<ModuleName, Span> names(Export export) {
    Map<ModuleName, Span> names = new LinkedHashMap<>();
    if (export instanceof Description.Named named) {
      names.put(named.name(), named.span());
    } else if (export instanceof Description.Members members) {
      names.putAll(members(members.role(), members.path()));
    } else if (export instanceof Description.Union union) {
      choose(union.sets(), set -> names.putAll(names(set)));
    } else if (export instanceof Description.Filtered filtered) {
      names.putAll(names(filtered.left()));
      Map<ModuleName, Span> right = names(filtered.right());
      names.keySet().removeIf(name -> right.containsKey(name) != filtered.intersection());
    }
    return names;
  }

  /** The modules that are built in need no export, so a library of SML/NJ's adds no name. */
  private Map<ModuleName, Span> members(Role role, Token name) {
    Map<ModuleName, Span> names = new LinkedHashMap<>();
    boolean all = name.is("-");
    Optional<Path> path = all ? Optional.empty() : paths.resolve(name).map(this::absolute);
    List<Group.Listed> chosen =
        group.listed.stream()
            .filter(
                listed ->
                    all
                        ? listed.role() == role && !listed.local()
                        : path.equals(Optional.of(listed.path())))
            .toList();
    if (path.isPresent() && chosen.isEmpty()) {
      throw new SourceError(
          Cause.FILE,
          name.span(),
          Printable.name(name.text()) + " is exported, but is not a member",
          "list it after `is` too");
    }
    chosen.forEach(listed -> listed.names().forEach(each -> names.put(each, name.span())));
    return names;
  }

  private void export(ModuleName name, Span place) {
    Group.Unit unit = group.provider(name);
    if (unit != null) {
      group.exports.put(name, unit);
    } else if (!isDefined(name) && !(group.hasBuiltIns && workspace.isUnsupported(name))) {
      List<String> known = group.hints(name);
      List<String> hints = workspace.hints(name, group.file, known);
      // It may be a module of SML/NJ's that is only passed on, and that nothing uses.
      boolean passedOn = group.hasUnknowns && hints.equals(known) && !group.isHidden(name);
      Diagnostic problem =
          new Diagnostic(
              passedOn ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR,
              place,
              "the " + name + " is exported, but no member provides it",
              hints,
              Cause.UNBOUND_OTHER);
      if (!passedOn) {
        throw new SourceError(problem);
      }
      workspace.warn(problem);
    }
  }
}
