package smltocoq.coq;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Asks Coq's kernel what a constant rests on. The user controls how Coq prints, so the question
 * sets that itself, each name is traced to its full path, and a line that cannot be read counts as
 * an assumption.
 */
public final class Assumptions {
  /** Stands in the list where Coq gave no answer that we can read. */
  public static final Assumption UNREADABLE =
      new Assumption("something that Coq would not show", Kind.AXIOM);

  /** The start of the full name of all that is declared in a session. */
  public static final String SESSION = "Top.";

  private static final Assumption SKIPPED_CHECK =
      new Assumption("a check of Coq's that may have been off", Kind.AXIOM);
  private static final List<String> PLAIN_PRINTING =
      List.of("Set Printing All.", "Set Printing Depth 1000.", "Set Printing Width 100000.");
  private static final String NONE = "Closed under the global context";

  /** Headings, the rest of an entry's type, and the place where an axiom was used. */
  private static final Pattern NO_ENTRY =
      Pattern.compile("Axioms:|Section Variables:|Theory:|[\\s:].*|used in .*|");

  private static final Pattern ENTRY = Pattern.compile("(\\S+)( :.*)?");
  private static final Pattern UNCHECKED = Pattern.compile("(\\S+) (is assumed|relies on) .*");
  private static final Pattern LOCATED = Pattern.compile("(Constant|Variable) (\\S+).*");

  /** Coq's primitive floats and integers, and the one axiom that Equations' own lemmas use. */
  private static final Pattern TRUSTED =
      Pattern.compile(
          "(Coq|Stdlib|Corelib)\\.(Logic\\.FunctionalExtensionality\\.functional_extensionality_dep"
              + "|Floats\\.(PrimFloat|FloatAxioms)\\.\\w+|Numbers\\.Cyclic\\.Int63\\.\\w+\\.\\w+)");

  private final Prover prover;
  private final Duration limit;
  private final Enclosure enclosure;
  private Script script;

  /** Where an assumption comes from. */
  public enum Kind {
    /** An axiom, an admitted statement, an unchecked definition, or what cannot be read. */
    AXIOM,
    /** A variable of an open section, which becomes a premise at its end. */
    VARIABLE,
    /** A component of an open functor's parameter, which each application supplies. */
    PARAMETER
  }

  /** Something that a constant rests on, by its shortest name. */
  public record Assumption(String name, Kind kind) {}

  /** Questions about the state after a script, in which some modules and sections are open. */
  public Assumptions(Prover prover, Script script, Enclosure enclosure, Duration limit) {
    this.prover = prover;
    this.limit = limit;
    this.enclosure = enclosure;
    this.script = script;
    // If the user has made one of these fail, fewer lines can be read, and no more.
    PLAIN_PRINTING.forEach(this::run);
  }

  /** The axioms, admitted statements and unchecked definitions, apart from the trusted ones. */
  public List<Assumption> of(String constant) {
    List<Assumption> found = new ArrayList<>(listed(constant));
    // Coq forgets that a term was not checked when it inlines it, as Qed and functors do.
    if (script.skipsACheck()) {
      found.add(SKIPPED_CHECK);
    }
    return found;
  }

  private List<Assumption> listed(String constant) {
    String answer = ask("Print Assumptions " + constant + ".");
    if (answer.equals(NONE)) {
      return List.of();
    }
    List<String> entries =
        answer.lines().filter(line -> !NO_ENTRY.matcher(line).matches()).toList();
    List<Assumption> found = new ArrayList<>();
    entries.forEach(entry -> read(entry).ifPresent(found::add));
    return entries.isEmpty() ? List.of(UNREADABLE) : found;
  }

  /** Those of the constant's statement. */
  public List<Assumption> ofStatement(String constant) {
    String probe = "_sml_statement";
    String type = "ltac:(let statement := type of (@" + constant + ") in exact statement)";
    return run("Definition " + probe + " := " + type + ".") ? of(probe) : List.of();
  }

  /** The full name of the constant that a name means; empty if it means none. */
  public Optional<String> fullName(String name) {
    return located(name).filter(found -> found.group(1).equals("Constant")).map(f -> f.group(2));
  }

  /** The full name of the constant's type, if that is one constant. */
  public Optional<String> typeName(String constant) {
    Matcher about =
        Pattern.compile("(\\S+) : (\\S+)\\n\\n").matcher(ask("About " + constant + "."));
    return about.lookingAt() ? fullName(about.group(2)) : Optional.empty();
  }

  private Optional<Assumption> read(String line) {
    Matcher entry = ENTRY.matcher(line);
    if (!entry.matches()) {
      Matcher unchecked = UNCHECKED.matcher(line);
      return Optional.of(
          new Assumption(unchecked.matches() ? unchecked.group(1) : line, Kind.AXIOM));
    }
    String name = entry.group(1);
    Optional<Matcher> located = located(name);
    if (located.isEmpty()) {
      return Optional.of(new Assumption(name, Kind.AXIOM));
    }
    String path = located.get().group(2);
    if (located.get().group(1).equals("Variable")) {
      return Optional.of(new Assumption(name, Kind.VARIABLE));
    } else if (enclosure.isParameter(path)) {
      return Optional.of(new Assumption(name, Kind.PARAMETER));
    }
    return TRUSTED.matcher(path).matches()
        ? Optional.empty()
        : Optional.of(new Assumption(name, Kind.AXIOM));
  }

  /** Coq lists all that end in the name, and remarks on each one that goes by another name. */
  private Optional<Matcher> located(String name) {
    return ask("Locate Term " + name + ".")
        .lines()
        .findFirst()
        .filter(line -> !line.contains("(shorter name"))
        .map(LOCATED::matcher)
        .filter(Matcher::matches);
  }

  private boolean run(String sentence) {
    Prover.Result result = prover.run(script, sentence, limit);
    script = result.script();
    return result.reply().accepted();
  }

  private String ask(String query) {
    Reply reply = prover.run(script, query, limit).reply();
    return reply.accepted() ? reply.text().strip() : "";
  }
}
