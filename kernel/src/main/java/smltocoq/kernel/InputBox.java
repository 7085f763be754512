package smltocoq.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.reply.InputReply;
import io.github.spencerpark.jupyter.messages.request.InputRequest;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Printable;

/** The front end's input box: the program's standard input, and where the session asks. */
final class InputBox extends InputStream {
  private static final Duration PATIENCE = Duration.ofMillis(50);

  /** What a console sends for Ctrl-D. */
  private static final String END_OF_INPUT = "\u0004";

  private record Cell(Exchange exchange, Runnable showOutput, BooleanSupplier interrupted) {}

  private volatile @Nullable Cell cell;
  private ByteBuffer line = ByteBuffer.allocate(0);

  /** Lets a cell ask. While none is attached, input is at its end and every answer is no. */
  void attach(Exchange exchange, Runnable showOutput, BooleanSupplier interrupted) {
    cell = new Cell(exchange, showOutput, interrupted);
  }

  void detach() {
    cell = null;
  }

  boolean confirm(String question) {
    return ask(Printable.escape(question) + " [y/N] ").orElse("").strip().matches("(?i)y(es)?");
  }

  @Override
  public int read() {
    return fill() ? Byte.toUnsignedInt(line.get()) : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    if (length > 0 && !fill()) {
      return -1;
    }
    int taken = Math.min(length, line.remaining());
    line.get(buffer, offset, taken);
    return taken;
  }

  @Override
  public int available() {
    return line.remaining();
  }

  private boolean fill() {
    if (!line.hasRemaining()) {
      ask("")
          .filter(answer -> !answer.equals(END_OF_INPUT))
          .ifPresent(answer -> line = UTF_8.encode(answer + "\n"));
    }
    return line.hasRemaining();
  }

  private Optional<String> ask(String prompt) {
    Cell asking = cell;
    if (asking == null) {
      return Optional.empty();
    }
    asking.showOutput.run();
    Connection connection = asking.exchange.connection();
    // An answer that came after its cell was interrupted is not the answer to this question.
    while (connection.stdin.awaitMessage(Duration.ZERO)) {
      connection.stdin.receive(Duration.ZERO);
    }
    connection.send(
        connection.stdin,
        asking.exchange.request(),
        InputRequest.MESSAGE_TYPE,
        new InputRequest(prompt, false));
    while (!asking.interrupted.getAsBoolean()) {
      Optional<Message<?>> answer = connection.stdin.receive(PATIENCE);
      if (answer.isPresent() && answer.get().getContent() instanceof InputReply reply) {
        return Optional.ofNullable(reply.getValue());
      }
    }
    return Optional.empty();
  }
}
