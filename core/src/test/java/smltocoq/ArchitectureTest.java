package smltocoq;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import smltocoq.session.Batch;
import smltocoq.session.Checker;
import smltocoq.session.Session;

/** Holds the layers of docs/architecture.md. */
class ArchitectureTest {
  private static final List<List<String>> ROWS =
      List.of(
          List.of("source"),
          List.of("syntax", "gallina"),
          List.of("parse"),
          List.of("types", "typed"),
          List.of("elaborate", "project"),
          List.of("eval"),
          List.of("translate"),
          List.of("basis"),
          List.of("coq"),
          List.of("induction"),
          List.of("session"));

  private static final DescribedPredicate<JavaClass> ENTRY_POINTS =
      belongToAnyOf(Session.class, Batch.class, Checker.class);

  private static final JavaClasses CORE =
      new ClassFileImporter()
          .importPackages("smltocoq")
          .that(
              describe(
                  "are main sources",
                  c ->
                      Files.exists(
                          Path.of(
                              "src/main/java",
                              c.getName().replace('.', '/').replaceAll("\\$.*", "") + ".java"))));

  @Test
  void aPackageImportsOnlyFromRowsAboveIt() {
    for (int row = 0; row + 1 < ROWS.size(); row++) {
      forbid(ROWS.get(row), ROWS.stream().skip(row + 1L).flatMap(List::stream).toList());
    }
  }

  @Test
  void theEvaluatorAndTheTranslatorKnowNothingOfEachOther() {
    forbid(List.of("eval"), List.of("gallina"));
    forbid(List.of("translate"), List.of("eval"));
  }

  /**
   * The API's package holds both the entry points, which call the session's inner packages, and the
   * events and options that those packages use. So the entry points count as a package of their
   * own, and nothing else may use them.
   */
  @Test
  void noPackagesFormACycle() {
    SliceAssignment packages =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return SliceIdentifier.of(
                ENTRY_POINTS.test(type) ? "entry points" : type.getPackageName());
          }

          @Override
          public String getDescription() {
            return "packages";
          }
        };
    slices().assignedFrom(packages).should().beFreeOfCycles().check(CORE);
    noClasses().that(not(ENTRY_POINTS)).should().dependOnClassesThat(ENTRY_POINTS).check(CORE);
  }

  @Test
  void noPackageHasOverThirtyFiles() throws IOException {
    Map<Path, Long> files = filesByPackage();
    assertThat(files.keySet()).isNotEmpty().filteredOn(folder -> files.get(folder) > 30).isEmpty();
  }

  @Test
  void eachPackageSaysWhatItIsFor() throws IOException {
    assertThat(filesByPackage().keySet())
        .isNotEmpty()
        .filteredOn(folder -> !Files.exists(folder.resolve("package-info.java")))
        .isEmpty();
  }

  @Test
  void noStaticFieldIsMutable() {
    fields().that().areStatic().should().beFinal().check(CORE);
  }

  private static Map<Path, Long> filesByPackage() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      return files
          .filter(file -> file.toString().endsWith(".java"))
          .collect(groupingBy(Path::getParent, counting()));
    }
  }

  private static void forbid(List<String> users, List<String> used) {
    noClasses()
        .that()
        .resideInAnyPackage(patterns(users))
        .should()
        .dependOnClassesThat(resideInAnyPackage(patterns(used)))
        .check(CORE);
  }

  private static String[] patterns(List<String> packages) {
    return packages.stream().map(name -> "smltocoq." + name + "..").toArray(String[]::new);
  }
}
