package smltocoq.session.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** One thread with a stack deep enough for every pass, since all of them recurse over trees. */
public final class DeepStackThread implements AutoCloseable {
  private static final long STACK_BYTES = 1L << 30;

  private final ExecutorService executor =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(null, work, "smltocoq pipeline", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  /** Runs one piece of work on a thread of its own. */
  public static <T> T once(Supplier<T> work) {
    try (DeepStackThread worker = new DeepStackThread()) {
      return worker.call(work);
    }
  }

  /** Runs the same work on several threads at once, and waits for all of them. */
  public static void inParallel(int threads, Runnable work) {
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      try (DeepStackThread worker = new DeepStackThread()) {
        running.add(CompletableFuture.runAsync(work, worker.executor));
      }
    }
    running.forEach(DeepStackThread::await);
  }

  /** Waits for the work's result, and throws what it throws. */
  public <T> T call(Supplier<T> work) {
    return await(CompletableFuture.supplyAsync(work, executor));
  }

  private static <T> T await(CompletableFuture<T> result) {
    try {
      return result.join();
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
