package smltocoq.translate.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.source.Span;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.typed.Alternatives;
import smltocoq.typed.Field;
import smltocoq.types.Symbol;

/** Typed patterns as the translator's. It binds their variables in the body. */
final class PatternLowering implements smltocoq.typed.Pat.Visitor<Pat> {
  private static final int MOST_ALTERNATIVES = 1_000;

  private final LoweringState body;
  private final Map<Symbol, Local> bound = new HashMap<>();

  PatternLowering(LoweringState body) {
    this.body = body;
  }

  Pat of(smltocoq.typed.Pat pattern) {
    try {
      return pattern.accept(this);
    } catch (Refusal refusal) {
      throw refusal.orAt(pattern.span());
    }
  }

  List<Pat> all(List<smltocoq.typed.Pat> patterns) {
    return patterns.stream().map(this::of).toList();
  }

  /**
   * A row for each way through the or-patterns. They share variables until {@link OwnVariables}.
   */
  List<List<Pat>> alternatives(List<smltocoq.typed.Pat> row) {
    Span span = row.get(0).span().to(row.get(row.size() - 1).span());
    long count = Alternatives.count(row);
    if (count > MOST_ALTERNATIVES) {
      throw new Refusal(span, new Cause.TooManyAlternatives(MOST_ALTERNATIVES));
    } else if (count > 1) {
      body.hasAlternatives = true;
      body.out.note(
          "or-pattern",
          span,
          "The alternatives share one rule of a `match` where they can. Equations has no or-patterns, so there each is a clause of its own.");
    }
    return Alternatives.of(row).stream().map(this::all).toList();
  }

  /** The same for one pattern. */
  List<Pat> alternatives(smltocoq.typed.Pat pattern) {
    return alternatives(List.of(pattern)).stream().map(row -> row.get(0)).toList();
  }

  @Override
  public Pat visitOr(smltocoq.typed.Pat.Or pat) {
    throw new Refusal(pat.span(), new Cause.OrPatternInStatement());
  }

  @Override
  public Pat visitWildcard(smltocoq.typed.Pat.Wildcard pat) {
    return new Pat.Wild(type(pat));
  }

  @Override
  public Pat visitConstant(smltocoq.typed.Pat.Constant pat) {
    return new Pat.Lit(pat.value().accept(new ConstantLowering(type(pat))));
  }

  @Override
  public Pat visitVar(smltocoq.typed.Pat.Var pat) {
    return new Pat.Var(local(pat));
  }

  @Override
  public Pat visitCon(smltocoq.typed.Pat.Con pat) {
    Global constructor = References.global(body.out, pat.constructor());
    if (pat.argument() == null) {
      return new Pat.Con(constructor, List.of(), type(pat));
    }
    Pat argument = of(pat.argument());
    boolean isCell = constructor.same(Builtins.CONS);
    return new Pat.Con(constructor, List.of(isCell ? asPair(argument) : argument), type(pat));
  }

  @Override
  public Pat visitInfix(smltocoq.typed.Pat.Infix pat) {
    Global constructor = References.global(body.out, pat.constructor());
    Pat pair = Pat.tuple(all(List.of(pat.left(), pat.right())));
    return new Pat.Con(constructor, List.of(pair), type(pat));
  }

  @Override
  public Pat visitRecordPat(smltocoq.typed.Pat.RecordPat pat) {
    if (pat.flexible()) {
      body.out.note(
          "ellipsis",
          pat.span(),
          "Coq has no `...`, so the pattern lists all "
              + pat.fields().size()
              + " fields of the record's type.");
    }
    return new Pat.Product(all(pat.fields().stream().map(Field::value).toList()), type(pat));
  }

  @Override
  public Pat visitTuple(smltocoq.typed.Pat.Tuple pat) {
    return new Pat.Product(all(pat.items()), type(pat));
  }

  @Override
  public Pat visitListPat(smltocoq.typed.Pat.ListPat pat) {
    Ty type = type(pat);
    List<Pat> items = all(pat.items());
    Pat list = new Pat.Con(Builtins.NIL, List.of(), type);
    for (int i = items.size() - 1; i >= 0; i--) {
      list = new Pat.Con(Builtins.CONS, List.of(Pat.tuple(List.of(items.get(i), list))), type);
    }
    return list;
  }

  @Override
  public Pat visitTyped(smltocoq.typed.Pat.Typed pat) {
    return of(pat.pat());
  }

  @Override
  public Pat visitLayered(smltocoq.typed.Pat.Layered pat) {
    Local local = local(pat.variable());
    return new Pat.As(local, of(pat.pat()));
  }

  /** Coq's {@code ::} has two arguments, so ours always shows both. */
  private static Pat asPair(Pat argument) {
    if (argument instanceof Pat.Product) {
      return argument;
    }
    if (argument instanceof Pat.As layered) {
      return new Pat.As(layered.local(), asPair(layered.pattern()));
    }
    Pat pair = Pat.tuple(argument.type().head().parts().stream().<Pat>map(Pat.Wild::new).toList());
    return argument instanceof Pat.Var variable ? new Pat.As(variable.local(), pair) : pair;
  }

  private Local local(smltocoq.typed.Pat.Var variable) {
    return bound.computeIfAbsent(variable.symbol(), symbol -> body.bind(symbol, type(variable)));
  }

  private Ty type(smltocoq.typed.Pat pattern) {
    return body.types.of(pattern.type());
  }
}
