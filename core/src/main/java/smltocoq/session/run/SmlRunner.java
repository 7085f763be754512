package smltocoq.session.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;
import smltocoq.basis.StandardBasis;
import smltocoq.basis.library.SmlLibrary;
import smltocoq.elaborate.Elaborated;
import smltocoq.elaborate.Elaborator;
import smltocoq.elaborate.context.BindingPrinter;
import smltocoq.eval.Evaluation;
import smltocoq.eval.Evaluator;
import smltocoq.eval.runtime.Policy;
import smltocoq.parse.Parsed;
import smltocoq.parse.Parser;
import smltocoq.parse.TopDecReader;
import smltocoq.session.Event;
import smltocoq.session.Options;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Printable;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.Literal;
import smltocoq.typed.Dec;
import smltocoq.typed.Exp;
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
    this.files = new SourceFiles(options, channel);
    this.channel = channel;
    this.initial = Environments.INITIAL.in(options.dialect());
  }

  /**
   * Runs a text. Warnings go to the channel, and an error is thrown.
   *
   * @param policy null to evaluate nothing
   * @param sink gets each declaration as soon as it has run
   */
  public Run run(
      Environments start,
      Source source,
      @Nullable Policy policy,
      Consumer<ExecutedDeclaration> sink) {
    return new Reading(start, source, policy, sink, ConsPStack.singleton(source)).run();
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

  /** The declaration's bindings as a prompt shows them, with or without their values. */
  public List<String> bindings(ExecutedDeclaration executed, boolean evaluated) {
    Environments after = executed.after();
    BindingPrinter printer = new BindingPrinter(after.types());
    List<String> texts = new ArrayList<>();
    for (Binding binding : BindingPrinter.shown(executed.dec().bindings())) {
      texts.add(
          evaluated
                  && binding instanceof Binding.Value value
                  && value.status().equals(Status.VARIABLE)
              ? printer.print(value, evaluator.show(after.values(), value, after.fixities()))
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

  public SourceFiles files() {
    return files;
  }

  public Elaborator elaborator() {
    return elaborator;
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  /** The file that a declaration uses, if it is no more than {@code use "file"}. */
  private static Optional<String> plainUse(TopDec dec) {
    return dec.dec() instanceof Dec.Val val
            && val.binds().size() == 1
            && val.binds().get(0).exp() instanceof Exp.Apply call
            && call.function() instanceof Exp.Var function
            && function.ref().equals(new Ref.Basis("use"))
            && call.argument() instanceof Exp.Constant constant
            && constant.value() instanceof Literal.Str name
            && bindsNothing(dec)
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
        PStack<Source> open) {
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

    private List<Use> unit(Parsed parsed) {
      Elaborated elaboration = elaborator.elaborate(environments.types(), parsed.decs());
      elaboration.warnings().forEach(warning -> channel.emit(new Event.Problem(warning)));
      List<Use> uses = new ArrayList<>();
      for (TopDec dec : elaboration.decs()) {
        channel.checkCancelled();
        environments =
            new LibraryLoader(library, evaluator, policy, sink)
                .before(dec.span(), elaboration.uses(), environments);
        Evaluation evaluation = evaluate(dec);
        boolean alone = !evaluation.uses().isEmpty() && bindsNothing(dec);
        if (!evaluation.uses().isEmpty()) {
          uses.add(new Use(evaluation.uses(), dec.span(), alone, plainUse(dec).isEmpty()));
        }
        if (!alone) {
          Env types = environments.types().plusAll(dec.bindings());
          environments =
              new Environments(
                  parsed.fixities(), types, evaluation.environment(), parsed.dialect());
          sink.accept(new ExecutedDeclaration(dec, environments, evaluation.contracts()));
        }
      }
      return uses;
    }

    private Evaluation evaluate(TopDec dec) {
      Optional<String> used = plainUse(dec);
      return policy == null || used.isPresent()
          ? new Evaluation(environments.values(), List.of(), used.stream().toList())
          : evaluator.evaluate(environments.values(), dec, policy);
    }

    private void load(Use use) {
      StringBuilder loaded = new StringBuilder();
      for (String bytes : use.names()) {
        String name = new String(bytes.getBytes(ISO_8859_1), UTF_8);
        Source file =
            use.computed()
                ? files.readComputed(name, use.place(), policy)
                : files.read(name, use.place(), policy);
        requireNoCycle(file, use.place());
        Run run = new Reading(environments, file, policy, sink, open.plus(file)).run();
        environments = run.environments();
        loaded.append(terminated(run.transcript())).append('\n');
      }
      if (use.alone()) {
        transcript.append(source.text(), copied, use.place().start()).append(loaded);
        copied = use.place().end();
        copied += source.text().startsWith(";", copied) ? 1 : 0;
      }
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
