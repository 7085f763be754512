package smltocoq.session.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import smltocoq.elaborate.context.BindingPrinter;
import smltocoq.eval.runtime.Policy;
import smltocoq.parse.Fixities;
import smltocoq.project.ProjectKind;
import smltocoq.project.common.Anchors;
import smltocoq.project.common.Bundled;
import smltocoq.project.common.Scope;
import smltocoq.project.common.Workspace;
import smltocoq.session.Event;
import smltocoq.session.run.LoadedMembers.Loaded;
import smltocoq.source.Diagnostic;
import smltocoq.source.Dialect;
import smltocoq.source.Printable;
import smltocoq.source.Source;
import smltocoq.source.Span;
import smltocoq.syntax.ModuleName;
import smltocoq.typed.Dec;
import smltocoq.typed.TopDec;
import smltocoq.types.Binding;
import smltocoq.types.Env;

/**
 * One loading of a project. Each member runs in a scope of its own, and its declarations then join
 * the program like any others.
 */
final class ProjectRun implements Workspace {
  /** Runs one member's text. */
  interface Reader {
    SmlRunner.Run run(Environments start, Member member, Consumer<ExecutedDeclaration> sink);
  }

  private final SmlRunner runner;
  private final EventChannel channel;
  private final @Nullable Policy policy;
  private final Reader reader;
  private final Anchors anchors;
  private final Environments start;
  private final List<FlatText.Piece> pieces = new ArrayList<>();
  private final List<ExecutedDeclaration> executed = new ArrayList<>();
  private Environments current;

  ProjectRun(
      SmlRunner runner,
      EventChannel channel,
      @Nullable Policy policy,
      Reader reader,
      Environments start) {
    this.runner = runner;
    this.channel = channel;
    this.policy = policy;
    this.reader = reader;
    this.anchors = runner.anchors();
    this.start = start;
    this.current = start;
  }

  /** The sink gets the declarations at the end, when it is known which of them are exported. */
  SmlRunner.Run load(ProjectKind kind, Source file, Consumer<ExecutedDeclaration> sink) {
    current = kind == ProjectKind.CM ? current.in(Dialect.SMLNJ) : current;
    Scope exports = kind.load(file, this);
    List<Binding> exported = exports.names().bindings();
    Environments end =
        current.seeing(start.fixities().plus(exports.fixities()), start.types().plusAll(exported));
    FlatText flat = new FlatText(start, runner.elaborator());
    Optional<String> text = flat.of(pieces, end);
    if (text.isPresent()) {
      end = end.with(new LoadedMembers(end.loaded().members(), flat.names()));
    }
    Set<Binding> undeclared = Collections.newSetFromMap(new IdentityHashMap<>());
    exported.stream()
        .filter(each -> !each.equals(start.types().counterpart(each)))
        .forEach(undeclared::add);
    if (undeclared.isEmpty() && executed.isEmpty() && !exported.isEmpty()) {
      String name = Printable.name(file.name());
      channel.emit(Event.Notice.note(name + " is loaded already, and has not changed."));
    }
    for (ExecutedDeclaration each : executed) {
      each.dec().bindings().forEach(undeclared::remove);
      sink.accept(seenFrom(end.types(), each));
    }
    List<Binding> older = new ArrayList<>();
    for (Binding each : exported.stream().filter(undeclared::contains).toList()) {
      String original = originalName(each);
      if (original.equals(each.name())) {
        older.add(each);
      } else {
        String sml = BindingPrinter.noun(each) + " " + each.name() + " = " + original;
        sink.accept(naming(List.of(each), new Source(file.name(), sml), end));
      }
    }
    // A session keeps only an input that declares something.
    if (executed.isEmpty() || !older.isEmpty()) {
      sink.accept(naming(older, new Source(file.name(), ""), end));
    }
    return new SmlRunner.Run(end, text.orElseGet(() -> reference(file)));
  }

  /** A hidden binding is not shown, and leaves its Coq name to a visible one that shares it. */
  private static ExecutedDeclaration seenFrom(Env visible, ExecutedDeclaration executed) {
    TopDec dec = executed.dec();
    List<Binding> hidden =
        dec.bindings().stream().filter(each -> !each.equals(visible.counterpart(each))).toList();
    List<Binding> named = new ArrayList<>(dec.bindings());
    if (!dec.isExpression()) {
      named.removeIf(each -> hidden.contains(each) && visible.counterpart(each) != null);
    }
    return new ExecutedDeclaration(
        new TopDec(dec.dec(), List.copyOf(named), dec.comments(), dec.isExpression(), dec.span()),
        executed.after(),
        executed.contracts(),
        hidden,
        executed.execution());
  }

  private static String originalName(Binding binding) {
    if (binding instanceof Binding.Sig signature) {
      return signature.symbol().name();
    } else if (binding instanceof Binding.Functor functor) {
      return functor.symbol().name();
    }
    return binding instanceof Binding.Structure structure ? structure.ref().name() : binding.name();
  }

  /** Gives their names to the exports that are renamed, or that were loaded before. */
  private static ExecutedDeclaration naming(List<Binding> exports, Source text, Environments end) {
    Span place = text.span();
    TopDec dec =
        new TopDec(new Dec.Open(List.of(), exports, place), exports, List.of(), false, place);
    return new ExecutedDeclaration(dec, end, List.of(), null);
  }

  /** SML that loads the project from its files again. */
  private String reference(Source file) {
    StringBuilder text = new StringBuilder();
    anchors
        .used()
        .forEach(
            (name, folder) ->
                text.append(
                    "#set (CM.Anchor.anchor %s) (SOME %s);\n"
                        .formatted(quoted(name), quoted(folder))));
    return text + "CM.make " + quoted(runner.files().resolve(file.name()).normalize()) + ";";
  }

  private static String quoted(Object name) {
    return '"' + name.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  @Override
  public Scope run(Member member, Scope scope) {
    channel.checkCancelled();
    Dialect around = current.dialect();
    Source source =
        member.source().in(member.annotations().allowDialect() ? Dialect.SMLNJ : around);
    Optional<Loaded> before = current.loaded().find(member.key(), source, scope);
    if (before.isPresent()) {
      return before.get().declared();
    }
    Environments first =
        current
            .in(source.dialect())
            .seeing(Fixities.initial().plus(scope.fixities()), scope.names());
    List<ExecutedDeclaration> own = new ArrayList<>();
    SmlRunner.Run run = reader.run(first, member, own::add);
    pieces.add(new FlatText.Piece(first, run));
    executed.addAll(own);
    Environments last = run.environments();
    Scope declared =
        Scope.of(last.types().since(first.types()), last.fixities().since(first.fixities()));
    current = last.in(around);
    // A file that it uses may change though its own text does not.
    if (run.transcript().equals(source.text().strip())) {
      List<Dec> decs = own.stream().map(each -> each.dec().dec()).toList();
      current =
          current.with(last.loaded().plus(member.key(), new Loaded(source, scope, declared, decs)));
    }
    return declared;
  }

  @Override
  public Optional<Source> find(Path path, Span place) {
    channel.checkCancelled();
    return Bundled.find(place.source().isLibrary() ? Bundled.path(path.toString()) : path)
        .or(() -> runner.files().findMember(path, place, policy));
  }

  @Override
  public Optional<List<String>> entries(Path folder, Span place) {
    return runner.files().entries(folder, place);
  }

  @Override
  public Path identity(Source source) {
    return source.isLibrary() ? Bundled.path(source.name()) : runner.files().identity(source);
  }

  @Override
  public Anchors anchors() {
    return anchors;
  }

  @Override
  public Optional<Long> variable(String name) {
    return runner.cm().variable(name);
  }

  @Override
  public @Nullable Binding builtIn(ModuleName name) {
    return Scope.of(runner.elaborator().in(current.dialect()).lookup(Env.EMPTY, name.name()))
        .module(name);
  }

  @Override
  public boolean isUnsupported(ModuleName name) {
    return runner.elaborator().isUnsupported(name.name());
  }

  @Override
  public List<String> hints(ModuleName name, Source source, List<String> known) {
    return new ModuleHints(runner.files(), runner.elaborator()).inProject(name, source, known);
  }

  @Override
  public void warn(Diagnostic warning) {
    channel.emit(new Event.Problem(warning));
  }
}
