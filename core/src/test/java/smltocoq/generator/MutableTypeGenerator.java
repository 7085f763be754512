package smltocoq.generator;

import static smltocoq.generator.GeneratedType.BOOL;
import static smltocoq.generator.GeneratedType.COUNT;
import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.UNIT;
import static smltocoq.generator.GeneratedType.arrow;
import static smltocoq.generator.GeneratedType.list;
import static smltocoq.generator.GeneratedType.option;
import static smltocoq.generator.GeneratedType.ref;
import static smltocoq.generator.GeneratedType.tuple;
import static smltocoq.generator.Phrase.atom;
import static smltocoq.generator.Phrase.call;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Declares mutable objects: linked data, closures over a cell, abstract types and the results of a
 * functor. Each has a fixed frame with generated code in it. The frames' own names are in none of
 * {@link NameGenerator}'s pools, so they hide nothing.
 */
final class MutableTypeGenerator {
  private final Generators tools;
  private final Dice dice;
  private final EffectGenerator effects;

  /** A second copy of a datatype's frame would hide the first one's functions. */
  private final List<Integer> unusedFrames = new ArrayList<>(List.of(0, 1, 2));

  MutableTypeGenerator(Generators tools, EffectGenerator effects) {
    this.tools = tools;
    this.dice = tools.dice;
    this.effects = effects;
  }

  List<GeneratedDeclaration> datatype(NamesInScope scope) {
    tools.note(Feature.CELL_IN_DATATYPE);
    return switch (unusedFrames.remove(dice.below(unusedFrames.size()))) {
      case 0 -> ring(scope);
      case 1 -> unionFind(scope);
      default -> tree(scope);
    };
  }

  private List<GeneratedDeclaration> ring(NamesInScope scope) {
    tools.note(Feature.CYCLE);
    GeneratedType node = hidden();
    GeneratedDeclaration type =
        new GeneratedDeclaration(
            """
            datatype 'a chain = End | Link of 'a * 'a chain ref
            fun tie (Link (_, onward), other) = onward := other
              | tie (End, _) = ()
            fun follow (Link (item, ref onward), steps) =
                  if steps <= 0 then [] else %s :: follow (onward, steps - 1)
              | follow (End, _) = []
            fun successor (Link (_, onward)) = !onward
              | successor End = End
            fun same (one : int chain, two) = one = two"""
                .formatted(hole(scope, "item").atomic()),
            scope.bindAll(
                List.of(
                    member("tie", tuple(node, node), UNIT),
                    member("follow", tuple(node, COUNT), list(INT)),
                    member("successor", node, node),
                    member("same", tuple(node, node), BOOL))));
    String last = tools.names.unique("tail rear");
    String first = tools.names.unique("head lead");
    return List.of(
        type,
        new GeneratedDeclaration(
            "val %1$s = Link (%3$s, ref End)\nval %2$s = Link (%4$s, ref %1$s)\nval () = tie (%1$s, %5$s)"
                .formatted(last, first, hole(scope), hole(scope), dice.oneOf(first, last)),
            EffectGenerator.bind(EffectGenerator.bind(type.scope(), last, node), first, node)));
  }

  private List<GeneratedDeclaration> unionFind(NamesInScope scope) {
    GeneratedType set = hidden();
    GeneratedDeclaration type =
        new GeneratedDeclaration(
            """
            datatype class = Root of int | Under of class ref
            fun singleton item = ref (Root item)
            fun root cell =
              case !cell of
                Root _ => cell
              | Under above => let val top = root above in cell := Under top; top end
            fun weight cell = case root cell of ref (Root item) => item | _ => ~1
            fun unite (one, two) =
              let val (upper, lower) = (root one, root two)
                  val item = weight upper + weight lower
              in upper <> lower andalso (lower := Under upper; upper := Root %s; true) end"""
                .formatted(hole(scope, "item").atomic()),
            scope.bindAll(
                List.of(
                    member("singleton", INT, set),
                    member("root", set, set),
                    member("weight", set, INT),
                    member("unite", tuple(set, set), BOOL))));
    return List.of(type, objects(type.scope(), set, () -> call("singleton", hole(scope))));
  }

  private List<GeneratedDeclaration> tree(NamesInScope scope) {
    GeneratedType tree = hidden();
    GeneratedDeclaration type =
        new GeneratedDeclaration(
            """
            datatype counted = Bare | Fork of {low : counted, hits : int ref, high : counted}
            fun graft (low, high) = Fork {low = low, hits = ref 0, high = high}
            fun touch Bare = 0
              | touch (Fork {low, hits, high}) = touch low + (%s; !hits) - touch high"""
                .formatted(
                    effects.statement(
                        EffectGenerator.bind(scope.withLoops(0), "hits", ref(INT)), 1)),
            scope.bindAll(
                List.of(member("graft", tuple(tree, tree), tree), member("touch", tree, INT))));
    return List.of(
        type,
        objects(
            type.scope(),
            tree,
            () ->
                atom(
                    dice.oneOf(
                        "graft (graft (Bare, Bare), Bare)",
                        "let val shared = graft (Bare, Bare) in graft (shared, shared) end"))));
  }

  List<GeneratedDeclaration> closures(NamesInScope scope) {
    tools.note(Feature.SHARED_BY_CLOSURES);
    String maker = tools.names.unique("account counter");
    NamesInScope inside = EffectGenerator.bind(scope.withLoops(0), "balance", ref(INT));
    boolean record = dice.percent(50);
    String functions =
        (record ? "{put = %s,\n      get = %s}" : "(%s,\n      %s)")
            .formatted(
                "fn amount => " + effects.statement(inside.bind("amount", INT), 1).closed(),
                "fn () => "
                    + effects
                        .small(INT, inside, 1)
                        .infix("+", atom("balance").read())
                        .modulo(1009));
    List<GeneratedDeclaration> declarations = new ArrayList<>();
    declarations.add(
        new GeneratedDeclaration(
            "fun %s (opening : int) =\n  let val balance = ref opening\n  in %s end"
                .formatted(maker, functions.replace("fn amount", "fn (amount : int)")),
            scope));
    NamesInScope next = scope;
    for (int left = dice.between(1, 2); left > 0; left--) {
      String name = tools.names.unique("mine yours ours");
      boolean whole = dice.percent(50);
      String put = whole ? "(#%s %s)".formatted(record ? "put" : "1", name) : name + "Put";
      String get = whole ? "(#%s %s)".formatted(record ? "get" : "2", name) : name + "Get";
      String pattern =
          whole ? name : (record ? "{put = %s, get = %s}" : "(%s, %s)").formatted(put, get);
      next = next.bindAll(List.of(member(put, INT, UNIT), member(get, UNIT, INT)));
      declarations.add(
          new GeneratedDeclaration("val " + pattern + " = " + call(maker, hole(scope)), next));
    }
    return declarations;
  }

  List<GeneratedDeclaration> abstractStack(NamesInScope scope) {
    tools.note(Feature.STATE_BEHIND_SIGNATURE);
    String name = tools.names.module();
    String signature = tools.names.signature();
    GeneratedType element = effects.plain();
    GeneratedType stack = hidden();
    String body =
        dice.oneOf(
            """
              type 'a pile = 'a list ref
              fun new () = ref []
              fun push (pile, item) = pile := item :: !pile
              fun pop (ref []) = NONE
                | pop (pile as ref (item :: more)) = (pile := more; SOME item)
              fun depth pile = List.length (!pile)
            """,
            """
              datatype 'a pile = Pile of {slots : 'a option array, used : int ref}
              fun new () = Pile {slots = Array.array (3, NONE), used = ref 0}
              fun push (Pile {slots, used}, item) =
                (Array.update (slots, !used mod 3, SOME item); used := !used + 1)
              fun pop (Pile {used = ref 0, ...}) = NONE
                | pop (Pile {slots, used}) = (used := !used - 1; Array.sub (slots, !used mod 3))
              fun depth (Pile {used, ...}) = !used
            """);
    GeneratedDeclaration type =
        new GeneratedDeclaration(
            """
            signature %1$s = sig
              type 'a pile
              val new : unit -> 'a pile
              val push : 'a pile * 'a -> unit
              val pop : 'a pile -> 'a option
              val depth : 'a pile -> int
            end
            structure %2$s %3$s %1$s = struct
            %4$send"""
                .formatted(signature, name, dice.oneOf(":", ":>"), body),
            scope.bindAll(
                List.of(
                    member(name + ".depth", stack, INT),
                    member(name + ".pop", stack, option(element)),
                    member(name + ".push", tuple(stack, element), UNIT))));
    return List.of(
        type,
        objects(
            type.scope(),
            stack,
            () -> call(name + ".new").typed("(" + scope.write(element) + ") " + name + ".pile")));
  }

  /** Each application has a cell of its own, and an argument may have state too. */
  List<GeneratedDeclaration> functor(NamesInScope scope) {
    tools.note(Feature.STATE_IN_FUNCTOR);
    String functor = tools.names.unique("Counting");
    boolean ownsCell = dice.percent(75);
    NamesInScope parameter =
        scope.withLoops(0).bind("Source.start", INT).bind(member("Source.draw", INT, INT));
    NamesInScope inside = ownsCell ? EffectGenerator.bind(parameter, "tally", ref(INT)) : parameter;
    String signature = "sig val start : int val draw : int -> int end";
    List<GeneratedDeclaration> declarations = new ArrayList<>();
    declarations.add(
        new GeneratedDeclaration(
            """
            functor %s (Source : %s)%s = struct
              %sval start = %s
              fun draw (item : int) = (%s; (Source.draw item + %s) mod 1009)
            end"""
                .formatted(
                    functor,
                    signature,
                    dice.oneOf("", " : " + signature, " :> " + signature),
                    ownsCell ? "val tally = ref Source.start\n  " : "",
                    effects.small(INT, inside, 1),
                    effects.statement(inside.bind("item", INT), 1),
                    effects.summary(inside).atomic()),
            scope));
    NamesInScope next = scope;
    String previous = "";
    for (int left = dice.between(1, 2); left > 0; left--) {
      String name = tools.names.module();
      boolean counts = !ownsCell || dice.percent(30);
      String argument =
          !previous.isEmpty() && dice.percent(40)
              ? previous
              : "struct\n  val start = %s\n  %s\nend"
                  .formatted(
                      hole(scope),
                      counts
                          ? "val drawn = ref 0\n  fun draw item = (drawn := !drawn + 1; item + !drawn)"
                          : "fun draw (item : int) = " + hole(scope, "item"));
      next = next.bind(name + ".start", INT).bind(member(name + ".draw", INT, INT));
      declarations.add(
          new GeneratedDeclaration(
              "structure %s = %s (%s)".formatted(name, functor, argument), next));
      previous = name;
    }
    return declarations;
  }

  /** Two or three top-level values of the type; a later one may be an alias of the first. */
  private GeneratedDeclaration objects(
      NamesInScope scope, GeneratedType type, Supplier<Phrase> maker) {
    GeneratedDeclaration all = new GeneratedDeclaration("", scope);
    List<String> names = dice.some(2, 3, () -> tools.names.unique("alpha beta gamma delta"));
    for (String name : names) {
      Phrase value = !all.text().isEmpty() && dice.percent(25) ? atom(names.get(0)) : maker.get();
      all =
          all.then(
              new GeneratedDeclaration(
                  "val " + name + " = " + value, EffectGenerator.bind(all.scope(), name, type)));
    }
    return all;
  }

  private Phrase hole(NamesInScope scope) {
    return effects.small(INT, scope.withLoops(0), dice.below(2));
  }

  /** An int that depends on a variable of the frame. */
  private Phrase hole(NamesInScope scope, String variable) {
    return atom(variable).infix("+", hole(scope)).modulo(1009);
  }

  /** A type whose values the generated code passes around, but never takes apart. */
  private GeneratedType hidden() {
    return GeneratedType.opaque(dice.stamp(), false, List.of());
  }

  private static ValueInScope member(String name, GeneratedType from, GeneratedType to) {
    return EffectGenerator.function(name, arrow(from, to), 0, false);
  }
}
