package smltocoq.session.run;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import smltocoq.source.Source;

/** Reads a source without waiting for ever on a pipe or a device. */
final class TimedRead {
  private static final int POLL_MILLIS = 20;

  private TimedRead() {}

  static Source of(String name, Path path, Duration limit, BooleanSupplier cancelled)
      throws IOException {
    if (Files.isRegularFile(path) || !Files.exists(path)) {
      return read(name, path);
    }
    // Opening a pipe blocks until it has a writer, and nothing interrupts that.
    FutureTask<Source> reading = new FutureTask<>(() -> read(name, path));
    Thread reader = new Thread(reading, "smltocoq reader");
    reader.setDaemon(true);
    reader.start();
    try {
      return await(reading, limit, cancelled);
    } finally {
      reading.cancel(true);
    }
  }

  private static Source await(FutureTask<Source> reading, Duration limit, BooleanSupplier cancelled)
      throws IOException {
    long start = System.nanoTime();
    while (!cancelled.getAsBoolean()) {
      try {
        return reading.get(POLL_MILLIS, MILLISECONDS);
      } catch (TimeoutException stillWaiting) {
        if (Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0) {
          throw new IOException(
              "it is a pipe or a device, and did not end within the --timeout", stillWaiting);
        }
      } catch (ExecutionException failure) {
        throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    throw new CancellationException();
  }

  private static Source read(String name, Path path) throws IOException {
    try (InputStream in = Channels.newInputStream(FileChannel.open(path))) {
      return Source.read(name, in);
    }
  }
}
