package smltocoq.basis.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import smltocoq.source.Source;
import smltocoq.types.ModuleName;

/**
 * Which units there are. Each folder has an {@code index.txt} with lines such as {@code structure
 * Fifo} and {@code private functor TreeFn}, and one file for each line.
 */
final class Catalogue {
  private static final List<String> FOLDERS = List.of("basis", "signatures", "smlnj");

  private record Entry(String folder, boolean isPrivate) {}

  private final Map<ModuleName, Entry> entries = new LinkedHashMap<>();

  Catalogue() {
    for (String folder : FOLDERS) {
      read(folder + "/index.txt")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .forEach(line -> add(folder, line.split(" ", -1)));
    }
  }

  private void add(String folder, String[] words) {
    String kind = words[words.length - 2].toUpperCase(Locale.ROOT);
    entries.put(
        new ModuleName(ModuleName.Kind.valueOf(kind), words[words.length - 1]),
        new Entry(folder, words[0].equals("private")));
  }

  boolean has(ModuleName name, boolean orPrivate) {
    Entry entry = entries.get(name);
    return entry != null && (orPrivate || !entry.isPrivate());
  }

  List<ModuleName> publicNames() {
    return entries.keySet().stream().filter(name -> has(name, false)).toList();
  }

  /** The endings keep {@code QUEUE} and {@code Queue} apart where file names have no case. */
  Source source(ModuleName name) {
    String file =
        name.name()
            + switch (name.kind()) {
              case STRUCTURE -> ".sml";
              case SIGNATURE -> ".sig";
              case FUNCTOR -> ".fun";
            };
    String folder = Objects.requireNonNull(entries.get(name)).folder();
    return Source.ofLibrary("library/" + file, read(folder + "/" + file));
  }

  private static String read(String path) {
    try (InputStream in = Catalogue.class.getResourceAsStream("/smltocoq/library/" + path)) {
      return new String(Objects.requireNonNull(in, path).readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
