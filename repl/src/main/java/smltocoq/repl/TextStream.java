package smltocoq.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** An unbuffered output stream that writes text as UTF-8, and hands its failures to a handler. */
final class TextStream extends OutputStream {
  private final OutputStream target;
  private final Consumer<IOException> onFailure;

  TextStream(OutputStream target, Consumer<IOException> onFailure) {
    this.target = target;
    this.onFailure = onFailure;
  }

  void line(String text) {
    print(text + "\n");
  }

  void print(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    write(bytes, 0, bytes.length);
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      target.write(bytes, offset, length);
    } catch (IOException failure) {
      onFailure.accept(failure);
    }
  }
}
