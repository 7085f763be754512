package smltocoq.translate.datatypes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import smltocoq.session.LiveCoq;
import smltocoq.translate.Samples;

class DatatypesTest {
  static Stream<Named<Path>> programs() throws IOException {
    return Samples.in("translate/datatypes");
  }

  @ParameterizedTest
  @MethodSource("programs")
  void computesAndCanBeProvedAbout(Path program) throws IOException {
    Samples.assertHolds(program);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          datatype t = T of t -> int # `T` in which `t` occurs to the left of `->`
          datatype t = T of (t -> int) -> int # to the left of `->`
          type 'a test = 'a -> bool datatype t = T of t test list # to the left of `->`
          datatype t = T of u and u = U of {f : t -> int} # `t` or `u` occurs to the left
          datatype 'a bush = Tip | B of 'a bush bush # in an argument of `bush`
          datatype 'a p = P of 'a -> bool datatype t = T of t p # in an argument of `p`
          datatype 'a n = Z | N of ('a * 'a) n datatype t = T of t n # in an argument of `n`
          datatype ('a, 'b) d = E | D of ('a, 'a) d datatype t = T of (t, int) d # argument of `d`
          datatype 'a a = A of 'a b and 'a b = N | B of 'a a datatype t = T of t a # declared together
          datatype void = V of void fun f [x] : void = x val g = f o tl # has no values
          """)
  void refusesWhatCoqWouldReject(String program, String reason) {
    assertThat(Samples.refusals(program)).contains(reason);
  }

  @Test
  void derivesForManyConstructors() {
    String constructors =
        IntStream.range(0, 50)
            .mapToObj(i -> "C" + i + (i % 2 == 0 ? "" : " of int * t list"))
            .collect(Collectors.joining(" | "));
    LiveCoq.assertChecks(
        "datatype t = " + constructors + " val same = C49 (1, [C0]) = C49 (1, [C48])");
  }

  @Test
  void onlyATypeWithoutFiniteValuesIsCoinductive() {
    assertThat(Samples.gallina("datatype s = S of int * (unit -> s)")).contains("CoInductive s");
    assertThat(Samples.gallina("datatype s = N | S of unit -> s")).doesNotContain("CoInductive");
  }

  @Test
  void oneRecordServesEveryUseOfItsLabels() {
    String gallina = Samples.gallina("val a = {x = 1, y = 2} val b = {y = \"\", x = a}");
    assertThat(gallina).containsOnlyOnce("Record ").contains("Record rid_1 (A B : Type)");
  }
}
