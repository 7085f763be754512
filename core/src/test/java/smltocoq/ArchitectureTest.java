package smltocoq;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the layers of docs/architecture.md. */
class ArchitectureTest {
  private static final List<List<String>> ROWS =
      List.of(
          List.of("source"),
          List.of("syntax", "gallina"),
          List.of("parse"),
          List.of("types", "typed"),
          List.of("elaborate"),
          List.of("eval"),
          List.of("translate"),
          List.of("basis"),
          List.of("coq"),
          List.of("session"));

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

  @Test
  void noStaticFieldIsMutable() {
    fields().that().areStatic().should().beFinal().check(CORE);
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
