package smltocoq.coq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The sources of coq-lib.
 *
 * @param files the text of each file by its name, in an order in which they compile
 */
public record LibrarySources(Map<String, String> files) {
  /** The logical name under which the files are compiled. */
  public static final String ROOT = "SmlToCoq";

  /** The text that takes the place of an optional file. */
  static final String LEFT_OUT = "(* Left out, because this Coq does not compile it. *)\n";

  private static final int HASH_DIGITS = 16;
  private static final Pattern OPTIONAL = Pattern.compile("\\(\\*\\* Optional: (.*?)\\.? \\*\\)");

  /** The library that comes with this program. */
  public static LibrarySources bundled() {
    Map<String, String> files = new LinkedHashMap<>();
    resource("_CoqProject")
        .lines()
        .map(String::strip)
        .filter(line -> line.endsWith(".v") && !line.startsWith("#"))
        .forEach(name -> files.put(name, resource(name)));
    return new LibrarySources(Collections.unmodifiableMap(files));
  }

  /** What is lost without the file, if the library works without it. Its first line says so. */
  Optional<String> lossWithout(String name) {
    Matcher optional = OPTIONAL.matcher(files.getOrDefault(name, ""));
    return optional.lookingAt() ? Optional.of(optional.group(1)) : Optional.empty();
  }

  /** The library with nothing in these files, which the others can then still import. */
  LibrarySources without(Collection<String> names) {
    Map<String, String> kept = new LinkedHashMap<>(files);
    names.forEach(name -> kept.put(name, LEFT_OUT));
    return new LibrarySources(Collections.unmodifiableMap(kept));
  }

  /** A short digest of every file's name and text. */
  String hash() {
    StringBuilder all = new StringBuilder();
    files.forEach((name, text) -> all.append(name).append('\0').append(text).append('\0'));
    return Digest.of(all.toString()).substring(0, HASH_DIGITS);
  }

  private static String resource(String name) {
    try (InputStream in = LibrarySources.class.getResourceAsStream("/smltocoq/coq/" + name)) {
      if (in == null) {
        throw new CoqUnavailable("this copy of smltocoq lacks coq-lib's " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
