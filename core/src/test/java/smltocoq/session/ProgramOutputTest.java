package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProgramOutputTest {
  @Test
  void standardErrorIsToldFromStandardOutputInTheOrderOfWriting() {
    try (Driver user = new Driver(Options.defaults().withCoq(false))) {
      user.type("(print \"a\"; TextIO.output (TextIO.stdErr, \"b\"); print \"c\")");
      assertThat(user.events(Event.Output.class))
          .containsExactly(
              new Event.Output("a"), new Event.Output("b", true), new Event.Output("c"));
    }
  }
}
