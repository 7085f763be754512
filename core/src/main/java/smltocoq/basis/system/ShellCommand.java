package smltocoq.basis.system;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import smltocoq.eval.runtime.Machine;

/** Runs a command for {@code OS.Process.system}. What it writes counts as the program's output. */
final class ShellCommand {
  private static final long PAUSE_NANOS = 1_000_000;

  private ShellCommand() {}

  /** Gives the exit code. The command has no input, and an interrupt ends it with the program. */
  static int run(Machine machine, String command, Path folder) throws IOException {
    machine.console().flush();
    Process process =
        new ProcessBuilder("/bin/sh", "-c", command)
            .directory(folder.toAbsolutePath().toFile())
            .start();
    try {
      process.getOutputStream().close();
      boolean running = true;
      while (running) {
        running = process.isAlive();
        int relayed =
            relay(machine, process.getInputStream(), false)
                + relay(machine, process.getErrorStream(), true);
        if (relayed == 0 && running) {
          pause(machine);
        }
        machine.check();
      }
      return process.exitValue();
    } finally {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** Waits a moment, and throws if the evaluation has been cancelled or has run out of time. */
  static void pause(Machine machine) {
    LockSupport.parkNanos(PAUSE_NANOS);
    machine.check();
  }

  private static int relay(Machine machine, InputStream stream, boolean errors) throws IOException {
    byte[] bytes = stream.readNBytes(stream.available());
    if (bytes.length > 0) {
      machine.console().write(errors, new String(bytes, StandardCharsets.ISO_8859_1));
    }
    return bytes.length;
  }
}
