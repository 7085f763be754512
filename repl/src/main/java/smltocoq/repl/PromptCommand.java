package smltocoq.repl;

import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import smltocoq.session.Event;
import smltocoq.session.Input;
import smltocoq.session.Language;
import smltocoq.session.Options;
import smltocoq.session.Outcome;
import smltocoq.session.Session;

/** The default command: loads files, then reads inputs from a terminal or a pipe. */
final class PromptCommand {
  private final Invocation invocation;
  private final Host host;

  PromptCommand(Invocation invocation, Host host) {
    this.invocation = invocation;
    this.host = host;
  }

  Outcome run() {
    List<Input> files = new ArrayList<>();
    for (String name : invocation.operands()) {
      if (name.matches("[a-z-]{2,}") && !Files.exists(UserFiles.path(name))) {
        throw Usage.error(
            Command.PROMPT,
            Command.of(List.of(name)) == Command.PROMPT
                ? "'" + name + "' is neither a command nor a file" + suggestion(name)
                : "the command '" + name + "' goes before the files");
      }
      files.add(
          Input.of(name.endsWith(".v") ? Language.COQ : Language.SML, UserFiles.read(name, host)));
    }
    Options options = invocation.options(host);
    if (host.atTerminal()) {
      try (TerminalPrompt prompt = TerminalPrompt.open(host, journalled(options))) {
        converse(prompt, files);
        return Outcome.OK;
      }
    }
    // A script leaves no journal, or --resume would find it in place of the user's session.
    try (PipedPrompt prompt =
        new PipedPrompt(host, invocation.has(Flag.RESUME) ? journalled(options) : options)) {
      Outcome outcome = converse(prompt, files);
      List<Event.Refusal> pending = prompt.session().pendingRefusals();
      pending.forEach(prompt.display());
      return pending.isEmpty() ? outcome : outcome.worst(Outcome.REFUSED);
    }
  }

  private static String suggestion(String word) {
    return Arrays.stream(Command.values())
        .filter(command -> command.spelling.startsWith(word.substring(0, 2)))
        .findFirst()
        .map(command -> "; did you mean '" + command.spelling + "'?")
        .orElse("");
  }

  private Options journalled(Options options) {
    return options.withJournalFolder(host.stateFolder().resolve("journals"));
  }

  /** Gives the gravest outcome of all the inputs. */
  private Outcome converse(Prompt prompt, List<Input> files) {
    Session session = prompt.session();
    Display display = prompt.display();
    Outcome worst = invocation.has(Flag.RESUME) ? session.resume(display) : Outcome.OK;
    Deque<Input> waiting = new ArrayDeque<>(files);
    while (true) {
      display.finishLine();
      Optional<Input> input = waiting.isEmpty() ? prompt.read() : Optional.of(waiting.pop());
      Outcome outcome = input.isEmpty() ? Outcome.QUIT : session.submit(input.get(), display);
      if (outcome == Outcome.QUIT) {
        return worst;
      }
      worst = worst.worst(outcome);
    }
  }
}
