package smltocoq.session.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import smltocoq.eval.runtime.Policy;
import smltocoq.session.Event;

/**
 * Passes on the bytes that a program prints as {@link Event.Output}, whole characters at a time.
 */
public final class ProgramOutput extends OutputStream {
  private final EventChannel channel;
  private final boolean standardError;
  private final CharsetDecoder decoder =
      UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  private ByteBuffer unfinished = ByteBuffer.allocate(0);

  private ProgramOutput(EventChannel channel, boolean standardError) {
    this.standardError = standardError;
    this.channel = channel;
  }

  /** Lets a program print to the channel, and stops it when the channel is cancelled. */
  public static Policy policy(EventChannel channel) {
    return Policy.writingTo(new ProgramOutput(channel, false), new ProgramOutput(channel, true))
        .withCancellation(channel::isCancelled);
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    ByteBuffer all = ByteBuffer.allocate(unfinished.remaining() + length);
    unfinished = all.put(unfinished).put(bytes, offset, length).flip();
    CharBuffer text = CharBuffer.allocate(all.remaining());
    decoder.decode(all, text, false);
    if (text.flip().hasRemaining()) {
      channel.emit(new Event.Output(text.toString(), standardError));
    }
  }
}
