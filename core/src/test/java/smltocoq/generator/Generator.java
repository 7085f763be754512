package smltocoq.generator;

import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import smltocoq.generator.GeneratedType.Kind;

/**
 * Generates well-typed SML programs that terminate quickly and raise nothing at top level. A seed
 * always gives the same program.
 */
public final class Generator {
  private static final List<String> COMMENTS =
      List.of(
          "(* a helper *)",
          "(* says \"hello *)",
          "(* it's (* nested *) \"twice\" *)",
          "(** val x = \"; *)",
          "(* Qed. *)");

  private final Generators tools;
  private final List<Program.Input> inputs = new ArrayList<>();
  private NamesInScope scope = BasisFunctions.scope();
  private int observed;

  private Generator(long seed, boolean exceptions) {
    tools = new Generators(seed, exceptions);
  }

  /** A program with no {@code raise} and no {@code handle}. */
  public static Program pure(long seed) {
    return new Generator(seed, false).program();
  }

  /** A pure program for an even seed, and one with exceptions for an odd one. */
  public static Program mixed(long seed) {
    return new Generator(seed, seed % 2 != 0).program();
  }

  /** A program that declares, raises and handles exceptions. */
  public static Program withExceptions(long seed) {
    return new Generator(seed, true).program();
  }

  /** A program with refs or arrays; for an odd seed it has exceptions too. */
  public static Program withState(long seed) {
    return new Generator(seed, seed % 2 != 0).programWithState();
  }

  /** Now and then an ordinary declaration follows, which may call the functions that write. */
  private Program programWithState() {
    Dice dice = tools.dice;
    StateGenerator state = new StateGenerator(tools);
    if (tools.exceptions) {
      add(tools.handlers.declare(scope));
    }
    boolean escapes = dice.percent(75);
    for (int left = dice.between(1, 3); left > 0; left--) {
      NamesInScope before = scope;
      (escapes ? state.any(scope) : List.of(state.withLocalState(scope))).forEach(this::add);
      for (int uses = dice.between(1, 2); uses > 0; uses--) {
        if (escapes && dice.percent(50)) {
          add(state.action(scope));
        }
        addResult(state.uses(scope.since(before).values(), scope), dice.percent(10));
      }
      if (dice.percent(15)) {
        addObserved(dice.percent(30) ? larger() : ordinary());
      }
    }
    addResult(state.uses(scope.values(), scope), false);
    return new Program(inputs, tools.features);
  }

  /**
   * One of the larger constructs, among a few ordinary declarations; more would be slow to check.
   */
  private Program program() {
    Dice dice = tools.dice;
    if (tools.exceptions) {
      add(tools.handlers.declare(scope));
    }
    for (int left = dice.below(2); left > 0; left--) {
      addObserved(ordinary());
    }
    addObserved(larger());
    int size = dice.between(3, 6);
    while (inputs.size() < size || observed < 1) {
      addObserved(ordinary());
    }
    return new Program(inputs, tools.features);
  }

  private List<GeneratedDeclaration> ordinary() {
    return switch (tools.dice.below(12)) {
      case 0 -> tools.modules.plain(scope);
      case 1 -> List.of(tools.functions.infix(scope));
      default -> List.of(tools.declarations.any(scope));
    };
  }

  private List<GeneratedDeclaration> larger() {
    return switch (tools.dice.below(20)) {
      case 0, 1, 2, 3, 4 -> FunctorGenerator.declare(tools, scope);
      case 5, 6 -> tools.modules.ascribed(scope);
      case 7, 8, 9 -> List.of(tools.datatypes.nested(scope));
      case 10, 11, 12 -> List.of(tools.declarations.group(scope));
      case 13, 14 -> List.of(WideMatchGenerator.declare(tools, scope));
      case 15, 16 -> List.of(tools.guards.declare(scope));
      default -> tools.exceptions ? payload() : FunctorGenerator.declare(tools, scope);
    };
  }

  private List<GeneratedDeclaration> payload() {
    GeneratedDeclaration type =
        tools.datatypes.declare(
            scope, tools.dice.pick(List.of(DatatypeGenerator.Purpose.values())));
    return List.of(type, tools.handlers.payload(type.scope()));
  }

  private void addObserved(List<GeneratedDeclaration> declarations) {
    NamesInScope before = scope;
    declarations.forEach(this::add);
    observe(scope.since(before).values());
  }

  private void add(GeneratedDeclaration declaration) {
    String comment = tools.dice.percent(10) ? tools.dice.pick(COMMENTS) + "\n" : "";
    inputs.add(new Program.Input(comment + declaration.text() + ";", List.of()));
    scope = declaration.scope();
  }

  /** Binds a value that depends on the latest of the new bindings. */
  private void observe(List<ValueInScope> declared) {
    List<CallGenerator.Call> parts = new ArrayList<>();
    List<ValueInScope> usable =
        declared.stream()
            .filter(
                binding ->
                    !binding.isConstructor()
                        && binding.loops() != ValueInScope.UNCALLABLE
                        && (tools.exceptions || !binding.raises()))
            .toList();
    List<ValueInScope> chosen =
        new ArrayList<>(usable.subList(Math.max(0, usable.size() - 3), usable.size()));
    if (chosen.size() == 1 && chosen.get(0).type().is(Kind.ARROW)) {
      chosen.add(chosen.get(0));
    }
    for (ValueInScope binding : chosen) {
      boolean guarded = binding.raises() || (tools.exceptions && tools.dice.percent(10));
      Optional<CallGenerator.Call> call = tools.calls.saturate(binding, scope.raising(guarded), 1);
      if (call.isPresent()) {
        GeneratedType type = Show.supports(call.get().type()) ? call.get().type() : INT;
        Phrase code =
            type.equals(call.get().type())
                ? call.get().code()
                : tools.digests.of(call.get().code(), call.get().type(), scope);
        parts.add(
            new CallGenerator.Call(
                guarded ? tools.handlers.guard(code, type, scope, tools.dice.percent(25)) : code,
                type));
      }
    }
    addResult(parts, true);
  }

  private void addResult(List<CallGenerator.Call> parts, boolean usable) {
    if (parts.isEmpty()) {
      return;
    }
    String name = "result" + ++observed;
    GeneratedType type = tuple(parts.stream().map(CallGenerator.Call::type).toList());
    String annotation =
        type.contains(part -> part.isList() || part.isOption() || part.isVector())
            ? " : " + scope.write(type)
            : "";
    inputs.add(
        new Program.Input(
            "val "
                + name
                + annotation
                + " = "
                + Phrase.tuple(parts.stream().map(CallGenerator.Call::code).toList())
                + ";",
            List.of(new Program.Observation(name, Show.function(type)))));
    scope = usable ? scope.bind(name, type) : scope;
  }
}
