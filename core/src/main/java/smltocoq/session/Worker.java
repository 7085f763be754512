package smltocoq.session;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** One thread with a stack deep enough for every pass, since all of them recurse over trees. */
final class Worker implements AutoCloseable {
  private static final long STACK_BYTES = 1L << 30;

  private final ExecutorService executor =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(null, work, "smltocoq pipeline", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  /** Runs one piece of work on a thread of its own. */
  static <T> T once(Supplier<T> work) {
    try (Worker worker = new Worker()) {
      return worker.call(work);
    }
  }

  /** Waits for the work's result, and throws what it throws. */
  <T> T call(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(work, executor).join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }

  @Override
  public void close() {
    executor.shutdown();
  }
}
