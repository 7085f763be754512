package smltocoq.session.save;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a session's files so that a failure leaves the old ones whole, and remembers them. */
public final class SavedFiles {
  private final Map<Path, String> written = new HashMap<>();

  /** The files that writing would replace, other than those that are as this session left them. */
  public List<Path> foreign(Map<Path, String> files) {
    return files.keySet().stream()
        .filter(path -> Files.exists(path) && !holds(path, written.getOrDefault(path, "\0")))
        .toList();
  }

  /** Writes every file under a passing name, and only then gives each its own. */
  public void write(Map<Path, String> files) throws IOException {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, String> file : files.entrySet()) {
        Path target = Files.exists(file.getKey()) ? file.getKey().toRealPath() : file.getKey();
        if (Files.exists(target) && !Files.isRegularFile(target)) {
          // A device or a pipe is written to, never replaced.
          Files.writeString(target, file.getValue());
        } else {
          String suffix = Long.toHexString(ThreadLocalRandom.current().nextLong());
          Path draft = target.resolveSibling(".saving-" + suffix);
          drafts.put(draft, target);
          writeDraft(draft, target, file.getValue());
        }
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
      written.putAll(files);
    } finally {
      for (Path draft : drafts.keySet()) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private static void writeDraft(Path draft, Path target, String text) throws IOException {
    Files.createFile(draft);
    try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
      out.write(text.getBytes(UTF_8));
      out.getFD().sync();
    }
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
  }

  private static boolean holds(Path path, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    try {
      return Files.size(path) == bytes.length && Arrays.equals(Files.readAllBytes(path), bytes);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
