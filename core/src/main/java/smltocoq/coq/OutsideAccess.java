package smltocoq.coq;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the commands with which Coq 8.16 to 9.2 reads or writes files, loads plugins or runs other
 * programs.
 *
 * <p>A command counts where Coq could start one, so a constructor may be called {@code Load}. A
 * notation can change what Coq takes for a comment or a string, so after any full stop inside a
 * sentence its words count wherever they stand.
 */
public final class OutsideAccess {
  private static final String QUOTE = "\"";
  private static final String FILES = "reads or writes files";
  private static final String PLUGINS = "loads plugins";
  private static final String PROGRAMS = "runs another program";

  /** A command as it is called, what it does, and its first word with the others that it needs. */
  private record Rule(String name, String effect, String head, List<String> words) {
    static Rule of(String name, String effect) {
      List<String> words = List.of(name.split(" ", -1));
      return new Rule(name, effect, words.get(0), words.subList(1, words.size()));
    }
  }

  private static final List<Rule> COMMANDS =
      List.of(
          Rule.of("Add LoadPath", FILES),
          Rule.of("Remove LoadPath", FILES),
          Rule.of("Add ML Path", PLUGINS),
          Rule.of("Declare ML Module", PLUGINS),
          Rule.of("Load", FILES),
          Rule.of("Redirect", FILES),
          Rule.of("Profile", FILES),
          Rule.of("Cd", FILES),
          Rule.of("Drop", PROGRAMS),
          Rule.of("Locate File", FILES),
          Rule.of("Locate Library", FILES),
          Rule.of("Write State", FILES),
          Rule.of("Restore State", FILES),
          Rule.of("Separate Extraction", FILES),
          Rule.of("Recursive Extraction Library", FILES),
          Rule.of("Extraction Library", FILES),
          Rule.of("Extraction TestCompile", PROGRAMS),
          Rule.of("Set Extraction Output Directory", FILES),
          Rule.of("Set Dump Arith", FILES),
          Rule.of("Set NativeCompute", FILES),
          Rule.of("Ltac2 external", PLUGINS),
          new Rule("Extraction to a file", FILES, "Extraction", List.of(QUOTE)),
          new Rule("Print Universes to a file", FILES, "Print", List.of("Universes", QUOTE)),
          new Rule("Extra Dependency", FILES, "From", List.of("Extra", "Dependency")),
          new Rule("Extra Dependency", FILES, "Comments", List.of("Extra", "Dependency")),
          new Rule("a tactic's Cache", FILES, "Set", List.of("Cache")));

  /** Tactics and casts, which may stand anywhere. */
  private static final Pattern RUNS_PROGRAM =
      Pattern.compile(
          "<<:|(?<![A-Za-z_'])(?:native_compute|native_cast_no_check|psatz(?:_[ZQR])?|sos_[ZQR])(?![\\w'])");

  /** Other libraries may bring plugins, with commands that no list here could foresee. */
  private static final Set<String> LIBRARIES =
      Set.of("Coq", "Stdlib", "Corelib", "Equations", "Ltac2", LibrarySources.ROOT);

  /** The folders of the standard library, with which a name may start too. */
  private static final Set<String> STANDARD_FOLDERS =
      Set.of(
          ("Arith Array Bool Classes FSets Floats Init Lists Logic MSets NArith Numbers PArith Program"
                  + " QArith Reals Relations Setoids Sets Sorting Strings Structures Unicode Vectors"
                  + " Wellfounded ZArith btauto extraction funind micromega setoid_ring ssr")
              .split(" ", -1));

  /** What may stand before a command: attributes, numbers, bullets, braces and control words. */
  private static final Pattern HEAD =
      Pattern.compile(
          "(?:#\\s*+\\[[^\\]#]*+\\]|0[xX][\\p{XDigit}_]++|[^A-Za-z]"
              + "|(?:Time|Timeout|Instructions|Fail|Succeed|Local|Global|Export|Program"
              + "|Polymorphic|Monomorphic|Cumulative|NonCumulative|Private)(?![\\w']))*+"
              + "([A-Za-z][\\w']*+)");

  private static final Pattern AFTER_SELECTOR = Pattern.compile(":\\s*+\\{");
  private static final Pattern FULL_STOP = Pattern.compile("\\.(?![\\p{L}\\p{N}_])");
  private static final Pattern WORD = Pattern.compile("[A-Za-z][\\w']*+");
  private static final Pattern NAME = Pattern.compile("[^\\s(),]+");
  private static final Pattern IMPORT_FILTER = Pattern.compile("\\([^()]*+\\)");

  private OutsideAccess() {}

  /** Why the sentence may not reach Coq, starting with the name of what it does; else empty. */
  public static Optional<String> objection(String sentence) {
    Matcher tactic = RUNS_PROGRAM.matcher(sentence);
    if (tactic.find()) {
      return Optional.of(tactic.group() + " " + PROGRAMS);
    }
    return inCode(sentence).or(() -> afterFullStop(sentence));
  }

  private static Optional<String> inCode(String sentence) {
    String code = Sentences.codeOnly(sentence);
    List<Integer> starts = new ArrayList<>(List.of(0));
    AFTER_SELECTOR.matcher(code).results().forEach(selector -> starts.add(selector.end()));
    Set<String> words = Set.copyOf(WORD.matcher(code).results().map(MatchResult::group).toList());
    Matcher head = HEAD.matcher(code);
    int read = 0;
    for (int start : starts) {
      if (start < read) {
        continue;
      } else if (!head.region(start, code.length()).lookingAt()) {
        break;
      }
      read = head.start(1);
      String command = head.group(1);
      for (Rule rule : COMMANDS) {
        if (rule.head().equals(command)
            && rule.words().stream()
                .allMatch(
                    word -> word.equals(QUOTE) ? sentence.contains(word) : words.contains(word))) {
          return Optional.of(rule.name() + " " + rule.effect());
        }
      }
      if (command.equals("From") || command.equals("Require")) {
        return foreignLibrary(code.substring(read))
            .map(name -> "Require of " + name + ", which is not a part of Coq, may load plugins");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> afterFullStop(String sentence) {
    Matcher stop = FULL_STOP.matcher(sentence);
    String rest = stop.find() ? sentence.substring(stop.end()) : "";
    if (rest.contains("Require")) {
      return Optional.of("Require after a full stop inside a sentence may load plugins");
    }
    return COMMANDS.stream()
        .filter(
            rule -> rest.contains(rule.head()) && rule.words().stream().allMatch(rest::contains))
        .findFirst()
        .map(rule -> rule.name() + ", here after a full stop inside a sentence, " + rule.effect());
  }

  /** Coq finds a library that is installed beside its own only by a name that has its root. */
  private static Optional<String> foreignLibrary(String command) {
    String bare = IMPORT_FILTER.matcher(command).replaceAll(" ").replaceFirst("\\.\\s*$", "");
    List<String> names = NAME.matcher(bare).results().map(MatchResult::group).toList();
    boolean from = names.get(0).equals("From");
    return names.stream()
        .skip(1)
        .limit(from ? 1 : names.size())
        .filter(name -> from || name.contains("."))
        .filter(name -> !isStandard(name.split("\\.", -1)[0]))
        .findFirst();
  }

  private static boolean isStandard(String root) {
    return LIBRARIES.contains(root) || STANDARD_FOLDERS.contains(root);
  }
}
