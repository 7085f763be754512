package smltocoq.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.ExternalTerminal;

/**
 * Goes through the common paths once, with no effect. The launcher records the classes that this
 * loads, and archives them for quick starts.
 */
public final class WarmUp {
  private static final long FIRST_PROMPT_MILLISECONDS = 200;
  private static final List<String> COMMAND_LINES =
      List.of("translate - /dev/null -o /dev/null", "run -", "typecheck -", "--no-coq", "--help");

  private WarmUp() {}

  public static void main(String[] arguments) throws IOException {
    Main.run(List.of("--version"), Host.system());
    for (String line : COMMAND_LINES) {
      Main.run(List.of(line.split(" ", -1)), host(program()));
    }
    TerminalPrompt.systemTerminal().close();
    prompt(host("fun id x = x;\n".getBytes(UTF_8)));
    System.exit(0);
  }

  /** Loads the pipeline while the user types a first input, once the prompt is on the screen. */
  static void soon() {
    CompletableFuture.delayedExecutor(FIRST_PROMPT_MILLISECONDS, TimeUnit.MILLISECONDS)
        .execute(() -> Main.run(List.of("translate", "-"), host(program())));
  }

  private static byte[] program() {
    try (InputStream in = Objects.requireNonNull(WarmUp.class.getResourceAsStream("warm-up.sml"))) {
      return in.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void prompt(Host host) throws IOException {
    Terminal terminal = new ExternalTerminal("warm-up", "xterm", host.in(), host.out(), UTF_8);
    terminal.setSize(new Size(80, 24));
    try (TerminalPrompt prompt =
        new TerminalPrompt(terminal, host, host.options().withCoq(false))) {
      prompt.read().ifPresent(input -> prompt.session().submit(input, prompt.display()));
    }
  }

  /** A home that is not a folder, so that no history is written. */
  private static Host host(byte[] input) {
    TextStream nowhere = new TextStream(OutputStream.nullOutputStream(), failure -> {});
    return new Host(
        new ByteArrayInputStream(input), nowhere, nowhere, Map.of("HOME", "/dev/null"), false);
  }
}
