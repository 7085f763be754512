package smltocoq.kernel;

import io.github.spencerpark.jupyter.channels.JupyterSocket;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.messages.HMACGenerator;
import io.github.spencerpark.jupyter.messages.Message;
import java.time.Duration;
import java.util.Optional;
import java.util.logging.Logger;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import smltocoq.source.Printable;

/**
 * One of the kernel's sockets. It keeps basekernel's framing and signing, but not its loop, which
 * sleeps between polls and ends at the first message that it cannot read.
 */
final class MessageSocket extends JupyterSocket {
  private static final int LINGER_MILLIS = 500;

  private final int port;
  private final ZMQ.Poller poller;
  private boolean inMessage;

  MessageSocket(ZMQ.Context context, SocketType type, HMACGenerator signer, int port) {
    super(context, type, signer, Logger.getLogger(MessageSocket.class.getName()));
    this.port = port;
    this.poller = context.poller(1);
    poller.register(this, ZMQ.Poller.POLLIN);
    setLinger(LINGER_MILLIS);
    // At a limit, output for a slow front end would be dropped without a word.
    setSndHWM(0);
  }

  @Override
  public void bind(KernelConnectionProperties properties) {
    bind(formatAddress(properties.getTransport(), properties.getIp(), port));
  }

  /** Whether a message is there to be read, or arrives within the time. */
  boolean awaitMessage(Duration patience) {
    return poller.poll(patience.toMillis()) > 0;
  }

  /** The next message, unless none comes in time, or it is malformed or wrongly signed. */
  Optional<Message<?>> receive(Duration patience) {
    if (!awaitMessage(patience)) {
      return Optional.empty();
    }
    inMessage = false;
    try {
      return Optional.of(readMessage());
    } catch (RuntimeException unreadable) {
      System.err.println(
          Printable.escape("smltocoq: dropped a message: " + unreadable.getMessage()));
      return Optional.empty();
    }
  }

  /** Sends the next message back as it is. */
  void echo() {
    inMessage = false;
    do {
      byte[] frame = recv();
      send(frame, hasReceiveMore() ? ZMQ.SNDMORE : 0);
    } while (hasReceiveMore());
  }

  /** Keeps the reader of a message that lacks frames from taking those of the next one. */
  @Override
  public byte[] recv(int flags) {
    if (inMessage && !hasReceiveMore()) {
      throw new IllegalArgumentException("it has too few frames");
    }
    inMessage = true;
    return super.recv(flags);
  }

  @Override
  public void close() {
    poller.close();
    super.close();
  }
}
