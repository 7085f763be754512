package smltocoq.project.mlb;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.project.common.Annotations;
import smltocoq.project.common.Bundled;
import smltocoq.project.common.ProjectFiles;
import smltocoq.project.common.Scanner.Token;
import smltocoq.project.common.Scope;
import smltocoq.project.common.Workspace;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Printable;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.syntax.ModuleName;
import smltocoq.types.Binding;

/**
 * Loads an ML Basis file. Each such file is elaborated once, in the empty scope; an SML file is
 * elaborated wherever it is named. The Basis Library is always in scope.
 */
public final class MlbProject {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\(([^)]*)\\)");
  private static final Pattern INSTALLED = Pattern.compile("\\$\\((SML_LIB|MLTON_ROOT)\\)/(.*)");
  private static final Pattern BUILT_IN =
      Pattern.compile("basis/(basis.*|pervasive.*|equal|infixes|overloads).mlb|.*/smlnj-lib.mlb");

  /** What MLton sets by itself, and the name under which many libraries ask for the compiler. */
  private static final Map<String, String> PREDEFINED =
      Map.of("TARGET_ARCH", "amd64", "TARGET_OS", "linux", "SML_COMPILER", "mlton");

  private final Workspace workspace;
  private final ProjectFiles<Scope> files;
  private final Set<String> unavailable = new LinkedHashSet<>();
  private final Map<String, Integer> mentions = new HashMap<>();

  /** What each SML file so far declared, by the file's name. */
  private final Map<String, Scope> declared = new LinkedHashMap<>();

  private Annotations annotations = Annotations.NONE;

  private MlbProject(Workspace workspace) {
    this.workspace = workspace;
    this.files = new ProjectFiles<>(workspace);
  }

  public static Scope load(Source file, Workspace workspace) {
    MlbProject project = new MlbProject(workspace);
    return project.files.once(file, file.span(), () -> project.elaborate(file));
  }

  private Scope elaborate(Source file) {
    return under(Annotations.NONE, BasisParser.parse(file), Scope.EMPTY);
  }

  private Scope under(Annotations inner, BasisDec dec, Scope scope) {
    Annotations outer = annotations;
    annotations = inner;
    Scope result = elaborate(dec, scope);
    annotations = outer;
    return result;
  }

  private Scope elaborate(BasisDec dec, Scope scope) {
    Scope result = Scope.EMPTY;
    if (dec instanceof BasisDec.Sequence sequence) {
      Scope current = scope;
      for (BasisDec each : sequence.decs()) {
        Scope more = elaborate(each, current);
        current = current.plus(more);
        result = result.plus(more);
      }
    } else if (dec instanceof BasisDec.Annotated annotated) {
      Annotations inner = annotations;
      for (String annotation : annotated.annotations()) {
        inner = inner.plus(annotation);
      }
      result = under(inner, annotated.body(), scope);
    } else if (dec instanceof BasisDec.Local local) {
      result = elaborate(local.body(), scope.plus(elaborate(local.hidden(), scope)));
    } else if (dec instanceof BasisDec.Open open) {
      for (Token name : open.bases()) {
        result = result.plus(basis(name, scope));
      }
    } else if (dec instanceof BasisDec.Bases bases) {
      for (BasisDec.Bind<BasisDec> bind : bases.binds()) {
        result = result.withBasis(bind.name().text(), elaborate(bind.meaning(), scope));
      }
    } else if (dec instanceof BasisDec.Modules modules) {
      result =
          Scope.of(
              modules.binds().stream()
                  .flatMap(bind -> module(modules.kind(), bind, scope).stream())
                  .toList());
    } else if (dec instanceof BasisDec.File file) {
      result = file(file.path(), scope);
    }
    return result;
  }

  private static Scope basis(Token name, Scope scope) {
    Scope basis = scope.bases().get(name.text());
    if (basis == null) {
      throw new SourceError(
          Cause.UNBOUND_OTHER, name.span(), "unbound basis `" + name.text() + "`");
    }
    return basis;
  }

  /** Empty for a standard module that is only passed on, since it is in every scope. */
  private Optional<Binding> module(ModuleName.Kind kind, BasisDec.Bind<Token> bind, Scope scope) {
    Token original = bind.meaning();
    ModuleName name = new ModuleName(kind, original.text());
    boolean renames = !bind.name().is(original.text());
    Binding module = scope.module(name);
    if (module != null) {
      return Optional.of(renames ? Binding.renamed(module, bind.name().text()) : module);
    } else if (workspace.builtIn(name) == null && !workspace.isUnsupported(name)) {
      throw new SourceError(
          Cause.UNBOUND_OTHER,
          original.span(),
          "unbound " + name,
          workspace.hints(name, original.span().source(), hints(name)).toArray(String[]::new));
    }
    return renames ? Optional.of(alias(bind, name)) : Optional.empty();
  }

  /** Declares another name for a standard module, which loads it if it is written in SML. */
  private Binding alias(BasisDec.Bind<Token> bind, ModuleName original) {
    Token name = bind.name();
    String text = "%s %s = %s".formatted(original.kind().keyword(), name.text(), original.name());
    if (original.kind() == ModuleName.Kind.FUNCTOR) {
      throw new SourceError(
          Cause.UNSUPPORTED, name.span(), "a functor of the library cannot be renamed");
    }
    Source source = new Source(name.span().source().name(), text, name.span().line());
    Scope alias = workspace.run(member(text, source), Scope.EMPTY);
    return alias.names().bindings().get(0);
  }

  private Scope file(Token name, Scope scope) {
    Matcher installed = INSTALLED.matcher(name.text());
    if (installed.matches()) {
      if (BUILT_IN.matcher(installed.group(2)).matches()) {
        return Scope.EMPTY;
      } else if (installed.group(2).endsWith("/mlyacc-lib.mlb")) {
        return nested(Bundled.YACC_MLB, name);
      } else if (!workspace.anchors().isGiven(installed.group(1))) {
        unavailable.add(name.text());
        return Scope.EMPTY;
      }
    }
    Path path = ProjectFiles.path(expanded(name), name.span());
    String suffix = ProjectFiles.suffix(path).toLowerCase(Locale.ROOT);
    if (suffix.equals("mlb")) {
      return nested(path, name);
    } else if (!List.of("sml", "sig", "fun", "ml").contains(suffix)) {
      throw new SourceError(
          Cause.FILE, name.span(), "an ML Basis file lists only .sml, .sig, .fun and .mlb files");
    }
    Source source = source(path, name);
    String mention = workspace.identity(name.span().source()) + " " + workspace.identity(source);
    String key = mentions.merge(mention, 1, Integer::sum) + " " + mention;
    Scope result = workspace.run(member(key, source), scope);
    declared.put(Printable.name(source.name()), result);
    return result;
  }

  private Workspace.Member member(String key, Source source) {
    return new Workspace.Member(key, source, this::hints, annotations);
  }

  private Scope nested(Path path, Token name) {
    Source nested = files.read(path, name);
    return files.once(nested, name.span(), () -> elaborate(nested));
  }

  /** A name such as {@code calc.grm.sml} is that of a tool's output. */
  private Source source(Path path, Token name) {
    String input = String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    if (input.matches(".*\\.(grm|y|yacc)")) {
      return files.generated(path, name, "mlyacc " + input);
    }
    return input.matches(".*\\.(lex|l)")
        ? files.generated(path, name, "mllex " + input)
        : files.read(path, name);
  }

  private String expanded(Token name) {
    return VARIABLE
        .matcher(name.text())
        .replaceAll(
            found ->
                workspace
                    .anchors()
                    .variable(found.group(1), name.text().startsWith(found.group() + "/"))
                    .or(() -> Optional.ofNullable(PREDEFINED.get(found.group(1))))
                    .map(Matcher::quoteReplacement)
                    .orElseThrow(
                        () ->
                            new SourceError(
                                Cause.FILE,
                                name.span(),
                                "the path variable `" + found.group() + "` is not set",
                                "give its folder with --path " + found.group(1) + "=DIR")));
  }

  private List<String> hints(ModuleName name) {
    List<String> hints = new ArrayList<>();
    declared.forEach(
        (file, scope) -> {
          if (hints.isEmpty() && scope.module(name) != null) {
            hints.add(file + " declares it, but the project does not put it in scope here");
          }
        });
    if (hints.isEmpty()) {
      unavailable.forEach(
          library -> hints.add("the project lists " + library + ", which smltocoq does not have"));
    }
    return hints;
  }
}
