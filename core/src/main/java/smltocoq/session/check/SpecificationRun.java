package smltocoq.session.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import smltocoq.eval.BoundContract;
import smltocoq.parse.Fixities;
import smltocoq.parse.Lexeme;
import smltocoq.parse.Parser;
import smltocoq.session.CheckReport;
import smltocoq.session.Event;
import smltocoq.session.document.ClaimName;
import smltocoq.session.proof.Services;
import smltocoq.session.run.Environments;
import smltocoq.session.run.ExecutedDeclaration;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Dialect;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.syntax.Dec;
import smltocoq.syntax.Exp;
import smltocoq.syntax.LongId;
import smltocoq.syntax.Pat;
import smltocoq.syntax.StrExp;
import smltocoq.syntax.TopDec;
import smltocoq.typed.Contract;
import smltocoq.typed.Node;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.Status;
import smltocoq.types.Type;

/**
 * Runs a specification after one program, so that the program does not decide what it says.
 *
 * <p>It has the Basis's fixities, operators and structures whatever the program has declared. Any
 * other name of the Basis may well be the exercise, as {@code rev} may, so it is the program's,
 * with a warning. A specification asks for the program's own by {@code val rev = rev}.
 */
final class SpecificationRun {
  /** The words that serve as operators do. */
  private static final Set<String> OPERATOR_WORDS =
      Set.of("div", "mod", "not", "o", "before", "use");

  private final Source source;
  private final Services services;
  private final Set<String> askedFor = new HashSet<>();
  private final List<CheckReport.Specification.Value> values = new ArrayList<>();
  private final List<ClaimName> contracted = new ArrayList<>();
  private final List<String> rebound = new ArrayList<>();
  private Env seen = Env.EMPTY;
  private boolean finished;

  private Dialect dialect = Dialect.STANDARD;

  SpecificationRun(Source source, Services services) {
    this.source = source;
    this.services = services;
  }

  Source source() {
    return source;
  }

  /** The environments in which it runs, given those that the program left. */
  Environments start(Environments program) {
    services.interpreter().files().enterTrusted(source);
    dialect = program.dialect();
    for (TopDec dec : Parser.parse(source.in(program.dialect()), Fixities.initial()).decs()) {
      requests(dec.dec()).forEach(name -> askFor(name, program.types()));
    }
    seen = program.types();
    for (Binding own : program.types().bindings()) {
      if (!askedFor.contains(own.name())) {
        seen = seen.plusAll(inBasis(own.name()).filter(SpecificationRun::isFixed).toList());
      }
    }
    return program.seeing(Fixities.initial(), seen);
  }

  /**
   * Notes what its declarations came to, and warns of the program's names that they may mistake.
   */
  void finish(List<ExecutedDeclaration> program, List<ExecutedDeclaration> own) {
    Set<String> mentioned = new LinkedHashSet<>();
    for (ExecutedDeclaration executed : own) {
      mentioned.addAll(identifiers(executed.dec().span().text()));
      executed.contracts().stream().map(ClaimName::of).forEach(contracted::add);
      Environments after = executed.after();
      ValueComparison.variables(executed.dec())
          .forEach(
              (name, value) -> {
                if (!(value.scheme().body().head() instanceof Type.Arrow)) {
                  String sml =
                      services
                          .interpreter()
                          .evaluator()
                          .show(after.values(), value, after.fixities());
                  values.add(new CheckReport.Specification.Value(name, sml));
                }
              });
    }
    mentioned.removeAll(askedFor);
    for (ExecutedDeclaration executed : program) {
      for (Binding binding : executed.dec().bindings()) {
        if (mentioned.contains(binding.name())
            && binding.equals(seen.counterpart(binding))
            && mayMislead(binding)) {
          warn(binding.name(), executed);
        }
      }
    }
    own.stream()
        .flatMap(each -> each.contracts().stream())
        .map(BoundContract::contract)
        .filter(Contract::isLaw)
        .forEach(law -> law.inputs().forEach(input -> input.forEach(this::requireVariable)));
    finished = true;
  }

  /**
   * A constructor of the program's would turn a law about all values into one about a single one.
   */
  private void requireVariable(Node pattern) {
    if (pattern instanceof smltocoq.typed.Pat.Con constant
        && constant.argument() == null
        && constant.span().source().equals(source)
        && !(constant.constructor().ref() instanceof Ref.Basis)
        && !(constant.constructor().ref() instanceof Ref.Bound own
            && own.symbol().span().source().equals(source))) {
      String name = constant.span().text();
      if (!askedFor.contains(name) && name.matches("[a-z][\\w']*|[A-Z][\\d']*")) {
        throw new SourceError(
            Cause.STATIC_SEMANTICS,
            constant.span(),
            "the program declares `"
                + name
                + "` as a constructor, so it is no variable of this law",
            "if the constructor is meant, start the specification with `val %1$s = %1$s`"
                .formatted(name));
      }
    }
  }

  /** What it found, given the final results of all contracts. */
  CheckReport.Specification report(List<Event.Contract> contracts) {
    List<Event.Contract> own = new ArrayList<>();
    for (ClaimName name : new LinkedHashSet<>(contracted)) {
      contracts.stream()
          .filter(contract -> ClaimName.of(contract).equals(name))
          .reduce((earlier, later) -> later)
          .ifPresent(own::add);
    }
    return new CheckReport.Specification(source.name(), finished, values, own, rebound);
  }

  private void askFor(LongId name, Env program) {
    askedFor.add(name.name());
    List<Binding> standard =
        program.value(name.name()) == null
            ? services.interpreter().elaborator().lookup(Env.EMPTY, name.name())
            : inBasis(name.name()).toList();
    if (!standard.isEmpty()
        && standard.stream()
            .map(program::counterpart)
            .allMatch(own -> own == null || isBasis(own))) {
      throw new SourceError(
          Cause.UNBOUND_VALUE,
          name.span(),
          "the program does not define `" + name.name() + "`, and the Basis's will not do");
    }
  }

  /** A constructor in lower case turns what was meant as a variable into a pattern. */
  private boolean mayMislead(Binding binding) {
    boolean hidesBasis =
        inBasis(binding.name()).anyMatch(standard -> binding.equals(seen.counterpart(standard)));
    return (hidesBasis && !isBasis(binding))
        || (binding instanceof Binding.Value value
            && !value.status().equals(Status.VARIABLE)
            && Character.isLowerCase(value.name().charAt(0)));
  }

  private void warn(String name, ExecutedDeclaration declaration) {
    rebound.add(name);
    Diagnostic warning =
        Diagnostic.warning(
            declaration.dec().span(),
            "the specification's `" + name + "` now means the one declared here",
            "if that is the exercise, start the specification with `val %1$s = %1$s`"
                .formatted(name),
            "a name with its structure, such as List.length, is always the Basis's");
    services.channel().emit(new Event.Problem(warning.withCause(Cause.STATIC_SEMANTICS)));
  }

  private Stream<Binding> inBasis(String name) {
    return services.interpreter().elaborator().in(dialect).builtIn(name).stream();
  }

  private static boolean isBasis(Binding binding) {
    return binding instanceof Binding.Value value && value.ref() instanceof Ref.Basis;
  }

  private static boolean isFixed(Binding standard) {
    return standard instanceof Binding.Structure
        || !Character.isLetter(standard.name().charAt(0))
        || OPERATOR_WORDS.contains(standard.name());
  }

  /** The names that a declaration binds to themselves, with or without a type. */
  private static List<LongId> requests(Dec dec) {
    List<LongId> names = new ArrayList<>();
    if (dec instanceof Dec.Val val) {
      val.binds()
          .forEach(
              bind -> {
                Pat pat = bind.pat() instanceof Pat.Typed typed ? typed.pat() : bind.pat();
                if (pat instanceof Pat.Ident left
                    && bind.exp() instanceof Exp.Ident right
                    && isJust(right.id(), left.id().name())) {
                  names.add(right.id());
                }
              });
    } else if (dec instanceof Dec.Structure structures) {
      structures
          .binds()
          .forEach(
              bind -> {
                if (bind.body() instanceof StrExp.Ident right
                    && isJust(right.id(), bind.name().name())) {
                  names.add(right.id());
                }
              });
    }
    return names;
  }

  private static boolean isJust(LongId id, String name) {
    return id.qualifiers().isEmpty() && id.name().equals(name);
  }

  private static List<String> identifiers(String sml) {
    return Lexeme.scan(sml).stream()
        .filter(lexeme -> lexeme.kind() == Lexeme.Kind.IDENTIFIER)
        .map(lexeme -> sml.substring(lexeme.start(), lexeme.end()))
        .toList();
  }
}
