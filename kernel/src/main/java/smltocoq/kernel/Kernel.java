package smltocoq.kernel;

import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.comm.CommCloseCommand;
import io.github.spencerpark.jupyter.messages.comm.CommOpenCommand;
import io.github.spencerpark.jupyter.messages.publish.PublishStatus;
import io.github.spencerpark.jupyter.messages.request.CommInfoRequest;
import io.github.spencerpark.jupyter.messages.request.CompleteRequest;
import io.github.spencerpark.jupyter.messages.request.ExecuteRequest;
import io.github.spencerpark.jupyter.messages.request.HistoryRequest;
import io.github.spencerpark.jupyter.messages.request.InspectRequest;
import io.github.spencerpark.jupyter.messages.request.InterruptRequest;
import io.github.spencerpark.jupyter.messages.request.IsCompleteRequest;
import io.github.spencerpark.jupyter.messages.request.KernelInfoRequest;
import io.github.spencerpark.jupyter.messages.request.ShutdownRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import smltocoq.session.Options;
import smltocoq.session.Session;

/** The Jupyter kernel: one session, served over the messaging protocol. */
public final class Kernel {
  /** How soon an idle loop notices a shutdown. A message wakes it at once. */
  private static final Duration PATIENCE = Duration.ofMillis(200);

  private final Connection connection;
  private final Inbox inbox;
  private final History history = new History();
  private final CellRunner cells;
  private final EditorQueries queries;
  private volatile boolean stopping;

  private Kernel(Connection connection, Session session, InputBox inputBox) {
    this.connection = connection;
    this.inbox = new Inbox(connection.shell);
    this.cells = new CellRunner(session, inbox, history, inputBox);
    this.queries = new EditorQueries(session);
  }

  /**
   * Serves until it is asked to shut down, or the Jupyter that started it is gone.
   *
   * @param connectionJson the text of Jupyter's connection file
   * @throws IOException if that text is unfit, or its ports are taken
   */
  public static void serve(String connectionJson, Options options) throws IOException {
    InputBox inputBox = new InputBox();
    try (Connection connection = Connection.open(connectionJson);
        Session session =
            Session.open(options.withStandardInput(inputBox).withConfirmation(inputBox::confirm))) {
      session.expectTyping();
      new Kernel(connection, session, inputBox).run();
    }
  }

  private void run() {
    stopWithJupyter();
    List<Thread> helpers =
        List.of(
            new Thread(() -> repeat(this::serveControl), "control"),
            new Thread(() -> repeat(this::serveHeartbeat), "heartbeat"));
    helpers.forEach(Thread::start);
    try (cells) {
      repeat(this::serveShell);
    } finally {
      stopping = true;
      helpers.forEach(Kernel::join);
    }
  }

  private void repeat(Runnable step) {
    while (!stopping) {
      step.run();
    }
  }

  private void serveShell() {
    inbox.next(PATIENCE).ifPresent(request -> handle(connection.shell, request));
  }

  private void serveControl() {
    connection.control.receive(PATIENCE).ifPresent(request -> handle(connection.control, request));
  }

  private void serveHeartbeat() {
    if (connection.heartbeat.awaitMessage(PATIENCE)) {
      connection.heartbeat.echo();
    }
  }

  private void handle(MessageSocket channel, Message<?> request) {
    Exchange exchange = new Exchange(connection, channel, request);
    exchange.publish(PublishStatus.BUSY);
    try {
      answerAboutKernel(exchange);
      // The session has one caller, so a request for it on the control channel is ignored.
      if (channel == connection.shell) {
        answerAboutSession(exchange);
      }
    } catch (RuntimeException | StackOverflowError bug) {
      exchange.reply("error", ErrorReport.internal(bug).fields());
    }
    exchange.publish(PublishStatus.IDLE);
  }

  private void answerAboutKernel(Exchange exchange) {
    Object content = exchange.request().getContent();
    if (content instanceof KernelInfoRequest) {
      exchange.replyOk(KernelInfo.fields());
    } else if (content instanceof CommInfoRequest) {
      exchange.replyOk(Map.of("comms", Map.of()));
    } else if (content instanceof CommOpenCommand comm) {
      // The kernel has no comm targets.
      exchange.publish(new CommCloseCommand(comm.getCommID(), new JsonObject()));
    } else if (content instanceof InterruptRequest) {
      cells.interrupt();
      exchange.replyOk(Map.of());
    } else if (content instanceof ShutdownRequest shutdown) {
      exchange.replyOk(Map.of("restart", shutdown.isRestart()));
      stop();
    }
  }

  private void answerAboutSession(Exchange exchange) {
    Object content = exchange.request().getContent();
    if (content instanceof ExecuteRequest request) {
      cells.execute(exchange, request);
    } else if (content instanceof CompleteRequest request) {
      exchange.reply(queries.complete(request));
    } else if (content instanceof InspectRequest request) {
      exchange.reply(queries.inspect(request));
    } else if (content instanceof IsCompleteRequest request) {
      exchange.reply(queries.isComplete(request));
    } else if (content instanceof HistoryRequest request) {
      exchange.replyOk(Map.of("history", history.answer(request)));
    }
  }

  private void stop() {
    stopping = true;
    cells.interrupt();
  }

  /** A Jupyter that is killed sends no shutdown request, and Coq would be left running. */
  private void stopWithJupyter() {
    String parent = System.getenv().getOrDefault("JPY_PARENT_PID", "");
    if (parent.matches("\\d{1,9}")) {
      ProcessHandle.of(Long.parseLong(parent))
          .ifPresent(
              jupyter -> {
                var unused = jupyter.onExit().thenRun(this::stop);
              });
    }
  }

  private static void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
