package smltocoq.basis.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import smltocoq.source.Source;
import smltocoq.syntax.ModuleName;

/**
 * Which units there are. Each folder has an {@code index.txt} with lines such as {@code structure
 * Fifo} and {@code private functor TreeFn}, and one file for each line. A line such as {@code
 * functor B like A} has no file: B is made from the text of A, so that its Gallina speaks of B
 * alone.
 */
final class Catalogue {
  private static final List<String> FOLDERS = List.of("basis", "signatures", "smlnj");

  private record Entry(String folder, String original, boolean isPrivate) {}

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
    boolean isPrivate = words[0].equals("private");
    int first = isPrivate ? 1 : 0;
    ModuleName.Kind kind = ModuleName.Kind.named(words[first]).orElseThrow();
    entries.put(
        new ModuleName(kind, words[first + 1]),
        new Entry(folder, words[words.length - 1], isPrivate));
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
    String ending =
        switch (name.kind()) {
          case STRUCTURE -> ".sml";
          case SIGNATURE -> ".sig";
          case FUNCTOR -> ".fun";
        };
    Entry entry = Objects.requireNonNull(entries.get(name));
    String text = read(entry.folder() + "/" + entry.original() + ending);
    return Source.ofLibrary(
        "library/" + name.name() + ending, text.replace(entry.original(), name.name()));
  }

  private static String read(String path) {
    try (InputStream in = Catalogue.class.getResourceAsStream("/smltocoq/library/" + path)) {
      return new String(Objects.requireNonNull(in, path).readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
