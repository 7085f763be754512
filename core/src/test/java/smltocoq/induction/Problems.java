package smltocoq.induction;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.coq.Vernacular;
import smltocoq.induction.reading.ProblemReader;
import smltocoq.induction.terms.Problem;
import smltocoq.session.LiveCoq;
import smltocoq.translate.Samples;

/**
 * The problems of a program: one for each theorem that its Gallina admits, with the theorems before
 * it and the laws of a functor's parameter as facts. With {@code -Dproblems.cache=FOLDER}, what the
 * translator and Coq said of a file is kept there, and Coq is not started for it again.
 */
public final class Problems {
  private static final Pattern THEOREM =
      Pattern.compile("(?s)Theorem (\\S+)(?:(?!Qed\\.).)*?\\.(?=\\s+Admitted\\.)");
  private static final Pattern AXIOM = Pattern.compile("(?:Axiom|Parameter) (\\S+)");
  private static final Pattern PARAMETER = Pattern.compile("Module \\S+ \\((\\S+) :");

  /**
   * A theorem of a program, as the prover sees it.
   *
   * @param before the Gallina up to the theorem
   * @param statement the sentence that states it
   */
  public record Claim(String name, String before, String statement, Problem problem) {}

  private Problems() {}

  /** Prints the problems of each file. */
  public static void main(String[] files) {
    for (String file : files) {
      System.out.println("== " + file);
      for (Problem problem : load(Path.of(file))) {
        System.out.println(problem.opening() + " " + problem.text().proposition(problem.goal()));
        problem
            .definitions()
            .functions()
            .values()
            .forEach(
                f -> {
                  System.out.println("  " + f.symbol());
                  f.rules()
                      .forEach(
                          r ->
                              System.out.println(
                                  "    " + r.name() + ": " + r.left() + " = " + r.right()));
                });
        problem.facts().forEach(fact -> System.out.println("  " + problem.text().lemma(fact)));
        problem.supports().values().forEach(System.out::println);
      }
    }
    System.exit(0);
  }

  public static List<Problem> load(Path file) {
    return claims(file).stream().map(Claim::problem).toList();
  }

  /** The claims of an SML file, or of a {@code .v} file. */
  public static List<Claim> claims(Path file) {
    try {
      String text = Files.readString(file);
      String folder = System.getProperty("problems.cache", "");
      Path cache = Path.of(folder, file.getFileName() + "-" + Integer.toHexString(text.hashCode()));
      Properties known = new Properties();
      if (!folder.isEmpty() && Files.exists(cache)) {
        try (Reader reader = Files.newBufferedReader(cache)) {
          known.load(reader);
        }
      }
      int size = known.size();
      boolean coq = file.toString().endsWith(".v");
      List<Claim> claims =
          claims(remembered(known, "gallina", () -> coq ? text : Samples.gallina(text)), known);
      if (!folder.isEmpty() && known.size() > size) {
        Path fresh = Files.createTempFile(Files.createDirectories(Path.of(folder)), "new", "");
        try (Writer writer = Files.newBufferedWriter(fresh)) {
          known.store(writer, null);
        }
        Files.move(fresh, cache, StandardCopyOption.ATOMIC_MOVE);
      }
      return claims;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static List<Claim> ofSml(String sml) {
    return ofGallina(Samples.gallina(sml));
  }

  public static List<Claim> ofGallina(String gallina) {
    return claims(gallina, new Properties());
  }

  private static List<Claim> claims(String gallina, Properties known) {
    List<Claim> claims = new ArrayList<>();
    List<String> facts =
        new ArrayList<>(gallina.contains("++") ? InductiveProver.LIBRARY : List.of());
    for (Matcher parameter = PARAMETER.matcher(gallina); parameter.find(); ) {
      String module = parameter.group(1);
      AXIOM.matcher(gallina).results().forEach(law -> facts.add(module + "." + law.group(1)));
    }
    for (Matcher theorem = THEOREM.matcher(gallina); theorem.find(); ) {
      String name = theorem.group(1);
      if (name.endsWith("_RETURNS") || name.endsWith("_PARTIAL")) {
        continue;
      }
      String before = gallina.substring(0, theorem.start());
      String statement = theorem.group();
      String key = theorem.start() + " ";
      List<String> said = new ArrayList<>();
      ProblemReader.read(
              sentence -> {
                String answer =
                    remembered(
                        known,
                        key + sentence,
                        () -> LiveCoq.answer(before + statement, said, sentence));
                if (!Vernacular.isQuery(sentence)) {
                  said.add(sentence);
                }
                return answer;
              },
              facts)
          .ifPresent(problem -> claims.add(new Claim(name, before, statement, problem)));
      facts.add(name);
    }
    return claims;
  }

  private static String remembered(Properties known, String key, Supplier<String> answer) {
    return (String) known.computeIfAbsent(key, missing -> answer.get());
  }
}
