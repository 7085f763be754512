package smltocoq.eval.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import smltocoq.eval.code.CompiledPattern;
import smltocoq.eval.code.ControlCode;
import smltocoq.eval.runtime.CompiledCode;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.typed.Exp;
import smltocoq.typed.Field;
import smltocoq.typed.Pat;
import smltocoq.types.Status;
import smltocoq.types.Symbol;

/** Compiles patterns, giving their variables slots. */
final class PatCompiler implements Pat.Visitor<CompiledPattern> {
  private final FrameLayout scope;

  /** The alternatives of an or-pattern put a variable into the same slot. */
  private final Map<Symbol, Integer> variables = new HashMap<>();

  PatCompiler(FrameLayout scope) {
    this.scope = scope;
  }

  /** The pattern without the type constraints around it. */
  static Pat bare(Pat pat) {
    Pat inner = pat;
    while (inner instanceof Pat.Typed typed) {
      inner = typed.pat();
    }
    return inner;
  }

  /** Compiles a clause whose patterns meet the given slots; the body sees their variables. */
  ControlCode.Clause clause(List<Pat> pats, int[] slots, Supplier<CompiledCode> body) {
    List<CompiledPattern> patterns = new ArrayList<>();
    for (int i = 0; i < pats.size(); i++) {
      patterns.add(inSlot(pats.get(i), slots[i]));
    }
    int[] order = testsFirst(patterns);
    return new ControlCode.Clause(
        Arrays.stream(order).map(i -> slots[i]).toArray(), pick(patterns, order), body.get());
  }

  /** A variable for a value that is in a slot already is just another name for that slot. */
  private CompiledPattern inSlot(Pat pat, int slot) {
    Pat bare = bare(pat);
    if (bare instanceof Pat.Var variable) {
      scope.bind(variable.symbol(), slot);
      return CompiledPattern.ANY;
    }
    if (bare instanceof Pat.Layered layered) {
      scope.bind(layered.variable().symbol(), slot);
      return inSlot(layered.pat(), slot);
    }
    return bare.accept(this);
  }

  /** The positions that need matching, ordered so that a clause which fails binds little. */
  private static int[] testsFirst(List<CompiledPattern> patterns) {
    int[] order = new int[patterns.size()];
    int count = 0;
    for (boolean binds : new boolean[] {false, true}) {
      for (int i = 0; i < patterns.size(); i++) {
        CompiledPattern pattern = patterns.get(i);
        if (pattern != CompiledPattern.ANY && (pattern instanceof CompiledPattern.Bind) == binds) {
          order[count++] = i;
        }
      }
    }
    return Arrays.copyOf(order, count);
  }

  private static CompiledPattern[] pick(List<CompiledPattern> patterns, int[] order) {
    CompiledPattern[] picked = new CompiledPattern[order.length];
    for (int i = 0; i < order.length; i++) {
      picked[i] = patterns.get(order[i]);
    }
    return picked;
  }

  private List<CompiledPattern> all(List<Pat> pats) {
    List<CompiledPattern> patterns = new ArrayList<>();
    for (Pat pat : pats) {
      patterns.add(pat.accept(this));
    }
    return patterns;
  }

  private CompiledPattern fields(List<Pat> pats) {
    List<CompiledPattern> patterns = all(pats);
    int[] order = testsFirst(patterns);
    return order.length == 0
        ? CompiledPattern.ANY
        : new CompiledPattern.Fields(order, pick(patterns, order));
  }

  private int slotFor(Pat.Var variable) {
    int slot = variables.computeIfAbsent(variable.symbol(), symbol -> scope.reserve(1));
    scope.bind(variable.symbol(), slot);
    return slot;
  }

  private CompiledPattern constructed(Exp.Var constructor, CompiledPattern argument) {
    if (!(constructor.status() instanceof Status.Constructor status)) {
      return new CompiledPattern.Exn(scope.place(constructor).atom(), argument);
    }
    return switch (status.name()) {
      case "true", "false", "nil" -> new CompiledPattern.Equal(RuntimeValues.constructor(status));
      case "::" -> new CompiledPattern.ConsPair(argument);
      case "ref" -> new CompiledPattern.Contents(argument);
      default -> new CompiledPattern.Tag(status.tag(), argument);
    };
  }

  @Override
  public CompiledPattern visitWildcard(Pat.Wildcard pat) {
    return CompiledPattern.ANY;
  }

  @Override
  public CompiledPattern visitConstant(Pat.Constant pat) {
    return new CompiledPattern.Equal(RuntimeValues.of(pat.value()));
  }

  @Override
  public CompiledPattern visitVar(Pat.Var pat) {
    return new CompiledPattern.Bind(slotFor(pat));
  }

  @Override
  public CompiledPattern visitCon(Pat.Con pat) {
    Pat argument = pat.argument();
    if (pat.constructor().status().equals(Status.Constructor.VECTOR)
        && argument instanceof Pat.ListPat list) {
      return new CompiledPattern.Elements(list.items().size(), fields(list.items()));
    }
    return constructed(
        pat.constructor(), argument == null ? CompiledPattern.ANY : argument.accept(this));
  }

  @Override
  public CompiledPattern visitInfix(Pat.Infix pat) {
    return pat.constructor().ref().name().equals("::")
        ? new CompiledPattern.Prefix(List.of(pat.left().accept(this)), pat.right().accept(this))
        : constructed(pat.constructor(), fields(List.of(pat.left(), pat.right())));
  }

  @Override
  public CompiledPattern visitRecordPat(Pat.RecordPat pat) {
    return fields(pat.fields().stream().map(Field::value).toList());
  }

  @Override
  public CompiledPattern visitTuple(Pat.Tuple pat) {
    return fields(pat.items());
  }

  @Override
  public CompiledPattern visitListPat(Pat.ListPat pat) {
    CompiledPattern end = new CompiledPattern.Equal(Cons.NIL);
    return pat.items().isEmpty() ? end : new CompiledPattern.Prefix(all(pat.items()), end);
  }

  @Override
  public CompiledPattern visitTyped(Pat.Typed pat) {
    return pat.pat().accept(this);
  }

  @Override
  public CompiledPattern visitOr(Pat.Or pat) {
    return new CompiledPattern.AnyOf(all(pat.alternatives()));
  }

  @Override
  public CompiledPattern visitLayered(Pat.Layered pat) {
    return new CompiledPattern.Layered(slotFor(pat.variable()), pat.pat().accept(this));
  }
}
