package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AbbreviationsTest {
  /** The commands that have been released, for which a prefix of only one of them stands. */
  private static final List<String> RELEASED =
      List.of(
          ("coq sml type show explain context test auto prove status load save dialect undo reset "
                  + "help quit")
              .split(" ", -1));

  @Test
  void everyReleasedAbbreviationKeepsItsMeaning() {
    try (Driver user = new Driver(Options.defaults().withCoq(false))) {
      for (String command : RELEASED) {
        for (int length = 1; length <= command.length(); length++) {
          String typed = command.substring(0, length);
          if (RELEASED.stream().filter(other -> other.startsWith(typed)).count() == 1) {
            assertThat(user.type(":help " + typed)).as(typed).startsWith(":" + command);
          }
        }
      }
    }
  }
}
