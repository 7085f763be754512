package smltocoq.kernel;

import static java.time.temporal.ChronoUnit.MICROS;

import com.google.gson.JsonParseException;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.messages.HMACGenerator;
import io.github.spencerpark.jupyter.messages.Header;
import io.github.spencerpark.jupyter.messages.KernelTimestamp;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageType;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/** The five sockets that a connection file describes. */
final class Connection implements AutoCloseable {
  final MessageSocket shell;
  final MessageSocket control;
  final MessageSocket stdin;
  final MessageSocket iopub;
  final MessageSocket heartbeat;

  private final ZMQ.Context context = ZMQ.context(1);
  private final String sessionId = UUID.randomUUID().toString();

  private volatile boolean closed;

  private Connection(KernelConnectionProperties properties, HMACGenerator signer) {
    // While JeroMQ shuts down, its thread may signal a socket that is gone, and print a trace.
    Thread.UncaughtExceptionHandler report = context.getNotificationExceptionHandler();
    context.setNotificationExceptionHandler(
        (thread, failure) -> {
          if (!closed) {
            report.uncaughtException(thread, failure);
          }
        });
    shell = new MessageSocket(context, SocketType.ROUTER, signer, properties.getShellPort());
    control = new MessageSocket(context, SocketType.ROUTER, signer, properties.getControlPort());
    stdin = new MessageSocket(context, SocketType.ROUTER, signer, properties.getStdinPort());
    iopub = new MessageSocket(context, SocketType.PUB, signer, properties.getIopubPort());
    heartbeat = new MessageSocket(context, SocketType.ROUTER, signer, properties.getHbPort());
  }

  static Connection open(String connectionJson) throws IOException {
    try {
      KernelConnectionProperties properties = KernelConnectionProperties.parse(connectionJson);
      if (properties == null || properties.getTransport() == null) {
        throw new IOException("it does not describe a Jupyter connection");
      }
      // JeroMQ only imitates ipc, over tcp, so no other ZeroMQ could reach it that way.
      if (!properties.getTransport().equals("tcp")) {
        throw new IOException(
            "the kernel cannot use the "
                + properties.getTransport()
                + " transport; start Jupyter with --KernelManager.transport=tcp");
      }
      return bound(properties);
    } catch (JsonParseException malformed) {
      throw new IOException("it is not a Jupyter connection file", malformed);
    } catch (GeneralSecurityException unknown) {
      throw new IOException("its signature scheme is unknown", unknown);
    }
  }

  private static Connection bound(KernelConnectionProperties properties)
      throws IOException, GeneralSecurityException {
    Connection connection = new Connection(properties, properties.createHMACGenerator());
    try {
      connection.channels().forEach(channel -> channel.bind(properties));
      return connection;
    } catch (ZMQException taken) {
      connection.close();
      throw new IOException("cannot listen on its ports: " + taken.getMessage(), taken);
    }
  }

  /**
   * Sends a message on behalf of a request. The content is anything that Gson can write, because
   * several of basekernel's classes lack the {@code status} that every reply needs.
   */
  @SuppressWarnings("unchecked")
  void send(MessageSocket channel, Message<?> request, MessageType<?> type, Object content) {
    // basekernel's own time stamps stop at minutes, and front ends time cells by them.
    KernelTimestamp now = new KernelTimestamp(Instant.now().truncatedTo(MICROS).toString());
    Header<Object> header =
        new Header<>(
            UUID.randomUUID().toString(),
            Header.KERNEL_USERNAME,
            sessionId,
            now,
            (MessageType<Object>) type,
            Header.PROTOCOL_VERISON);
    channel.sendMessage(
        new Message<>(request.getIdentities(), header, request.getHeader(), null, content, null));
  }

  @Override
  public void close() {
    closed = true;
    channels().forEach(MessageSocket::close);
    context.close();
  }

  private List<MessageSocket> channels() {
    return List.of(iopub, heartbeat, stdin, control, shell);
  }
}
