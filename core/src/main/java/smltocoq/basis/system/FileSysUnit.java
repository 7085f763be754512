package smltocoq.basis.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import smltocoq.basis.io.IoUnit;
import smltocoq.basis.io.SystemError;
import smltocoq.basis.io.TextIoUnit;
import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.Raised;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code OS.FileSys}. In a program that may open no file, each call raises {@code OS.SysErr}. */
public final class FileSysUnit implements BasisUnit {
  private static final String NO_FILES = "a program may touch no file under translate and check";

  /** The names in a folder as they were when it was opened, and how many have been read. */
  private static final class Listing {
    final List<String> names;
    int read;

    Listing(List<String> names) {
      this.names = names;
    }
  }

  @Override
  public String specs() {
    return """
        type dirstream
        datatype access_mode = A_READ | A_WRITE | A_EXEC
        val openDir : string -> dirstream
        val readDir : dirstream -> string option
        val rewindDir : dirstream -> unit
        val closeDir : dirstream -> unit
        val chDir : string -> unit
        val getDir : unit -> string
        val mkDir : string -> unit
        val rmDir : string -> unit
        val isDir : string -> bool
        val isLink : string -> bool
        val readLink : string -> string
        val fullPath : string -> string
        val realPath : string -> string
        val modTime : string -> Time.time
        val fileSize : string -> int
        val setTime : string * Time.time option -> unit
        val remove : string -> unit
        val rename : {old : string, new : string} -> unit
        val access : string * access_mode list -> bool
        val tmpName : unit -> string
        """;
  }

  @Override
  public Object value(String name) {
    return Primitive.unary(
        (Machine machine, Object argument) -> {
          IoUnit.forbidInTrial(machine);
          Path folder = machine.policy().folder();
          if (folder == null) {
            throw new Raised(SystemError.exception(NO_FILES));
          }
          try {
            return call(name, folder.toAbsolutePath(), argument);
          } catch (IOException failure) {
            throw new Raised(SystemError.exception(failure));
          } catch (UncheckedIOException failure) {
            throw new Raised(SystemError.exception(Objects.requireNonNull(failure.getCause())));
          } catch (InvalidPathException failure) {
            throw new Raised(SystemError.exception(failure.getReason()));
          }
        });
  }

  private static Object call(String name, Path folder, Object argument) throws IOException {
    if (argument instanceof Listing listing) {
      return onListing(name, listing);
    } else if (argument instanceof String file) {
      Path path = resolve(folder, file);
      return name.equals("realPath") && !file.startsWith("/")
          ? text(folder.toRealPath().relativize(path.toRealPath()))
          : onFile(name, path);
    }
    Object[] fields = (Object[]) argument;
    return switch (name) {
      case "getDir" -> text(folder.toRealPath());
      case "tmpName" -> text(Files.createTempFile("sml", ""));
      case "access" -> !fields[0].equals("") && permits(resolve(folder, fields[0]), fields[1]);
      case "rename" -> {
        // The fields are in the order of their labels: new, then old.
        Files.move(
            resolve(folder, fields[1]), resolve(folder, fields[0]), StandardCopyOption.ATOMIC_MOVE);
        yield RuntimeValues.UNIT;
      }
      case "setTime" -> {
        Object time = RuntimeValues.contents(fields[1]);
        long millis =
            time == null
                ? System.currentTimeMillis()
                : Ints.big(Ints.quot(time, 1000L)).longValue();
        Files.setLastModifiedTime(resolve(folder, fields[0]), FileTime.fromMillis(millis));
        yield RuntimeValues.UNIT;
      }
      default -> throw BasisUnit.unknown(name);
    };
  }

  private static Object onListing(String name, Listing listing) {
    if (name.equals("readDir")) {
      return RuntimeValues.option(
          listing.read < listing.names.size() ? listing.names.get(listing.read++) : null);
    }
    listing.read = name.equals("rewindDir") ? 0 : listing.names.size();
    return RuntimeValues.UNIT;
  }

  private static Object onFile(String name, Path path) throws IOException {
    return switch (name) {
      case "openDir" -> {
        try (Stream<Path> entries = Files.list(path)) {
          yield new Listing(entries.map(entry -> text(entry.getFileName())).sorted().toList());
        }
      }
      case "chDir" -> throw new IOException("a program cannot change its working folder");
      case "mkDir" -> {
        Files.createDirectory(path);
        yield RuntimeValues.UNIT;
      }
      case "rmDir", "remove" -> {
        boolean isFolder = attributes(path, LinkOption.NOFOLLOW_LINKS).isDirectory();
        if (isFolder != name.equals("rmDir")) {
          throw new IOException(isFolder ? "Is a directory" : "Not a directory");
        }
        Files.delete(path);
        yield RuntimeValues.UNIT;
      }
      case "isDir" -> attributes(path).isDirectory();
      case "isLink" -> attributes(path, LinkOption.NOFOLLOW_LINKS).isSymbolicLink();
      case "readLink" -> text(Files.readSymbolicLink(path));
      case "fullPath", "realPath" -> text(path.toRealPath());
      case "modTime" -> attributes(path).lastModifiedTime().toMillis() * 1000;
      case "fileSize" -> attributes(path).size();
      default -> throw BasisUnit.unknown(name);
    };
  }

  private static boolean permits(Path path, Object modes) {
    boolean permitted = Files.exists(path);
    for (Object rest = modes; rest instanceof Cons cell; rest = cell.tail()) {
      permitted &=
          switch (((Data) cell.head()).name()) {
            case "A_READ" -> Files.isReadable(path);
            case "A_WRITE" -> Files.isWritable(path);
            default -> Files.isExecutable(path);
          };
    }
    return permitted;
  }

  private static BasicFileAttributes attributes(Path path, LinkOption... options)
      throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class, options);
  }

  /** The empty name is no file's, though Java takes it for the folder. */
  private static Path resolve(Path folder, Object name) throws IOException {
    if (name.equals("")) {
      throw new NoSuchFileException("");
    }
    return folder.resolve(TextIoUnit.fileName((String) name));
  }

  private static String text(Path path) {
    String name = path.toString();
    return name.isEmpty() ? "." : new String(name.getBytes(UTF_8), ISO_8859_1);
  }
}
