package smltocoq.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.ExternalTerminal;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;

/**
 * Goes through the common paths once, with no effect. The launcher records the classes that this
 * loads, and archives them for quick starts.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    byte[] program;
    try (InputStream in =
        Objects.requireNonNull(Rehearsal.class.getResourceAsStream("rehearsal.sml"))) {
      program = in.readAllBytes();
    }
    for (String line : List.of("translate -", "run -", "typecheck -", "--no-coq", "--help")) {
      Main.run(List.of(line.split(" ", -1)), host(program));
    }
    prompt(host("fun id x = x;\n".getBytes(UTF_8)));
    System.exit(0);
  }

  private static void prompt(Host host) throws IOException {
    TerminalProvider provider = TerminalProvider.load("jni");
    provider.isSystemStream(SystemStream.Input);
    Terminal terminal = new ExternalTerminal("rehearsal", "xterm", host.in(), host.out(), UTF_8);
    terminal.setSize(new Size(80, 24));
    try (TerminalPrompt prompt =
        new TerminalPrompt(terminal, host, host.options().withCoq(false))) {
      prompt.read().ifPresent(input -> prompt.session().submit(input, prompt.display()));
    }
  }

  /** A home that is not a folder, so that no history is written. */
  private static Host host(byte[] input) {
    Channel nowhere = new Channel(OutputStream.nullOutputStream(), failure -> {});
    return new Host(
        new ByteArrayInputStream(input), nowhere, nowhere, Map.of("HOME", "/dev/null"), false);
  }
}
