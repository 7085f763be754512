package smltocoq.session.commands;

import java.util.Arrays;
import java.util.List;
import smltocoq.session.Event;

/** Answers {@code :help}: a list of the commands, or examples of one. */
final class Help {
  private Help() {}

  static Event answer(Request request) {
    String word = request.word().replaceFirst("^[:%]+", "");
    if (word.isEmpty()) {
      return new Event.Table(
          "Type SML to see its Gallina. Commands (in a notebook, also spelt %name):",
          Arrays.stream(SessionCommand.values())
              .map(command -> List.of(withoutOptions(command.usage()), command.purpose()))
              .toList());
    }
    SessionCommand command = Request.abbreviated(word, request.required());
    return new Event.Table(
        command.usage(),
        examples(command).lines().map(line -> List.of(line.split(" {2,}", 2))).toList());
  }

  private static String withoutOptions(String usage) {
    return usage.replaceAll(" \\[(?:--[^]]*|[^A-Z\\]]*)]", "");
  }

  /** A line for each example: what to type, a gap, and what it does. */
  private static String examples(SessionCommand command) {
    return switch (command) {
      case COQ ->
          """
          :coq Compute f 3.        have Coq evaluate the Gallina
          :coq Lemma l : f 0 = 1.  start a proof; the prompt stays in Coq until Qed.
          :coq                     stay in Coq until :sml
          """;
      case SML ->
          """
          :sml val x = 1  run SML, even in the middle of a proof
          :sml            go back to SML; :coq returns to an open proof
          """;
      case TYPE -> ":type map size  the type; nothing is evaluated";
      case STEP ->
          """
          :step sum [4, 5]         each rewriting; the part that goes next is marked
          :step --steps 500 fib 9  more than the usual 60 steps
          :step --from 60 fib 9    go on from where a trace was cut
          :step --refuted f        the counterexample to f's contract, or to a law
          """;
      case DRAW ->
          """
          :draw insert (3, t)  evaluate the expression and draw its value; nothing is bound
          :draw (a, b)         two values in one picture; an arrow shows a ref that they share
          """;
      case SHOW ->
          """
          :show f        the type, SML and Gallina of f, and what is proved of it
          :show          the Gallina of the whole session
          :show --all t  also what is derived: instances and induction principles
          """;
      case EXPLAIN ->
          """
          :explain    each rule that translated the last input, and why Coq needs it
          :explain f  the same for the declaration of f
          """;
      case CONTEXT ->
          """
          :context records  the Coq record for each set of labels
          :context modules  the structures, signatures and functors
          :context infix    the notation for each infix function
          """;
      case TEST ->
          """
          (!! f x ==> y; ENSURES: y > x; !!)    a contract, written before fun f
          (!! LAW l x; ENSURES: f x = g x; !!)  a law, written after f and g
          :test f                               try it on many more inputs
          :test                                 in a proof, try the goal under its hypotheses
          """;
      case AUTO ->
          """
          :auto f  search for a proof, using your lemmas and the proved laws
          :show f  print the proof that was found, with its helper lemmas
          """;
      case PROVE ->
          """
          :prove f   show the goal of f's contract, or of its DECREASES clause
          sml_auto.  try the automatic tactic
          simp f.    rewrite calls of f by its clauses
          Qed.       finish; the proof takes the place of Admitted
          Abort.     give up
          """;
      case HINT ->
          """
          :hint  in a proof, a next step and why; or the lemma that is missing, or a counterexample
          :hint  asked again, the next few steps, and then the whole proof
          """;
      case STATUS ->
          ":status  each theorem, and each declaration that is refused or has no induction principle";
      case LOAD ->
          """
          :load sort.sml    the same as use "sort.sml";
          :load sources.cm  the same as CM.make "sources.cm"; an .mlb file will do too
          :load proofs.v    send the file to Coq
          """;
      case SAVE ->
          """
          :save work.v               one file that plain coqc compiles
          :save --no-library work.v  a short one, which needs smltocoq coq-flags
          :save work.sml             the SML alone
          :save work.ipynb           a notebook
          :save work/                a folder to build with coq_makefile
          :save --force work.v       replace a file without asking
          """;
      case DIALECT ->
          """
          :dialect smlnj     accept or-patterns and SML/NJ's other extensions; int has 63 bits
          :dialect standard  go back to Standard ML '97; what is declared stays as it is
          :dialect           say which it is
          """;
      case UNDO -> ":undo  take back the last input, in SML and in Coq; writes to refs stay";
      case RESET -> ":reset  forget the whole session; :undo brings it back";
      case HELP -> ":help save  examples of :save";
      case QUIT -> ":quit  leave, as Ctrl-D does; smltocoq --resume brings the session back";
    };
  }
}
