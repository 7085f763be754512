package smltocoq.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import smltocoq.typed.Exp;
import smltocoq.typed.Field;
import smltocoq.typed.Pat;
import smltocoq.types.Status;

/** Compiles patterns, giving their variables slots. */
final class PatternCompiler implements Pat.Visitor<Pattern> {
  private final Scope scope;

  PatternCompiler(Scope scope) {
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
  Control.Clause clause(List<Pat> pats, int[] slots, Supplier<Code> body) {
    List<Pattern> patterns = new ArrayList<>();
    for (int i = 0; i < pats.size(); i++) {
      patterns.add(inSlot(pats.get(i), slots[i]));
    }
    int[] order = testsFirst(patterns);
    return new Control.Clause(
        Arrays.stream(order).map(i -> slots[i]).toArray(), pick(patterns, order), body.get());
  }

  /** A variable for a value that is in a slot already is just another name for that slot. */
  private Pattern inSlot(Pat pat, int slot) {
    Pat bare = bare(pat);
    if (bare instanceof Pat.Var variable) {
      scope.bind(variable.symbol(), slot);
      return Pattern.ANY;
    }
    if (bare instanceof Pat.Layered layered) {
      scope.bind(layered.variable().symbol(), slot);
      return inSlot(layered.pat(), slot);
    }
    return bare.accept(this);
  }

  /** The positions that need matching, ordered so that a clause which fails binds little. */
  private static int[] testsFirst(List<Pattern> patterns) {
    int[] order = new int[patterns.size()];
    int count = 0;
    for (boolean binds : new boolean[] {false, true}) {
      for (int i = 0; i < patterns.size(); i++) {
        Pattern pattern = patterns.get(i);
        if (pattern != Pattern.ANY && (pattern instanceof Pattern.Bind) == binds) {
          order[count++] = i;
        }
      }
    }
    return Arrays.copyOf(order, count);
  }

  private static Pattern[] pick(List<Pattern> patterns, int[] order) {
    Pattern[] picked = new Pattern[order.length];
    for (int i = 0; i < order.length; i++) {
      picked[i] = patterns.get(order[i]);
    }
    return picked;
  }

  private List<Pattern> all(List<Pat> pats) {
    List<Pattern> patterns = new ArrayList<>();
    for (Pat pat : pats) {
      patterns.add(pat.accept(this));
    }
    return patterns;
  }

  private Pattern fields(List<Pat> pats) {
    List<Pattern> patterns = all(pats);
    int[] order = testsFirst(patterns);
    return order.length == 0 ? Pattern.ANY : new Pattern.Fields(order, pick(patterns, order));
  }

  private int slotFor(Pat.Var variable) {
    int slot = scope.reserve(1);
    scope.bind(variable.symbol(), slot);
    return slot;
  }

  private Pattern constructed(Exp.Var constructor, Pattern argument) {
    if (!(constructor.status() instanceof Status.Constructor status)) {
      return new Pattern.Exn(scope.place(constructor).atom(), argument);
    }
    return switch (status.name()) {
      case "true", "false", "nil" -> new Pattern.Equal(Values.constructor(status));
      case "::" -> new Pattern.ConsPair(argument);
      case "ref" -> new Pattern.Contents(argument);
      default -> new Pattern.Tag(status.tag(), argument);
    };
  }

  @Override
  public Pattern visitWildcard(Pat.Wildcard pat) {
    return Pattern.ANY;
  }

  @Override
  public Pattern visitConstant(Pat.Constant pat) {
    return new Pattern.Equal(Values.of(pat.value()));
  }

  @Override
  public Pattern visitVar(Pat.Var pat) {
    return new Pattern.Bind(slotFor(pat));
  }

  @Override
  public Pattern visitCon(Pat.Con pat) {
    Pat argument = pat.argument();
    return constructed(pat.constructor(), argument == null ? Pattern.ANY : argument.accept(this));
  }

  @Override
  public Pattern visitInfix(Pat.Infix pat) {
    return pat.constructor().ref().name().equals("::")
        ? new Pattern.Prefix(List.of(pat.left().accept(this)), pat.right().accept(this))
        : constructed(pat.constructor(), fields(List.of(pat.left(), pat.right())));
  }

  @Override
  public Pattern visitRecordPat(Pat.RecordPat pat) {
    return fields(pat.fields().stream().map(Field::value).toList());
  }

  @Override
  public Pattern visitTuple(Pat.Tuple pat) {
    return fields(pat.items());
  }

  @Override
  public Pattern visitListPat(Pat.ListPat pat) {
    Pattern end = new Pattern.Equal(Cons.NIL);
    return pat.items().isEmpty() ? end : new Pattern.Prefix(all(pat.items()), end);
  }

  @Override
  public Pattern visitTyped(Pat.Typed pat) {
    return pat.pat().accept(this);
  }

  @Override
  public Pattern visitLayered(Pat.Layered pat) {
    return new Pattern.Layered(slotFor(pat.variable()), pat.pat().accept(this));
  }
}
