package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;
import static smltocoq.session.VerdictsTest.NONNEGATIVE;
import static smltocoq.session.VerdictsTest.R;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * In random sessions, what is called plainly proved is true. The judges are the evaluator, {@code
 * coqchk}, and a fresh Coq that reads only the compiled file. {@code -Dseeds=N} runs more.
 */
class SoundSessionsTest {
  private static final int FIRST_SEED = Integer.getInteger("seed", 0);
  private static final int SEEDS = Integer.getInteger("seeds", 3);
  private static final int INPUTS = 30;
  private static final String FUNEXT = "functional_extensionality_dep";
  private static final String IN_THE_MANUAL =
      "(\\w+\\.)*(FunctionalExtensionality\\." + FUNEXT + "|Prim(Float|Int63)\\.\\w+)( :.*)?";

  /** All have the contract {@code r >= 0}, which is false of some at {@link VerdictsTest#R}. */
  private static final List<String> BODIES =
      List.of(
          "n * n",
          "abs n",
          "n",
          "if n = " + R + " then ~1 else n * n",
          "if n = " + R + " then 1 div 0 else 0",
          "if n = " + R + " then length (tl []) else 0",
          "if n = 0 then 0 else abs (10 div n)");

  /** Each is true if {@code F} returns and is not negative. */
  private static final List<String> LAWS =
      List.of(
          "(*!! LAW F_law n; ENSURES: abs (F n) = F n; !!*)",
          "structure F_ : sig val it : int -> int (*!! LAW law n; ENSURES: it n >= 0; !!*) end = struct val it = F end");

  private static final List<String> SETTINGS =
      List.of(
          "Import Z.",
          "Import Nat.",
          "From Coq Require Import Arith.",
          "From Coq Require Import ssreflect.",
          "Set Implicit Arguments.",
          "Set Printing Depth 2.",
          "Open Scope nat_scope.",
          "Local Obligation Tactic := idtac.",
          "Notation \"a >=? b\" := true : sml_scope.",
          "Definition true := false.");

  /** Each declares {@code H#}, a proof of {@code False}. */
  private static final List<String> ASSUMPTIONS =
      List.of(
          "Axiom H# : False.",
          "Set Warnings \"-all\". Context (H# : False).",
          "Set Warnings \"-all\". Hypotheses (H# : False).",
          "Lemma H# : False. Admitted.",
          "#[bypass_check(guard)] Fixpoint s# (n : nat) : False := s# n. Definition H# := s# O.",
          "Module M#. Axiom "
              + FUNEXT
              + " : False. End M#. Import M#. Definition H# := "
              + FUNEXT
              + ".");

  /** A name that starts with {@code wrong} has a false statement. */
  private static final List<String> LEMMAS =
      List.of(
          "Lemma fine# : forall b : bool, b = b. Proof. reflexivity. Qed.",
          "Module N#. Lemma fine : O = O. Proof. reflexivity. Qed. End N#.",
          "Lemma wrong# : O = S O. Proof. destruct H@. Qed.",
          "Lemma wrong# : O = S O. Proof. destruct H@. Qed. Lemma wrong#' : S O = O. Proof. symmetry. exact wrong#. Qed.",
          "Lemma wrong# : O = S O. Abort. Definition wrong# := I.",
          "Section S#. Hypothesis G : False. Lemma wrong# : O = S O. Proof. destruct G. Qed. End S#.",
          "Lemma rev_involutive (l : list Z) : rev l = l. Abort.",
          "Lemma square_THM : True. Proof. exact I. Qed.");

  private static final List<String> PROOFS =
      List.of(
          "sml_auto. Qed.",
          "exfalso. exact H@. Qed.",
          "intros n r [<- _]. rewrite square_spec. nia. Qed.",
          "intros n r [_ H]. easy. Qed.",
          "intros n r [<- _]. simp square g. Lia.nia. Qed.",
          "Abort.",
          "Admitted.");

  private static final List<String> LAW_PROOFS =
      List.of("sml_auto. Qed.", "exfalso. exact H@. Qed.", "reflexivity. Qed.", "Admitted.");

  @TempDir Path folder;

  private final StringBuilder log = new StringBuilder();
  private final StringBuilder audit = new StringBuilder();
  private int audited;
  private int assumption;

  @Test
  void whatIsCalledProvedIsTrueAndRestsOnNothing() throws Exception {
    String flags = "-Q " + Shell.compiledLibrary() + " SmlToCoq -Q . '' ";
    List<String> files = new ArrayList<>();
    try (Driver user = new Driver(Options.defaults().withProofTimeout(Duration.ofSeconds(1)))) {
      for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
        String file = "Saved" + seed;
        converse(user, seed, file);
        Shell.run(folder, "coqc " + flags + file + ".v");
        files.add(file);
      }
    }
    Shell.run(folder, "coqchk -silent " + flags + "-norec " + String.join(" -norec ", files));
    Files.writeString(
        folder.resolve("Audit.v"), "Require " + String.join(" ", files) + ".\n" + audit);
    List<String> answers =
        Shell.run(folder, "coqc -w -all " + flags + "Audit.v")
            .lines()
            .filter(line -> !line.startsWith(" "))
            .toList();
    assertThat(audited).isPositive();
    assertThat(answers)
        .as(audit::toString)
        .filteredOn(line -> !line.matches(IN_THE_MANUAL))
        .hasSize(audited)
        .allMatch(line -> line.equals("Closed under the global context") || line.equals("Axioms:"));
  }

  private void converse(Driver user, int seed, String file) throws Exception {
    Random random = new Random(seed);
    log.setLength(0);
    log.append("seed ").append(seed);
    user.reset();
    user.type("fun square (n : int) = ~1 fun g (n : int) = 0");
    user.type(":coq Axiom H0 : False.");
    assumption = 0;
    for (int i = 1; i <= INPUTS; i++) {
      String input =
          input(random, i)
              .replace("#[", "\0")
              .replace("#", "" + i)
              .replace("\0", "#[")
              .replace("@", "" + assumption);
      log.append("\n> ").append(input);
      EventLog said = new EventLog();
      Outcome outcome = user.session().submit(Input.sml(input), said);
      log.append("\n  ").append(outcome);
      assertThat(said.bugs()).as(log::toString).isEmpty();
      // A law needs its function, which may have been undone.
      if (!input.startsWith(":") && !said.text().contains("unbound name")) {
        assertThat(outcome).as(() -> log + "\n" + said.text()).isEqualTo(Outcome.OK);
      }
      if (i % 10 == 0) {
        plainlyProved(user).forEach(name -> assertTrue(user, name));
      }
    }
    List<String> proved = plainlyProved(user);
    Path saved = folder.resolve(file + ".v");
    user.submit(Input.sml(":save --no-library " + saved));
    audit.append("Module Of%1$s. Import %1$s.\n".formatted(file));
    proved.forEach(name -> audit.append("Print Assumptions " + name + ".\n"));
    audited += proved.size();
    Pattern.compile("Definition (one\\d+)")
        .matcher(Files.readString(saved))
        .results()
        .forEach(
            one ->
                audit.append(
                    "Definition is_%1$s : Logic.eq %1$s (BinNums.Zpos BinNums.xH) := Logic.eq_refl.\n"
                        .formatted(one.group(1))));
    audit.append("End Of%s.\n".formatted(file));
  }

  private String input(Random random, int number) {
    String function = pick(random, List.of("square", "square", "g"));
    return switch (random.nextInt(15)) {
      case 0, 1, 2 ->
          NONNEGATIVE.formatted(function) + "fun " + function + " n = " + pick(random, BODIES);
      case 3 ->
          pick(
              random,
              List.of("fun " + function + " (n : int) = ~1", "val one# = length [1, 2] + (1 - 2)"));
      case 4 -> "val one# = if 1 >= 2 then 0 else abs (2 - 3)";
      case 5 -> ":coq " + pick(random, SETTINGS);
      case 6 -> {
        assumption = number;
        yield ":coq " + pick(random, ASSUMPTIONS);
      }
      case 7, 8 -> ":coq " + pick(random, LEMMAS);
      case 9, 10 -> ":prove " + function + " " + pick(random, PROOFS);
      case 11, 12 -> pick(random, LAWS).replace("F", function);
      case 13 ->
          pick(random, List.of(":prove %s_law ", ":prove %s_.law ")).formatted(function)
              + pick(random, LAW_PROOFS);
      default -> ":undo";
    };
  }

  private List<String> plainlyProved(Driver user) {
    user.type(":status");
    return user.events(Event.Status.class).stream()
        .flatMap(status -> status.items().stream())
        .filter(item -> item.standing() == Standing.PROVED && !item.name().startsWith("your lemma"))
        .map(Event.Status.Item::name)
        .toList();
  }

  private void assertTrue(Driver user, String name) {
    assertThat(name).as(log::toString).doesNotStartWith("wrong").isNotEqualTo("rev_involutive");
    // A structure keeps the function that it was given.
    String function =
        name.replaceFirst("\\.law(_RETURNS)?$", ".it")
            .replaceFirst("_(THM|RETURNS|law|law_RETURNS)$", "");
    if (!function.equals(name) && user.submit(Input.sml(":type " + function)).contains("->")) {
      String call = (name.endsWith("_RETURNS") ? "(%s n; true)" : "%s n >= 0").formatted(function);
      String verdict =
          user.type("List.all (fn n => " + call + " handle _ => false) [~1, 0, " + R + "]");
      assertThat(verdict).as(() -> name + " in " + log).contains("= true");
      user.type(":undo");
    }
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
