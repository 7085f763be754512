package smltocoq.session.proof;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import smltocoq.coq.Prover;
import smltocoq.coq.Reply;
import smltocoq.coq.Script;
import smltocoq.coq.Vernacular;
import smltocoq.induction.hints.Clauses;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Document;
import smltocoq.session.document.Draft;

/**
 * Stops a {@code simp} or an {@code autorewrite} that would never end. Time only raises the doubt.
 * A sentence is stopped if one of the clauses rewrites its own right side again and again, and does
 * so in the goal that the tactic meets. Any other runs for as long as it takes.
 */
final class EndlessRewrites {
  private static final Duration DOUBT = Duration.ofMillis(300);
  private static final String MARK = "endless_rewrite_by";

  private static final String NAME =
      "(?!(?:in|using)\\b)[\\p{L}_][\\w']*+(?:\\.[\\p{L}_][\\w']*+)*+";
  private static final Pattern TACTIC =
      Pattern.compile(
          "(?<![\\w'.])(?:simp|autorewrite\\*?\\s+with)((?:\\s+(?!else\\b|then\\b)"
              + NAME
              + ")+)(\\s+in\\s(?:\\s*(?:[,*]|\\|-|(?!else\\b|then\\b)"
              + NAME
              + "))+)?(\\s+using\\s+[\\w']+)?");

  private final CoqLink coq;
  private final Script script;
  private final String sentence;

  /** The definitions of the user's tactics that rewrite so, and that the sentence may call. */
  private final List<String> tactics = new ArrayList<>();

  /** The equation of the clause that is the cause. */
  private String endless = "";

  EndlessRewrites(CoqLink coq, Document document, Draft draft, String sentence) {
    this.coq = coq;
    this.script = draft.script();
    this.sentence = sentence;
    if (draft.proof() == null) {
      return;
    }
    List<String> definitions =
        Stream.concat(
                document.written().stream().flatMap(entry -> entry.passages().stream()),
                draft.passages().stream())
            .flatMap(passage -> passage.sentences().stream())
            .filter(each -> each.contains("Ltac") && Vernacular.command(each).equals("Ltac"))
            .toList();
    Set<String> called = new HashSet<>(Vernacular.words(sentence));
    for (int i = definitions.size() - 1; i >= 0; i--) {
      String definition = definitions.get(i);
      if (Vernacular.declared(definition).stream().anyMatch(called::contains)) {
        called.addAll(Vernacular.words(definition));
        if (!uses(definition).isEmpty()) {
          tactics.add(0, definition);
        }
      }
    }
  }

  /** Runs the sentence. Empty if it would not end. */
  Optional<Prover.Result> run(Duration limit) {
    if (!Vernacular.isProofStep(sentence) || (tactics.isEmpty() && uses(sentence).isEmpty())) {
      return Optional.of(coq.prover().run(script, sentence, limit));
    }
    Prover.Result result = coq.prover().run(script, sentence, DOUBT);
    Reply.Failure failure = result.reply().failure();
    if (failure == null || !failure.slow()) {
      return Optional.of(result);
    }
    return isEndless(limit)
        ? Optional.empty()
        : Optional.of(coq.prover().run(script, sentence, limit));
  }

  String message() {
    return "this would never end: a clause of "
        + function(endless)
        + " matches its own recursive call";
  }

  String[] advice() {
    return new String[] {
      "use funelim (" + function(endless) + " ...), which gives a goal for each clause",
      "or unfold one call with rewrite " + endless
    };
  }

  private static String function(String equation) {
    return equation.replaceFirst("_equation_\\d+$", "");
  }

  private static List<String> ofItsFunction(String equation, List<String> all) {
    return all.stream().filter(each -> function(each).equals(function(equation))).toList();
  }

  private boolean isEndless(Duration limit) {
    Script probing = script;
    boolean suspect = false;
    for (String definition : tactics) {
      String guarded = guarded(definition);
      suspect |= guarded.contains(MARK);
      probing =
          coq.prover().run(probing, guarded.replaceFirst(":?:=", "::="), coq.limit()).script();
    }
    String guarded = guarded(sentence);
    if (!suspect && !guarded.contains(MARK)) {
      return false;
    }
    Reply.Failure failure = coq.prover().run(probing, guarded, limit).reply().failure();
    Matcher cause =
        Pattern.compile(MARK + "\\s+(" + NAME + ")")
            .matcher(failure == null ? "" : failure.message());
    endless = cause.find() ? cause.group(1) : "";
    return !endless.isEmpty();
  }

  private static List<MatchResult> uses(String text) {
    return text.contains("simp") || text.contains("autorewrite")
        ? TACTIC.matcher(text).results().toList()
        : List.of();
  }

  /** The text in which each rewriting that would not end fails instead, beyond any {@code try}. */
  private String guarded(String text) {
    StringBuilder guarded = new StringBuilder();
    int copied = 0;
    for (MatchResult use : uses(text)) {
      guarded.append(text, copied, use.start()).append(guarded(use));
      copied = use.end();
    }
    return guarded.append(text.substring(copied)).toString();
  }

  private String guarded(MatchResult use) {
    Clauses clauses = new Clauses(coq.prover(), script, coq.limit());
    List<String> functions = List.of(use.group(1).strip().split("\\s+", -1));
    List<String> all = functions.stream().flatMap(each -> clauses.of(each).stream()).toList();
    String place = use.group(2) == null ? "" : use.group(2);
    List<String> repeating = all.stream().filter(clause -> clauses.repeats(clause, all)).toList();
    if (repeating.isEmpty()) {
      return use.group();
    }
    // A function that only calls an endless one repeats too, but not by its own clauses.
    String cause =
        repeating.stream()
            .filter(
                clause ->
                    repeating.size() > 1
                        && clauses.repeats(clause, ofItsFunction(clause, repeating)))
            .findFirst()
            .orElse(repeating.get(0));
    List<String> others = all.stream().filter(clause -> !repeating.contains(clause)).toList();
    String prepare =
        others.isEmpty()
            ? ""
            : "do " + 4 * Clauses.ENDLESS + " try " + Clauses.step(others, place) + "; ";
    return "(tryif assert_succeeds (%sdo %d %s) then fail 999 \"%s %s\" else %s)"
        .formatted(
            prepare, Clauses.ENDLESS, Clauses.step(repeating, place), MARK, cause, use.group());
  }
}
