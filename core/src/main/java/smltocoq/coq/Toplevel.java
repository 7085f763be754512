package smltocoq.coq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One {@code coqtop -emacs} process, spoken to a sentence at a time.
 *
 * <p>Coq can print anything, even what looks like its prompt. So each sentence is followed by a
 * syntax error with a fresh mark in it, and the answer ends where Coq quotes that mark. A sentence
 * that Coq reads on from swallows one such error, so there are two.
 */
final class Toplevel implements AutoCloseable {
  private static final Pattern PROMPT = Pattern.compile("<prompt>(\\S+) < (\\d+) \\|(.*?)\\| ");
  private static final String PROMPT_START = "<prompt>";
  private static final String PROMPT_END = "</prompt>";
  private static final String INTERRUPTED = "User interrupt";
  private static final String END_OF_OUTPUT = "";
  private static final int TAIL_LENGTH = 2048;
  private static final int MAX_ANSWER_CHARS = 4 << 20;
  private static final int PIPE_BYTES = 4096;
  private static final int POLL_MILLIS = 20;
  private static final Duration INTERRUPT_GRACE = Duration.ofMillis(600);

  /** No user is waiting on a key, so a busy machine gets longer before we start afresh. */
  private static final Duration OVERRUN_GRACE = Duration.ofSeconds(3);

  /** A signal that comes while Coq reads can cost us the process, so quick sentences just end. */
  private static final Duration QUICK = Duration.ofMillis(200);

  /** One step of a search, such as a {@code lia} that does not end, gets this part of the limit. */
  private static final int LIMIT_PER_STEP = 5;

  private final List<String> command;
  private final Child child;
  private final BlockingQueue<String> output = new LinkedBlockingQueue<>();
  private int state = 1;
  private boolean alive = true;

  /** The process died, or had to be killed because it ignored an interrupt. */
  static final class Lost extends Exception {
    private static final long serialVersionUID = 1L;

    private final String report;
    private final boolean hung;

    Lost(String how) {
      this(how, how, false);
    }

    Lost(String how, String report, boolean hung) {
      super(how);
      this.report = report;
      this.hung = hung;
    }

    /** Whether it was still at work when it was killed. */
    boolean hung() {
      return hung;
    }

    /** The message, or for a process that died, its name, exit code and last words. */
    String report() {
      return report;
    }
  }

  private Toplevel(List<String> command, Child child) {
    this.command = command;
    this.child = child;
  }

  static Toplevel start(Installation coq, List<String> flags, Path folder) throws IOException {
    List<String> command = new ArrayList<>(coq.toplevel());
    command.addAll(List.of("-q", "-emacs"));
    command.addAll(flags);
    Toplevel toplevel = new Toplevel(command, Child.start(command, folder, coq.environment()));
    inBackground("coqtop reader", toplevel::pump);
    return toplevel;
  }

  /** The id of the state that Coq is in. */
  int state() {
    return state;
  }

  boolean isAlive() {
    return alive && child.isAlive();
  }

  long pid() {
    return child.pid();
  }

  /**
   * Runs a sentence. One that overruns the {@linkplain Labour limit}, or prints without end, fails.
   *
   * @throws CancellationException once {@code cancelled} holds and Coq has stopped
   */
  Reply send(String sentence, Duration limit, BooleanSupplier cancelled) throws Lost {
    return send(sentence, limit, Long.MAX_VALUE, cancelled);
  }

  /** A sentence that takes more than so many {@linkplain StepMeter steps} fails too. */
  Reply send(String sentence, Duration limit, long steps, BooleanSupplier cancelled) throws Lost {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    String fresh = Long.toHexString(ThreadLocalRandom.current().nextLong());
    String firstMark = ") stop_" + fresh;
    String mark = ") end_" + fresh;
    write((sentence + "\n" + firstMark + ".\n" + mark + ".\n").getBytes(UTF_8));
    StringBuilder answer = new StringBuilder();
    long start = System.nanoTime();
    Labour labour = new Labour(limit, child::processorTime);
    StepMeter meter = new StepMeter();
    Duration stepLimit = steps == Long.MAX_VALUE ? limit : limit.dividedBy(LIMIT_PER_STEP);
    Labour step = new Labour(stepLimit, child::processorTime);
    while (!endsAfter(answer, mark)) {
      if (cancelled.getAsBoolean() && since(start).compareTo(QUICK) > 0) {
        try {
          interrupt(answer, mark, INTERRUPT_GRACE);
        } catch (Lost killed) {
          // Whoever next needs Coq starts it again.
        }
        throw new CancellationException();
      } else if (meter.steps() > steps && (output.isEmpty() || meter.steps() / 2 > steps)) {
        // With output still to be read, the sentence may well have ended.
        interrupt(answer, mark, OVERRUN_GRACE);
        return Reply.outOfSteps(sentence);
      } else if (labour.isOver() || step.isOver()) {
        interrupt(answer, mark, OVERRUN_GRACE);
        return Reply.slow(sentence, "Coq did not finish in " + limit.toSeconds() + " s");
      } else if (answer.length() > MAX_ANSWER_CHARS) {
        interrupt(answer, mark, OVERRUN_GRACE);
        return Reply.failed(sentence, "Coq printed over " + (MAX_ANSWER_CHARS >> 20) + " MB");
      }
      read(answer);
      if (meter.read(answer)) {
        step = new Labour(stepLimit, child::processorTime);
      }
    }
    int before = state;
    String proof = readPrompt(answer);
    if (meter.steps() > steps) {
      // Whether it ended before we could stop it is up to the machine, so that must not count.
      return Reply.outOfSteps(sentence);
    }
    int first = answer.lastIndexOf(firstMark);
    int end = answer.lastIndexOf(PROMPT_START, first < 0 ? answer.lastIndexOf(mark) : first);
    return end < 0
        ? Reply.unfinished(sentence, proof)
        : Reply.parse(sentence, answer.substring(0, end), state != before, proof);
  }

  @Override
  public void close() {
    alive = false;
    child.close();
  }

  /** Waits for Coq to own up to the signal too, lest a late one hit the next sentence. */
  private void interrupt(StringBuilder answer, String mark, Duration grace) throws Lost {
    child.interrupt();
    long start = System.nanoTime();
    boolean repeated = false;
    while (!endsAfter(answer, mark) || answer.lastIndexOf(INTERRUPTED) < 0) {
      if (since(start).compareTo(grace) > 0) {
        close();
        String how = "Coq stopped answering";
        throw new Lost(how, how, true);
      }
      int before = answer.length();
      read(answer);
      // A tactic may swallow the signal. One that still prints long after it has done so.
      if (!repeated
          && answer.length() > before
          && since(start).compareTo(INTERRUPT_GRACE) > 0
          && answer.lastIndexOf(INTERRUPTED) < 0
          && answer.lastIndexOf(mark) < 0) {
        repeated = true;
        child.interrupt();
      }
    }
    readPrompt(answer);
  }

  /** Notes the state in the last prompt, and returns the open proof's name. */
  private @Nullable String readPrompt(StringBuilder answer) throws Lost {
    Matcher prompt =
        PROMPT.matcher(answer.substring(Math.max(0, answer.lastIndexOf(PROMPT_START))));
    if (!prompt.lookingAt()) {
      close();
      throw new Lost("Coq gave a prompt that we cannot read");
    }
    state = Integer.parseInt(prompt.group(2));
    return prompt.group(3).isEmpty() ? null : prompt.group(1);
  }

  private static boolean endsAfter(StringBuilder answer, String mark) {
    String tail = answer.substring(Math.max(0, answer.length() - TAIL_LENGTH));
    return tail.endsWith(PROMPT_END) && tail.contains(mark);
  }

  private void read(StringBuilder answer) throws Lost {
    String piece;
    try {
      piece = output.poll(POLL_MILLIS, MILLISECONDS);
    } catch (InterruptedException stopped) {
      close();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    if (END_OF_OUTPUT.equals(piece)) {
      close();
      Run run = new Run(command, child.exitCode(), answer.toString());
      throw new Lost("Coq stopped unexpectedly", run.failure(), false);
    } else if (piece != null) {
      answer.append(piece);
    }
  }

  /** A hung Coq reads nothing, so what might fill the pipe is written from another thread. */
  private void write(byte[] bytes) {
    Runnable writing =
        () -> {
          try {
            child.input().write(bytes);
            child.input().flush();
          } catch (IOException dead) {
            // The reader passes on its last words, and then the end of its output.
          }
        };
    if (bytes.length <= PIPE_BYTES) {
      writing.run();
    } else {
      inBackground("coqtop writer", writing);
    }
  }

  private void pump() {
    char[] buffer = new char[1 << 14];
    try (Reader reader = new InputStreamReader(child.output(), UTF_8)) {
      for (int count = reader.read(buffer); count > 0; count = reader.read(buffer)) {
        output.add(new String(buffer, 0, count));
      }
    } catch (IOException closed) {
      // The same as the end of the output.
    }
    output.add(END_OF_OUTPUT);
  }

  private static Duration since(long start) {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  static void inBackground(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }
}
