package smltocoq.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.commons.support.ReflectionSupport.findMethod;
import static org.junit.platform.commons.support.ReflectionSupport.invokeMethod;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.commons.support.ReflectionSupport;
import smltocoq.session.Shell;

/**
 * A crash of the translator reaches the user as one more refusal, so a test can overlook it. This
 * compiles a translator that always crashes, and runs on it the tests that must notice.
 */
class PlantedCrashTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String ENTRY = "(public static \\w+ translate\\([^)]*\\) \\{)";

  @TempDir static Path planted;

  @BeforeAll
  static void compileACrashingTranslator() throws IOException {
    String sound = Files.readString(Path.of("src/main/java/smltocoq/translate/Translator.java"));
    String crashing =
        sound.replaceAll(ENTRY, "$1 if (true) throw new IllegalStateException(\"planted\");");
    assertThat(crashing).isNotEqualTo(sound);
    Path source = Files.writeString(planted.resolve("Translator.java"), crashing);
    String[] arguments = {
      "-proc:none", "-cp", CLASS_PATH, "-d", planted.toString(), source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "robustness.FuzzTest#survivesMutatedPrograms",
        "session.RandomSessionTest#theDocumentAlwaysCompilesFromScratch",
        // Only its Driver can object: the test types a bare expression, and looks at what it
        // prints.
        "session.ProgramOutputTest#standardErrorIsToldFromStandardOutputInTheOrderOfWriting",
        "generator.TranslationPropertiesTest#aProgramTranslatesTheSameWholeAndInPieces"
      })
  void theTestFailsAndNamesTheCause(String test) throws Exception {
    Process process = Shell.java(planted + File.pathSeparator + CLASS_PATH, OneTest.class, test);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(OneTest.FAILED);
    assertThat(output).contains("TRANSLATOR_CRASH", "planted");
  }

  /** Runs one test method, and says by its exit code whether an assertion failed. */
  static final class OneTest {
    static final int FAILED = 3;

    private OneTest() {}

    public static void main(String[] arguments) throws ClassNotFoundException {
      System.setProperty("fuzz.programs", "100");
      String[] name = arguments[0].split("#", -1);
      Class<?> test = Class.forName("smltocoq." + name[0]);
      try {
        invokeMethod(findMethod(test, name[1]).orElseThrow(), ReflectionSupport.newInstance(test));
      } catch (AssertionError failure) {
        System.out.println(failure.getMessage());
        System.exit(FAILED);
      }
      System.exit(0);
    }
  }
}
