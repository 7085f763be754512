package smltocoq.robustness;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import smltocoq.parse.Lexeme;

/** Makes slips in programs: mostly ones that still parse, so that they reach the elaborator. */
final class Mutator {
  private static final String ODD_CHARACTERS = "\"\\(*)#'._~\n\0\033é“\uD83D";
  private static final int LONGEST_RUN = 12;

  private final Random random;
  private final List<String> programs;

  Mutator(long seed, List<String> programs) {
    this.random = new Random(seed);
    this.programs = programs;
  }

  String next() {
    String program = pick(programs);
    do {
      program = mutate(program);
    } while (random.nextInt(3) == 0);
    return program;
  }

  private String mutate(String program) {
    List<Lexeme> lexemes = Lexeme.scan(program);
    if (lexemes.isEmpty()) {
      return program;
    }
    Lexeme victim = pick(lexemes);
    String before = program.substring(0, victim.start());
    String text = program.substring(victim.start(), victim.end());
    String after = program.substring(victim.end());
    return switch (random.nextInt(12)) {
      case 0 -> before;
      case 1 -> before + after;
      case 2 -> before + text + " " + text + after;
      case 3 -> before + ODD_CHARACTERS.charAt(random.nextInt(ODD_CHARACTERS.length())) + after;
      case 4 -> before + " " + run(pick(programs)) + " " + after;
      case 5 -> rearrangeLines(program);
      case 6 -> program.replace(text, alike(victim, program));
      case 7 -> before + alike(victim, pick(programs)) + after;
      default -> before + alike(victim, program) + after;
    };
  }

  /** Some token of the same kind, or nothing if the donor has none. */
  private String alike(Lexeme victim, String donor) {
    List<String> candidates =
        Lexeme.scan(donor).stream()
            .filter(lexeme -> lexeme.kind() == victim.kind())
            .map(lexeme -> donor.substring(lexeme.start(), lexeme.end()))
            .toList();
    return candidates.isEmpty() ? "" : pick(candidates);
  }

  private String run(String donor) {
    List<Lexeme> lexemes = Lexeme.scan(donor);
    int first = random.nextInt(lexemes.size());
    int last = Math.min(lexemes.size() - 1, first + random.nextInt(LONGEST_RUN));
    return donor.substring(lexemes.get(first).start(), lexemes.get(last).end());
  }

  private String rearrangeLines(String program) {
    List<String> lines = new ArrayList<>(program.lines().toList());
    String line = random.nextBoolean() ? lines.remove(random.nextInt(lines.size())) : pick(lines);
    lines.add(random.nextInt(lines.size() + 1), line);
    return String.join("\n", lines);
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
