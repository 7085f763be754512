package smltocoq.coq;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StepMeterTest {
  @Test
  void countsAndRemovesReportsHoweverTheyAreCut() {
    String output =
        "before\n<infomsg>sml_steps 12</infomsg>\nsml_steps 4\n<infomsg>kept</infomsg>\n".repeat(3);
    for (int piece = 1; piece <= output.length(); piece++) {
      StepMeter meter = new StepMeter();
      StringBuilder answer = new StringBuilder();
      for (int at = 0; at < output.length(); at += piece) {
        meter.read(answer.append(output, at, Math.min(output.length(), at + piece)));
      }
      assertThat(meter.steps()).isEqualTo(48);
      assertThat(answer).hasToString("before\n<infomsg>kept</infomsg>\n".repeat(3));
    }
  }
}
