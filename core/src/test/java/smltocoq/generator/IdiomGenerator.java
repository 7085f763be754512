package smltocoq.generator;

import static smltocoq.generator.GeneratedType.BOOL;
import static smltocoq.generator.GeneratedType.INT;

import java.util.List;

/**
 * Builds statements around a fixed frame: common algorithms, the wider Basis, and functions as
 * values. A frame gives an int, which the statement then uses. Its own names are in none of {@link
 * NameGenerator}'s pools.
 */
final class IdiomGenerator {
  /** {@code %1$s} and {@code %2$s} are small natural numbers, and {@code %3$s} a statement. */
  private static final List<String> LOOPS =
      List.of(
          """
          let val low = ref %1$s val high = ref (%2$s + 6) val hit = ref false
          in while !low < !high andalso not (!hit) do
               let val item = (!low + !high) div 2
               in %3$s;
                  if item = 4 then hit := true
                  else if item < 4 then low := item + 1 else high := item
               end;
             !low + 10 * !high
          end""",
          """
          let val one = ref (%1$s + 9) val two = ref %2$s
          in while !two <> 0 do
               let val item = !one mod !two in %3$s; one := !two; two := item end;
             !one
          end""",
          """
          let val row = Array.fromList [%1$s, 3, %2$s]
              val moved = ref true
              fun trade (one, two) =
                let val item = Array.sub (row, one)
                in Array.update (row, one, Array.sub (row, two)); Array.update (row, two, item); %3$s
                end
              fun pass place =
                if place >= Array.length row then ()
                else (if Array.sub (row, place - 1) > Array.sub (row, place)
                      then (trade (place - 1, place); moved := true) else ();
                      pass (place + 1))
          in while !moved do (moved := false; pass 1); Array.sub (row, 0) + 7 * Array.sub (row, 2)
          end""",
          """
          let val grid = Array2.tabulate Array2.RowMajor (2, 3, fn (one, two) => one + two * %1$s)
          in Array2.update (grid, 1, %2$s mod 3, 9);
             Array2.modifyi Array2.ColMajor (fn (one, _, item) => (%3$s; item + one))
               {base = grid, row = 0, col = 1, nrows = NONE, ncols = SOME 2};
             Array2.fold Array2.RowMajor (fn (item, total) => total * 2 + item) 0 grid
          end""",
          """
          let val row = Array.tabulate (6, fn item => item * %1$s)
              val part = ArraySlice.slice (row, %2$s mod 3, SOME 3)
          in ArraySlice.modify (fn item => (%3$s; item + 1)) part;
             ArraySlice.copy {src = part, dst = row, di = 1};
             Array.foldl (fn (item, total) => total * 2 + item) (ArraySlice.sub (part, 1)) row
          end""",
          """
          let val letters = CharArray.array (3, #"a")
              val place = ref 0
          in String.translate (fn letter =>
               let val item = ord letter
               in CharArray.update (letters, (!place + %1$s) mod 3, letter);
                  place := !place + %2$s; %3$s; ""
               end) "xyz";
             CharVector.foldl (fn (letter, total) => total * 2 + ord letter) 0 (CharArray.vector letters)
          end""");

  /** Here {@code %3$s} is a function from int to int. */
  private static final List<String> FUNCTIONS =
      List.of(
          "let fun twice change item = change (change item) in twice (%3$s) %1$s + %2$s end",
          "((%3$s) o (fn item => item + %1$s)) %2$s",
          "List.foldl (fn (change, item) => change item) %1$s [%3$s, fn item => item + %2$s]",
          "let fun stage change one = let val kept = change one in fn two => kept + change two end"
              + " val later = stage (%3$s) %1$s in later %2$s - later 1 end",
          """
          let datatype flow = More of int * (unit -> flow)
              val change = %3$s
              fun from item = More (change item, fn () => from (item + 1))
              val More (one, later) = from %1$s
              val More (two, _) = later ()
          in one - two + %2$s end""",
          """
          let val tally = ref %1$s
              val change = %3$s
              val hooks = {add = fn item => tally := !tally + change item, total = fn () => !tally}
          in #add hooks %2$s; #add hooks 1; #total hooks () end""");

  /** Here {@code %3$s} is a statement, and {@code %4$s} a test. */
  private static final List<String> EXITS =
      List.of(
          """
          let exception Done of int
              val place = ref %1$s
          in (while !place < 6 do
                let val item = !place
                in %3$s; if %4$s then raise Done (item + %2$s) else place := item + 1 end;
              0)
             handle Done item => item * 10 + !place
          end""",
          """
          let exception Holding of int ref
              val item = %2$s
              val tally = ref %1$s
          in ((%3$s; if %4$s then raise Holding tally else ())
              handle Holding cell => cell := !cell + 5);
             !tally
          end""",
          """
          let val row = Array.array (4, %1$s)
          in (Array.modifyi (fn (item, old) => (%3$s; if %4$s then raise Domain else old + item + %2$s)) row
              handle Domain => ());
             Array.foldl (fn (item, total) => total * 2 + item) 0 row
          end""");

  private final Generators tools;
  private final EffectGenerator effects;

  IdiomGenerator(Generators tools, EffectGenerator effects) {
    this.tools = tools;
    this.effects = effects;
  }

  /** An int, for a scope that is inside the frame's loop. */
  Phrase any(NamesInScope scope) {
    Dice dice = tools.dice;
    NamesInScope inside = scope.withLoops(0).bind("item", INT);
    String one = natural(scope);
    String two = natural(scope);
    if (dice.percent(35)) {
      tools.note(Feature.WRITING_CLOSURE);
      Phrase body =
          Phrase.sequence(List.of(effects.statement(inside, 0), effects.small(INT, inside, 0)));
      return framed(dice.pick(FUNCTIONS).formatted(one, two, "fn (item : int) => " + body));
    }
    String statement = effects.statement(inside, dice.below(2)).closed();
    if (tools.exceptions && dice.percent(40)) {
      tools.note(Feature.EXIT_FROM_LOOP);
      return framed(dice.pick(EXITS).formatted(one, two, statement, effects.of(BOOL, inside, 0)));
    }
    tools.note(Feature.ALGORITHM);
    return framed(dice.pick(LOOPS).formatted(one, two, statement));
  }

  private String natural(NamesInScope scope) {
    return effects.of(INT, scope, 0).modulo(5).atomic();
  }

  private static Phrase framed(String text) {
    return Phrase.open(text).modulo(1009);
  }
}
