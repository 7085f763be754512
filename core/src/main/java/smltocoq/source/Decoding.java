package smltocoq.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Finds the encoding of a file from its bytes alone, so that the locale plays no part. */
final class Decoding {
  private static final int SAMPLE_BYTES = 512;

  private Decoding() {}

  static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return new String(bytes, UTF_16);
    }
    if (mostlyZero(bytes, 1)) {
      return new String(bytes, UTF_16LE);
    }
    if (mostlyZero(bytes, 0)) {
      return new String(bytes, UTF_16BE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return singleByte(bytes);
    }
  }

  /** Windows-1252 is Latin-1 plus curly quotes and dashes, but leaves five bytes undefined. */
  private static String singleByte(byte[] bytes) {
    String windows = new String(bytes, Charset.forName("windows-1252"));
    return windows.indexOf('\uFFFD') < 0 ? windows : new String(bytes, ISO_8859_1);
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }

  /** In UTF-16, every other byte of ASCII text is zero. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
    int zeros = 0;
    for (int i = 0; i < pairs; i++) {
      if (bytes[2 * i + parity] == 0 && bytes[2 * i + 1 - parity] != 0) {
        zeros++;
      }
    }
    return 2 * zeros > pairs;
  }
}
