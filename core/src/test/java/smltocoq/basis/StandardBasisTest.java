package smltocoq.basis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import smltocoq.eval.Evaluator;
import smltocoq.eval.Interpreter;
import smltocoq.eval.compile.Environment;
import smltocoq.eval.compile.TypeDirected;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Procedure;
import smltocoq.types.Binding;
import smltocoq.types.Status;
import smltocoq.types.Type;

class StandardBasisTest {
  private final StandardBasis basis = new StandardBasis();

  @Test
  void everyMemberThatHasATypeHasAValueOfItsKind() {
    basis.valueNames().forEach(name -> assertHasValue(basis.value(name)));
    basis.structureNames().forEach(name -> assertHasValues(basis.structure(name)));
  }

  private void assertHasValues(Binding.Structure structure) {
    for (Binding member : structure.opened()) {
      if (member instanceof Binding.Structure inner) {
        assertHasValues(inner);
      } else if (member instanceof Binding.Value value) {
        assertHasValue(value);
      }
    }
  }

  private void assertHasValue(Binding.Value binding) {
    Object value = new Evaluator(basis).value(Environment.EMPTY, binding);
    if (binding.status() instanceof Status.Exn) {
      assertThat(((ExnName) value).name()).isEqualTo(binding.name());
    } else {
      assertThat(value instanceof Procedure || value instanceof TypeDirected)
          .as(binding.ref().toString())
          .isEqualTo(binding.scheme().body().head() instanceof Type.Arrow);
    }
  }

  @Test
  void whatIsMissingIsReportedAsNotSupported() {
    Interpreter sml = new Interpreter();
    for (String name :
        List.of(
            "OS.IO.poll",
            "Unsafe.Array.sub",
            "Int16.+",
            "BinIO.StreamIO.filePosIn",
            "RealArray.sub",
            "TextPrimIO.nullRd")) {
      assertThat(sml.failure(name).message()).endsWith("is not supported");
    }
    for (String name : List.of("Lisst.map", "List.mapp", "Intt32.+")) {
      assertThat(sml.failure(name).message()).doesNotContain("not supported");
    }
  }

  @Test
  void arraysRefsAndErrorsHaveWhatPolyMlLacksOrPrintsOtherwise() {
    Interpreter sml = new Interpreter().run("val (a, b) = (ref 1, ref 2);");
    assertThat(
            sml.value("(Ref.swap (a, b); Ref.modify ~ a; (Ref.exchange (b, 5), Ref.map ~ a, b))"))
        .isEqualTo("(1, ref 2, ref 5)");
    assertThat(sml.value("CharArray.toList (CharArray.fromVector \"ab\")"))
        .isEqualTo("[#\"a\", #\"b\"]");
    assertThat(sml.value("(Array2.array (2, 1, 0), Time.fromMilliseconds ~1500)"))
        .isEqualTo("(Array2.fromList [[0], [0]], ~1.500000)");
    assertThat(sml.value("OS.SysErr (\"\", OS.syserror \"noent\")"))
        .isEqualTo("SysErr (\"\", SOME noent)");
    assertThat(sml.failure("Unsafe.cast 1 ^ \"\"").message()).contains("cannot be called");
  }

  @Test
  void aContinuationCannotBeEnteredAgain() {
    Interpreter sml =
        new Interpreter()
            .run(
                """
                open SMLofNJ.Cont
                datatype back = Again of back cont | Done
                val back = callcc Again;
                """);
    assertThat(sml.failure("case back of Again k => throw k Done | Done => ()").message())
        .contains("a `callcc` that has ended");
  }

  @Test
  void aConstantMustFitItsType() {
    Interpreter sml = new Interpreter();
    assertThat(sml.value("(~2147483648 : Int32.int, 0wxFFFFFFFF : Word32.word)"))
        .isEqualTo("(~2147483648, 0wxFFFFFFFF)");
    for (String text : List.of("2147483648 : Int32.int", "0wx100000000 : Word32.word")) {
      assertThat(sml.failure(text).message()).endsWith("which has 32 bits");
    }
  }

  /** Poly/ML 5.7.1 answers these otherwise. */
  @Test
  void theBasisLibrarysTextDecides() {
    Interpreter sml = new Interpreter();
    assertThat(sml.value("(Math.pow (1.0, Real.posInf), Math.pow (~1.0, Real.negInf))"))
        .isEqualTo("(nan, nan)");
    assertThat(sml.value("map Real.fromString [\"-Infinity\", \"nan\", \".\"]"))
        .isEqualTo("[SOME ~inf, SOME nan, NONE]");
    assertThat(sml.value("Word8.toLargeX 0w200")).isEqualTo("0wxFFFFFFFFFFFFFFC8");
    assertThat(sml.value("Word.fromString \"0w1f\"")).isEqualTo("SOME 0wx0");
  }
}
