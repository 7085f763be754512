package smltocoq.source;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;

/** Words the failures of file operations for users. */
public final class FileErrors {
  private FileErrors() {}

  /** Why an operation failed, without the file's name or Java's class names. */
  public static String reason(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof InvalidPathException) {
      return "that is not a possible file name";
    } else if (failure instanceof FileSystemException refused) {
      return refused.getReason() == null ? "a file is in the way" : refused.getReason();
    }
    return String.valueOf(failure.getMessage());
  }
}
