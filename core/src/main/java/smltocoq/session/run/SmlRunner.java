package smltocoq.session.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;
import smltocoq.basis.StandardBasis;
import smltocoq.basis.general.CmUnit;
import smltocoq.basis.library.SmlLibrary;
import smltocoq.elaborate.Elaborated;
import smltocoq.elaborate.Elaborator;
import smltocoq.elaborate.context.BindingPrinter;
import smltocoq.eval.Evaluation;
import smltocoq.eval.Evaluator;
import smltocoq.eval.print.ValuePrinter;
import smltocoq.eval.runtime.Exit;
import smltocoq.eval.runtime.Policy;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.eval.step.Stepper;
import smltocoq.parse.Parsed;
import smltocoq.parse.Parser;
import smltocoq.parse.TopDecReader;
import smltocoq.project.ProjectKind;
import smltocoq.project.cm.CmPaths;
import smltocoq.project.common.Anchors;
import smltocoq.project.common.Bundled;
import smltocoq.project.common.Scanner.Token;
import smltocoq.project.common.Workspace;
import smltocoq.session.Event;
import smltocoq.session.Options;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Printable;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.Literal;
import smltocoq.typed.Dec;
import smltocoq.typed.Exp;
import smltocoq.typed.Node;
import smltocoq.typed.TopDec;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;

/** Parses, elaborates and evaluates SML, from one semicolon to the next (Definition, chapter 8). */
public final class SmlRunner {
  private static final int MAX_USE_DEPTH = 64;

  private final StandardBasis basis = new StandardBasis();
  private final SmlLibrary library = new SmlLibrary(basis);
  private final Elaborator elaborator = new Elaborator(library.basis());
  private final Evaluator evaluator = new Evaluator(basis);
  private final Options options;
  private final SourceFiles files;
  private final EventChannel channel;
  private final Environments initial;

  /**
   * What running a text came to.
   *
   * @param transcript the text, with each file that it used in the place of its {@code use}
   */
  public record Run(Environments environments, String transcript) {}

  public SmlRunner(Options options, EventChannel channel) {
    this.options = options;
    this.files = new SourceFiles(options, channel);
    this.channel = channel;
    this.initial = Environments.INITIAL.in(options.dialect());
  }

  /**
   * Runs a text, or a project if it has the name of a project file. Warnings go to the channel, and
   * an error is thrown.
   *
   * @param policy null to evaluate nothing
   * @param sink gets each declaration as soon as it has run
   */
  public Run run(
      Environments start,
      Source source,
      @Nullable Policy policy,
      Consumer<ExecutedDeclaration> sink) {
    return run(start, source, policy, sink, ConsPStack.singleton(source));
  }

  /** The same, among the files that are open because each names the next. */
  private Run run(
      Environments start,
      Source source,
      @Nullable Policy policy,
      Consumer<ExecutedDeclaration> sink,
      PStack<Source> open) {
    Optional<ProjectKind> kind = ProjectKind.of(source.name());
    if (kind.isEmpty()) {
      try {
        return new Reading(start, source, policy, sink, open, null).run();
      } catch (SourceError error) {
        throw MisplacedCoq.explain(
            error, source, name -> !elaborator.lookup(start.types(), name).isEmpty());
      }
    }
    ProjectRun.Reader reader =
        (scope, member, own) ->
            new Reading(scope, member.source(), policy, own, open.plus(member.source()), member)
                .run();
    return new ProjectRun(this, channel, policy, reader, start).load(kind.get(), source, sink);
  }

  /** Runs the files of a program in order. */
  public Environments run(
      List<Source> program, @Nullable Policy policy, Consumer<ExecutedDeclaration> sink) {
    Environments environments = initial;
    for (Source source : program) {
      environments = run(environments, source, policy, sink).environments();
    }
    return environments;
  }

  /** Runs what the program has given to {@code OS.Process.atExit}, now that it has ended. */
  public void finish(Policy policy, Span place) {
    evaluator.perform(
        policy,
        place,
        machine -> {
          basis.finish(machine);
          return RuntimeValues.UNIT;
        });
  }

  /** The declaration's bindings as a prompt shows them, with or without their values. */
  public List<String> bindings(ExecutedDeclaration executed, boolean evaluated) {
    Environments after = executed.after();
    BindingPrinter printer = new BindingPrinter(after.types());
    ValuePrinter values =
        ValuePrinter.within(basis.printLimits(), after.fixities(), after.dialect());
    List<String> texts = new ArrayList<>();
    for (Binding binding : executed.shown()) {
      texts.add(
          evaluated
                  && binding instanceof Binding.Value value
                  && value.status().equals(Status.VARIABLE)
              ? printer.print(
                  value,
                  values.print(evaluator.value(after.values(), value), value.scheme().body()))
              : printer.print(binding));
    }
    return texts;
  }

  public String typeOf(Environments environments, Source expression) {
    Scheme scheme =
        elaborator.typeOf(
            environments.types(),
            Parser.expression(expression.in(environments.dialect()), environments.fixities()));
    return new BindingPrinter(environments.types()).type(scheme);
  }

  /** Checks an expression without evaluating it, and loads what it needs of the library. */
  public Stepper.Subject prepare(Environments environments, Source expression) {
    Source source = expression.in(environments.dialect());
    // Its errors speak of an expression, and it rejects declarations.
    Parser.expression(source, environments.fixities());
    Elaborated elaboration =
        elaborator.elaborate(
            environments.types(), Parser.parse(source, environments.fixities()).decs());
    TopDec dec = elaboration.decs().get(0);
    Environments loaded =
        new LibraryLoader(library, evaluator, Policy.silent(), unit -> {})
            .before(dec.span(), elaboration.uses(), environments);
    return new Stepper.Subject(
        ((Dec.Val) dec.dec()).binds().get(0).exp(),
        loaded.values(),
        Map.of(),
        environments.types(),
        environments.values(),
        environments.fixities());
  }

  public SourceFiles files() {
    return files;
  }

  public Elaborator elaborator() {
    return elaborator;
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  CmUnit cm() {
    return basis.cm();
  }

  /** The anchors as they stand. A program that is confined learns nothing of the environment. */
  Anchors anchors() {
    Map<String, String> given = new HashMap<>();
    cm().anchors().forEach((name, folder) -> given.put(name, decoded(folder)));
    given.putAll(options.paths());
    return new Anchors(given, options.environment(), !options.confinement(), options.folder());
  }

  private static String decoded(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  /** The file that a declaration uses, if it is no more than {@code use} or {@code CM.make}. */
  private static Optional<String> plainUse(TopDec dec) {
    return dec.dec() instanceof Dec.Val val && val.binds().size() == 1 && bindsNothing(dec)
        ? loadedBy(val.binds().get(0).exp(), "use", "CM.make", "CM.autoload")
        : Optional.empty();
  }

  /** The projects that a phrase names outside any function, for when nothing is evaluated. */
  private static List<String> made(Node node) {
    if (node instanceof Exp.Fn || node instanceof Dec.Fun) {
      return List.of();
    }
    return Stream.concat(
            node.children().stream().flatMap(child -> made(child).stream()),
            loadedBy(node, "CM.make", "CM.autoload").stream())
        .toList();
  }

  private static Optional<String> loadedBy(Node node, String... functions) {
    return node instanceof Exp.Apply call
            && call.function() instanceof Exp.Var function
            && function.ref() instanceof Ref.Basis ref
            && List.of(functions).contains(ref.qualifiedName())
            && call.argument() instanceof Exp.Constant constant
            && constant.value() instanceof Literal.Str name
        ? Optional.of(name.value())
        : Optional.empty();
  }

  private static boolean bindsNothing(TopDec dec) {
    return dec.isExpression() || dec.bindings().isEmpty();
  }

  /** One pass through one text. */
  private final class Reading {
    private final Source source;
    private final @Nullable Policy policy;
    private final Consumer<ExecutedDeclaration> sink;
    private final PStack<Source> open;
    private final Workspace.@Nullable Member member;
    private final StringBuilder transcript = new StringBuilder();
    private Environments environments;
    private int copied;

    /** Files to load once their unit has run, and whether the declaration did nothing else. */
    private record Use(List<String> names, Span place, boolean alone, boolean computed) {}

    Reading(
        Environments start,
        Source source,
        @Nullable Policy policy,
        Consumer<ExecutedDeclaration> sink,
        PStack<Source> open,
        Workspace.@Nullable Member member) {
      this.member = member;
      this.environments = start;
      this.source = source;
      this.policy = policy;
      this.sink = sink;
      this.open = open;
    }

    Run run() {
      TopDecReader reader = new TopDecReader(source);
      while (reader.hasNext()) {
        reader.readIn(environments.dialect());
        Parsed parsed = reader.next(environments.fixities());
        environments = environments.in(parsed.dialect());
        unit(parsed).forEach(this::load);
      }
      transcript.append(source.text(), copied, source.text().length());
      return new Run(environments, transcript.toString().strip());
    }

    private Elaborated elaborate(Parsed parsed) {
      try {
        return elaborator.elaborate(environments.types(), parsed.decs());
      } catch (SourceError error) {
        throw new ModuleHints(files, elaborator)
            .added(error, environments.types(), member == null ? null : member.hints());
      }
    }

    private List<Use> unit(Parsed parsed) {
      Elaborated elaboration = elaborate(parsed);
      for (Diagnostic warning : elaboration.warnings()) {
        Optional<Diagnostic> kept =
            member == null ? Optional.of(warning) : member.annotations().judge(warning);
        kept.map(Event.Problem::new).ifPresent(channel::emit);
      }
      List<Use> uses = new ArrayList<>();
      for (TopDec dec : elaboration.decs()) {
        channel.checkCancelled();
        environments =
            new LibraryLoader(library, evaluator, policy, sink)
                .before(dec.span(), elaboration.uses(), environments);
        Evaluation evaluation;
        try {
          evaluation = evaluate(dec);
        } catch (Exit exit) {
          passOver(dec, exit);
          continue;
        }
        boolean alone = !evaluation.uses().isEmpty() && bindsNothing(dec);
        if (!evaluation.uses().isEmpty()) {
          uses.add(new Use(evaluation.uses(), dec.span(), alone, plainUse(dec).isEmpty()));
        }
        if (!alone) {
          Env types = environments.types().plusAll(dec.bindings());
          environments =
              environments.seeing(parsed.fixities(), types).with(evaluation.environment());
          sink.accept(
              new ExecutedDeclaration(
                  dec, environments, evaluation.contracts(), evaluation.execution()));
        }
      }
      return uses;
    }

    /**
     * Goes on after a declaration that exited. An expression is dropped, as {@code it} has no
     * value.
     */
    private void passOver(TopDec dec, Exit exit) {
      if (policy != null && policy.mayExit()) {
        throw exit;
      }
      channel.emit(new Event.Problem(ProgramExit.passOver(exit, dec.span(), bindsNothing(dec))));
      if (!dec.isExpression()) {
        sink.accept(new ExecutedDeclaration(dec, environments, List.of(), evaluator.latest()));
      }
    }

    private Evaluation evaluate(TopDec dec) {
      Optional<String> used = plainUse(dec);
      if (used.isPresent()) {
        return new Evaluation(environments.values(), List.of(), List.of(used.get()), null);
      }
      return policy == null
          ? new Evaluation(
              environments.values(),
              List.of(),
              dec.dec() instanceof Dec.Val && dec.span().text().contains("CM.")
                  ? made(dec.dec())
                  : List.of(),
              null)
          : evaluator.evaluate(environments.values(), dec, policy);
    }

    private void load(Use use) {
      StringBuilder loaded = new StringBuilder();
      for (String bytes : use.names()) {
        String name = decoded(bytes);
        Optional<Source> bundled = Optional.empty();
        if (name.startsWith("$") && ProjectKind.of(name).isPresent()) {
          Optional<Path> path = new CmPaths(anchors()).resolve(new Token(name, false, use.place()));
          // One of SML/NJ's own libraries has nothing to load.
          if (path.isEmpty()) {
            continue;
          }
          name = path.get().toString();
          bundled = Bundled.find(path.get());
        }
        Source file = bundled.isPresent() ? bundled.get() : read(name, use);
        Run run = SmlRunner.this.run(environments, file, policy, sink, open.plus(file));
        environments = run.environments();
        loaded.append(terminated(run.transcript())).append('\n');
      }
      if (use.alone()) {
        transcript.append(source.text(), copied, use.place().start()).append(loaded);
        copied = use.place().end();
        copied += source.text().startsWith(";", copied) ? 1 : 0;
      }
    }

    private Source read(String name, Use use) {
      Source file =
          use.computed()
              ? files.readComputed(name, use.place(), policy)
              : files.read(name, use.place(), policy);
      requireNoCycle(file, use.place());
      return file;
    }

    private void requireNoCycle(Source file, Span place) {
      Path identity = files.identity(file);
      String name = Printable.name(file.name());
      String chain = name;
      for (Source user : open) {
        chain = Printable.name(user.name()) + " uses " + chain;
        if (files.identity(user).equals(identity)) {
          throw new SourceError(Cause.FILE, place, name + " uses itself", chain);
        }
      }
      if (open.size() > MAX_USE_DEPTH) {
        throw new SourceError(
            Cause.LIMIT, place, "`use` is nested over the limit of " + MAX_USE_DEPTH + " files");
      }
    }
  }

  /** A text that whatever follows it cannot run into. */
  public static String terminated(String sml) {
    return sml.isEmpty() || Parser.endsWithSemicolon(sml) ? sml : sml + ";";
  }
}
