package smltocoq.induction.hints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import smltocoq.coq.Goal;
import smltocoq.coq.Script;
import smltocoq.coq.Vernacular;
import smltocoq.induction.hints.Bench.Member;
import smltocoq.induction.steps.Outline;

/** The tactics that are worth trying on one goal, each as a plan that goes no further. */
final class Moves {
  private static final String CALLS = "SmlToCoq.Proving.Calls.";

  /** Starts the test that a call has only variables for arguments, as {@code funelim} likes. */
  private static final String ON_VARIABLES =
      "let rec plain t := lazymatch t with ?f ?x => plain f; first ["
          + " SmlToCoq.Proving.Induction.is_tuple_of_variables x | lazymatch type of x with"
          + " Type => idtac | Set => idtac | Eq _ => idtac | Inhabited _ => idtac end ]"
          + " | _ => idtac end in plain constr:(";

  private static final Pattern REPORT = Pattern.compile("(?s)@@(.*?)@@(.*?)@@");
  private static final Pattern REVERTING = Pattern.compile("(?s)revert ([^;]+); (.*)");
  private static final List<String> LIBRARY =
      List.of("In", "rev", "map", "filter", "forallb", "existsb", "fst", "snd", "negb");

  private final Bench bench;
  private final Script script;
  private final Goal goal;
  private final List<Member> context;

  /** A call of one of the program's functions, as Coq prints it. */
  private record Call(String function, String text) {}

  Moves(Bench bench, Script script) {
    this.bench = bench;
    this.script = script;
    this.goal = bench.goal(script);
    this.context = Bench.context(goal);
  }

  Goal goal() {
    return goal;
  }

  /** A variable that the next step would put back is not introduced in the first place. */
  static Plan introducing(List<String> names, Plan next) {
    Matcher reverting = REVERTING.matcher(next.tactic());
    List<String> back =
        reverting.matches() ? List.of(reverting.group(1).split(" ", -1)) : List.of();
    int kept = names.size() - back.size();
    if (back.isEmpty() || kept < 0 || !names.subList(kept, names.size()).equals(back)) {
      return introduction(names).then(List.of(next));
    }
    Plan induction = Plan.of(reverting.group(2), next.reason()).then(next.rest());
    return kept == 0
        ? induction
        : Plan.of(
            "intros " + String.join(" ", names.subList(0, kept)),
            "Introduce no more than this, so that the induction hypothesis will cover the rest.",
            induction);
  }

  /** The tactic with {@code simpl} for its {@code cbn}, if that gives the same goal. */
  static String withSimpl(Bench bench, Script script, String tactic) {
    String plain = tactic.replaceAll("cbn \\[[^]]*]", "simpl");
    return !plain.equals(tactic)
            && effect(bench, script, plain).equals(effect(bench, script, tactic))
        ? plain
        : tactic;
  }

  private static Optional<List<Object>> effect(Bench bench, Script script, String tactic) {
    return bench
        .attempt(script, tactic)
        .map(after -> List.of(after.goals(), bench.goal(after.script())));
  }

  private static Plan introduction(List<String> names) {
    return Plan.of(
        "intros " + String.join(" ", names),
        "This moves the variables and premises above the line, where tactics can use them.");
  }

  /** The names that {@code intros} would give. */
  List<String> introduced() {
    List<String> old = context.stream().map(Member::name).toList();
    return bench.attempt(script, "intros").stream()
        .flatMap(after -> Bench.context(bench.goal(after.script())).stream())
        .map(Member::name)
        .filter(name -> !old.contains(name))
        .toList();
  }

  /** Those that may end the proof. */
  List<Plan> closing() {
    List<Plan> moves = new ArrayList<>();
    // Coq may see a comparison as an equation, which is not why a student would believe it.
    if (goal.conclusion().matches("(?s).*\\s[<>]=?\\s.*")) {
      moves.add(Plan.of("lia", Outline.closing("lia")));
    }
    Stream.of("assumption", "reflexivity", "discriminate", "contradiction", "lia", "congruence")
        .filter(tactic -> moves.isEmpty() || !moves.get(0).tactic().equals(tactic))
        .forEach(tactic -> moves.add(Plan.of(tactic, Outline.closing(tactic))));
    if (text().matches("(?s).*(/\\\\|\\\\/|<->|~|: Prop).*")) {
      moves.add(Plan.of("tauto", Outline.closing("tauto")));
    }
    if (!context.isEmpty() && context.stream().allMatch(member -> member.type().equals("bool"))) {
      String names = String.join(", ", context.stream().map(Member::name).toList());
      moves.add(
          Plan.of(
              "destruct " + names + "; reflexivity", "A `bool` has two values, so try them all."));
    }
    if (context.isEmpty()) {
      moves.add(
          Plan.of("vm_compute; reflexivity", "There are no variables, so Coq can compute it."));
    }
    return moves;
  }

  /** Those that may end the proof, but take longer or explain less. */
  List<Plan> lastResorts() {
    List<Plan> moves = new ArrayList<>();
    if (text().matches("(?s).*\\s(\\*|/|mod)\\s.*")) {
      moves.add(Plan.of("nia", Outline.closing("nia")));
    }
    moves.add(Plan.of("eauto", Outline.closing("eauto")));
    if (text().matches("(?s).*(/\\\\|\\\\/|<->).*")) {
      moves.add(Plan.of("intuition congruence", "What is left follows by logic and equations."));
    }
    return moves;
  }

  /** A step that takes a connective apart, and loses nothing. */
  Optional<Plan> logical() {
    List<String> names = introduced();
    if (!names.isEmpty()) {
      return Optional.of(introduction(names));
    }
    for (Member member : context) {
      String name = member.name();
      if (has(member, "/\\", "_ /\\ _")) {
        String result = "destruct " + name + " as [<- " + name + "]";
        boolean ofCall = has(member, "=", "_ = ?r /\\ _", "is_var r");
        return Optional.of(
            ofCall && bench.attempt(script, result).isPresent()
                ? Plan.of(
                    result, "This puts the call in the place of its result, and keeps the rest.")
                : Plan.of(
                    "destruct %s as [%s %s]".formatted(name, name, fresh(name)),
                    "`" + name + "` says two things, and each is of more use alone."));
      } else if (has(member, "exists", "exists _, _")) {
        String witness = fresh(member.type().split("[^\\w']+", 3)[1]);
        return Optional.of(
            Plan.of(
                "destruct %s as [%s %s]".formatted(name, witness, name),
                "This names the value that exists by `" + name + "`."));
      }
    }
    return is("_ /\\ _")
        ? Optional.of(Plan.of("split", "The goal has two parts, to be proved one at a time."))
        : Optional.empty();
  }

  /** Steps that compute, of which any that changes the goal is progress. */
  List<Plan> computing() {
    List<Plan> moves = new ArrayList<>();
    for (boolean everywhere : List.of(false, true)) {
      String place = everywhere ? " in *" : "";
      Stream<String> words =
          calls(everywhere ? "some_call" : "some_call_in_goal", "idtac").stream()
              .map(Call::function);
      for (String function : words.distinct().toList()) {
        String name = function.substring(function.lastIndexOf('.') + 1);
        if (bench.canSimplify(script, name)) {
          moves.add(Plan.of("simp " + name + place, Outline.unfolding(List.of(function))));
        }
      }
      String shown = everywhere ? text() : goal.conclusion();
      Set<String> used = Vernacular.words(shown);
      List<String> library = new ArrayList<>(shown.contains("++") ? List.of("app") : List.of());
      LIBRARY.stream().filter(used::contains).forEach(library::add);
      if (!library.isEmpty()) {
        String tactic = "cbn [" + String.join(" ", library) + "]" + place;
        moves.add(Plan.of(tactic, Outline.unfolding(library)));
      }
    }
    return moves;
  }

  /** A split on an {@code if} or a {@code match}. */
  Optional<Plan> cases() {
    return text().matches("(?s).*\\b(if|match)\\b.*")
        ? Optional.of(
            Plan.of(
                "sml_case", "An `if` or a `match` is in the way, so take its cases one at a time."))
        : Optional.empty();
  }

  /** Steps that may help, or may lead nowhere. */
  List<Plan> guesses() {
    List<Plan> moves = new ArrayList<>();
    for (Member member : context) {
      String name = member.name();
      String fact =
          (name.startsWith("IH") ? "induction hypothesis `" : "hypothesis `") + name + "`";
      if (has(member, "\\/", "_ \\/ _")) {
        moves.add(
            Plan.of(
                "destruct %s as [%s | %s]".formatted(name, name, name),
                "`" + name + "` gives two possibilities, so take them one at a time."));
      } else if (member.type().matches("(?s).*(=|<->).*") && !name.startsWith("Heqcall")) {
        String rewrite = "rewrite " + name + (member.type().contains(" ->") ? " by lia" : "");
        moves.add(Plan.of(rewrite, "The " + fact + " says what a part of the goal comes to."));
      }
      if (member.type().matches("(?s)[A-Za-z].*(::|\\[).*") && isInductive("type of " + name)) {
        moves.add(
            Plan.of(
                "inversion_clear " + name,
                "`"
                    + name
                    + "` can only have come about in certain ways, and this says what they need."));
      }
      for (int value = 0; member.type().matches("(\\S+\\.)?Z") && value < 2; value++) {
        if (Vernacular.words(goal.conclusion()).contains(name) && goal.conclusion().contains("^")) {
          moves.add(
              Plan.of(
                  "replace %s with %d by lia".formatted(name, value),
                  "The hypotheses leave only this value for `" + name + "`."));
        }
      }
      if (member.type().matches("(?s)forall.*|.* ->.*")) {
        moves.add(Plan.of("apply " + name, "The " + fact + " concludes just what the goal says."));
      }
    }
    if (text().matches("(?s).*(\\?|&&|\\|\\||negb).* = (true|false).*")) {
      moves.add(Plan.of("sml_reflect", "This turns the boolean tests into what they mean."));
    }
    if (is("_ <-> _")) {
      moves.add(Plan.of("split", "An equivalence is proved one direction at a time."));
    } else if (is("_ \\/ _")) {
      moves.add(Plan.of("left", "It is the left side that holds here."));
      moves.add(Plan.of("right", "It is the right side that holds here."));
    } else if (is("~ _")) {
      moves.add(Plan.of("intros " + fresh("H"), "Assume the opposite, and find a contradiction."));
    } else if (is("exists _, _")) {
      Stream.concat(
              calls("some_call", "idtac").stream().map(Call::text),
              Stream.concat(context.stream().map(Member::name), Stream.of("0", "[]")))
          .forEach(
              term -> moves.add(Plan.of("exists " + term, "This value will do as the witness.")));
    } else if (is("?f _ _ = ?f _ _")) {
      moves.add(Plan.of("f_equal", "Both sides have the same shape, so compare their parts."));
    } else if (isInductive("match goal with |- ?G => G end")) {
      moves.add(Plan.of("constructor", "One of the rules of this predicate gives the goal."));
    } else if (goal.conclusion().contains("^")) {
      moves.add(
          Plan.of(
              "rewrite <- Z.pow_succ_r by lia",
              "`Z.pow_succ_r` says that one more factor adds one to the exponent."));
    }
    for (Call call : definitions()) {
      moves.add(
          Plan.of(
              "unfold " + call.function + " in *",
              "This shows what `" + call.function + "` means."));
    }
    return moves;
  }

  /** The inductions that the calls in the goal suggest, likeliest first. */
  List<Plan> inductions() {
    List<Call> calls = calls("some_call", CALLS + "is_recursive f");
    List<Plan> moves = new ArrayList<>();
    int mostCases = 0;
    for (Member member : context) {
      String name = member.name();
      Optional<Call> user =
          calls.stream()
              .filter(call -> Vernacular.words(call.text).contains(name))
              .min(Comparator.comparingInt(call -> call.text.length()));
      boolean suitable =
          Vernacular.words(goal.conclusion()).contains(name)
              && !member.type().matches("(?s)(\\S+\\.)?(Z|positive)|bool|Type|Set|Prop|.*->.*");
      int cases = suitable ? goalsAfter("induction " + name) : 0;
      if (cases > 1) {
        mostCases = Math.max(mostCases, cases);
        String pattern =
            member.type().startsWith("list ")
                ? " as [| %s %s %s]".formatted(element(), name, fresh("IH"))
                : "";
        moves.add(
            Plan.of(
                "induction " + name + pattern,
                user.map(call -> "`" + call.function + "` recurses on `")
                        .orElse("The goal depends on `")
                    + name
                    + "`, so follow it with an induction."));
      }
    }
    int ahead = 0;
    for (Call call : calls) {
      if (bench.holds(script, ON_VARIABLES + call.text + ")")) {
        // Clauses that look deeper than one constructor do not fit the cases of an induction.
        boolean finer = mostCases > 0 && goalsAfter("funelim " + call.text) > mostCases;
        moves.add(
            finer ? ahead++ : moves.size(),
            Plan.of(
                "funelim " + call.text,
                "This follows the recursion of `%s`, with a hypothesis for each recursive call."
                    .formatted(call.function)));
      }
    }
    return moves;
  }

  private int goalsAfter(String tactic) {
    return bench.attempt(script, tactic).map(Bench.After::goals).orElse(0);
  }

  /** The user's own predicates in the goal. */
  private List<Call> definitions() {
    return reported(
        ("try (match goal with |- context [?f] => is_const f; %sis_own f;"
                + " let T := type of f in lazymatch T with context [Prop] => idtac end;"
                + " idtac \"@@\" f \"@@\" f \"@@\"; fail end)")
            .formatted(CALLS));
  }

  private List<Call> calls(String finder, String test) {
    return reported(
        ("try (%1$s%2$s ltac:(fun call => let f := %1$shead_of call in %3$s;"
                + " idtac \"@@\" f \"@@\" call \"@@\"; fail))")
            .formatted(CALLS, finder, test));
  }

  private List<Call> reported(String tactic) {
    return REPORT
        .matcher(bench.printed(script, tactic))
        .results()
        .map(
            found ->
                new Call(
                    found.group(1).replaceAll("[\\s@()]", ""),
                    found.group(2).strip().replaceAll("\\s+", " ")))
        .distinct()
        .toList();
  }

  /**
   * Whether Ltac's expression for a proposition gives an inductive predicate, and no connective.
   */
  private boolean isInductive(String proposition) {
    return bench.holds(
        script,
        ("let P := %s in lazymatch type of P with Prop => idtac end; lazymatch P with"
                + " _ = _ => fail | _ /\\ _ => fail | _ \\/ _ => fail | exists _, _ => fail"
                + " | _ => let f := %shead_of P in is_ind f end")
            .formatted(proposition, CALLS));
  }

  private boolean is(String pattern) {
    return bench.holds(script, "lazymatch goal with |- " + pattern + " => idtac end");
  }

  private boolean has(Member member, String symbol, String pattern) {
    return has(member, symbol, pattern, "idtac");
  }

  /** The symbol spares a question to Coq where it is not in the text. */
  private boolean has(Member member, String symbol, String pattern, String test) {
    return member.type().contains(symbol)
        && bench.holds(
            script,
            "lazymatch type of %s with %s => %s end".formatted(member.name(), pattern, test));
  }

  private String element() {
    return Stream.of("x", "y", "z")
        .filter(name -> fresh(name).equals(name))
        .findFirst()
        .orElse(fresh("x"));
  }

  private String fresh(String stem) {
    List<String> taken = context.stream().map(Member::name).toList();
    String name = stem;
    for (int i = 0; taken.contains(name); i++) {
      name = stem + i;
    }
    return name;
  }

  private String text() {
    return String.join("\n", goal.hypotheses()) + "\n" + goal.conclusion();
  }
}
