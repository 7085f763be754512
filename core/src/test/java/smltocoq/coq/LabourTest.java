package smltocoq.coq;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class LabourTest {
  private static final Duration LIMIT = Duration.ofMillis(250);

  @Test
  void aCoqThatGetsLittleOfABusyMachineIsNotStopped() throws InterruptedException {
    AtomicLong millis = new AtomicLong(1_000_000);
    Labour labour = new Labour(LIMIT, () -> Duration.ofMillis(millis.addAndGet(10)));
    for (int i = 0; i < 5; i++) {
      Thread.sleep(110);
      assertThat(labour.isOver()).isFalse();
    }
    millis.addAndGet(LIMIT.toMillis());
    Thread.sleep(110);
    assertThat(labour.isOver()).isTrue();
  }

  @Test
  void aCoqThatGetsNoProcessorTimeIsStoppedByTheClock() throws InterruptedException {
    Labour labour = new Labour(LIMIT, () -> Duration.ZERO);
    Thread.sleep(LIMIT.toMillis() + 10);
    assertThat(labour.isOver()).isTrue();
  }
}
