package smltocoq.basis.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.print.Escapes;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Packet;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.types.TyName;
import smltocoq.types.Types;

/** The values of {@code OS.syserror}: the failures that Java tells apart. */
public enum SystemError {
  NOENT("No such file or directory"),
  ACCES("Permission denied");

  /** {@code OS.SysErr}. Its argument's type serves only for printing. */
  public static final ExnName EXCEPTION =
      new ExnName("SysErr", Types.pair(Types.STRING, TyName.OPTION.apply(Types.UNDETERMINED)));

  private final String message;

  SystemError(String message) {
    this.message = message;
  }

  public String message() {
    return message;
  }

  public String smlName() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static @Nullable SystemError named(String smlName) {
    return Stream.of(values()).filter(e -> e.smlName().equals(smlName)).findFirst().orElse(null);
  }

  /** The exception {@code OS.SysErr} for a failure that has no {@code syserror}. */
  public static Packet exception(String message) {
    return new Packet(EXCEPTION, RuntimeValues.tuple(message, RuntimeValues.NONE));
  }

  /** The exception {@code OS.SysErr} for what Java threw. */
  public static Packet exception(IOException cause) {
    if (cause instanceof NoSuchFileException || cause instanceof AccessDeniedException) {
      SystemError known = cause instanceof NoSuchFileException ? NOENT : ACCES;
      return new Packet(EXCEPTION, RuntimeValues.tuple(known.message, RuntimeValues.some(known)));
    }
    String reason =
        cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
    return exception(Escapes.of(String.valueOf(reason)));
  }
}
