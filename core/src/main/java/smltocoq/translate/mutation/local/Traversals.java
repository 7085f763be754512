package smltocoq.translate.mutation.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.recursion.group.SmallExprs;

/** The Basis's traversals as code, so that a copy can be made for a function that writes. */
final class Traversals {
  /** What is done with each element. */
  private enum Step {
    APP,
    MAP,
    FOLDL,
    FOLDR,
    EXISTS,
    ALL,
    FIND,
    FILTER,
    PARTITION,
    MAP_PARTIAL,
    CONCAT_MAP,
    MODIFY
  }

  private static final Map<String, Step> STEPS =
      Map.ofEntries(
          Map.entry("app", Step.APP),
          Map.entry("map", Step.MAP),
          Map.entry("translate", Step.MAP),
          Map.entry("tabulate", Step.MAP),
          Map.entry("foldl", Step.FOLDL),
          Map.entry("foldr", Step.FOLDR),
          Map.entry("exists", Step.EXISTS),
          Map.entry("all", Step.ALL),
          Map.entry("find", Step.FIND),
          Map.entry("filter", Step.FILTER),
          Map.entry("partition", Step.PARTITION),
          Map.entry("mapPartial", Step.MAP_PARTIAL),
          Map.entry("concatMap", Step.CONCAT_MAP),
          Map.entry("modify", Step.MODIFY));

  /** For each structure but that of arrays, the member that lists the elements, if one must. */
  private static final Map<String, String> LISTING =
      Map.of(
          "", "",
          "List", "",
          "ListPair", "ListPair.zip",
          "Vector", "Vector.toList",
          "CharVector", "explode",
          "String", "explode",
          "Substring", "Substring.explode");

  /** A member as a rule over its curried arguments, and the loop that the rule calls. */
  record Traversal(Rule entry, @Nullable Fun loop) {}

  private final String structure;
  private final String member;
  private final Step step;
  private final boolean indexed;
  private final List<Expr> arguments = new ArrayList<>();
  private final Ty result;
  private final Origin place;

  private Traversals(Expr.Ref use) {
    structure = structure(use.global());
    member = member(use.global());
    step = Objects.requireNonNull(step(use.global()));
    indexed = !STEPS.containsKey(member);
    Ty rest = use.type();
    for (int i = 0; i < Members.arity(use.global()); i++) {
      Ty.Arrow arrow = (Ty.Arrow) rest.head();
      arguments.add(variables(arrow.parameter(), member.equals("tabulate")));
      rest = arrow.result();
    }
    result = rest;
    place = new Origin(use.origin().span(), List.of());
  }

  static boolean has(Global global) {
    String structure = structure(global);
    return global.home() == Global.Home.BASIS
        && (isDirect(global)
            || (step(global) != null
                && (LISTING.containsKey(structure) || structure.equals("Array"))));
  }

  static Traversal of(Expr.Ref use) {
    return isDirect(use.global())
        ? new Traversal(direct(use), null)
        : new Traversals(use).looping();
  }

  private static boolean isDirect(Global global) {
    return Set.of("o", "General.o", "Option.app", "Option.map").contains(global.name());
  }

  private static String structure(Global global) {
    return global.name().substring(0, Math.max(0, global.name().lastIndexOf('.')));
  }

  private static String member(Global global) {
    return global.name().substring(global.name().lastIndexOf('.') + 1);
  }

  /** A name that ends in {@code i} is that of a member which also passes the index. */
  private static @Nullable Step step(Global global) {
    String member = member(global);
    boolean indexed = member.endsWith("i") && !structure(global).equals("ListPair");
    return STEPS.get(indexed ? member.substring(0, member.length() - 1) : member);
  }

  private static Rule direct(Expr.Ref use) {
    Ty.Arrow type = (Ty.Arrow) use.type().head();
    Ty.Arrow rest = (Ty.Arrow) type.result().head();
    boolean composes = member(use.global()).equals("o");
    Expr f = variables(type.parameter(), composes);
    Expr x = variables(rest.parameter(), false);
    if (composes) {
      return rule(List.of(f, x), apply(f.children().get(0), apply(f.children().get(1), x)));
    }
    Expr content = variable("x", x.type().head().parts().get(0));
    boolean maps = member(use.global()).equals("map");
    Expr body =
        maps
            ? option(x, Exprs.ref(Builtins.NONE, rest.result()), content, some(apply(f, content)))
            : option(x, Exprs.UNIT, content, apply(f, content));
    return rule(List.of(f, x), body);
  }

  private Traversal looping() {
    boolean counts = member.equals("tabulate");
    boolean overArray = structure.equals("Array") && !counts;
    Expr last = arguments.get(arguments.size() - 1);
    Expr f = counts ? last.children().get(1) : arguments.get(0);
    Ty.Arrow function = (Ty.Arrow) f.type().head();
    boolean folds = step == Step.FOLDL || step == Step.FOLDR;
    Expr index = variable("i", Builtins.INT);
    Expr sum = variable("acc", result);
    Expr source = counts ? last.children().get(0) : overArray ? last : listed(last);
    Expr subject = variable(counts ? "n" : overArray ? "a" : "xs", source.type());
    List<Expr> parameters = new ArrayList<>(List.of(f));
    List<Expr> start = new ArrayList<>(List.of(f));
    if (counts || overArray) {
      parameters.add(subject);
      start.add(source);
    }
    if (folds) {
      parameters.add(sum);
      start.add(arguments.get(1));
    }
    if (counts || overArray || indexed) {
      parameters.add(index);
      start.add(SmallExprs.integer(BigInteger.ZERO));
    }
    if (!counts && !overArray) {
      parameters.add(subject);
      start.add(source);
    }
    Ty given = step == Step.MAP ? list(function.result()) : result;
    Global loop =
        Global.lifted("loop", Ty.curried(parameters.stream().map(Expr::type).toList(), given));
    Expr next = Members.infix("+", Builtins.INT, index, SmallExprs.integer(BigInteger.ONE));
    UnaryOperator<Expr> again =
        total ->
            Exprs.call(
                loop,
                parameters.stream()
                    .map(p -> p.equals(sum) ? total : p.equals(index) ? next : p)
                    .toList());
    Ty element = counts ? Builtins.INT : source.type().head().parts().get(0);
    List<Rule> clauses;
    if (counts || overArray) {
      Expr x = counts ? index : Members.element(subject, index);
      Expr size = counts ? subject : Members.call("Array.length", Builtins.INT, subject);
      Expr test = Members.infix("<", Builtins.BOOL, index, size);
      Expr round = round(f, subject, index, x, sum, again, given);
      clauses = List.of(rule(parameters, new Expr.If(test, round, end(sum, given), Origin.NONE)));
    } else {
      Expr x = variable("x", element);
      List<Pat> before =
          parameters.stream().limit(parameters.size() - 1L).map(Traversals::pattern).toList();
      Pat empty = new Pat.Con(Builtins.NIL, List.of(), subject.type());
      Pat pair = Pat.tuple(List.of(pattern(x), pattern(subject)));
      Pat more = new Pat.Con(Builtins.CONS, List.of(pair), subject.type());
      clauses =
          List.of(
              clause(before, empty, end(sum, given)),
              clause(before, more, round(f, subject, index, x, sum, again, given)));
    }
    Expr body = collected(Exprs.apply(new Expr.Ref(loop, loop.type(), place), start));
    if (counts) {
      Expr size =
          Exprs.ref(Global.basis("Size", Builtins.EXN, Global.Kind.EXCEPTION), Builtins.EXN);
      Expr negative =
          Members.infix("<", Builtins.BOOL, source, SmallExprs.integer(BigInteger.ZERO));
      body = new Expr.If(negative, new Expr.Raise(size, result, Origin.NONE), body, Origin.NONE);
    }
    return new Traversal(rule(arguments, body), new Fun(loop, clauses, null, Origin.NONE));
  }

  private Expr listed(Expr container) {
    String listing = Objects.requireNonNull(LISTING.get(structure));
    Ty type = container.type().head();
    Ty element =
        switch (structure) {
          case "", "List", "Vector" -> type.parts().get(0);
          case "ListPair" ->
              new Ty.Tuple(type.parts().stream().map(l -> l.head().parts().get(0)).toList());
          default -> Builtins.CHAR;
        };
    return listing.isEmpty() ? container : Members.call(listing, list(element), container);
  }

  /** The result, from the list of what the function gave. */
  private Expr collected(Expr elements) {
    if (step != Step.MAP || result.is(Builtins.LIST)) {
      return elements;
    }
    String builder =
        member.equals("translate")
            ? "String.concat"
            : result.is(Builtins.STRING.def()) ? "implode" : structure + ".fromList";
    return Members.call(builder, result, elements);
  }

  private Expr end(Expr sum, Ty type) {
    return switch (step) {
      case APP, MODIFY -> Exprs.UNIT;
      case FOLDL, FOLDR -> sum;
      case EXISTS -> Exprs.ref(Builtins.FALSE, type);
      case ALL -> Exprs.ref(Builtins.TRUE, type);
      case FIND -> Exprs.ref(Builtins.NONE, type);
      case MAP, FILTER, MAP_PARTIAL, CONCAT_MAP -> new Expr.ListOf(List.of(), type, Origin.NONE);
      case PARTITION -> {
        Expr none = new Expr.ListOf(List.of(), type.head().parts().get(0), Origin.NONE);
        yield Exprs.tuple(List.of(none, none));
      }
    };
  }

  /** What is done for the element {@code x}; {@code again} goes on with a fold's value so far. */
  private Expr round(
      Expr f, Expr subject, Expr index, Expr x, Expr sum, UnaryOperator<Expr> again, Ty type) {
    Expr rest = again.apply(sum);
    Expr y = variable("y", ((Ty.Arrow) f.type().head()).result());
    return switch (step) {
      case APP -> then(apply(f, operands(index, x, null)), rest);
      case MAP -> cons(apply(f, operands(index, x, null)), rest);
      case FOLDL -> again.apply(apply(f, operands(index, x, sum)));
      case FOLDR -> Exprs.let(pattern(y), rest, apply(f, operands(index, x, y)));
      case EXISTS, ALL -> new Expr.Logic(step == Step.ALL, apply(f, x), rest, false, Origin.NONE);
      case FIND -> {
        Expr found = variable("x", x.type());
        Expr tested = operands(index, found, null);
        yield Exprs.let(
            pattern(found), x, new Expr.If(apply(f, tested), some(tested), rest, Origin.NONE));
      }
      case FILTER -> new Expr.If(apply(f, x), cons(x, rest), rest, Origin.NONE);
      case PARTITION -> {
        Ty half = type.head().parts().get(0);
        Expr yes = variable("yes", half);
        Expr no = variable("no", half);
        Expr sorted =
            new Expr.If(
                y,
                Exprs.tuple(List.of(cons(x, yes), no)),
                Exprs.tuple(List.of(yes, cons(x, no))),
                Origin.NONE);
        yield Exprs.let(
            pattern(y),
            apply(f, x),
            Exprs.let(pattern(Exprs.tuple(List.of(yes, no))), rest, sorted));
      }
      case MAP_PARTIAL -> {
        Expr kept = variable("y", type.head().parts().get(0));
        yield option(apply(f, operands(index, x, null)), rest, kept, cons(kept, rest));
      }
      case CONCAT_MAP -> Members.infix("@", type, apply(f, operands(index, x, null)), rest);
      case MODIFY ->
          Exprs.let(
              pattern(y),
              apply(f, operands(index, x, null)),
              then(Members.call("Array.update", Builtins.UNIT, subject, index, y), rest));
    };
  }

  /** What the function is given. A fold over two lists takes their elements apart. */
  private Expr operands(Expr index, Expr x, @Nullable Expr sum) {
    List<Expr> parts = new ArrayList<>(indexed ? List.of(index) : List.of());
    boolean paired = sum != null && structure.equals("ListPair");
    parts.addAll(paired ? List.of(SmallExprs.select(x, 0), SmallExprs.select(x, 1)) : List.of(x));
    parts.addAll(Stream.ofNullable(sum).toList());
    return Exprs.tuple(List.copyOf(parts));
  }

  private static Expr variable(String hint, Ty type) {
    return Exprs.variable(Local.fresh(hint, type));
  }

  /** A variable of the type, or with {@code apart} a tuple of them. */
  private static Expr variables(Ty type, boolean apart) {
    return apart
        ? Exprs.tuple(type.head().parts().stream().map(part -> variables(part, false)).toList())
        : Exprs.variable(Hints.variable(type));
  }

  private static Pat pattern(Expr variables) {
    return variables instanceof Expr.Var use
        ? new Pat.Var(use.local())
        : Pat.tuple(variables.children().stream().map(Traversals::pattern).toList());
  }

  private static Rule rule(List<Expr> parameters, Expr body) {
    return new Rule(parameters.stream().map(Traversals::pattern).toList(), body, Origin.NONE);
  }

  private static Rule clause(List<Pat> first, Pat last, Expr body) {
    return new Rule(Stream.concat(first.stream(), Stream.of(last)).toList(), body, Origin.NONE);
  }

  private static Expr apply(Expr function, Expr argument) {
    return Exprs.apply(function, List.of(argument));
  }

  private static Expr then(Expr first, Expr second) {
    return Exprs.let(new Pat.Wild(first.type()), first, second);
  }

  private static Ty list(Ty element) {
    return new Ty.App(Builtins.LIST, List.of(element));
  }

  private static Expr cons(Expr head, Expr tail) {
    return Exprs.infix(Builtins.CONS, head, tail, tail.type());
  }

  private static Expr some(Expr content) {
    Ty type = new Ty.App(Builtins.OPTION, List.of(content.type()));
    return apply(Exprs.ref(Builtins.SOME, new Ty.Arrow(content.type(), type)), content);
  }

  private static Expr option(Expr subject, Expr none, Expr content, Expr some) {
    Ty type = subject.type();
    return new Expr.Case(
        subject,
        List.of(
            Rule.of(new Pat.Con(Builtins.NONE, List.of(), type), none),
            Rule.of(new Pat.Con(Builtins.SOME, List.of(pattern(content)), type), some)),
        Origin.NONE);
  }
}
