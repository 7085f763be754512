package smltocoq.session.save;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.Execution;
import smltocoq.session.Language;
import smltocoq.source.Dialect;

/**
 * A session's accepted inputs, on disk, so that a killed session can be brought back.
 *
 * <p>The file has one JSON object a line: first {@code {"format":"smltocoq-journal","version":1}},
 * then a {@code language} and a {@code text} for each input, with a {@code dialect} unless that is
 * the standard one, and with {@code failed} for one that is there only for its writes. Its session
 * holds a lock on it, which the operating system lets go when the session dies.
 */
public final class Journal implements AutoCloseable {
  private static final String FORMAT = "smltocoq-journal";
  private static final int VERSION = 1;
  private static final String SUFFIX = ".jsonl";
  private static final int KEPT_FILES = 20;

  private final Path folder;
  private @Nullable FileChannel file;
  private @Nullable Path path;

  /**
   * An input, with the text of any files that it loaded written into it.
   *
   * @param failed whether it is the part that ran of an input that failed, kept for its writes
   */
  public record Line(Language language, String text, Dialect dialect, boolean failed) {
    public Line(Language language, String text) {
      this(language, text, Dialect.STANDARD, false);
    }

    /**
     * Empty unless the evaluations wrote to older cells, and would stop at the same point again.
     */
    public static Optional<Line> ofWrites(List<Execution> executions, Dialect dialect) {
      if (executions.stream().noneMatch(Execution::wrote)
          || executions.stream().anyMatch(each -> each.ending() == Execution.Ending.STOPPED)) {
        return Optional.empty();
      }
      String text =
          executions.stream()
              .flatMap(each -> Stream.ofNullable(each.dec()))
              .filter(dec -> !dec.span().source().isLibrary())
              .map(dec -> dec.span().text() + ";")
              .collect(Collectors.joining("\n"));
      return Optional.of(new Line(Language.SML, text, dialect, true));
    }

    /** The same, typed while the session was in a dialect. */
    public Line in(Dialect other) {
      return new Line(language, text, other, failed);
    }
  }

  public Journal(Path folder) {
    this.folder = folder;
  }

  /** Adds a line. The file is made for the first one, so an idle session leaves nothing behind. */
  public void append(Line line) throws IOException {
    JsonObject json = new JsonObject();
    json.addProperty("language", line.language().name().toLowerCase(Locale.ROOT));
    json.addProperty("text", line.text());
    if (line.dialect() != Dialect.STANDARD) {
      json.addProperty("dialect", line.dialect().word());
    }
    if (line.failed()) {
      json.addProperty("failed", true);
    }
    write(file == null ? create() : file, json);
  }

  /** The lines of the journal that was written last, among those whose sessions have ended. */
  public Optional<List<Line>> latest() throws IOException {
    for (Path candidate : othersNewestFirst()) {
      if (hasEnded(candidate)) {
        return Optional.of(read(candidate));
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private FileChannel create() throws IOException {
    Files.createDirectories(folder);
    for (Path old : othersNewestFirst().stream().skip(KEPT_FILES).toList()) {
      if (hasEnded(old)) {
        Files.deleteIfExists(old);
      }
    }
    path = Files.createTempFile(folder, "session-", SUFFIX);
    FileChannel created = FileChannel.open(path, WRITE);
    created.lock();
    file = created;
    JsonObject header = new JsonObject();
    header.addProperty("format", FORMAT);
    header.addProperty("version", VERSION);
    write(created, header);
    return created;
  }

  private static void write(FileChannel channel, JsonObject json) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap((json + "\n").getBytes(UTF_8));
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  private List<Path> othersNewestFirst() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(each -> each.toString().endsWith(SUFFIX) && !each.equals(path))
          .sorted(Comparator.comparingLong((Path each) -> each.toFile().lastModified()).reversed())
          .toList();
    }
  }

  private static boolean hasEnded(Path journal) {
    try (FileChannel channel = FileChannel.open(journal, READ)) {
      return channel.tryLock(0, Long.MAX_VALUE, true) != null;
    } catch (IOException | IllegalStateException goneOrLockedInThisProcess) {
      return false;
    }
  }

  private static List<Line> read(Path journal) throws IOException {
    String text = new String(Files.readAllBytes(journal), UTF_8);
    // A session that was killed in mid-write leaves a last line with no end.
    List<String> lines = text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
    List<Line> inputs = new ArrayList<>();
    try {
      JsonObject header = JsonParser.parseString(lines.get(0)).getAsJsonObject();
      if (!header.get("format").getAsString().equals(FORMAT)
          || header.get("version").getAsInt() != VERSION) {
        throw new IOException(journal + " was written by another version of smltocoq");
      }
      for (String line : lines.subList(1, lines.size())) {
        JsonObject json = JsonParser.parseString(line).getAsJsonObject();
        String language = json.get("language").getAsString().toUpperCase(Locale.ROOT);
        Dialect dialect =
            json.has("dialect")
                ? Dialect.named(json.get("dialect").getAsString()).orElseThrow()
                : Dialect.STANDARD;
        inputs.add(
            new Line(
                Language.valueOf(language),
                json.get("text").getAsString(),
                dialect,
                json.has("failed")));
      }
    } catch (RuntimeException malformed) {
      throw new IOException(journal + " is damaged", malformed);
    }
    return inputs;
  }
}
