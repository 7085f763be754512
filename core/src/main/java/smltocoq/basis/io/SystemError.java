package smltocoq.basis.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import smltocoq.basis.support.ConstantConstructors;
import smltocoq.eval.print.Escapes;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Packet;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** {@code OS.SysErr}, and the values of {@code OS.syserror}: the failures that Java tells apart. */
public final class SystemError {
  private static final Map<String, String> MESSAGES =
      Map.of("acces", "Permission denied", "noent", "No such file or directory");

  public static final ExnName EXCEPTION =
      new ExnName("SysErr", Types.pair(Types.STRING, TyName.OPTION.apply(printedType())));

  private SystemError() {}

  /** The {@code syserror} that has this name, if there is one. */
  public static @Nullable Data named(String name) {
    return MESSAGES.containsKey(name)
        ? ConstantConstructors.of(name, List.copyOf(MESSAGES.keySet()))
        : null;
  }

  public static String message(Data error) {
    return Objects.requireNonNull(MESSAGES.get(error.name()));
  }

  /** The exception for a failure that has no {@code syserror}. */
  public static Packet exception(String message) {
    return new Packet(EXCEPTION, RuntimeValues.tuple(message, RuntimeValues.NONE));
  }

  /** The exception for what Java threw. */
  public static Packet exception(IOException cause) {
    if (cause instanceof NoSuchFileException || cause instanceof AccessDeniedException) {
      Data known =
          Objects.requireNonNull(named(cause instanceof NoSuchFileException ? "noent" : "acces"));
      return new Packet(EXCEPTION, RuntimeValues.tuple(message(known), RuntimeValues.some(known)));
    }
    String reason =
        cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
    return exception(Escapes.of(String.valueOf(reason)));
  }

  /** To a program the type is abstract, but an uncaught exception shows the error's name. */
  private static Type printedType() {
    TyName type = new TyName(List.of("OS"), "syserror", List.of(), TyName.Equality.NEVER, null);
    type.define(MESSAGES.keySet().stream().map(name -> new TyName.Variant(name, null)).toList());
    return type.apply();
  }
}
